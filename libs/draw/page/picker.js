// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Turns three clicks on the map into the command for that diversion. */
class Picker {
  /**
   * @param {L.Map} map
   * @param {Roads} roads
   * @param {PageData} data
   */
  constructor(map, roads, data) {
    this.roads = roads;
    this.data = data;
    this.marks = L.layerGroup().addTo(map);
    /** @type {string[][]} */
    this.picked = [];
    this.box = /** @type {HTMLDetailsElement} */ (byId("picker"));
    this.box.open = data.kind === "network";
    this.box.addEventListener("toggle", () => this.update());

    byId("one-way-choice").hidden = !data.hasDirections;
    checkbox("one-way").checked = data.directed || (data.hasDirections && data.kind === "network");
    byId("road-rules-choice").hidden = !data.hasRoadTags && !data.roadRules;
    checkbox("road-rules").checked = data.roadRules || (data.hasRoadTags && data.kind === "network" && !data.command.includes("--travel"));
    this.box.addEventListener("change", () => this.update());
    byId("restart").addEventListener("click", () => this.restart());
    byId("copy").addEventListener("click", () => {
      getSelection()?.selectAllChildren(byId("command"));
      navigator.clipboard?.writeText(this.command()).catch(() => document.execCommand("copy"));
    });
    this.update();
  }

  restart() {
    this.picked = [];
    this.marks.clearLayers();
    this.update();
  }

  /** @param {L.LatLng} click */
  pick(click) {
    if (this.roads.count === 0) return;
    if (this.picked.length === 3) this.restart();
    const step = this.picked.length;
    const isEdge = step === 2;
    const { road, end, point } = this.roads.nearest(click, !isEdge);
    // A road's middle is clear of the others that meet it.
    const place = this.roads.placeOf(isEdge ? this.roads.along(2 * road, 0.5).point : point);
    if (isEdge) L.polyline(this.roads.places(2 * road), { color: "#7b3fa0", weight: 6, interactive: false }).addTo(this.marks);
    badgeMarker(place, "stb"[step], "pick raised", 1000).addTo(this.marks);

    if (this.data.computed && this.data.junctions) {
      this.picked.push([`${["--source", "--target", "--edge-id"][step]}=${this.data.junctions[road][isEdge ? 2 : end]}`]);
    } else {
      const numbers = [place.lng, place.lat].map((value) => Number(value.toFixed(this.roads.decimals)));
      this.picked.push([["--source-at", "--target-at", "--edge-at"][step], numbers.join(",")]);
    }
    this.box.open = true;
    this.update();
    this.box.scrollIntoView({ block: "nearest" });
  }

  /** For a POSIX shell. */
  command() {
    const rules = ["road-rules", "one-way"].filter((id) => checkbox(id).checked).slice(0, 1).map((id) => `--${id}`);
    return [...this.data.command, ...rules, ...this.picked.flat(), "-o", "plan.html"]
      .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
      .join(" ");
  }

  update() {
    const step = this.picked.length;
    byId("step").textContent = [
      "Click the map where traffic starts.",
      "Now click where it ends.",
      "Now click the street that it must use.",
      "This command finds the closures:",
    ][step];
    byId("command").textContent = step === 3 ? this.command() : "";
    byId("command").hidden = byId("copy").hidden = step < 3;
    byId("restart").hidden = step === 0;
    byId("map").classList.toggle("picking", this.box.open);
  }
}

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Turns clicks on the map into the command for that diversion. */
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
    /**
     * The source, the target, the edge and the edge back.
     * @type {{road: number, end: number, place: L.LatLng}[]}
     */
    this.picked = [];
    this.beforeLastPick = this.picked;
    this.box = /** @type {HTMLDetailsElement} */ (byId("picker"));
    this.box.open = data.kind === "network";
    this.box.addEventListener("toggle", () => this.update());

    byId("both-ways-choice").hidden = !data.directed;
    if (data.kind === "diversions") byId("picker-title").textContent = "Plan another diversion";
    input("both-ways").checked = data.asked.bothWays;
    input("keep-access").checked = data.asked.keepsAccess;
    input("within").value = String(data.asked.within ?? "");
    this.avoidable = data.avoidable.map(({ caption, rules }) => {
      const box = Object.assign(document.createElement("input"), { type: "checkbox" });
      // Those that the page's own command has are part of every new one.
      box.checked = box.disabled = rules.every((rule) => data.command.includes(rule));
      byId("avoidable").append(element("label", "", box, ` Spare ${caption} if possible`));
      return { box, rules };
    });
    byId("radii").hidden = data.computed;
    byId("radius-unit").textContent = data.degrees ? "m" : data.unit || "units";
    this.box.addEventListener("input", () => this.update());
    byId("restart").addEventListener("click", () => {
      this.picked = this.beforeLastPick = [];
      this.update();
    });
    byId("copy").addEventListener("click", () => {
      getSelection()?.selectAllChildren(byId("command"));
      navigator.clipboard?.writeText(this.command()).catch(() => document.execCommand("copy"));
    });
    this.update();
  }

  isBothWays() {
    return this.data.directed && input("both-ways").checked;
  }

  /** A one-way road cannot carry the traffic back. */
  clicksNeeded() {
    return this.isBothWays() && this.picked.length > 2 && this.roads.data.flags[this.picked[2].road] & 3 ? 4 : 3;
  }

  /**
   * Of the circle around the source or the target, or 0.
   * @param {number} step
   */
  radius(step) {
    return step < 2 && !this.data.computed ? Math.max(0, input(["source-radius", "target-radius"][step]).valueAsNumber || 0) : 0;
  }

  /** @param {L.LatLng} click */
  pick(click) {
    if (this.roads.count === 0) return;
    this.beforeLastPick = [...this.picked];
    if (this.picked.length >= this.clicksNeeded()) this.picked = [];
    const isEdge = this.picked.length >= 2;
    const { road, end, point } = this.roads.nearest(click, !isEdge);
    // A road's middle is clear of the others that meet it.
    this.picked.push({ road, end: isEdge ? 2 : end, place: this.roads.placeOf(isEdge ? this.roads.along(2 * road, 0.5).point : point) });
    this.update();
    byId("step").scrollIntoView({ block: "nearest" });
  }

  undo() {
    if (!this.box.open) return;
    this.picked = this.beforeLastPick;
    this.update();
  }

  /** It never names this page, or the one that this was planned from. */
  outputName() {
    const own = decodeURIComponent(location.pathname.slice(location.pathname.lastIndexOf("/") + 1));
    if (this.data.kind === "network" && own !== "plan.html") return "plan.html";
    const [, stem, number] = /^(.*?)(?:-(\d{1,6}))?(?:\.html?)?$/is.exec(own) ?? [];
    return `${stem.startsWith("-") ? "./" : ""}${stem || "plan"}-${Number(number ?? 1) + 1}.html`;
  }

  /** @param {number} step */
  wordsFor(step) {
    const { road, end, place } = this.picked[step];
    const role = ["--source", "--target", "--edge", "--return-edge"][step];
    if (this.data.computed && this.data.junctions) return [`${role}${step < 2 ? "" : "-id"}=${this.data.junctions[road][end]}`];
    const numbers = [place.lng, place.lat].map((value) => Number(value.toFixed(this.roads.decimals))).join(",");
    return this.radius(step) > 0 ? [`${role}-area`, `${numbers},${this.radius(step)}`] : [`${role}-at`, numbers];
  }

  /** For a POSIX shell. */
  command() {
    const within = input("within").valueAsNumber;
    const avoided = [...this.avoidable.flatMap(({ box, rules: own }) => (box.checked && !box.disabled ? own : [])), input("avoid").value.trim()];
    return [
      ...this.data.command, ...(this.isBothWays() ? ["--both-ways"] : []), ...(within > 1 ? ["--within", String(within)] : []),
      ...(input("keep-access").checked ? ["--keep-access"] : []), ...avoided.filter((rule) => rule !== "").map((rule) => `--avoid=${rule}`),
      ...this.picked.slice(0, this.clicksNeeded()).flatMap((_, step) => this.wordsFor(step)), "-o", this.outputName(),
    ].map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
  }

  drawMarks() {
    const style = { color: this.data.areaPen.color, interactive: false };
    this.marks.clearLayers();
    this.picked.slice(0, this.clicksNeeded()).forEach(({ road, place }, step) => {
      if (step >= 2) L.polyline(this.roads.places(2 * road), { ...style, weight: 6 }).addTo(this.marks);
      if (this.radius(step) > 0) L.circle(place, { ...style, weight: 2, radius: this.radius(step) }).addTo(this.marks);
      const icon = L.divIcon({ html: element("div", "badge pick", "stbb"[step]), className: "marker", iconSize: [0, 0] });
      L.marker(place, { icon, keyboard: false, interactive: false }).addTo(this.marks);
    });
  }

  update() {
    const { flow, edge } = this.data.words;
    const isDone = this.picked.length >= this.clicksNeeded();
    byId("step").textContent = isDone ? `Run this in the folder of ${this.data.file}:` : [
      `Click the map where ${flow} starts.`,
      "Now click where it ends.",
      `Now click the ${edge} that it must use.`,
      `That ${edge} runs one way. Click the one for the way back.`,
    ][this.picked.length];
    byId("command").textContent = isDone ? this.command() : "";
    byId("command").hidden = byId("copy").hidden = !isDone;
    byId("restart").hidden = this.picked.length === 0;
    byId("map").classList.toggle("picking", this.box.open);
    this.drawMarks();
  }
}

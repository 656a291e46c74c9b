// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Shows one answer at a time, on the map and as lists that lead to it. */
class AnswerView {
  /**
   * @param {L.Map} map
   * @param {Roads} roads
   * @param {PageData} data
   */
  constructor(map, roads, data) {
    this.map = map;
    this.roads = roads;
    this.data = data;
    this.lines = L.featureGroup().addTo(map);
    this.badges = L.layerGroup().addTo(map);
    /** @type {{arc: number, place: L.LatLng, row: HTMLElement, entry: NamedArc}[]} */
    this.closures = [];
    map.on("zoomend", () => this.placeBadges());
  }

  /** @param {Answer} answer */
  show(answer) {
    this.map.closePopup();
    this.lines.clearLayers();
    this.drawLine(answer.route, this.data.colors.route, 4);
    this.drawLine(answer.closures.map(({ arc }) => arc), this.data.colors.cut, 5);
    if (answer.kept) this.drawLine([answer.kept.arc], this.data.colors.kept, 7);
    for (const [x, y] of answer.cutOff) {
      this.lines.addLayer(L.circleMarker([y, x],
        { radius: 5, color: "white", weight: 1, fillColor: this.data.colors.cutOff, fillOpacity: 1, interactive: false }));
    }

    this.closures = answer.closures.map((entry, position) => {
      const row = this.row(String(position + 1), "closure", entry.name, entry.detail, () => this.visit(position));
      return { arc: entry.arc, place: this.middle(entry.arc), row, entry };
    });
    byId("answer").replaceChildren(
      element("ol", "", ...this.queryRows(answer)),
      element("p", "verdict", answer.verdict),
      ...(answer.warning ? [element("p", "warning", answer.warning)] : []),
      ...this.closureList(),
      ...(answer.effect ? [element("p", answer.cutOff.length > 0 ? "cut-off" : "", answer.effect)] : []),
      ...this.streetList(answer),
      ...answer.picks.map((sentence) => element("p", "quiet", sentence)),
    );
    this.placeBadges();
  }

  frame() {
    const bounds = this.lines.getBounds();
    this.zoomTo(bounds.isValid() ? bounds : this.roads.bounds);
  }

  /** @param {L.LatLngBounds} bounds */
  zoomTo(bounds) {
    // Leaflet would drop a second request that came during an animation.
    this.map.fitBounds(bounds, { padding: [45, 45], maxZoom: this.roads.zoomFor(200), animate: false });
  }

  /** @param {number[]} arcs */
  zoomToArcs(arcs) {
    this.zoomTo(L.latLngBounds(arcs.flatMap((arc) => this.roads.places(arc))));
  }

  /** @param {number} arc */
  middle(arc) {
    return this.roads.placeOf(this.roads.along(arc, 0.5).point);
  }

  /**
   * @param {number[]} arcs
   * @param {string} color
   * @param {number} weight
   */
  drawLine(arcs, color, weight) {
    if (arcs.length === 0) return;
    const lines = arcs.map((arc) => this.roads.places(arc));
    this.lines.addLayer(L.polyline(lines, { color: "white", weight: weight + 3, interactive: false }));
    this.lines.addLayer(L.polyline(lines, { color, weight, interactive: false }));
  }

  /**
   * @param {string} badge
   * @param {string} className
   * @param {string} name
   * @param {string} detail
   * @param {() => void} onClick
   */
  row(badge, className, name, detail, onClick) {
    const button = element("button", `row ${className}`,
      element("span", `badge ${className}`, badge),
      element("span", "text", name, element("small", "", detail)));
    button.addEventListener("click", onClick);
    return element("li", "", button);
  }

  /**
   * Also puts their markers on the map.
   * @param {Answer} answer
   */
  queryRows({ source, target, via, kept }) {
    /** @type {(badge: string, role: string, stop: ?NamedPlace) => HTMLElement[]} */
    const stopRow = (badge, role, stop) => {
      if (!stop) return [];
      const place = L.latLng(stop.place[1], stop.place[0]);
      this.lines.addLayer(badgeMarker(place, badge, "raised", 500));
      return [this.row(badge, "", stop.name, role, () => this.zoomTo(L.latLngBounds([place])))];
    };
    const middle = stopRow("via", "through", via);
    if (kept) {
      this.lines.addLayer(badgeMarker(this.middle(kept.arc), "b", "kept raised", 500));
      middle.push(this.row("b", "kept", kept.name, `through \u00B7 ${kept.detail}`, () => this.zoomToArcs([kept.arc])));
    }
    return [...stopRow("s", "from", source), ...middle, ...stopRow("t", "to", target)];
  }

  closureList() {
    if (this.closures.length === 0) return [];
    const title = this.data.directed ? "Close, in the direction given" : "Close";
    return [element("h2", "", title), element("ol", "closures", ...this.closures.map(({ row }) => row))];
  }

  /** @param {Answer} answer */
  streetList({ route, streets, length }) {
    if (length === "") return [];
    let passed = 0;
    const rows = streets.map((street) => {
      const arcs = route.slice(passed, passed += street.arcs);
      const button = element("button", "row",
        element("span", "text", street.name || "unnamed"), element("span", "amount", street.length));
      button.addEventListener("click", () => this.zoomToArcs(arcs));
      return element("li", "", button);
    });
    return [
      element("h2", "", this.data.kind === "paths" ? "The path, in blue" : "Shortest route that remains, in blue"),
      element("p", "", length),
      element("ol", "streets", ...(streets.some(({ name }) => name !== "") ? rows : [])),
    ];
  }

  /** @param {number} position */
  visit(position) {
    const { arc, place, row, entry } = this.closures[position];
    document.querySelector(".row.chosen")?.classList.remove("chosen");
    row.firstElementChild?.classList.add("chosen");
    row.scrollIntoView({ block: "nearest" });
    this.zoomToArcs([arc]);
    const content = element("div", "",
      element("strong", "", `${position + 1}. ${entry.name}`), element("div", "quiet", entry.detail),
      element("div", "quiet", entry.position));
    L.popup({ offset: [0, -6], autoPan: false, maxWidth: 280 }).setLatLng(place).setContent(content).openOn(this.map);
  }

  /** Closures whose numbers would overlap share a badge, which zooms to them. */
  placeBadges() {
    const room = 34;
    const canZoom = this.map.getZoom() < this.map.getMaxZoom();
    /** @type {{pixel: L.Point, members: number[]}[]} */
    const groups = [];
    this.closures.forEach(({ place }, position) => {
      const pixel = this.map.project(place, this.map.getZoom());
      const near = canZoom && groups.find((group) => group.pixel.distanceTo(pixel) < room);
      if (near) near.members.push(position);
      else groups.push({ pixel, members: [position] });
    });

    this.badges.clearLayers();
    for (const { members } of groups) {
      const [first] = members;
      const text = members.slice(0, 2).map((position) => position + 1).join(", ") + (members.length > 2 ? "\u2026" : "");
      const places = L.latLngBounds(members.map((position) => this.closures[position].place));
      badgeMarker(this.closures[first].place, text, "closure").addTo(this.badges).on("click", () => {
        if (members.length === 1) this.visit(first);
        else this.map.fitBounds(places, { padding: [90, 90], maxZoom: this.map.getZoom() + 3 });
      });
      if (members.length === 1 && this.data.directed) this.drawArrow(this.closures[first].arc);
    }
  }

  /**
   * The direction that is closed, just past the closure's number.
   * @param {number} arc
   */
  drawArrow(arc) {
    const { point, angle } = this.roads.along(arc, 0.5);
    const pixel = 2 ** -this.map.getZoom();
    /** @type {(ahead: number, aside: number) => L.LatLng} */
    const corner = (ahead, aside) => this.roads.placeOf(point.add([
      (ahead * Math.cos(angle) - aside * Math.sin(angle)) * pixel,
      (ahead * Math.sin(angle) + aside * Math.cos(angle)) * pixel]));
    L.polygon([corner(29, 0), corner(15, 8), corner(15, -8)],
      { color: "white", weight: 1, fillColor: this.data.colors.cut, fillOpacity: 1, interactive: false }).addTo(this.badges);
  }
}

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** The page as it is printed: the plan on a map, its closures as a table, and an inset for each. */
class Sheet {
  /** In CSS pixels: what A4 and Letter both hold within the margins of page.css. */
  static width = 680;

  /** @param {ScreenMap} screen */
  constructor(screen) {
    this.screen = screen;
    this.roads = screen.painter.roads;
    this.data = screen.painter.data;
    addEventListener("beforeprint", () => byId("sheet").replaceChildren(...this.parts()));
  }

  parts() {
    const { scene, painter } = this.screen;
    const { bounds, crs } = this.roads;
    const whole = [bounds.getSouthWest(), bounds.getNorthEast()].map((corner) => crs.latLngToPoint(corner, 0));
    const framed = scene?.points() ?? [];
    return [
      element("h1", "", byId("title").textContent ?? ""),
      ...(scene ? AnswerView.summary(scene.answer) : []),
      element("figure", "", this.map(framed.length > 0 ? framed : whole, Sheet.width, 520, 200), MapKey.legend(painter, scene),
        ...paragraphs("quiet", [`${this.data.file}.`, this.data.credit].join(" "))),
      ...(scene ? this.answerParts(scene.answer) : []),
    ];
  }

  /** @param {Answer} answer */
  answerParts({ closures, kept, trips, verdict, details }) {
    /** @type {(badge: string, className: string, road: NamedRoad) => HTMLElement} */
    const line = (badge, className, { name, detail, code }) => element("tr", "",
      element("td", "", element("span", `badge ${className}`, badge)), element("th", "", name), element("td", "", detail), element("td", "quiet", code));
    /** @type {(title: string, lines: HTMLElement[]) => HTMLElement[]} */
    const table = (title, lines) => (lines.length === 0 ? [] : [element("h2", "", title), element("table", "", ...lines)]);
    const inset = (/** @type {Closure} */ { arc, name }, /** @type {number} */ position) => element("figure", "inset",
      this.map(this.roads.line(arc), Sheet.width / 2 - 6, 200, 70), element("figcaption", "", `${position + 1}. ${name}`));
    return [
      ...table(this.data.words.close, closures.map((closure, position) => line(String(position + 1), "closure", closure))),
      ...table("Keep open", kept.map((road) => line("b", "kept", road))),
      element("div", "insets", ...closures.map(inset)),
      ...trips.flatMap(({ title, way, legs }) => [element("h2", "", title),
        element("p", "", way || legs.map(({ name, length }) => `${name} (${length})`).join(" \u2192 "))]),
      ...paragraphs("quiet", verdict, ...details, this.data.weights),
    ];
  }

  /**
   * @param {L.Point[]} points to be framed
   * @param {number} width
   * @param {number} height
   * @param {number} mostRoadPixels the length of a typical road, at the closest
   */
  map(points, width, height, mostRoadPixels) {
    const { scene, painter, lettering } = this.screen;
    const box = L.bounds(points);
    const [size, centre, margin] = [box.getSize(), box.getCenter(), 42];
    const scale = Math.min((width - 2 * margin) / size.x, (height - 2 * margin) / size.y, mostRoadPixels / this.roads.typicalSize);
    const view = { left: centre.x - width / 2 / scale, top: centre.y - height / 2 / scale, scale, width, height };
    const bearings = MapKey.scaleAndNorth(this.roads, this.data, view);
    const taken = bearings.length > 0 ? [{ x: 75, y: height - 20, width: 150, height: 40, angle: 0 }] : [];
    return element("div", "picture", painter.paint(view, 2.5, scene),
      element("div", "lettering", ...lettering.write(view, scene, taken)), element("div", "bearings", ...bearings));
  }
}

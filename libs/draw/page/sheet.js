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
      element("figure", "", this.overview(framed.length > 0 ? framed : whole), MapKey.legend(painter, scene),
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
      this.picture(this.roads.along(arc, 0.5).point, this.insetScale(arc, closures), Sheet.width / 2 - 6, 200),
      element("figcaption", "", `${position + 1}. ${name}`));
    return [
      ...table(this.data.words.close, closures.map((closure, position) => line(String(position + 1), "closure", closure))),
      ...table(`Keep ${this.data.words.open}`, kept.map((road) => line("b", "kept", road))),
      ...(closures.length > 0 ? [element("h2", "", `Where to ${this.data.words.close.toLowerCase()}`)] : []),
      element("div", "insets", ...closures.map(inset)),
      ...trips.flatMap(({ title, way, legs }) => [element("h2", "", title),
        element("p", "", way || legs.map(({ name, lengths }) => `${name} (${lengths})`).join(" \u2192 "))]),
      ...paragraphs("quiet", verdict, ...details, this.data.weights),
    ];
  }

  /** @param {L.Point[]} points to be framed */
  overview(points) {
    const [height, margin, mostRoadPixels] = [520, 42, 200];
    const box = L.bounds(points);
    const size = box.getSize();
    const scale = Math.min((Sheet.width - 2 * margin) / size.x, (height - 2 * margin) / size.y, mostRoadPixels / this.roads.typicalSize);
    return this.picture(box.getCenter(), scale, Sheet.width, height);
  }

  /**
   * It shows the closure's own stretch of road, or comes closer still to part its barrier from the next.
   * @param {number} arc
   * @param {Closure[]} closures
   */
  insetScale(arc, closures) {
    const [stretchPixels, barrierPixels] = [110, 45];
    const { point, length } = this.roads.along(arc, 0.5);
    const gaps = closures.map((other) => this.roads.along(other.arc, 0.5).point.distanceTo(point)).filter((gap) => gap > 0);
    const scale = Math.max(stretchPixels / Math.max(length, this.roads.typicalSize / 2), barrierPixels / Math.min(...gaps));
    // Barriers that all but coincide must not leave an empty picture.
    return Math.min(scale, 100 * stretchPixels / this.roads.typicalSize);
  }

  /**
   * @param {L.Point} centre
   * @param {number} scale
   * @param {number} width
   * @param {number} height
   */
  picture(centre, scale, width, height) {
    const { scene, painter, lettering } = this.screen;
    const view = { left: centre.x - width / 2 / scale, top: centre.y - height / 2 / scale, scale, width, height };
    const bearings = MapKey.scaleAndNorth(this.roads, this.data, view);
    const taken = bearings.length > 0 ? [{ x: 75, y: height - 20, width: 150, height: 40, angle: 0 }] : [];
    // A canvas prints a little smaller than the lettering over it, and an image does not.
    const image = Object.assign(new Image(width, height), { src: painter.paint(view, 2.5, scene).toDataURL(), alt: "" });
    return element("div", "picture", image, element("div", "lettering", ...lettering.write(view, scene, taken)), element("div", "bearings", ...bearings));
  }
}

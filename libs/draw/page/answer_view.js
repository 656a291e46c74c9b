// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Shows one answer at a time, on the map and as lists that lead to it. */
class AnswerView {
  /** @param {ScreenMap} screen */
  constructor(screen) {
    this.screen = screen;
    this.roads = screen.painter.roads;
    this.data = screen.painter.data;
    screen.labels.addEventListener("click", (event) => {
      const badge = /** @type {HTMLElement} */ (event.target);
      if (!badge.matches(".badge.closure")) return;
      event.stopPropagation();
      /** @type {HTMLElement} */ (document.querySelectorAll(".closures .row")[Number(badge.textContent) - 1]).click();
    });
  }

  /**
   * What the answer does and how sure that is, for the screen and for paper.
   * @param {Answer} answer
   */
  static summary({ certainty, effects }) {
    return [...paragraphs("certainty", certainty), ...paragraphs("", ...effects)];
  }

  /**
   * @param {Answer} found
   * @param {Closure} [open] of a cut, the road that stays open
   */
  show(found, open = found.closures.find(({ ifKept }) => ifKept !== "")) {
    const answer = open ? Scene.keeping(found, open, this.data.keptPen) : found;
    const scene = new Scene(this.roads, answer);
    this.screen.show(scene);
    document.title = byId("title").textContent = answer.action;
    byId("summary").replaceChildren(...AnswerView.summary(answer));
    const others = answer.closures.filter(({ ifKept }) => ifKept !== "");
    byId("answer").replaceChildren(
      ...AnswerView.list(this.data.words.close, "closures", answer.closures.map((closure, position) => row(
        () => this.visit(closure, position),
        element("span", "badge closure", String(position + 1)), rowText(closure.name, closure.detail)))),
      ...AnswerView.list(answer.kept.length > 0 ? "From, through and to" : "From and to", "stops", this.stopRows(answer)),
      ...AnswerView.list(`Or keep this ${this.data.words.open} instead`, "others", others.map((closure) => row(
        () => this.show(found, closure), rowText(closure.name, closure.detail)))),
      ...answer.trips.flatMap((trip) => this.tripList(trip)),
      element("h2", "", "In the solver's terms"),
      ...paragraphs("verdict quiet", answer.verdict), ...paragraphs("quiet", ...answer.details));
    return scene;
  }

  /**
   * @param {string} title
   * @param {string} className
   * @param {HTMLElement[]} rows
   */
  static list(title, className, rows) {
    return rows.length === 0 ? [] : [element("h2", "", title), element("ol", className, ...rows)];
  }

  /** @param {Answer} answer */
  stopRows({ stops, kept }) {
    const rowsOf = (/** @type {string} */ wanted) => stops.filter(({ badge }) => badge === wanted).map(({ badge, name, place }) => row(
      () => this.screen.frame([this.roads.pointOf(place)]), element("span", "badge", badge), rowText(name, "")));
    const stays = `stays ${this.data.words.open}`;
    const keptRows = kept.map(({ arc, name, detail }) => row(
      () => this.screen.lead([arc]), element("span", "badge kept", "b"), rowText(name, detail ? `${stays}: ${detail}` : stays)));
    return [...rowsOf("s"), ...rowsOf("via"), ...keptRows, ...rowsOf("t")];
  }

  /** @param {Trip} trip */
  tripList({ title, arcs, way, legs }) {
    if (legs.length === 0) return [element("h2", "", title), element("p", "", way)];
    let passed = 0;
    return AnswerView.list(title, "streets", legs.map((leg) => {
      const own = arcs.slice(passed, passed += leg.arcs);
      return row(() => this.screen.lead(own), rowText(leg.name, leg.lengths));
    }));
  }

  /**
   * @param {Closure} closure
   * @param {number} position
   */
  visit({ arc, name, detail, code }, position) {
    const { point } = this.roads.along(arc, 0.5);
    this.screen.lead([arc]);
    const content = element("div", "", element("strong", "", `${position + 1}. ${name}`), element("div", "", detail), element("div", "quiet", code));
    // It stands above the closure's badge.
    L.popup({ offset: [0, -36], autoPan: false, maxWidth: 260 }).setLatLng(this.roads.placeOf(point)).setContent(content).openOn(this.screen.map);
  }
}

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** What is drawn of one answer, in the map's pixels at zoom 0. */
class Scene {
  /**
   * @param {Roads} roads
   * @param {Answer} answer
   */
  constructor(roads, answer) {
    this.answer = answer;
    this.strokes = answer.strokes.map((stroke) => ({ ...stroke, lines: roads.joined(stroke.arcs) }));
    this.areas = answer.areas.map((ring) => roads.pointsOf(ring));
    this.cutOff = answer.cutOff.map((place) => roads.pointOf(place));
    this.closures = answer.closures.map(({ arc, isOneWay }) => ({ ...roads.along(arc, 0.5), isOneWay }));
    /** @type {Badge[]} */
    this.badges = [
      ...answer.stops.map(({ badge, place }) => ({ text: badge, className: "", point: roads.pointOf(place) })),
      ...answer.kept.map(({ arc }) => ({ text: "b", className: "kept", point: roads.along(arc, 0.5).point })),
      ...this.closures.map(({ point }, position) => ({ text: String(position + 1), className: "closure", point })),
    ];
  }

  /** What a frame around the answer must hold. */
  points() {
    const framed = this.strokes.filter(({ role }) => role !== "far");
    return [...this.badges.map(({ point }) => point), ...framed.flatMap(({ lines }) => lines.flat()), ...this.areas.flat()];
  }

  /**
   * A cut as the diversion through one of its roads, which then stays open.
   * @param {Answer} cut
   * @param {Closure} open
   * @param {Pen} keptPen
   * @returns {Answer}
   */
  static keeping(cut, open, keptPen) {
    const rest = cut.strokes.map((stroke) => ({ ...stroke, arcs: stroke.arcs.filter((arc) => arc !== open.arc) }));
    return {
      ...cut,
      action: open.ifKept,
      kept: [open],
      closures: cut.closures.filter((closure) => closure !== open),
      strokes: [...rest.filter(({ arcs }) => arcs.length > 0), { ...keptPen, arcs: [open.arc], role: "kept" }],
    };
  }
}

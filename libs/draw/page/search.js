// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Finds whatever the page names by a part of its name, whatever its case, accents and spaces. */
class Search {
  static mostShown = 8;

  /** @param {ScreenMap} screen */
  constructor(screen) {
    const { roads, data } = screen.painter;
    const { places, rivers, junctions } = screen.lettering;
    this.screen = screen;
    this.roads = roads;
    /** @type {(name: string, visit: () => void) => {name: string, results: () => Result[]}} */
    const single = (name, visit) => ({ name, results: () => [{ name, detail: "", visit }] });
    this.entries = [
      ...roads.data.names.map((name, number) => ({ name, results: () => this.streets(number) })),
      ...(data.edgeNames ?? []).flatMap((name, road) => (name === roads.name(road) ? [] : [single(name, () => screen.lead([2 * road]))])),
      ...data.lines.map(({ name, arcs }) => single(name, () => screen.lead(arcs))),
      ...places.map(({ name, point }) => single(name, () => screen.frame([point]))),
      ...[...new Set(rivers.map(({ name }) => name))].map((name) => (
        single(name, () => screen.frame(rivers.filter((river) => river.name === name).flatMap(({ line }) => line))))),
      ...[...junctions].map(([name, point]) => single(data.words.vertexPrefix + name, () => screen.frame([point]))),
    ].filter(({ name }) => name !== "").map((entry) => ({ ...entry, key: Search.fold(entry.name) }));
    byId("finder").hidden = this.entries.length === 0;
    input("search").addEventListener("input", () => this.list());
    input("search").addEventListener("keydown", ({ key }) => {
      const first = byId("matches").querySelector("button");
      if (key === "Enter") first?.click();
      if (key === "ArrowDown") first?.focus();
    });
  }

  /**
   * Going through capitals spells out the sharp s. Some letters have no accent to take off.
   * @param {string} text
   */
  static fold(text) {
    /** @type {Record<string, string>} */
    const plain = { "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th" };
    return text.toLowerCase().toUpperCase().toLowerCase().normalize("NFKD").replace(/[\p{M}\s.'’-]/gu, "").replace(/[æœøłđðþ]/g, (letter) => plain[letter]);
  }

  /**
   * The roads of one name, in groups that lie far from each other.
   * @param {number} name
   */
  groups(name) {
    // A street may be broken by a square or a few roads of another name.
    const gap = 5 * this.roads.typicalSize;
    const left = new Set(this.roads.data.nameOf.flatMap((own, road) => (own === name ? [road] : [])));
    const groups = [];
    for (const first of left) {
      const group = [first];
      left.delete(first);
      for (const road of group) {
        const [west, north, east, south] = this.roads.boxes.subarray(4 * road, 4 * road + 4);
        for (const other of left) if (this.roads.touches(other, west, north, east, south, gap) && left.delete(other)) group.push(other);
      }
      groups.push(group);
    }
    return groups;
  }

  /**
   * The nearest place, or else the nearest street of another name.
   * @param {number} road
   */
  whereabouts(road) {
    const { roads } = this;
    const middle = roads.along(2 * road, 0.5).point;
    const places = this.screen.lettering.places.filter(({ rank }) => rank < 7);
    const marks = places.length > 1 ? places : roads.data.nameOf.flatMap((name, other) => (
      name === roads.data.nameOf[road] || roads.name(other) === "" ? [] : [{ name: roads.name(other), point: roads.line(2 * other)[0] }]));
    return marks.length === 0 ? "" : `near ${marks.reduce((one, other) => (other.point.distanceTo(middle) < one.point.distanceTo(middle) ? other : one)).name}`;
  }

  /**
   * @param {number} name
   * @returns {Result[]}
   */
  streets(name) {
    return this.groups(name).map((group, position, all) => ({
      name: this.roads.data.names[name],
      detail: all.length > 1 && position < Search.mostShown ? this.whereabouts(group[0]) : "",
      visit: () => this.screen.lead(group.map((road) => 2 * road)),
    }));
  }

  list() {
    const words = input("search").value.split(/\s+/).map(Search.fold).filter((word) => word !== "");
    if (words.length === 0) return byId("matches").replaceChildren();
    const whole = words.join("");
    const matches = this.entries.filter(({ key }) => words.every((word) => key.includes(word)))
      .sort((one, other) => Number(other.key.includes(whole)) - Number(one.key.includes(whole)) || one.key.length - other.key.length);
    /** @type {Result[]} */
    const results = [];
    while (results.length < Search.mostShown && matches.length > 0) results.push(...matches.splice(0, 1)[0].results());
    const more = matches.length + Math.max(0, results.length - Search.mostShown);
    const remark = results.length === 0 ? "No name on this map has that in it." : more > 0 ? `${more} more; type on.` : "";
    byId("matches").replaceChildren(
      ...results.slice(0, Search.mostShown).map(({ name, detail, visit }) => row(visit, rowText(name, detail))),
      ...(remark ? [element("li", "quiet", remark)] : []));
  }
}

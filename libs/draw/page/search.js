// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Finds streets, places and junctions by a part of their name, whatever its case and accents. */
class Search {
  /** @param {ScreenMap} screen */
  constructor(screen) {
    const { roads } = screen.painter;
    const { places, rivers, junctions } = screen.lettering;
    const arcsNamed = (/** @type {number} */ name) => roads.data.nameOf.flatMap((own, road) => (own === name ? [2 * road] : []));
    this.entries = [
      ...roads.data.names.map((name, number) => ({ name, visit: () => screen.lead(arcsNamed(number)) })),
      ...places.map(({ name, point }) => ({ name, visit: () => screen.frame([point]) })),
      ...[...new Set(rivers.map(({ name }) => name))].map((name) => (
        { name, visit: () => screen.frame(rivers.filter((river) => river.name === name).flatMap(({ line }) => line)) })),
      ...[...junctions].map(([name, point]) => ({ name, visit: () => screen.frame([point]) })),
    ].filter(({ name }) => name !== "").map((entry) => ({ ...entry, key: Search.fold(entry.name) }));
    byId("finder").hidden = this.entries.length === 0;
    input("search").addEventListener("input", () => this.list());
    input("search").addEventListener("keydown", ({ key }) => {
      const first = byId("matches").querySelector("button");
      if (key === "Enter") first?.click();
      if (key === "ArrowDown") first?.focus();
    });
  }

  /** @param {string} text */
  static fold(text) {
    return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  }

  list() {
    const mostShown = 8;
    const words = Search.fold(input("search").value).split(/\s+/).filter((word) => word !== "");
    if (words.length === 0) return byId("matches").replaceChildren();
    const matches = this.entries.filter(({ key }) => words.every((word) => key.includes(word)))
      .sort((one, other) => one.key.length - other.key.length);
    const remark = matches.length === 0 ? "No name on this map has that in it."
      : matches.length > mostShown ? `${matches.length - mostShown} more; type on.` : "";
    byId("matches").replaceChildren(
      ...matches.slice(0, mostShown).map(({ name, visit }) => row(visit, element("span", "text", name))),
      ...(remark ? [element("li", "quiet", remark)] : []));
  }
}

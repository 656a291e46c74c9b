// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Puts badges and names on a view, the most important first, so that none hides another or the answer. */
class Lettering {
  /** @param {Painter} painter */
  constructor({ roads, data, rivers }) {
    this.roads = roads;
    this.ruler = makeCanvas(1, 1, 1);
    this.places = data.scenery.places.map(({ name, place, rank }) => ({ name, rank, point: roads.pointOf(place) }))
      .sort((one, other) => one.rank - other.rank);
    this.rivers = rivers.filter(({ name }) => name !== "");
    /** @type {Map<string, L.Point>} */
    this.junctions = new Map();
    this.labelsJunctions = data.labelsJunctions;
    data.junctions?.forEach((names, road) => {
      for (const end of [0, 1]) this.junctions.set(names[end], roads.line(2 * road + end)[0]);
    });
  }

  /**
   * @param {View} view
   * @param {?Scene} scene
   * @param {Box[]} taken by controls
   */
  write(view, scene, taken) {
    const space = new FreeSpace(view);
    for (const box of taken) space.mark(box, 2);
    /** @type {Page} */
    const page = {
      view, space, made: [],
      pixel: ({ x, y }) => L.point((x - view.left) * view.scale, (y - view.top) * view.scale),
      holds: ({ x, y }) => x >= 0 && y >= 0 && x <= view.width && y <= view.height,
    };
    if (scene) this.writeBadges(page, scene);
    const roadPixels = this.roads.typicalSize * view.scale;
    if (this.labelsJunctions && roadPixels > 15) for (const [name, point] of this.junctions) this.writeBeside(page, name, "junction", point, 7);
    this.writeRivers(page);
    // Each rank of place comes in as the map's scale doubles, so that hamlets do not bury a region.
    const lastRank = 3.5 + Math.log2(roadPixels);
    for (const { name, rank, point } of this.places) {
      const className = rank === 7 ? "water" : rank < 2 ? "town" : "place";
      if (rank <= Math.max(1, lastRank)) this.writeBeside(page, name, className, point, 0);
    }
    this.writeStreets(page, roadPixels > 25);
    return page.made;
  }

  /**
   * @param {Page} page
   * @param {HTMLElement} label
   * @param {{x: number, y: number, angle: number}} pose
   */
  static put(page, label, { x, y, angle }) {
    Object.assign(label.style, { left: `${x}px`, top: `${y}px`, rotate: `${angle}rad` });
    page.made.push(label);
  }

  /**
   * Boxes around a point, at some distances from it.
   * @param {L.Point} pixel
   * @param {number} width
   * @param {number} height
   * @param {number[]} gaps
   * @returns {Box[]}
   */
  static around({ x, y }, width, height, gaps) {
    const ways = [[0, -1], [1, 0], [-1, 0], [0, 1], [0.8, -0.8], [-0.8, -0.8], [0.8, 0.8], [-0.8, 0.8]];
    return gaps.flatMap((gap) => ways.map(([right, down]) => (
      { x: x + right * (gap + width / 2), y: y + down * (gap + height / 2), width, height, angle: 0 })));
  }

  /**
   * A badge stands beside what it names, on a leader. One that finds no room waits for a closer view.
   * @param {Page} page
   * @param {Scene} scene
   */
  writeBadges(page, scene) {
    for (const { lines, width } of scene.strokes) for (const line of lines) page.space.markLine(line.map(page.pixel), width + 2);
    const shown = scene.badges.map((badge) => ({ ...badge, pixel: page.pixel(badge.point) })).filter(({ pixel }) => page.holds(pixel));
    for (const { pixel } of shown) page.space.mark({ ...pixel, width: 12, height: 12, angle: 0 }, 2);
    for (const { text, className, pixel } of shown) {
      const boxes = Lettering.around(pixel, Math.max(24, 12 + 8 * text.length), 24, [13, 26, 44, 66]);
      const box = page.space.take(boxes) ?? page.space.take(boxes, 1);
      if (!box) continue;
      const leader = element("i", "leader");
      leader.style.width = `${pixel.distanceTo([box.x, box.y])}px`;
      page.space.markLine([pixel, L.point(box.x, box.y)], 2);
      Lettering.put(page, leader, { ...pixel, angle: Math.atan2(box.y - pixel.y, box.x - pixel.x) });
      Lettering.put(page, element("span", `badge ${className}`, text), box);
    }
  }

  /**
   * @param {string} text
   * @param {string} className
   */
  label(text, className) {
    const style = { town: "700 14px", junction: "700 11px", place: "600 12px", water: "italic 12px" }[className] ?? "11px";
    const label = element("span", `label ${className}`, text);
    label.style.font = this.ruler.font = `${style}/1.1 system-ui, sans-serif`;
    return { label, width: this.ruler.measureText(text).width + 6, height: className === "town" ? 18 : 15 };
  }

  /**
   * @param {Page} page
   * @param {string} name
   * @param {string} className
   * @param {L.Point} point
   * @param {number} gap
   */
  writeBeside(page, name, className, point, gap) {
    const pixel = page.pixel(point);
    if (!page.holds(pixel)) return;
    const { label, width, height } = this.label(name, className);
    const upon = gap === 0 ? [{ ...pixel, width, height, angle: 0 }] : [];
    const box = page.space.take([...upon, ...Lettering.around(pixel, width, height, [gap, gap + 8])]);
    if (box) Lettering.put(page, label, box);
  }

  /**
   * Writes a name along a chord of its line, on it or beside it.
   * @param {Page} page
   * @param {string} name
   * @param {string} className
   * @param {L.Point} from
   * @param {L.Point} to
   */
  writeAlong(page, name, className, from, to) {
    const middle = from.add(to).divideBy(2);
    if (!page.holds(middle)) return false;
    const { label, width, height } = this.label(name, className);
    const angle = Math.atan((to.y - from.y) / (to.x - from.x)) || 0;
    const box = page.space.take((className === "water" ? [0, 14, -14] : [9, -9, 17, -17]).map((aside) => (
      { x: middle.x + aside * Math.sin(angle), y: middle.y - aside * Math.cos(angle), width, height, angle })));
    if (box) Lettering.put(page, label, box);
    return box !== undefined;
  }

  /** @param {Page} page */
  writeRivers(page) {
    const written = new Set();
    for (const { name, line } of this.rivers) {
      const pixels = line.map(page.pixel);
      for (let [from, to] = [0, 1]; to < pixels.length && !written.has(name); ++to) {
        if (pixels[from].distanceTo(pixels[to]) < 6 * name.length) continue;
        if (this.writeAlong(page, name, "water", pixels[from], pixels[to])) written.add(name);
        from = to;
      }
    }
  }

  /**
   * Each name once, on the longest piece that has room.
   * @param {Page} page
   * @param {boolean} withSideStreets
   */
  writeStreets(page, withSideStreets) {
    const { roads } = this;
    const pieces = roads.inView(page.view, 0)
      .filter((road) => roads.name(road) !== "" && (withSideStreets || roads.data.flags[road] & 4))
      .map((road) => {
        const [left, top, right, bottom] = roads.boxes.subarray(4 * road, 4 * road + 4);
        return { road, size: Math.hypot(right - left, bottom - top) * page.view.scale };
      })
      .filter(({ road, size }) => size > Math.max(30, 3 * roads.name(road).length))
      .sort((one, other) => other.size - one.size);
    const written = new Set();
    // More would not be read, and would slow a pan.
    for (const { road } of pieces.slice(0, 500)) {
      const name = roads.name(road);
      const at = (/** @type {number} */ share) => page.pixel(roads.along(2 * road, share).point);
      if (!written.has(name) && [0.5, 0.2, 0.8].some((share) => this.writeAlong(page, name, "street", at(share - 0.15), at(share + 0.15)))) {
        written.add(name);
      }
    }
  }
}

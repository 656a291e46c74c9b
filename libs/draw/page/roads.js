// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** The network's lines, in the map's pixels at zoom 0. */
class Roads {
  /** @param {PageData} data */
  constructor(data) {
    this.data = data.roads;
    this.count = data.roads.lines.length;
    this.decimals = Math.max(0, Math.round(Math.log10(data.steps)));
    this.steps = data.steps;
    /** Where each road's x and y start in `points`. */
    this.starts = new Uint32Array(this.count + 1);
    data.roads.lines.forEach((line, road) => {
      this.starts[road + 1] = this.starts[road] + line.length;
    });
    this.points = new Float64Array(this.starts[this.count]);
    /** Left, top, right and bottom of each road. */
    this.boxes = new Float64Array(4 * this.count);

    const extent = this.decode();
    this.crs = data.degrees ? L.CRS.EPSG3857 : Roads.planeAround(extent);
    this.bounds = L.latLngBounds([extent[1], extent[0]], [extent[3], extent[2]]);
    /** Of a road, in pixels at zoom 0. */
    this.typicalSize = this.project();
  }

  /**
   * Gives coordinates of any size the zoom levels of a town.
   * @param {number[]} extent
   * @returns {L.CRS}
   */
  static planeAround([left, bottom, right, top]) {
    const scale = 1 / (4 * (Math.max(right - left, top - bottom) || 1));
    const transformation = new L.Transformation(scale, -left * scale, -scale, top * scale);
    return L.Util.extend({}, L.CRS.Simple, { transformation });
  }

  /** Fills `points` with the file's coordinates, and returns their extent. */
  decode() {
    const extent = [Infinity, Infinity, -Infinity, -Infinity];
    const sums = [0, 0];
    let next = 0;
    for (const line of this.data.lines) {
      for (const step of line) {
        const axis = next % 2;
        const value = (sums[axis] += step) / this.steps;
        this.points[next++] = value;
        extent[axis] = Math.min(extent[axis], value);
        extent[axis + 2] = Math.max(extent[axis + 2], value);
      }
    }
    return next === 0 ? [0, 0, 1, 1] : extent;
  }

  project() {
    const { points, boxes } = this;
    let sizes = 0;
    for (let road = 0; road < this.count; ++road) {
      const box = [Infinity, Infinity, -Infinity, -Infinity];
      for (let at = this.starts[road]; at < this.starts[road + 1]; at += 2) {
        const { x, y } = this.crs.latLngToPoint(L.latLng(points[at + 1], points[at]), 0);
        points[at] = x;
        points[at + 1] = y;
        box[0] = Math.min(box[0], x);
        box[1] = Math.min(box[1], y);
        box[2] = Math.max(box[2], x);
        box[3] = Math.max(box[3], y);
      }
      boxes.set(box, 4 * road);
      sizes += Math.hypot(box[2] - box[0], box[3] - box[1]);
    }
    return sizes / this.count || 1;
  }

  /**
   * The zoom at which a typical road is that many pixels long.
   * @param {number} pixels
   */
  zoomFor(pixels) {
    return Math.round(Math.log2(pixels / this.typicalSize));
  }

  /** @param {number} road */
  name(road) {
    return this.data.names[this.data.nameOf[road]];
  }

  /** @param {number} arc */
  line(arc) {
    const corners = [];
    for (let at = this.starts[arc >> 1]; at < this.starts[(arc >> 1) + 1]; at += 2) {
      corners.push(L.point(this.points[at], this.points[at + 1]));
    }
    return arc % 2 === 0 ? corners : corners.reverse();
  }

  /** @param {[number, number]} place in the file's coordinates */
  pointOf([x, y]) {
    return this.crs.latLngToPoint(L.latLng(y, x), 0);
  }

  /** @param {Line} line one that starts from the origin */
  pointsOf(line) {
    const corners = [];
    for (let [at, x, y] = [0, 0, 0]; at < line.length; at += 2) {
      corners.push(this.pointOf([(x += line[at]) / this.steps, (y += line[at + 1]) / this.steps]));
    }
    return corners;
  }

  /**
   * Joins the arcs that follow each other, so that dashes run on across junctions.
   * @param {number[]} arcs
   */
  joined(arcs) {
    /** @type {L.Point[][]} */
    const lines = [];
    for (const arc of arcs) {
      const [last, next] = [lines[lines.length - 1], this.line(arc)];
      if (last?.[last.length - 1].equals(next[next.length - 1])) next.reverse();
      if (last?.[last.length - 1].equals(next[0])) last.push(...next.slice(1));
      else lines.push(next);
    }
    return lines;
  }

  /**
   * @param {View} view
   * @param {number} margin in its pixels
   */
  inView({ left, top, scale, width, height }, margin) {
    const shown = [];
    for (let road = 0; road < this.count; ++road) {
      if (this.touches(road, left, top, left + width / scale, top + height / scale, margin / scale)) shown.push(road);
    }
    return shown;
  }

  /** @param {L.Point} point */
  placeOf(point) {
    return this.crs.pointToLatLng(point, 0);
  }

  /** @param {number} arc */
  places(arc) {
    return this.line(arc).map((point) => this.placeOf(point));
  }

  /**
   * Where an arc is after a share of its length, and its angle there.
   * @param {number} arc
   * @param {number} share
   */
  along(arc, share) {
    const line = this.line(arc);
    const steps = line.slice(1).map((corner, step) => corner.distanceTo(line[step]));
    const length = steps.reduce((sum, step) => sum + step);
    let left = share * length;
    let step = 0;
    for (; step + 1 < steps.length && left > steps[step]; ++step) left -= steps[step];
    const way = line[step + 1].subtract(line[step]);
    const point = line[step].add(way.multiplyBy(left / steps[step] || 0));
    return { point, angle: Math.atan2(way.y, way.x), length };
  }

  /**
   * The nearest spot on a road or, with `atEnd`, at an end of one.
   * @param {L.LatLng} place
   * @param {boolean} atEnd
   */
  nearest(place, atEnd) {
    const from = this.crs.latLngToPoint(place, 0);
    let best = { road: 0, end: 0, point: from, distance: Infinity };
    for (let road = 0; road < this.count; ++road) {
      if (!this.touches(road, from.x, from.y, from.x, from.y, best.distance)) continue;
      const line = this.line(2 * road);
      const spots = atEnd
        ? [line[0], line[line.length - 1]]
        : line.slice(1).map((to, step) => L.LineUtil.closestPointOnSegment(from, line[step], to));
      spots.forEach((point, end) => {
        const distance = point.distanceTo(from);
        if (distance < best.distance) best = { road, end, point, distance };
      });
    }
    return best;
  }

  /**
   * Whether a road's box comes within a margin of another box.
   * @param {number} road
   * @param {number} left
   * @param {number} top
   * @param {number} right
   * @param {number} bottom
   * @param {number} margin
   */
  touches(road, left, top, right, bottom, margin) {
    const { boxes } = this;
    return boxes[4 * road] <= right + margin && boxes[4 * road + 2] >= left - margin
      && boxes[4 * road + 1] <= bottom + margin && boxes[4 * road + 3] >= top - margin;
  }
}

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/**
 * Draws the whole network on tiles of canvas. A pan then only moves pictures,
 * however large the city.
 */
class RoadLayer extends L.GridLayer {
  /**
   * @param {Roads} roads
   * @param {PageData} data
   */
  constructor(roads, data) {
    const className = data.classes.length > 0 ? "roads ranked" : "roads";
    super({ tileSize: 512, maxZoom: 40, minZoom: -10, noWrap: true, zIndex: 2, className });
    this.roads = roads;
    this.junctions = data.junctions;
    /** Later pens draw over earlier ones, so the cheapest class comes last. */
    this.pens = [
      { color: "#c2c4c3", weight: 0.45 },
      { color: "#c2c4c3", weight: 1 },
      { color: "#a39a86", weight: 1.7 },
      ...data.classes.map(({ color }) => ({ color, weight: 2.2 })).reverse(),
    ];
    /** @type {number[]} */
    this.penOf = data.roads.flags.map((flags) => (flags & 8 ? 0 : flags & 4 ? 2 : 1));
    data.classes.forEach(({ arcs }, rank) => {
      for (const arc of arcs) {
        this.penOf[arc >> 1] = Math.max(this.penOf[arc >> 1], this.pens.length - 1 - rank);
      }
    });
  }

  /** @param {L.Coords} tile */
  createTile(tile) {
    // Room for a name that reaches in from a road on the next tile.
    const margin = 120;
    const size = this.getTileSize().x;
    const scale = this.roads.crs.scale(tile.z) / this.roads.crs.scale(0);
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = Math.round(size * devicePixelRatio);
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    pen.scale(canvas.width / size, canvas.width / size);
    pen.lineCap = pen.lineJoin = "round";

    const [left, top] = [tile.x * size / scale, tile.y * size / scale];
    const shown = [];
    for (let road = 0; road < this.roads.count; ++road) {
      if (this.roads.touches(road, left, top, left + size / scale, top + size / scale, margin / scale)) {
        shown.push(road);
      }
    }
    const view = { pen, left, top, scale };
    const roadPixels = this.roads.typicalSize * scale;
    this.drawLines(view, shown, Math.min(4.5, Math.max(0.55, Math.sqrt(roadPixels) / 3)));
    if (roadPixels > 20) this.drawArrows(view, shown);
    if (roadPixels > 40) this.drawNames(view, shown);
    if (roadPixels > 40) this.drawJunctions(view, shown);
    return canvas;
  }

  /** @typedef {{pen: CanvasRenderingContext2D, left: number, top: number, scale: number}} TileView */

  /**
   * @param {TileView} view
   * @param {number[]} shown
   * @param {number} width
   */
  drawLines({ pen, left, top, scale }, shown, width) {
    const { points, starts } = this.roads;
    this.pens.forEach(({ color, weight }, number) => {
      pen.beginPath();
      for (const road of shown) {
        if (this.penOf[road] !== number) continue;
        let [lastX, lastY] = [NaN, NaN];
        for (let at = starts[road]; at < starts[road + 1]; at += 2) {
          const [x, y] = [(points[at] - left) * scale, (points[at + 1] - top) * scale];
          if (at === starts[road]) pen.moveTo(x, y);
          else if (at + 2 === starts[road + 1] || Math.abs(x - lastX) + Math.abs(y - lastY) > 1) pen.lineTo(x, y);
          else continue;
          [lastX, lastY] = [x, y];
        }
      }
      pen.strokeStyle = color;
      pen.lineWidth = width * weight;
      pen.stroke();
    });
  }

  /**
   * Draws around a point of the map, turned by an angle.
   * @param {TileView} view
   * @param {{point: L.Point, angle: number}} pose
   * @param {() => void} draw
   */
  static drawAt({ pen, left, top, scale }, { point, angle }, draw) {
    pen.save();
    pen.translate((point.x - left) * scale, (point.y - top) * scale);
    pen.rotate(angle);
    draw();
    pen.restore();
  }

  /**
   * @param {TileView} view
   * @param {number[]} shown
   */
  drawArrows(view, shown) {
    const head = new Path2D("M4 0L-4 3.6L-2 0L-4 -3.6Z");
    view.pen.fillStyle = "#4a5056";
    for (const road of shown) {
      const way = this.roads.data.flags[road] & 3;
      const pose = way === 0 ? null : this.roads.along(2 * road + way - 1, 0.7);
      if (pose && pose.length * view.scale > 22) RoadLayer.drawAt(view, pose, () => view.pen.fill(head));
    }
  }

  /**
   * A name stands only where its road has room, so that every tile that it
   * touches decides alike.
   * @param {TileView} view
   * @param {number[]} shown
   */
  drawNames(view, shown) {
    for (const road of shown) {
      const name = this.roads.name(road);
      if (name === "" || name.startsWith("unnamed ")) continue;
      const from = this.roads.along(2 * road, 0.25).point;
      const way = this.roads.along(2 * road, 0.75).point.subtract(from);
      if (2 * Math.hypot(way.x, way.y) * view.scale < 6 * name.length + 12) continue;
      const pose = { point: this.roads.along(2 * road, 0.5).point, angle: Math.atan(way.y / way.x) };
      RoadLayer.drawAt(view, pose, () => RoadLayer.write(view.pen, name, "11px"));
    }
  }

  /**
   * @param {TileView} view
   * @param {number[]} shown
   */
  drawJunctions(view, shown) {
    const named = new Map();
    for (const road of shown) {
      this.junctions?.[road].slice(0, 2).forEach((name, end) => named.set(name, this.roads.line(2 * road + end)[0]));
    }
    for (const [name, point] of named) {
      RoadLayer.drawAt(view, { point, angle: 0 }, () => {
        view.pen.translate(0, 28);
        RoadLayer.write(view.pen, name, "bold 12px");
      });
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {string} text
   * @param {string} font
   */
  static write(pen, text, font) {
    pen.font = `${font} system-ui, sans-serif`;
    pen.textAlign = "center";
    pen.strokeStyle = "#f6f5f1";
    pen.lineWidth = 3;
    pen.strokeText(text, 0, -9, 230);
    pen.fillStyle = "#4a5056";
    pen.fillText(text, 0, -9, 230);
  }
}

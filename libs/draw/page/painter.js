// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Draws all of the map that is not text, for the screen's tiles and for paper. */
class Painter {
  /**
   * @param {Roads} roads
   * @param {PageData} data
   */
  constructor(roads, data) {
    this.roads = roads;
    this.data = data;
    this.waters = data.scenery.waters.map((rings) => rings.map((ring) => roads.pointsOf(ring)));
    this.rivers = data.scenery.rivers.map(({ name, line }) => ({ name, line: roads.pointsOf(line) }));
    this.railways = data.scenery.railways.map((line) => roads.pointsOf(line));
    /** @type {Pen} */
    this.waterPen = { caption: "water", color: "#c3dcea", width: 2.5, dashes: "" };
    /** @type {Pen} */
    this.railwayPen = { caption: "railway", color: "#97979f", width: 1, dashes: "5 3" };
    /** Later pens draw over earlier ones, so the cheapest class comes last. */
    this.roadPens = [
      { color: "#c2c4c3", weight: 0.45 },
      { color: "#c2c4c3", weight: 1 },
      { color: "#b3ab99", weight: 1.7 },
      ...data.classes.map(({ color }) => ({ color, weight: 2.2 })).reverse(),
    ];
    /** @type {number[]} */
    this.penOf = data.roads.flags.map((flags) => (flags & 8 ? 0 : flags & 4 ? 2 : 1));
    data.classes.forEach(({ arcs }, rank) => {
      for (const arc of arcs) {
        this.penOf[arc >> 1] = Math.max(this.penOf[arc >> 1], this.roadPens.length - 1 - rank);
      }
    });
  }

  /**
   * @param {View} view
   * @param {number} sharpness
   * @param {?Scene} scene
   * @param {boolean} isFaint whether a background map shows through
   */
  paint(view, sharpness, scene, isFaint = false) {
    const pen = makeCanvas(view.width, view.height, sharpness);
    const shown = this.roads.inView(view, 10);
    const roadPixels = this.roads.typicalSize * view.scale;
    if (!isFaint) this.drawScenery(pen, view);
    pen.globalAlpha = isFaint && this.data.classes.length === 0 ? 0.35 : 1;
    this.drawRoads(pen, view, shown, Math.min(4.5, Math.max(0.55, Math.sqrt(roadPixels) / 3)));
    if (roadPixels > 20) this.drawArrows(pen, view, shown);
    pen.globalAlpha = 1;
    if (scene) this.drawScene(pen, view, scene);
    return pen.canvas;
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   * @param {L.Point[][]} lines
   * @param {boolean} whole whether to keep the parts that are out of view, as a filling needs
   */
  static trace(pen, { left, top, scale, width, height }, lines, whole) {
    pen.beginPath();
    for (const line of lines) {
      let lastSides = -1;
      for (const point of line) {
        const [x, y] = [(point.x - left) * scale, (point.y - top) * scale];
        const sides = whole ? 0 : +(x < -9) | +(x > width + 9) << 1 | +(y < -9) << 2 | +(y > height + 9) << 3;
        if (lastSides === -1 || (sides & lastSides) !== 0) pen.moveTo(x, y);
        else pen.lineTo(x, y);
        lastSides = sides;
      }
    }
  }

  /**
   * Strokes the current path.
   * @param {CanvasRenderingContext2D} pen
   * @param {Omit<Pen, "caption">} style
   */
  static stroke(pen, { color, width, dashes }) {
    pen.save();
    if (dashes !== "") {
      pen.setLineDash(dashes.split(" ").map(Number));
      pen.lineCap = "butt";
    }
    pen.strokeStyle = color;
    pen.lineWidth = width;
    pen.stroke();
    pen.restore();
  }

  /**
   * Draws around a point of the map, turned by an angle.
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   * @param {{point: L.Point, angle: number}} pose
   * @param {() => void} draw
   */
  static drawAt(pen, { left, top, scale }, { point, angle }, draw) {
    pen.save();
    pen.translate((point.x - left) * scale, (point.y - top) * scale);
    pen.rotate(angle);
    draw();
    pen.restore();
  }

  /**
   * A disc at the origin, with a white rim.
   * @param {CanvasRenderingContext2D} pen
   * @param {string} color
   * @param {number} radius
   */
  static dot(pen, color, radius) {
    pen.beginPath();
    pen.arc(0, 0, radius, 0, 2 * Math.PI);
    pen.fillStyle = color;
    pen.fill();
    Painter.stroke(pen, { color: "white", width: 1, dashes: "" });
  }

  /**
   * A barrier across the road, which tells a closure from other lines without colour.
   * @param {CanvasRenderingContext2D} pen
   * @param {string} color
   * @param {boolean} hasArrow
   */
  static barrier(pen, color, hasArrow) {
    const shape = new Path2D(`M-2.5 -8h5v16h-5Z${hasArrow ? "M-8 0l-11 -7v14Z" : ""}`);
    pen.strokeStyle = "white";
    pen.lineWidth = 3;
    pen.stroke(shape);
    pen.fillStyle = color;
    pen.fill(shape);
    pen.strokeStyle = "#1d2329";
    pen.lineWidth = 1;
    pen.stroke(shape);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   */
  drawScenery(pen, view) {
    pen.fillStyle = this.waterPen.color;
    for (const rings of this.waters) {
      Painter.trace(pen, view, rings, true);
      pen.fill("evenodd");
    }
    Painter.trace(pen, view, this.rivers.map(({ line }) => line), false);
    Painter.stroke(pen, this.waterPen);
    Painter.trace(pen, view, this.railways, false);
    Painter.stroke(pen, this.railwayPen);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   * @param {number[]} shown
   * @param {number} width
   */
  drawRoads(pen, { left, top, scale }, shown, width) {
    const { points, starts } = this.roads;
    this.roadPens.forEach(({ color, weight }, number) => {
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
      Painter.stroke(pen, { color, width: width * weight, dashes: "" });
    });
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   * @param {number[]} shown
   */
  drawArrows(pen, view, shown) {
    const head = new Path2D("M4 0L-4 3.6L-2 0L-4 -3.6Z");
    pen.fillStyle = "#7b8187";
    for (const road of shown) {
      const way = this.roads.data.flags[road] & 3;
      const pose = way === 0 ? null : this.roads.along(2 * road + way - 1, 0.7);
      if (pose && pose.length * view.scale > 22) Painter.drawAt(pen, view, pose, () => pen.fill(head));
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {View} view
   * @param {Scene} scene
   */
  drawScene(pen, view, scene) {
    const { areaPen, colors } = this.data;
    Painter.trace(pen, view, scene.areas, true);
    pen.fillStyle = `${areaPen.color}14`;
    pen.fill("evenodd");
    Painter.trace(pen, view, scene.areas, false);
    Painter.stroke(pen, areaPen);
    // All halos come first, so that none hides a wider line on the same road.
    for (const { lines, width } of scene.strokes.filter(({ dashes }) => dashes === "")) {
      Painter.trace(pen, view, lines, false);
      Painter.stroke(pen, { color: "white", width: width + 2.5, dashes: "" });
    }
    for (const stroke of scene.strokes) {
      Painter.trace(pen, view, stroke.lines, false);
      Painter.stroke(pen, stroke);
    }
    for (const point of scene.cutOff) Painter.drawAt(pen, view, { point, angle: 0 }, () => Painter.dot(pen, colors.cutOff, 4));
    for (const { point, className } of scene.badges) {
      if (className === "") Painter.drawAt(pen, view, { point, angle: 0 }, () => Painter.dot(pen, "#1d2329", 4.5));
    }
    for (const pose of scene.closures) {
      const hasArrow = pose.isOneWay && this.roads.typicalSize * view.scale > 20;
      Painter.drawAt(pen, view, pose, () => Painter.barrier(pen, colors.cut, hasArrow));
    }
  }
}

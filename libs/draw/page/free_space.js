// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** Which parts of a view nothing covers yet. */
class FreeSpace {
  /** @param {View} view */
  constructor({ width, height }) {
    /** In pixels. Finer cells place labels no better. */
    this.cell = 4;
    this.columns = Math.ceil(width / this.cell);
    this.rows = Math.ceil(height / this.cell);
    /** 0 is free, 1 a line, 2 a label or a symbol. */
    this.cover = new Uint8Array(this.columns * this.rows);
  }

  /**
   * The cells under a turned rectangle, with -1 for each that is out of view.
   * @param {Box} box
   */
  cellsOf({ x, y, width, height, angle }) {
    const cells = [];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [alongs, acrosses] = [width, height].map((size) => Math.ceil(1.5 * size / this.cell));
    for (let along = 0; along <= alongs; ++along) {
      for (let across = 0; across <= acrosses; ++across) {
        const [u, v] = [width * (along / alongs - 0.5), height * (across / acrosses - 0.5)];
        const column = Math.floor((x + u * cos - v * sin) / this.cell);
        const line = Math.floor((y + u * sin + v * cos) / this.cell);
        cells.push(column < 0 || column >= this.columns || line < 0 || line >= this.rows ? -1 : line * this.columns + column);
      }
    }
    return cells;
  }

  /**
   * @param {Box} box
   * @param {number} cover
   */
  mark(box, cover) {
    for (const cell of this.cellsOf(box)) if (cell >= 0) this.cover[cell] = Math.max(this.cover[cell], cover);
  }

  /**
   * @param {L.Point[]} line in the view's pixels
   * @param {number} width
   */
  markLine(line, width) {
    const view = L.bounds([0, 0], [this.columns * this.cell, this.rows * this.cell]);
    for (let step = 1; step < line.length; ++step) {
      const part = L.LineUtil.clipSegment(line[step - 1], line[step], view, false, false);
      if (!part) continue;
      const [from, to] = part;
      const angle = Math.atan2(to.y - from.y, to.x - from.x);
      this.mark({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, width: from.distanceTo(to) + 1, height: width, angle }, 1);
    }
  }

  /**
   * Takes the first box that is in view and has no more than that cover.
   * @param {Box[]} boxes
   * @param {number} cover
   */
  take(boxes, cover = 0) {
    const found = boxes.find((box) => this.cellsOf(box).every((cell) => cell >= 0 && this.cover[cell] <= cover));
    if (found) this.mark(found, 2);
    return found;
  }
}

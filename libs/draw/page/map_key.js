// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** What a reader needs beside a map: its legend, its scale and where north is. */
class MapKey {
  /**
   * @param {Painter} painter
   * @param {?Scene} scene
   */
  static legend({ data, roadPens, waters, rivers, railways, waterPen, railwayPen }, scene) {
    /** @type {(caption: string, draw: (pen: CanvasRenderingContext2D) => void) => HTMLElement} */
    const entry = (caption, draw) => {
      const pen = makeCanvas(30, 18, 3);
      pen.translate(15, 9);
      pen.moveTo(-11, 0);
      pen.lineTo(11, 0);
      draw(pen);
      return element("li", "", pen.canvas, caption);
    };
    /** @type {(style: Pen & {role?: string}) => HTMLElement} */
    const line = (style) => entry(style.caption, (pen) => {
      Painter.stroke(pen, style);
      if (style.role === "closure") Painter.barrier(pen, style.color, false);
    });
    return element("ul", "legend",
      ...(scene?.strokes ?? []).map(line).reverse(),
      ...(scene?.areas.length ? [line(data.areaPen)] : []),
      ...(scene?.cutOff.length ? [entry(data.words.cutOff, (pen) => Painter.dot(pen, data.colors.cutOff, 4))] : []),
      ...data.classes.map(({ color, caption }) => line({ caption: `${data.words.ranks} ${caption}`, color, width: 4, dashes: "" })),
      line({ caption: scene ? data.words.other : data.words.edge, color: roadPens[1].color, width: 2.5, dashes: "" }),
      ...(railways.length > 0 ? [line(railwayPen)] : []),
      ...(waters.length + rivers.length > 0 ? [line({ ...waterPen, width: 8 })] : []));
  }

  /**
   * Nothing, for a drawing that is not to scale.
   * @param {Roads} roads
   * @param {PageData} data
   * @param {View} view
   */
  static scaleAndNorth(roads, data, { left, top, scale, height }) {
    if (!data.degrees && data.unit === "") return [];
    const mostPixels = 110;
    const [from, to] = [0, mostPixels].map((x) => roads.placeOf(L.point(left + x / scale, top + height / 2 / scale)));
    const most = roads.crs.distance(from, to);
    const power = 10 ** Math.floor(Math.log10(most));
    const length = power * ([5, 2].find((step) => step * power <= most) ?? 1);
    const [shown, unit] = !data.degrees ? [length, data.unit] : length >= 1000 ? [length / 1000, "km"] : [length, "m"];
    const bar = element("span", "scale", `${Number(shown.toPrecision(1))} ${unit}`);
    bar.style.width = `${mostPixels * length / most}px`;
    return [element("span", "north", "N"), bar];
  }
}

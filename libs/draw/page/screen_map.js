// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** The map on tiles of canvas. A pan then only moves pictures, however large the city. */
class PaintedLayer extends L.GridLayer {
  /** @param {(view: View) => HTMLElement} paint */
  constructor(paint) {
    super({ tileSize: 512, maxZoom: 40, minZoom: -10, noWrap: true, zIndex: 2, className: "roads" });
    this.paint = paint;
  }

  /** @param {L.Coords} tile */
  createTile({ x, y, z }) {
    const [size, scale] = [this.getTileSize().x, 2 ** z];
    return this.paint({ left: x * size / scale, top: y * size / scale, scale, width: size, height: size });
  }
}

/** The map that pans and zooms. */
class ScreenMap {
  /**
   * @param {Painter} painter
   * @param {Lettering} lettering
   */
  constructor(painter, lettering) {
    const { roads, data } = painter;
    this.painter = painter;
    this.lettering = lettering;
    /** @type {?Scene} */
    this.scene = null;
    /** Whether a background map shows through. */
    this.isFaint = false;
    this.map = L.map("map", { crs: roads.crs, fadeAnimation: false, zoomSnap: 0.25, minZoom: 0, maxZoom: roads.zoomFor(4000) });
    this.map.fitBounds(roads.bounds, { padding: [30, 30] });
    this.map.setMinZoom(this.map.getZoom() - 2);
    this.map.attributionControl.setPrefix("");
    if (data.credit) this.map.attributionControl.addAttribution(Background.osmCredit);
    this.layer = new PaintedLayer((view) => painter.paint(view, devicePixelRatio, this.scene, this.isFaint));
    this.marks = L.layerGroup().addTo(this.map);
    this.labels = this.map.createPane("labels");
    this.labels.classList.add("lettering", "leaflet-zoom-hide");
  }

  /** Called once the first frame is set, so that nothing is drawn twice. */
  open() {
    this.layer.addTo(this.map);
    this.map.on("moveend", () => this.letter());
    this.letter();
  }

  /** @param {?Scene} scene */
  show(scene) {
    this.scene = scene;
    this.map.closePopup();
    this.marks.clearLayers();
    byId("legend").replaceChildren(MapKey.legend(this.painter, scene));
    if (!this.map.hasLayer(this.layer)) return;
    // GridLayer.redraw() asks for tiles at a fractional zoom.
    this.layer.remove().addTo(this.map);
    this.letter();
  }

  letter() {
    const { roads, data } = this.painter;
    const [corner, size, scale] = [this.map.getPixelBounds().getTopLeft(), this.map.getSize(), 2 ** this.map.getZoom()];
    const view = { left: corner.x / scale, top: corner.y / scale, scale, width: size.x, height: size.y };
    byId("bearings").replaceChildren(...MapKey.scaleAndNorth(roads, data, view));
    const origin = byId("map").getBoundingClientRect();
    const taken = [...document.querySelectorAll("#bearings, .leaflet-control")].map((control) => {
      const { x, y, width, height } = control.getBoundingClientRect();
      return { x: x - origin.x + width / 2, y: y - origin.y + height / 2, width, height, angle: 0 };
    });
    L.DomUtil.setPosition(this.labels, this.map.containerPointToLayerPoint([0, 0]));
    this.labels.replaceChildren(...this.lettering.write(view, this.scene, taken));
  }

  /** @param {L.Point[]} points */
  frame(points) {
    const { roads } = this.painter;
    const box = L.bounds(points);
    const bounds = points.length === 0 ? roads.bounds : L.latLngBounds(roads.placeOf(box.getTopLeft()), roads.placeOf(box.getBottomRight()));
    // Leaflet would drop a second request that came during an animation.
    this.map.fitBounds(bounds, { padding: [45, 45], maxZoom: roads.zoomFor(200), animate: false });
  }

  /**
   * Frames some arcs, and marks them until the next call.
   * @param {number[]} arcs
   */
  lead(arcs) {
    const { roads } = this.painter;
    this.marks.clearLayers();
    L.polyline(arcs.map((arc) => roads.places(arc)), { color: "#f0d000", opacity: 0.4, weight: 16, interactive: false, className: "found" })
      .addTo(this.marks);
    this.frame(arcs.flatMap((arc) => roads.line(arc)));
  }
}

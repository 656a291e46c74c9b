// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** A background map from a tile server, which is asked only when the user says so. */
class Background {
  static osmCredit = '\u00A9 <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

  /** @param {ScreenMap} screen */
  constructor(screen) {
    const { data } = screen.painter;
    this.screen = screen;
    /** @type {?L.TileLayer} */
    this.layer = null;
    byId("tiles-choice").hidden = !data.degrees;
    input("tile-url").value = data.tiles || (location.protocol === "file:" ? "" : "https://tile.openstreetmap.org/{z}/{x}/{y}.png");
    input("tiles").checked = data.degrees && data.tiles !== "";
    byId("tiles-choice").addEventListener("change", () => this.update());
    this.update();
  }

  /**
   * Why that address cannot be used, if so.
   * @param {string} url
   */
  static fault(url) {
    const isTemplate = ["{z}", "{x}", "y}"].every((part) => url.includes(part)) && !/[{}]/.test(url.replace(/\{([sxzr]|-?y)\}/g, ""));
    if (!/^https?:\/\//i.test(url) || !isTemplate) return "Give a tile server's address, as in https://HOST/{z}/{x}/{y}.png.";
    return Background.isOsm(url) && location.protocol === "file:"
      ? "OpenStreetMap's tile servers ask for a Referer, which a page opened from disk does not send. Put the page on a web server, or give another address."
      : "";
  }

  /** @param {string} url */
  static isOsm(url) {
    return /^https?:\/\/([^/]*\.)?(openstreetmap|osm)\.org[:/]/i.test(url);
  }

  update() {
    const { map } = this.screen;
    const url = input("tile-url").value.trim();
    const isWanted = input("tiles").checked;
    const fault = isWanted ? Background.fault(url) : "";
    byId("tile-url").hidden = !isWanted;
    byId("tile-fault").textContent = fault;
    this.layer?.off("tileload tileerror").remove();
    this.layer = null;
    this.fade(false);
    if (!isWanted || fault !== "") return;
    const attribution = Background.isOsm(url) ? Background.osmCredit : "";
    this.layer = L.tileLayer(url, { attribution, maxNativeZoom: 19, maxZoom: map.getMaxZoom(), opacity: 0.75, zIndex: 1 })
      .on("tileload", () => this.fade(true))
      .on("tileerror", () => {
        byId("tile-fault").textContent = "Background tiles failed to load. Check the address and the connection; the map itself needs neither.";
      })
      .addTo(map);
  }

  /** @param {boolean} isFaint */
  fade(isFaint) {
    if (this.screen.isFaint === isFaint) return;
    this.screen.isFaint = isFaint;
    this.screen.show(this.screen.scene);
  }
}

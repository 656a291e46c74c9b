// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/**
 * @param {Roads} roads
 * @param {PageData} data
 */
function makeMap(roads, data) {
  const map = L.map("map",
    { crs: roads.crs, preferCanvas: true, fadeAnimation: false, zoomSnap: 0.25, minZoom: 0, maxZoom: roads.zoomFor(4000) });
  map.fitBounds(roads.bounds, { padding: [30, 30] });
  map.setMinZoom(map.getZoom() - 2);
  const osmCredit = '\u00A9 <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
  if (data.credit) map.attributionControl.addAttribution(osmCredit);
  if (data.degrees) L.control.scale({ imperial: false }).addTo(map);

  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png",
    { attribution: osmCredit, maxNativeZoom: 19, maxZoom: map.getMaxZoom(), opacity: 0.75, zIndex: 1 });
  byId("tiles-choice").hidden = !data.degrees;
  checkbox("tiles").checked = false;
  checkbox("tiles").addEventListener("change", () => {
    if (byId("map").classList.toggle("with-tiles", checkbox("tiles").checked)) tiles.addTo(map);
    else tiles.remove();
  });
  return map;
}

/** @param {PageData} data */
function writeCaptions(data) {
  const kept = data.answers.length === 1 ? data.answers[0].kept : null;
  const titles = {
    network: data.summary,
    diversions: kept ? `Diversion through ${kept.name}` : "Diversions",
    paths: data.answers.length === 1 ? "The cheapest path" : "The cheapest paths",
    cuts: "What it costs to divert through each street",
  };
  document.title = byId("title").textContent = titles[data.kind];
  byId("file").textContent = data.file.replace(/.*\//, "");
  byId("small-print").textContent = [
    data.weights,
    data.hasDirections ? "Grey arrows mark one-way streets, once you zoom in." : "",
    data.roadRules ? "Thin lines are minor roads, which count as ways round but carry no route." : "",
    data.computed ? "The layout is computed, so it shows no true places." : "",
    data.credit,
  ].join(" ");
  for (const [role, color] of Object.entries(data.colors)) document.body.style.setProperty(`--${role}`, color);

  if (data.classes.length === 0) return;
  byId("classes").append(...data.classes.map(({ color, caption }) => {
    const swatch = element("i", "");
    swatch.style.background = color;
    return element("span", "", swatch, caption);
  }), element("p", "quiet", "Click a coloured street to see its cheapest cut."));
}

function start() {
  /** @type {PageData} */
  const data = JSON.parse(byId("data").textContent ?? "");
  writeCaptions(data);
  const roads = new Roads(data);
  const map = makeMap(roads, data);
  const view = new AnswerView(map, roads, data);
  const picker = new Picker(map, roads, data);

  const menu = /** @type {HTMLSelectElement} */ (byId("answers"));
  const answerOfRoad = new Map();
  data.answers.forEach((answer, position) => {
    menu.add(new Option(`${position + 1}. ${answer.verdict}`));
    for (const arc of answer.answerFor) if (!answerOfRoad.has(arc >> 1)) answerOfRoad.set(arc >> 1, position);
  });
  byId("ranking").hidden = data.answers.length < 2 && data.kind !== "cuts";
  menu.addEventListener("change", () => {
    view.show(data.answers[menu.selectedIndex]);
    view.frame();
  });
  if (data.answers.length > 0) view.show(data.answers[0]);
  if (data.answers.length > 0 && data.kind !== "cuts") view.frame();
  new RoadLayer(roads, data).addTo(map);

  map.on("click", (/** @type {L.LeafletMouseEvent} */ { latlng }) => {
    if (data.kind !== "cuts" || picker.box.open) return picker.pick(latlng);
    const position = answerOfRoad.get(roads.nearest(latlng, false).road);
    if (position === undefined) {
      L.popup().setLatLng(latlng).setContent("No cut in this ranking goes through that street.").openOn(map);
    } else {
      menu.selectedIndex = position;
      view.show(data.answers[position]);
    }
  });
}

start();

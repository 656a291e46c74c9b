// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

/** @param {PageData} data */
function writeCaptions(data) {
  document.title = byId("title").textContent = data.summary;
  byId("file").textContent = data.file;
  byId("small-print").textContent = [
    data.obeyed,
    data.weights,
    data.hasDirections ? `Grey arrows mark each one-way ${data.words.edge}, once you zoom in.` : "",
    data.roadRules ? "Thin lines are minor roads, which count as ways round but carry no route." : "",
    data.computed ? "The layout is computed, so it shows no true places." : "",
    data.credit,
  ].join(" ");
  byId("ranking").hidden = data.answers.length < 2 && data.kind !== "cuts";
  if (data.kind === "cuts") byId("hint").textContent = `Cuts, the cheapest first. Pick one, or click a coloured ${data.words.edge}.`;
  for (const [role, color] of Object.entries(data.colors)) document.body.style.setProperty(`--${role}`, color);
}

/**
 * Shows the first answer. A ranking is framed on its few cheapest cuts.
 * @param {AnswerView} view
 */
function showFirstAnswer(view) {
  const { data, roads, screen } = view;
  if (data.answers.length === 0) return screen.show(null);
  const next = data.kind === "cuts" ? data.answers.slice(1, 5) : [];
  screen.frame([view.show(data.answers[0]), ...next.map((cut) => new Scene(roads, cut))].flatMap((scene) => scene.points()));
}

function start() {
  /** @type {PageData} */
  const data = JSON.parse(byId("data").textContent ?? "");
  writeCaptions(data);
  const roads = new Roads(data);
  const painter = new Painter(roads, data);
  const screen = new ScreenMap(painter, new Lettering(painter));
  const { map } = screen;
  const view = new AnswerView(screen);
  const picker = new Picker(map, roads, data);
  showFirstAnswer(view);
  screen.open();
  new Background(screen);
  new Search(screen);
  new Sheet(screen);
  byId("print").addEventListener("click", () => print());

  const menu = /** @type {HTMLSelectElement} */ (byId("answers"));
  data.answers.forEach(({ title }, position) => menu.add(new Option(`${position + 1}. ${title}`)));
  menu.addEventListener("change", () => screen.frame(view.show(data.answers[menu.selectedIndex]).points()));

  /** @param {L.LatLng} place */
  const choose = (place) => {
    if (picker.box.open) return picker.pick(place);
    if (data.kind !== "cuts") return;
    const { road } = roads.nearest(place, false);
    const mayStay = (/** @type {Closure} */ { arc, ifKept }) => arc >> 1 === road && ifKept !== "";
    const position = data.answers.findIndex(({ closures }) => closures.some(mayStay));
    if (position < 0) {
      const text = data.listsAllCuts
        ? `No cut in this ranking is for that ${data.words.edge}.`
        : `This page holds the first ${data.answers.length} cuts, and none is for that ${data.words.edge}. --top K gives more.`;
      L.popup().setLatLng(place).setContent(element("p", "", text)).openOn(map);
    } else {
      menu.selectedIndex = position;
      view.show(data.answers[position], data.answers[position].closures.find(mayStay));
    }
  };
  // A double-click zooms, so its second click takes back the pick of its first.
  map.on("click", (/** @type {L.LeafletMouseEvent} */ { latlng, originalEvent }) => (originalEvent.detail < 2 ? choose(latlng) : picker.undo()));
  byId("map").addEventListener("keydown", ({ key, target }) => {
    if (key === "Enter" && target === byId("map")) choose(map.getCenter());
  });
}

start();

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Opens the command's pages in headless Chromium, with no network but a tile server on the loopback address.
// The command must be on PATH.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

const folder = mkdtempSync(join(tmpdir(), "network-diversion-page-"));
const porto = fileURLToPath(new URL("../../../shared/data/maps/porto_portugal.osm.pbf", import.meta.url));
const markup = "</script><img src=x onerror=document.title=1>";
let browser;

function shell(line) {
  return execFileSync("sh", ["-c", line], { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

/** Four by four junctions, a thousandth of a degree apart, with one one-way street. */
function writeTown(name) {
  const rows = ["source,target,name,oneway,wkt"];
  const place = (x, y) => `${-8.6 + x / 1000} ${41.1 + y / 1000}`;
  for (let across = 0; across < 4; ++across) {
    for (let along = 0; along < 3; ++along) {
      rows.push(`${along}/${across},${along + 1}/${across},${markup},no,"LINESTRING(${place(along, across)},${place(along + 1, across)})"`);
      rows.push(`${across}/${along},${across}/${along + 1},${markup},${across === 0 ? "yes" : "no"},"LINESTRING(${place(across, along)},${place(across, along + 1)})"`);
    }
  }
  writeFileSync(join(folder, name), rows.join("\n"));
}

async function open(name, { width = 1200, height = 800, server = "" } = {}) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    if (/^(file|data):/.test(request.url()) || (server && request.url().startsWith(server))) return request.continue();
    faults.push(request.url());
    return request.abort();
  });
  await page.setRequestInterception(true);
  await page.setViewport({ width, height });
  await page.goto(pathToFileURL(join(folder, name)).href);
  await page.waitForSelector(".roads canvas");
  return { page, faults };
}

function text(page, selector) {
  return page.$eval(selector, (found) => found.textContent);
}

async function clickMap(page, ...shares) {
  const map = await (await page.$("#map")).boundingBox();
  for (const [x, y] of shares) await page.mouse.click(map.x + x * map.width, map.y + y * map.height);
}

/** Waits until the badge of a closure is in the middle of the map. */
function centresOn(page, number) {
  return page.waitForFunction((wanted) => {
    const map = document.getElementById("map").getBoundingClientRect();
    return [...document.querySelectorAll("#map .badge.closure")].some((badge) => {
      const { x, y } = badge.getBoundingClientRect();
      return badge.textContent === wanted && Math.hypot(x - map.x - map.width / 2, y - map.y - map.height / 2) < 120;
    });
  }, { timeout: 10000 }, String(number));
}

/** The pages of a printed PDF, as text. */
async function printed(page, format) {
  await page.pdf({ path: join(folder, "print.pdf"), format });
  return shell("pdftotext -layout print.pdf -").split("\f").slice(0, -1);
}

/** The texts of the labels and badges that overlap another. */
function overlaps(page) {
  return page.$$eval("#map .junction, #map .lettering .badge", (labels) => labels.filter((label) => labels.some((other) => {
    const [a, b] = [label, other].map((next) => next.getBoundingClientRect());
    return other !== label && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  })).map((label) => label.textContent));
}

before(async () => {
  writeTown("the town's.csv");
  shell(`network-diversion divert "$PWD/the town's.csv" -s 0/0 -t 3/3 --edge 1/1 2/1 -o town.html`);
  browser = await puppeteer.launch({ executablePath: shell("command -v chromium").trim(), pipe: true, args: ["--no-sandbox"] });
});

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

test("three clicks give a command, whose page zooms to a closure", async () => {
  shell(`network-diversion info "the town's.csv" -o map.html`);
  const map = await open("map.html");
  await clickMap(map.page, [0.02, 0.93], [0.98, 0.02], [0.5, 0.52]);
  const command = await text(map.page, "#command");
  assert.match(command, /\.csv' --source-at -8.6,41.1 --target-at -8.597,41.103 --edge-at /);

  const answer = JSON.parse(shell(`${command} --json`));
  assert.deepEqual([answer.source, answer.target, answer.status], ["0/0", "3/3", "optimal"]);
  const plan = await open("plan.html");
  const rows = await plan.page.$$(".closures .row");
  assert.equal(rows.length, answer.edges.length);
  await rows[0].click();
  await centresOn(plan.page, 1);
  assert.equal(await text(plan.page, ".leaflet-popup strong"), `1. ${markup}`);
  assert.equal(await plan.page.title(), `Close ${rows.length} edges to send traffic from 0/0 to 3/3 over ${markup}.`);
  assert.deepEqual([...map.faults, ...plan.faults], []);
});

test("the clicks cover circles, both directions and nearby ways round", async () => {
  shell(`network-diversion info "the town's.csv" -o map.html`);
  const { page, faults } = await open("map.html");
  await page.click("#both-ways");
  await page.type("#source-radius", "90");
  await page.type("#within", "1.5");
  await clickMap(page, [0.02, 0.93], [0.98, 0.02], [0.5, 0.52]);
  const command = await text(page, "#command");
  assert.match(command, /--both-ways --within 1.5 --source-area -8.6,41.1,90 --target-at /);
  assert.deepEqual(JSON.parse(shell(`${command} --json`)).sources.sort(), ["0/0", "1/0"]);
  assert.deepEqual(faults, []);
});

test("a double-click zooms and picks nothing", async () => {
  shell(`network-diversion info "the town's.csv" -o map.html`);
  const { page, faults } = await open("map.html");
  await clickMap(page, [0.02, 0.93]);
  const scale = await text(page, "#map .scale");
  const map = await (await page.$("#map")).boundingBox();
  await page.mouse.click(map.x + map.width / 2, map.y + map.height / 2, { count: 2 });
  await page.waitForFunction((before) => document.querySelector("#map .scale").textContent !== before, {}, scale);
  assert.equal(await text(page, "#step"), "Now click where it ends.");
  assert.deepEqual(faults, []);
});

test("on a plan a click picks only when asked to, for a command with the plan's options and another file", async () => {
  shell(`network-diversion divert "the town's.csv" --one-way -s 0/0 -t 3/3 --edge 1/1 2/1 --both-ways --within 3 --avoid 0 --seed 7 -o plan.html`);
  const { page, faults } = await open("plan.html");
  await clickMap(page, [0.5, 0.52]);
  assert.deepEqual(await page.evaluate(() => [document.getElementById("picker").open, document.getElementById("panel").scrollTop]), [false, 0]);
  await page.click("#picker summary");
  await page.click("#keep-access");
  await page.type("#avoid", "oneway=yes");
  await clickMap(page, [0.02, 0.93], [0.98, 0.02], [0.5, 0.52]);
  const command = await text(page, "#command");
  assert.match(command, /--avoid 0 --one-way --seed 7 --both-ways --within 3 --keep-access --avoid=oneway=yes .* -o plan-2.html$/);
  assert.deepEqual(JSON.parse(shell(`${command} --json`)).cut_off, { unreachable: [], trapped: [] });
  assert.deepEqual(faults, []);
});

test("the way back shows beside the route on a road that both take, which stays open both ways", async () => {
  writeFileSync(join(folder, "line.csv"), 'source,target,oneway,wkt\na,b,no,"LINESTRING(0 0,100 0)"\nb,c,no,"LINESTRING(100 0,200 0)"\n');
  shell("network-diversion divert line.csv --one-way -s a -t c --edge-id 1 --both-ways -o line.html");
  const { page, faults } = await open("line.html");
  assert.match(await text(page, ".stops"), /stays open: both ways/);
  const shown = await page.evaluate(() => {
    const { color } = JSON.parse(document.getElementById("data").textContent).answers[0].strokes.find(({ caption }) => caption === "route back");
    const wanted = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
    let count = 0;
    for (const tile of document.querySelectorAll(".roads canvas")) {
      const { data } = tile.getContext("2d").getImageData(0, 0, tile.width, tile.height);
      for (let at = 0; at < data.length; at += 4) count += wanted.every((value, part) => Math.abs(data[at + part] - value) < 25) && data[at + 3] > 240;
    }
    return count;
  });
  assert.ok(shown > 150, `${shown} pixels`);
  assert.deepEqual(faults, []);
});

test("the menu of cuts names streets, and the one that stays open is not closed", async () => {
  shell(`network-diversion cuts "the town's.csv" -s 0/0 -t 3/3 -o cuts.html`);
  const { page, faults } = await open("cuts.html");
  const counts = () => Promise.all([".closures .row", ".stops .kept"].map(async (rows) => (await page.$$(rows)).length));
  assert.ok((await text(page, "#answers option")).startsWith(`1. ${markup} (2 `));
  const titles = await page.$$eval("#answers option", (options) => options.map(({ text: title }) => title.replace(/^\d+\. /, "")));
  assert.equal(new Set(titles).size, titles.length);
  assert.match(await text(page, ".verdict"), /^Cost 2 /);
  assert.deepEqual(await counts(), [1, 1]);
  await clickMap(page, [0.5, 0.52]);
  assert.match(await text(page, "h1"), /^Close 3 /);
  assert.match(await text(page, ".verdict"), /^Cost 4 /);
  assert.deepEqual(await counts(), [3, 1]);
  await page.focus("#answers");
  await page.keyboard.press("Home");
  assert.deepEqual(await counts(), [1, 1]);
  assert.deepEqual(faults, []);
});

test("the search finds a name without its accents, from the keyboard", async () => {
  shell(`sed '2s/,<[^,]*,/,Rua do Pão,/' "the town's.csv" > named.csv && network-diversion info named.csv -o named.html`);
  const { page, faults } = await open("named.html");
  await page.type("#search", "PAO rua");
  assert.equal(await text(page, "#matches"), "Rua do Pão");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#map .found");
  await page.focus("#map");
  for (let step = 0; step < 3; ++step) await page.keyboard.press("Enter");
  assert.match(await text(page, "#command"), /--edge-at -8.5995,41.1 /);
  await page.click("#search", { count: 3 });
  await page.type("#search", "<img");
  assert.equal(await text(page, "#matches"), markup);
  assert.deepEqual(faults, []);
});

test("the search knows spellings, namesakes, and what a utility's page names", async () => {
  const line = (name, x) => `${name},"LINESTRING(${x} 0,${x + 10} 0)"`;
  writeFileSync(join(folder, "villages.csv"),
    ["name,wkt", line("Hauptstraße", 0), line("Hauptstraße", 10), line("B 85", 20), line("Hauptstraße", 900), line("Mühlweg", 910)].join("\n"));
  writeFileSync(join(folder, "water.inp"), "[JUNCTIONS]\na\nb\n[PIPES]\n17 a b 9 9 9\n[COORDINATES]\na 0 0\nb 1 1\n[END]\n");
  writeFileSync(join(folder, "power.csv"), "bus0,bus1\n4,5\n4,5\n");
  const found = async (file, ...queries) => {
    shell(`network-diversion info ${file} -o found.html`);
    const { page, faults } = await open("found.html");
    const lists = [];
    for (const query of queries) {
      await page.click("#search", { count: 3 });
      await page.type("#search", query);
      lists.push(await page.$$eval("#matches li", (rows) => rows.map((row) => row.innerText.trim().replace("\n", ", "))));
    }
    assert.deepEqual(faults, []);
    return lists;
  };
  assert.deepEqual(await found("villages.csv", "strasse", "B85"), [["Hauptstraße, near B 85", "Hauptstraße, near Mühlweg"], ["B 85"]]);
  assert.deepEqual(await found("water.inp", "pipe 17"), [["pipe 17"]]);
  assert.deepEqual(await found("power.csv", "bus 5", "circuit2"), [["bus 5"], ["line 4 - 5 (circuit 2 of 2)"]]);
});

test("a phone shows the map, its key and the plan without scrolling sideways", async () => {
  const { page, faults } = await open("town.html", { width: 360, height: 640 });
  for (const part of ["#map", "h1", ".scale", ".north"]) assert.ok(await (await page.$(part)).isIntersectingViewport({ threshold: 0.99 }), part);
  assert.deepEqual(await page.$$eval("html, #panel", (parts) => parts.map((part) => part.scrollWidth - part.clientWidth)), [0, 0]);
  assert.match(await text(page, "#legend"), /route before/);
  assert.ok(!(await page.content()).includes(folder));
  assert.deepEqual(faults, []);
});

test("paper has the map, then the table, then an inset for each closure", async () => {
  const { page, faults } = await open("town.html");
  const closures = (await page.$$(".closures .row")).length;
  for (const format of ["A4", "Letter"]) {
    const pages = await printed(page, format);
    assert.equal(pages.length, 2, format);
    assert.match(pages[0], /Close \d+ [^]*route before[^]*bound/);
    for (let number = 1; number <= closures; ++number) assert.ok(pages[1].includes(`${number}. </script><img`), pages[1]);
  }
  assert.deepEqual(await page.$$eval("#sheet figcaption", (all) => all.map((caption) => caption.textContent)),
    Array.from({ length: closures }, (_, position) => `${position + 1}. ${markup}`));
  await page.emulateMediaType("print");
  await page.setViewport({ width: 688, height: 950 });
  assert.equal(await page.$eval("html", (all) => all.scrollWidth), 688);
  assert.deepEqual(faults, []);
});

test("in print, close barriers stand apart, and a badge's leader starts on its barrier", async () => {
  // Two short links, far closer to each other than the long roads suggest.
  writeFileSync(join(folder, "close.csv"), ["id,weight,wkt", 'in,9,"LINESTRING(-900 0,0 0)"', 'out,9,"LINESTRING(20 0,900 0)"', 'kept,9,"LINESTRING(0 0,10 700,20 0)"',
    'x,1,"LINESTRING(0 0,10 4,20 0)"', 'y,1,"LINESTRING(0 0,10 -4,20 0)"'].join("\n"));
  shell("network-diversion divert close.csv --source=-900,0 -t 900,0 --edge-id kept -o close.html");
  const { page, faults } = await open("close.html");
  assert.match((await printed(page, "A4")).join(""), /Keep open[^]*Where to close[^]*1\. /);
  await page.emulateMediaType("print");
  const leaders = await page.$eval("#sheet .inset", (inset) => {
    const image = inset.querySelector("img");
    const pen = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height }).getContext("2d");
    pen.drawImage(image, 0, 0, image.width, image.height);
    return [...inset.querySelectorAll(".badge.closure")].map(({ previousSibling: { style } }) => {
      const [x, y] = [parseFloat(style.left), parseFloat(style.top)];
      return { x, y, color: [...pen.getImageData(x, y, 1, 1).data] };
    });
  });
  assert.equal(leaders.length, 2);
  assert.ok(Math.hypot(leaders[0].x - leaders[1].x, leaders[0].y - leaders[1].y) > 40);
  for (const { color: [red, green, blue] } of leaders) assert.ok(red > 150 && red > green + 60 && red > blue + 60);
  // The PDF holds each picture at the size of its lettering: 2.5 dots to a CSS pixel.
  const densities = shell("pdfimages -list print.pdf").split("\n").map((row) => row.trim().split(/\s+/)).filter((row) => Number(row[3]) > 800).map((row) => Number(row[12]));
  assert.ok(densities.length >= 3 && densities.every((density) => Math.abs(density - 240) <= 1), String(densities));
  assert.deepEqual(faults, []);
});

test("labels do not hide each other", async () => {
  shell("network-diversion generate delaunay 90 -o mesh.in && network-diversion cuts mesh.in -s 0 -t 1 -o mesh.html");
  const { page, faults } = await open("mesh.html");
  assert.ok((await page.$$("#map .junction")).length > 10);
  assert.deepEqual([...await overlaps(page), ...faults], []);
});

test("tiles come from the given server, and the page says when they fail", async () => {
  const dot = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");
  const tiles = createServer(({ url }, reply) => reply.writeHead(url.startsWith("/good/") ? 200 : 403).end(url.startsWith("/good/") ? dot : ""));
  await new Promise((resolve) => tiles.listen(0, "127.0.0.1", resolve).unref());
  const server = `http://127.0.0.1:${tiles.address().port}/`;
  shell(`network-diversion info "the town's.csv" --tiles '${server}good/{z}/{x}/{y}.gif' -o tiles.html`);
  const { page, faults } = await open("tiles.html", { server });
  await page.waitForSelector("img.leaflet-tile-loaded");
  assert.deepEqual([await text(page, "#tile-fault"), ...faults], [""]);
  await page.click("#tile-url", { count: 3 });
  await page.type("#tile-url", `${server}bad/{z}/{x}/{y}.gif\n`);
  await page.waitForFunction(() => document.getElementById("tile-fault").textContent.includes("failed to load"));
  // Asked without a layer, so that no other server is ever named to the browser.
  assert.match(await page.evaluate('Background.fault("https://tile.openstreetmap.org/{z}/{x}/{y}.png")'), /Referer/);
  tiles.closeAllConnections();
});

test("a computed layout picks by name", async () => {
  writeFileSync(join(folder, "ring.csv"), "source,target\n-a,b c\nb c,d\nd,e\ne,-a\n");
  shell("network-diversion odd-path ring.csv --source=-a -t e -o path.html");
  const { page, faults } = await open("path.html");
  await page.click("#picker summary");
  await clickMap(page, [0.1, 0.15], [0.9, 0.85], [0.9, 0.3]);
  assert.equal(JSON.parse(shell(`${await text(page, "#command")} --json`)).cost, 1);
  assert.deepEqual(faults, []);
});

test("a city's page is small, credited and leads to its closures", { skip: !existsSync(porto) }, async () => {
  shell(`network-diversion divert '${porto}' --within 1.5 --keep-access --source-at -8.6291,41.1579 --target-at -8.6060,41.1240 --edge-at -8.6403,41.1472 -o porto.html`);
  assert.ok(statSync(join(folder, "porto.html")).size < 5e6);
  const { page, faults } = await open("porto.html");
  assert.match(await text(page, "h1"), /Arrábida/);
  assert.match(await text(page, "#summary"), /No junction loses its way/);
  assert.match(await text(page, "#avoidable"), /main roads/);
  assert.match(await text(page, ".leaflet-control-attribution"), /OpenStreetMap contributors/);
  await page.click(".closures li:nth-child(2) .row");
  await centresOn(page, 2);
  assert.deepEqual(faults, []);
});

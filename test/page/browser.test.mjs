// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Opens the command's pages in headless Chromium, without a network. The command must be on PATH.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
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

async function open(name) {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => !/^(file|data):/.test(request.url()) && faults.push(request.url()));
  await page.setOfflineMode(true);
  await page.setViewport({ width: 1200, height: 800 });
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

before(async () => {
  writeTown("the town's.csv");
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
  assert.match(command, /--one-way --source-at -8.6,41.1 --target-at -8.597,41.103 --edge-at /);

  const answer = JSON.parse(shell(`${command} --json`));
  assert.deepEqual([answer.source, answer.target, answer.status], ["0/0", "3/3", "optimal"]);
  const plan = await open("plan.html");
  const rows = await plan.page.$$(".closures .row");
  assert.equal(rows.length, answer.edges.length);
  await rows[0].click();
  await centresOn(plan.page, 1);
  assert.equal(await text(plan.page, ".leaflet-popup strong"), `1. ${markup}`);
  assert.equal(await plan.page.title(), `Diversion through ${markup}`);
  assert.deepEqual([...map.faults, ...plan.faults], []);
});

test("a click on a street shows its cut", async () => {
  shell(`network-diversion cuts "the town's.csv" -s 0/0 -t 3/3 -o cuts.html`);
  const { page, faults } = await open("cuts.html");
  assert.match(await text(page, ".verdict"), /^Cost 2 /);
  await clickMap(page, [0.5, 0.52]);
  assert.match(await text(page, ".verdict"), /^Cost 4 /);
  assert.deepEqual(faults, []);
});

test("a computed layout picks by name", async () => {
  writeFileSync(join(folder, "ring.csv"), "source,target\n-a,b c\nb c,d\nd,e\ne,-a\n");
  shell("network-diversion odd-path ring.csv --source=-a -t e -o path.html");
  const { page, faults } = await open("path.html");
  await clickMap(page, [0.1, 0.15], [0.9, 0.85], [0.9, 0.3]);
  assert.equal(JSON.parse(shell(`${await text(page, "#command")} --json`)).cost, 1);
  assert.deepEqual(faults, []);
});

test("a city's page is small, credited and leads to its closures", { skip: !existsSync(porto) }, async () => {
  shell(`network-diversion divert '${porto}' --one-way --source-at -8.6291,41.1579 --target-at -8.6060,41.1240 --edge-at -8.6403,41.1472 -o porto.html`);
  assert.ok(statSync(join(folder, "porto.html")).size < 10e6);
  const { page, faults } = await open("porto.html");
  assert.match(await text(page, "h1"), /Arrábida/);
  assert.match(await text(page, ".leaflet-control-attribution"), /OpenStreetMap contributors/);
  await page.click(".closures li:nth-child(2) .row");
  await centresOn(page, 2);
  assert.deepEqual(faults, []);
});

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Drags a page's map about at several zooms, and prints the times between frames.
// Usage: node test/page/pan.mjs FILE.html

import { execSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

const executablePath = execSync("command -v chromium", { encoding: "utf8" }).trim();
const browser = await puppeteer.launch({ executablePath, pipe: true, args: ["--no-sandbox"] });
const page = await browser.newPage();
await page.setViewport({ width: 1280, height: 800 });
await page.goto(pathToFileURL(process.argv[2]).href);
await page.evaluate(() => {
  const note = (time) => requestAnimationFrame(note, window.frameTimes?.push(time));
  note();
});

const gaps = [];
for (let zoom = 0; zoom < 6; ++zoom) {
  await setTimeout(700);
  await page.evaluate(() => { window.frameTimes = []; });
  await page.mouse.move(840, 400);
  await page.mouse.down();
  for (const [x, y] of [[1250, 700], [430, 100], [840, 400]]) await page.mouse.move(x, y, { steps: 25 });
  await setTimeout(100);
  await page.mouse.up();
  const times = await page.evaluate(() => window.frameTimes);
  gaps.push(...times.slice(1).map((time, frame) => time - times[frame]));
  await page.click(".leaflet-control-zoom-in");
}
await browser.close();

gaps.sort((a, b) => a - b);
const at = (share) => gaps[Math.floor(share * (gaps.length - 1))].toFixed(0);
console.log(`${gaps.length} frames: median ${at(0.5)} ms, 95% within ${at(0.95)} ms, longest ${at(1)} ms`);

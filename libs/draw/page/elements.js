// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

"use strict";

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function input(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * The one way by which names reach the page, and always as text.
 * @param {string} tag
 * @param {string} className
 * @param {(string | Node)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * A paragraph for each text that is not empty.
 * @param {string} className
 * @param {string[]} texts
 */
function paragraphs(className, ...texts) {
  return texts.filter((text) => text !== "").map((text) => element("p", className, text));
}

/**
 * A line of a list that leads to the map.
 * @param {() => void} onClick
 * @param {Node[]} children
 */
function row(onClick, ...children) {
  const button = element("button", "row", ...children);
  button.addEventListener("click", onClick);
  return element("li", "", button);
}

/**
 * @param {string} name
 * @param {string} detail
 */
function rowText(name, detail) {
  return element("span", "text", name, element("small", "", detail));
}

/**
 * A canvas whose pen counts in CSS pixels.
 * @param {number} width
 * @param {number} height
 * @param {number} sharpness dots to a pixel
 */
function makeCanvas(width, height, sharpness) {
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width * sharpness);
  canvas.height = Math.round(height * sharpness);
  canvas.style.width = `${width}px`;
  canvas.style.height = `${height}px`;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(canvas.width / width, canvas.height / height);
  pen.lineCap = pen.lineJoin = "round";
  return pen;
}

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

"use strict";

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function checkbox(id) {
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
 * @param {L.LatLng} place
 * @param {string} text
 * @param {string} className
 * @param {number} zIndexOffset
 */
function badgeMarker(place, text, className, zIndexOffset = 0) {
  const html = element("div", `badge ${className}`, text);
  const icon = L.divIcon({ html, className: "marker", iconSize: [0, 0] });
  return L.marker(place, { icon, zIndexOffset, keyboard: false });
}

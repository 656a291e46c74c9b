// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// The data that write_html.cpp puts in the page. An arc is twice the number of
// a road, plus one if it runs against the road's line.

/**
 * @typedef {object} RoadData
 * @property {number} steps in a unit of the coordinates
 * @property {number[][]} lines x and y in turn, each in steps from the last
 * @property {number[]} flags 1 forwards only, 2 backwards only, 4 a main road, 8 a minor one
 * @property {number[]} nameOf positions in `names`
 * @property {string[]} names
 */

/** @typedef {{arc: number, name: string, detail: string, position: string}} NamedArc */

/** @typedef {{place: [number, number], name: string}} NamedPlace */

/**
 * @typedef {object} Answer
 * @property {string} verdict
 * @property {string} warning
 * @property {string} effect who loses a way in or out
 * @property {[number, number][]} cutOff where they are
 * @property {string[]} picks
 * @property {?NamedPlace} source
 * @property {?NamedPlace} target
 * @property {?NamedPlace} via
 * @property {?NamedArc} kept
 * @property {NamedArc[]} closures
 * @property {number[]} answerFor the arcs whose cheapest cut this is
 * @property {number[]} route arcs
 * @property {string} length
 * @property {{name: string, length: string, arcs: number}[]} streets
 */

/**
 * @typedef {object} PageData
 * @property {"network" | "diversions" | "paths" | "cuts"} kind
 * @property {string} file
 * @property {string[]} command the words before a query
 * @property {string} summary
 * @property {string} weights
 * @property {string} credit
 * @property {boolean} degrees
 * @property {boolean} computed whether the layout is
 * @property {boolean} directed
 * @property {boolean} roadRules whether they are obeyed
 * @property {boolean} hasRoadTags
 * @property {boolean} hasDirections
 * @property {{cut: string, kept: string, route: string, cutOff: string}} colors
 * @property {RoadData} roads
 * @property {[string, string, string][]} [junctions] each road's ends and id
 * @property {Answer[]} answers
 * @property {{color: string, caption: string, arcs: number[]}[]} classes
 */

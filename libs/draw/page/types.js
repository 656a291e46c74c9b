// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// The data that write_html.cpp puts in the page. An arc is twice the number of
// a road, plus one if it runs against the road's line.

/** @typedef {number[]} Line x and y in turn, each in steps from the last */

/** @typedef {{caption: string, color: string, width: number, dashes: string}} Pen */

/**
 * @typedef {object} RoadData
 * @property {Line[]} lines each goes on from the end of the one before
 * @property {number[]} flags 1 forwards only, 2 backwards only, 4 a main road, 8 a minor one
 * @property {number[]} nameOf positions in `names`
 * @property {string[]} names
 */

/**
 * @typedef {object} Scenery
 * @property {Line[][]} waters the rings of each
 * @property {{name: string, line: Line}[]} rivers
 * @property {Line[]} railways
 * @property {{name: string, place: [number, number], rank: number}[]} places from 0, a city, to 6, a hamlet; 7 is water
 */

/** @typedef {{arc: number, name: string, detail: string, code: string, isOneWay: boolean}} NamedRoad */

/** @typedef {NamedRoad & {ifKept: string}} Closure in a cut, `ifKept` is the action if this road may be the one to stay open */

/** @typedef {{title: string, arcs: number[], way: string, legs: {name: string, lengths: string, arcs: number}[]}} Trip */

/**
 * @typedef {object} Answer
 * @property {string} action what to do
 * @property {string} title for the menu
 * @property {string} certainty
 * @property {string[]} effects
 * @property {string} verdict in the solver's terms
 * @property {string[]} details
 * @property {{badge: string, place: [number, number], name: string}[]} stops
 * @property {NamedRoad[]} kept
 * @property {Closure[]} closures
 * @property {(Pen & {arcs: number[], role: "closure" | "kept" | "route" | "far"})[]} strokes the frame need not hold a far one
 * @property {Line[]} areas
 * @property {[number, number][]} cutOff
 * @property {Trip[]} trips
 */

/**
 * @typedef {object} PageData
 * @property {"network" | "diversions" | "paths" | "cuts"} kind
 * @property {string} file
 * @property {string[]} command the words before a query
 * @property {string} tiles the address of a background map
 * @property {string} summary
 * @property {string} obeyed a sentence on directions and road rules
 * @property {string} weights
 * @property {string} credit
 * @property {boolean} degrees
 * @property {string} unit of other coordinates; empty if the drawing is not to scale
 * @property {number} steps in a unit of the coordinates
 * @property {boolean} computed whether the layout is
 * @property {boolean} directed
 * @property {boolean} roadRules whether they are obeyed
 * @property {boolean} hasDirections
 * @property {boolean} listsAllCuts or else only the cheapest
 * @property {{edge: string, flow: string, close: string, open: string, vertexPrefix: string, ranks: string, cutOff: string, other: string}} words
 * @property {{within: ?number, bothWays: boolean, keepsAccess: boolean}} asked of this page's own plan
 * @property {{caption: string, rules: string[]}[]} avoidable
 * @property {{name: string, arcs: number[]}[]} lines the bus and tram lines that the answers name
 * @property {{cut: string, kept: string, cutOff: string}} colors
 * @property {Pen} areaPen
 * @property {Pen} keptPen
 * @property {Scenery} scenery
 * @property {RoadData} roads
 * @property {[string, string, string][]} [junctions] each road's ends and id
 * @property {boolean} labelsJunctions
 * @property {string[]} [edgeNames] each road's, in a utility's network
 * @property {Answer[]} answers
 * @property {{color: string, caption: string, arcs: number[]}[]} classes
 */

// What the scripts hand each other.

/** @typedef {{left: number, top: number, scale: number, width: number, height: number}} View its corner is in pixels at zoom 0 */

/** @typedef {{x: number, y: number, width: number, height: number, angle: number}} Box around its centre */

/** @typedef {{name: string, detail: string, visit: () => void}} Result of a search */

/** @typedef {{text: string, className: string, point: L.Point}} Badge */

/**
 * @typedef {object} Page a view that is being lettered
 * @property {View} view
 * @property {FreeSpace} space
 * @property {HTMLElement[]} made
 * @property {(point: L.Point) => L.Point} pixel
 * @property {(pixel: L.Point) => boolean} holds
 */

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_OPTIONS_HPP
#define NETWORK_DIVERSION_CLI_OPTIONS_HPP

#include "cli/arguments.hpp"
#include "read/readers.hpp"
#include "text/text.hpp"

namespace diversion::cli
{

/// Every option of the command. Code names an option only by its constant.
namespace flag
{

constexpr option source = { "source,s", "S",
    "the vertex where traffic starts: its name, or two streets that meet "
    "there, as \"A & B\"",
    true };
constexpr option target
    = { "target,t", "T", "the vertex where traffic ends", true };
constexpr option edge = { "edge", "U V", "the edge to pass, by its ends" };
constexpr option edge_id = { "edge-id", "ID", "the edge to pass, by its id" };
constexpr option source_at = { "source-at", "X,Y",
    "the source as the vertex nearest to a place; longitude comes first",
    true };
constexpr option target_at
    = { "target-at", "X,Y", "the same for the target", true };
constexpr option edge_at
    = { "edge-at", "X,Y", "the edge to pass, as the one nearest to a place" };
constexpr option source_area = { "source-area", "AREA",
    "every vertex in a file of polygons, or in the circle X,Y,RADIUS, is a "
    "source; -s and --source-at may be repeated too",
    true };
constexpr option target_area
    = { "target-area", "AREA", "the same for targets", true };
constexpr option both_ways = { "both-ways", "",
    "divert the traffic from the target to the source too" };
constexpr option closed = { "closed", "IDS|FILE",
    "edges that are shut already: ids parted by commas, or a plan that this "
    "command wrote",
    true };
constexpr option queries = { "queries", "TABLE",
    "answer each row of a table with the columns source, target and, where an "
    "edge is needed, edge_source and edge_target or edge_id; or source_at, "
    "target_at and edge_at" };
constexpr option shard
    = { "shard", "I/N", "only share I of N of the table's rows" };
constexpr option planar_only = { "planar-only", "",
    "refuse a network that is not planar, and list a Kuratowski subgraph" };
constexpr option effort
    = { "effort", "FACTOR", "work, as a multiple of the default" };
constexpr option seed = { "seed", "N", "seed of the search (default: 0)" };
constexpr option ignore_road_rules = { "ignore-road-rules", "",
    "obey only directions: no access tags, barriers or turn restrictions" };
constexpr option ignore_directions = { "ignore-directions", "",
    "obey neither directions nor road rules, so that every edge is two-way" };
constexpr option one_way = { "one-way", "",
    "close edges in one direction even if all are two-way, and refuse a file "
    "without directions" };
constexpr option road_rules = { "road-rules", "", "the same as --one-way" };
constexpr option as_written = { "as-written", "",
    "take the file at its word where it looks mistaken: names that are nearly "
    "alike, and lines that nearly touch, stay apart" };
constexpr option row_ids = { "row-ids", "",
    "an edge's id is its position from 0, whatever ids the file has" };
constexpr option embedding = { "embedding", "METHOD",
    "auto (default), boyer-myrvold, left-right or coordinates" };
constexpr option probability = { "probability", "COLUMN",
    "find the likeliest failures, from each edge's chance of failing" };
constexpr option protect = { "protect", "COLUMN|IDS",
    "never cut the edges that a column marks, those that match COLUMN=VALUE, "
    "those with these ids, parted by commas, or with transit those that a bus "
    "or tram line uses",
    true };
constexpr option avoid = { "avoid", "COLUMN|IDS",
    "close as few of these edges as possible, named as for --protect; then the "
    "cost counts",
    true };
constexpr option keep_access = { "keep-access", "",
    "only plans that leave every vertex its way in and out" };
constexpr option any_source = { "any-source", "",
    "no source may get round the edge, but one that keeps a route is enough" };
constexpr option weight = { "weight", "COLUMN",
    "the column of weights (default: weight, cost or capacity; else "
    "each edge costs 1)" };
constexpr option default_weight
    = { "default-weight", "W", "the weight of an edge whose cell is empty" };
constexpr option where = { "where", "COLUMN=VALUE",
    "keep only the records that match; also COLUMN!=VALUE", true };
constexpr option format = { "format", "NAME", "" };
constexpr option columns = { "columns", "LIST",
    "SOURCE,TARGET[,WEIGHT[,ID]], as names or positions from 1" };
constexpr option nodes = { "nodes", "FILE", "coordinates of the vertices" };
constexpr option layer = { "layer", "NAME",
    "the layer of a GIS file, the sheet of a workbook, or the file "
    "in a .zip" };
constexpr option travel = { "travel", "MODE",
    "for OpenStreetMap: driving (default), walking or cycling" };
constexpr option snap = { "snap", "DISTANCE",
    "join a line's end to the ends and lines this near: metres for "
    "longitude and latitude, else the file's units" };
constexpr option directed
    = { "directed", "", "each row is an arc from its source to its target" };
constexpr option merge = {
    "merge", "RULE",
    "where opposite arcs become one edge, its weight: max (default), min or sum"
};
constexpr option decimal
    = { "decimal", "MARK", "point or comma, where numbers are ambiguous" };
constexpr option encoding = { "encoding", "NAME",
    "the text's encoding, if it is not UTF-8 and the file does not mark it" };
constexpr option json = { "json", "", "print one JSON object a line" };
constexpr option output
    = { "output,o", "FILE", "write to a file; its extension picks the format" };
constexpr option tiles = { "tiles", "URL",
    "the background that a page offers, with {z}, {x} and {y} in "
    "it" };
constexpr option threads
    = { "threads", "N", "threads to use (default: all cores)" };
constexpr option help = { "help,h", "", "show this help" };
constexpr option version = { "version", "", "show the version" };
constexpr option budget = { "budget", "K",
    "no solution unless it costs at most K; with --probability, unless its "
    "chance is at least e^-K" };
constexpr option return_edge_id = { "return-edge-id", "ID",
    "the edge for the way back (default: the other "
    "direction of the edge)" };
constexpr option return_edge_at
    = { "return-edge-at", "X,Y", "the same, as the one nearest to a place" };
constexpr option within = { "within", "FACTOR",
    "leave ways round open that are this many times as "
    "long as the route" };
constexpr option time_limit = { "time-limit", "SECONDS",
    "search each query this long at most; without "
    "--effort, until then or until a proof" };
constexpr option by = { "by", "ORDER",
    "whole-cut (default): each distinct cut once; "
    "diversion-cost: each edge, by the cost of forcing "
    "traffic onto it" };
constexpr option top = { "top", "K", "only the K cheapest" };
constexpr option via
    = { "via", "V", "the vertex to pass; a column via in a table" };
constexpr option weights = { "weights", "KIND",
    "random, from 0 to 1000 (default), or "
    "inverse-length" };

} // namespace flag

inline option_group input_options()
{
    static const std::string formats_help
        = formats::joined(formats::format_names(), ", ")
        + " (default: by content)";
    return { "Input",
        { flag::ignore_road_rules, flag::ignore_directions, flag::weight,
            flag::default_weight, flag::where,
            flag::format.with_help(formats_help.c_str()), flag::columns,
            flag::nodes, flag::layer, flag::travel, flag::snap, flag::directed,
            flag::merge, flag::decimal, flag::encoding, flag::row_ids,
            flag::as_written } };
}

inline option_group common_options()
{
    return { "Common",
        { flag::json, flag::output, flag::tiles, flag::threads, flag::help,
            flag::version } };
}

} // namespace diversion::cli

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_SHARED_OPTIONS_HPP
#define NETWORK_DIVERSION_CLI_SHARED_OPTIONS_HPP

#include "cli/arguments.hpp"
#include "read/readers.hpp"
#include "text/text.hpp"

namespace diversion::cli
{

constexpr option source_option
    = { "source,s", "S", "the vertex where traffic starts", true };
constexpr option target_option
    = { "target,t", "T", "the vertex where traffic ends", true };
constexpr option edge_option
    = { "edge", "U V", "the edge to pass, by its ends" };
constexpr option edge_id_option
    = { "edge-id", "ID", "the edge to pass, by its id" };
constexpr option source_at_option = { "source-at", "X,Y",
    "the source as the vertex nearest to a place; longitude comes first",
    true };
constexpr option target_at_option
    = { "target-at", "X,Y", "the same for the target", true };
constexpr option edge_at_option
    = { "edge-at", "X,Y", "the edge to pass, as the one nearest to a place" };
constexpr option source_area_option = { "source-area", "AREA",
    "every vertex in a file of polygons, or in the circle X,Y,RADIUS, is a "
    "source; -s and --source-at may be repeated too",
    true };
constexpr option target_area_option
    = { "target-area", "AREA", "the same for targets", true };
constexpr option both_ways_option = { "both-ways", "",
    "divert the traffic from the target to the source too" };
constexpr option closed_option = { "closed", "IDS|FILE",
    "edges that are shut already: ids parted by commas, or a plan that this "
    "command wrote",
    true };
constexpr option queries_option = { "queries", "TABLE",
    "answer each row of a table with the columns source, target and, where an "
    "edge is needed, edge_source and edge_target or edge_id; or source_at, "
    "target_at and edge_at" };
constexpr option query_shard_option
    = { "shard", "I/N", "only share I of N of the table's rows" };
constexpr option planar_only_option = { "planar-only", "",
    "refuse a network that is not planar, and list a Kuratowski subgraph" };
constexpr option effort_option
    = { "effort", "FACTOR", "work, as a multiple of the default" };
constexpr option seed_option
    = { "seed", "N", "seed of the search (default: 0)" };
constexpr option one_way_option = { "one-way", "",
    "obey the directions that the file gives; an edge is closed in one "
    "direction" };
constexpr option road_rules_option = { "road-rules", "",
    "as --one-way, and obey the map's access tags, barriers and turn "
    "restrictions; minor roads count as ways round" };
constexpr option refused_one_way_option = { "one-way", "",
    "refused: on a directed network this problem is NP-hard" };
constexpr option embedding_option = { "embedding", "METHOD",
    "auto (default), boyer-myrvold, left-right or coordinates" };
constexpr option probability_option = { "probability", "COLUMN",
    "find the likeliest failures, from each edge's chance of failing" };
constexpr option protect_option = { "protect", "COLUMN|IDS",
    "never cut the edges that a column marks, those that match COLUMN=VALUE, "
    "or those with these ids, parted by commas",
    true };

inline option_group input_options()
{
    static const std::string formats_help
        = formats::joined(formats::format_names(), ", ")
        + " (default: by content)";
    return { "Input",
        { { "weight", "COLUMN",
              "the column of weights (default: weight, cost or capacity; else "
              "each edge costs 1)" },
            { "default-weight", "W",
                "the weight of an edge whose cell is empty" },
            { "where", "COLUMN=VALUE",
                "keep only the records that match; also COLUMN!=VALUE", true },
            { "format", "NAME", formats_help.c_str() },
            { "columns", "LIST",
                "SOURCE,TARGET[,WEIGHT[,ID]], as names or positions from 1" },
            { "nodes", "FILE", "coordinates of the vertices" },
            { "layer", "NAME",
                "the layer of a GIS file, the sheet of a workbook, or the file "
                "in a .zip" },
            { "travel", "MODE",
                "for OpenStreetMap: driving (default), walking or cycling" },
            { "snap", "DISTANCE",
                "join a line's end to the ends and lines this near: metres for "
                "longitude and latitude, else the file's units" },
            { "directed", "", "the rows are arcs: join opposite ones" },
            { "merge", "RULE",
                "the weight of joined arcs: max (default), min or sum" },
            { "decimal", "MARK",
                "point or comma, where numbers are ambiguous" },
            { "encoding", "NAME",
                "the text's encoding, if the file does not mark it" } } };
}

inline option_group common_options()
{
    return { "Common",
        { { "json", "", "print one JSON object a line" },
            { "output,o", "FILE",
                "write to a file; its extension picks the format" },
            { "tiles", "URL",
                "the background that a page offers, with {z}, {x} and {y} in "
                "it" },
            { "threads", "N", "threads to use (default: all cores)" },
            { "help,h", "", "show this help" },
            { "version", "", "show the version" } } };
}

} // namespace diversion::cli

#endif

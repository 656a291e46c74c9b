// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/wkt.hpp"
#include "read/common/edge_collector.hpp"
#include "read/readers.hpp"
#include "text/word_lines.hpp"

// The .in files of the paper: "n [m]", perhaps n lines "id x y", then lines
// "u v [weight]".

namespace diversion::formats
{

namespace
{

/// Whether the lines below the header start with coordinates. Their count
/// tells, so a count that fits neither form is an error.
bool has_vertex_lines(
    word_lines lines, std::uint64_t vertex_count, std::uint64_t edge_count)
{
    const word_lines header = lines;
    std::uint64_t count = 0;
    while (lines.next())
        ++count;
    if (count != edge_count && count != edge_count + vertex_count)
        header.fail("the header declares " + counted(edge_count, "edge")
            + ", which takes " + counted(edge_count, "line") + ", or "
            + std::to_string(edge_count + vertex_count)
            + " with coordinates, but the file has " + std::to_string(count)
            + "; it may be cut off (a plain table needs --format csv)");
    return count != edge_count;
}

void read_vertex_lines(word_lines& lines, edge_collector& collector)
{
    const vertex_number count = collector.net().vertices.size();
    collector.net().positions.resize(count);
    for (vertex_number seen = 0; seen < count && lines.next(); ++seen)
    {
        const std::optional< point > place = lines.size() == 3
            ? parse_point(lines[1], lines[2])
            : std::nullopt;
        if (!place)
            lines.fail(
                "expected a vertex as \"id x y\", with two finite numbers");
        const vertex_number vertex = lines.vertex(0, 0, count);
        if (collector.net().positions[vertex].is_known())
            lines.fail("vertex " + std::to_string(vertex) + " is listed twice");
        collector.place(vertex, *place);
    }
}

} // namespace

loaded_network read_counted_list(
    const source_text& source, const read_options& options)
{
    edge_collector collector(source, options, "in");
    word_lines lines(source, '%');
    if (!lines.next() || lines.size() > 2)
        lines.fail("expected a header with the number of vertices, and perhaps "
                   "of edges");
    const std::uint64_t vertex_count = lines.count(0, "the vertex count");
    const std::uint64_t edge_count
        = lines.size() == 2 ? lines.count(1, "the edge count") : 0;
    collector.check_declared_size(vertex_count, edge_count, lines.line());
    const bool has_coordinates = lines.size() == 2
        && has_vertex_lines(lines, vertex_count, edge_count);
    collector.net().vertices = name_table::of_numbers(0, vertex_count);
    if (has_coordinates)
        read_vertex_lines(lines, collector);

    bool more = lines.next();
    const bool is_weighted = more && lines.size() > 2;
    column_layout layout;
    layout.line = lines.line();
    if (is_weighted)
        layout.names = { "weight" };
    collector.set_columns(layout);
    for (cell_list cells(layout.names.size()); more; more = lines.next())
    {
        if (lines.size() != (is_weighted ? 3 : 2))
            lines.fail(is_weighted
                    ? "expected an edge as \"u v weight\"; a value is missing "
                      "or spare, or the file is cut off"
                    : "expected an edge as \"u v\", like the first, which has "
                      "no weight");
        if (is_weighted)
            cells[0] = lines[2];
        const vertex_number from = lines.vertex(0, 0, vertex_count);
        const vertex_number to = lines.vertex(1, 0, vertex_count);
        if (collector.begin_record(cells, direction::unstated, lines.line()))
            collector.add_edge(from, to);
    }
    collector.find_roads_listed_twice(true);
    return collector.finish();
}

} // namespace diversion::formats

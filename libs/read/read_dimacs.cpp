// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/edge_collector.hpp"
#include "read/readers.hpp"
#include "text/word_lines.hpp"

namespace diversion::formats
{

namespace
{

bool next_statement(word_lines& lines)
{
    while (lines.next())
        if (lines[0].front() != 'c')
            return true;
    return false;
}

bool is_edge(const word_lines& lines)
{
    return (lines[0] == "a" || lines[0] == "e") && lines.size() >= 3;
}

/// The format counts from 1, but Boost's own files, among others, count from 0.
std::uint64_t first_vertex_number(word_lines lines)
{
    while (next_statement(lines))
        if (is_edge(lines) && (lines[1] == "0" || lines[2] == "0"))
            return 0;
    return 1;
}

} // namespace

loaded_network read_dimacs(
    const source_text& source, const read_options& options)
{
    edge_collector collector(source, options, "dimacs");
    word_lines lines(source, '\n');
    if (!next_statement(lines) || lines.size() < 3 || lines.size() > 4
        || lines[0] != "p"
        || !is_one_of(lines[1], { "sp", "edge", "edges", "col" }))
        lines.fail("expected \"p sp VERTICES ARCS\" or \"p edge VERTICES "
                   "EDGES\"; coordinates go with --nodes");
    const word_lines header = lines;
    const bool is_directed = lines[1] == "sp";
    const std::uint64_t vertex_count = lines.count(2, "the vertex count");
    const std::uint64_t edge_count
        = lines.size() == 4 ? lines.count(3, "the edge count") : 0;
    collector.check_declared_size(vertex_count, edge_count, lines.line());
    const std::uint64_t first = first_vertex_number(lines);
    for (std::uint64_t vertex = 0; vertex < vertex_count; ++vertex)
        collector.vertex(std::to_string(first + vertex), lines.line());

    const auto vertex_at = [&](std::size_t position)
    {
        const std::uint64_t number = lines.count(position, "vertex");
        if (number - first >= vertex_count)
            lines.fail("vertex " + std::to_string(number)
                + " is out of range: the header declares "
                + counted(vertex_count, "vertex", "vertices")
                + ", numbered from " + std::to_string(first));
        return static_cast< vertex_number >(number - first);
    };
    bool more = next_statement(lines);
    const bool is_weighted = is_directed || (more && lines.size() > 3);
    column_layout layout;
    layout.line = header.line();
    if (is_weighted)
        layout.names = { "weight" };
    collector.set_columns(layout);
    for (cell_list cells(layout.names.size()); more;
         more = next_statement(lines))
    {
        if (!is_edge(lines) || lines.size() != 3 + cells.size())
            lines.fail(std::string("expected \"") + (is_directed ? "a" : "e")
                + (is_weighted ? " U V WEIGHT" : " U V")
                + "\"; a value is missing or spare, or the file is cut off");
        if (is_weighted)
            cells[0] = lines[3];
        collector.add_edge(vertex_at(1), vertex_at(2), cells,
            is_directed ? direction::arc : direction::unstated, lines.line());
    }
    if (header.size() == 4 && collector.net().edges.size() != edge_count)
    {
        const std::string mismatch = "the header declares "
            + counted(edge_count, "edge") + " but the file has "
            + std::to_string(collector.net().edges.size())
            + "; it may be cut off";
        // Boost's dialect of "p edge", which counts from 0, does not keep to
        // its count.
        if (is_directed || first != 0)
            header.fail(mismatch);
        collector.file().notes.push_back(mismatch);
    }
    if (!is_directed)
        collector.suggest_directed_if_likely();
    return collector.finish();
}

} // namespace diversion::formats

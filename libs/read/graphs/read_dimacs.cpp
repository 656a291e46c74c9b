// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "read/readers.hpp"
#include "text/word_lines.hpp"

#include <algorithm>
#include <map>
#include <tuple>

namespace diversion::formats
{

namespace
{

/// Passes over comments, and the values of vertices.
bool next_statement(word_lines& lines)
{
    while (lines.next())
        if (lines[0].front() != 'c' && lines[0] != "n")
            return true;
    return false;
}

bool is_edge(const word_lines& lines)
{
    return (lines[0] == "a" || lines[0] == "e") && lines.size() >= 3;
}

/// Returns the position of the edge's first end.
std::size_t check_edge(
    const word_lines& lines, std::string_view problem, bool is_weighted)
{
    const std::size_t start = problem == "tw" ? 0 : 1;
    if ((start == 1 && !is_edge(lines))
        || lines.size() != start + (is_weighted ? 3 : 2))
        lines.fail(std::string("expected \"")
            + (start == 0             ? ""
                    : problem == "sp" ? "a "
                                      : "e ")
            + (is_weighted ? "U V WEIGHT" : "U V")
            + "\"; a value is missing or spare, or the file is cut off");
    return start;
}

/// The format counts from 1, but Boost's own files, among others, count from 0.
std::uint64_t first_vertex_number(word_lines lines)
{
    while (next_statement(lines))
        if (is_edge(lines) && (lines[1] == "0" || lines[2] == "0"))
            return 0;
    return 1;
}

/// Whether each edge stands as often from one end as from the other, at one
/// weight.
bool lists_both_ways(word_lines lines)
{
    using listing
        = std::tuple< std::string_view, std::string_view, std::string_view >;
    std::vector< listing > upward;
    std::vector< listing > downward;
    while (next_statement(lines) && is_edge(lines))
        if (lines[1] != lines[2])
            (lines[1] < lines[2] ? upward : downward)
                .emplace_back(std::min(lines[1], lines[2]),
                    std::max(lines[1], lines[2]),
                    lines.size() > 3 ? lines[3] : "");
    if (upward.empty() || upward.size() != downward.size())
        return false;
    std::sort(upward.begin(), upward.end());
    std::sort(downward.begin(), downward.end());
    return upward == downward;
}

void check_edge_count(const word_lines& header, edge_collector& collector,
    std::size_t repeats, bool counts_from_zero)
{
    const std::size_t listed = collector.file().records;
    const std::uint64_t declared
        = header.size() == 4 ? header.count(3, "the edge count") : listed;
    if (declared == listed || declared == listed - repeats)
        return;
    const std::string mismatch = "the header declares "
        + counted(declared, "edge") + " but the file has "
        + std::to_string(listed) + "; it may be cut off";
    // Boost's dialect of "p edge", which counts from 0, does not keep to its
    // count.
    if (header[1] == "sp" || !counts_from_zero)
        header.fail(mismatch);
    collector.note(mismatch);
}

} // namespace

loaded_network read_dimacs(
    const source_text& source, const read_options& options)
{
    edge_collector collector(source, options, "dimacs");
    word_lines lines(source, '\n');
    if (!next_statement(lines) || lines.size() < 3 || lines.size() > 4
        || lines[0] != "p"
        || !is_one_of(lines[1], { "sp", "edge", "edges", "col", "tw" }))
        lines.fail("expected \"p sp VERTICES ARCS\", \"p edge VERTICES EDGES\" "
                   "or \"p tw VERTICES EDGES\"; coordinates go with --nodes");
    const word_lines header = lines;
    const bool is_directed = lines[1] == "sp";
    // The PACE challenge's dialect has no letter before an edge, and no weight.
    const bool is_pace = lines[1] == "tw";
    const std::uint64_t vertex_count = lines.count(2, "the vertex count");
    const std::uint64_t edge_count
        = lines.size() == 4 ? lines.count(3, "the edge count") : 0;
    collector.check_declared_size(vertex_count, edge_count, lines.line());
    const std::uint64_t first = first_vertex_number(lines);
    collector.net().vertices = name_table::of_numbers(first, vertex_count);
    const bool is_doubled
        = !is_directed && !options.directed && lists_both_ways(lines);
    std::map< std::pair< vertex_number, vertex_number >, std::size_t >
        unmatched;
    std::size_t repeats = 0;

    bool more = next_statement(lines);
    const bool is_weighted
        = is_directed || (!is_pace && more && lines.size() > 3);
    column_layout layout;
    layout.line = header.line();
    if (is_weighted)
        layout.names = { "weight" };
    collector.set_columns(layout);
    for (cell_list cells(layout.names.size()); more;
         more = next_statement(lines))
    {
        const std::size_t start = check_edge(lines, header[1], is_weighted);
        if (is_weighted)
            cells[0] = lines[3];
        const vertex_number from = lines.vertex(start, first, vertex_count);
        const vertex_number to = lines.vertex(start + 1, first, vertex_count);
        if (is_doubled && from != to && unmatched[{ to, from }] != 0)
        {
            --unmatched[{ to, from }];
            ++repeats;
            collector.skip_record();
            continue;
        }
        if (is_doubled)
            ++unmatched[{ from, to }];
        if (collector.begin_record(cells,
                is_directed ? direction::arc : direction::unstated,
                lines.line()))
            collector.add_edge(from, to);
    }

    check_edge_count(header, collector, repeats, first == 0);
    if (is_doubled)
        collector.note(
            "every edge is listed in both directions, and is read once");
    if (!is_directed)
        collector.find_roads_listed_twice();
    return collector.finish();
}

} // namespace diversion::formats

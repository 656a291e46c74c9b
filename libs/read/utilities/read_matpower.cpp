// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"
#include "read/utilities/power_case.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

std::string bus_number(
    const source_text& source, const matrix_row& row, std::size_t column)
{
    const std::optional< double > number
        = parse_plain_number(row.cells[column]);
    if (!number || !std::isfinite(*number) || *number != std::floor(*number))
        source.fail(row.line,
            "the bus " + in_quotes(row.cells[column])
                + " is not a whole number");
    return exact_number(*number);
}

/// Without its quotes, and without the padding that aligns its words.
std::string bus_label(std::string_view literal)
{
    std::string text;
    for (std::size_t position = 1; position + 1 < literal.size(); ++position)
    {
        if (literal[position] != ' ' || literal[position + 1] != ' ')
            text += literal[position];
        position += literal[position] == literal.front() ? 1 : 0;
    }
    return std::string(trimmed(text));
}

void refuse_statements(const power_case& grid, edge_collector& collector)
{
    const bool is_of_network = grid.change_of_network != 0;
    if (is_of_network
        || (grid.change_of_values != 0
            && !collector.net().weight_column.empty()))
        collector.doubt(
            is_of_network ? grid.change_of_network : grid.change_of_values,
            std::string("this statement may change ")
                + (is_of_network ? "a bus, or a branch's ends or status"
                                 : "the values of the branches")
                + ", but statements are not run; write the case out with "
                  "MATPOWER's savecase");
}

/// Each DC line becomes a branch without an impedance, whose ratings are its
/// PMAX.
void add_dc_lines(power_case& grid, const source_text& source)
{
    constexpr std::size_t status = 2;
    constexpr std::size_t most_power = 10;
    std::vector< matrix_row >& branches = grid.matrices["branch"];
    for (const matrix_row& line : grid.matrices["dcline"])
    {
        const cell_list& own = line.cells;
        if (own.size() <= most_power)
            source.fail(line.line, "expected a DC line of at least 11 numbers");
        cell_list cells = { own[0], own[1], "", "", "", own[most_power],
            own[most_power], own[most_power], "", "", own[status] };
        if (!branches.empty())
            cells.resize(branches.front().cells.size());
        branches.push_back({ line.line, cells });
    }
}

} // namespace

loaded_network read_matpower(
    const source_text& source, const read_options& options)
{
    power_case grid = read_power_case(source);
    edge_collector collector(source, options, "matpower");
    declared_nodes buses(collector);
    constexpr double isolated_type = 4;
    std::vector< bool > is_isolated;
    for (const matrix_row& bus : grid.matrices["bus"])
    {
        buses.declare(bus_number(source, bus, 0), bus.line);
        is_isolated.push_back(bus.cells.size() > 1
            && parse_plain_number(bus.cells[1]) == isolated_type);
    }
    vertex_number named = 0;
    for (const matrix_row& names : grid.matrices["bus_name"])
        for (const std::string_view name : names.cells)
            if (named < collector.net().vertices.size())
                collector.label(named++, bus_label(name));

    constexpr std::size_t first_rating = 5;
    constexpr std::size_t last_rating = 7;
    constexpr std::size_t status = 10;
    column_layout layout;
    layout.names = { "fbus", "tbus", "r", "x", "b", "rateA", "rateB", "rateC",
        "ratio", "angle", "status", "angmin", "angmax" };
    layout.source = 0;
    layout.target = 1;
    collector.net().carries = trade::power;
    collector.set_columns(layout);
    add_dc_lines(grid, source);
    std::size_t switched_off = 0;
    for (matrix_row& branch : grid.matrices["branch"])
    {
        cell_list& cells = branch.cells;
        if (cells.size() <= status
            || cells.size() != grid.matrices["branch"].front().cells.size()
            || !parse_plain_number(cells[status]))
            source.fail(branch.line,
                "expected a branch of at least 11 numbers, and as many as the "
                "first has");
        const vertex_number from
            = collector.vertex(bus_number(source, branch, 0), branch.line);
        const vertex_number to
            = collector.vertex(bus_number(source, branch, 1), branch.line);
        for (const vertex_number end : { from, to })
            buses.require_declared(end, branch.line);
        cell_list columns = cells;
        columns.resize(layout.names.size());
        for (std::size_t rating = first_rating; rating <= last_rating; ++rating)
            columns[rating] = parse_plain_number(cells[rating]) == 0.0
                ? "inf"
                : cells[rating];
        if (parse_plain_number(cells[status]) == 0.0 || is_isolated[from]
            || is_isolated[to])
        {
            ++switched_off;
            collector.skip_record();
        }
        else if (collector.begin_record(
                     columns, direction::unstated, branch.line))
            collector.add_edge(from, to);
    }

    const network& net = collector.net();
    if (switched_off != 0)
        collector.note("left out " + counted(switched_off, "branch", "branches")
            + " out of service");
    if (const auto unlimited = std::count_if(net.edges.begin(), net.edges.end(),
            [](const link& edge) { return std::isinf(edge.weight); }))
        collector.note("a rating of 0 means unlimited, so "
            + counted(
                static_cast< std::size_t >(unlimited), "branch", "branches")
            + " cannot be cut");
    refuse_statements(grid, collector);
    return collector.finish();
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/declared_nodes.hpp"
#include "read/readers.hpp"

#include <algorithm>

// A MATPOWER case is a MATLAB function. Only its literal matrices are read.

namespace diversion::formats
{

namespace
{

struct matrix_row
{
    std::size_t line;
    cell_list cells;
};

struct power_case
{
    std::map< std::string_view, std::vector< matrix_row > > matrices;
    std::size_t first_change
        = 0; // the line of a statement that alters the branches
};

/// Adds the cells of a line to a matrix. Returns whether the matrix goes on.
bool read_matrix_line(
    std::string_view text, std::size_t line, std::vector< matrix_row >& rows)
{
    const auto end_row = [&]
    {
        if (!rows.back().cells.empty())
            rows.push_back({ line, {} });
    };
    while (!text.empty() && text.front() != '%')
    {
        if (starts_with(text, "..."))
            return true;
        if (text.front() == ']' || text.front() == '}')
        {
            end_row();
            rows.pop_back();
            return false;
        }
        std::size_t length = text.find_first_of(" \t,;]}%");
        length = std::min(length, text.substr(0, length).find("..."));
        if (text.front() == '\'')
            for (length = 0; length < text.size() && text[length] == '\'';)
                length = std::min(text.find('\'', length + 1), text.size()) + 1;
        if (length != 0)
        {
            rows.back().line
                = rows.back().cells.empty() ? line : rows.back().line;
            rows.back().cells.push_back(text.substr(0, length));
        }
        else if (text.front() == ';')
            end_row();
        text.remove_prefix(std::clamp< std::size_t >(length, 1, text.size()));
    }
    end_row();
    return true;
}

power_case read_case(const source_text& source)
{
    power_case found;
    std::vector< matrix_row >* open = nullptr;
    bool in_block_comment = false;
    line_reader lines(source.text);
    for (std::string_view line; lines.next(line);)
    {
        line = trimmed(line);
        in_block_comment = line == "%{" || (in_block_comment && line != "%}");
        if (in_block_comment)
            continue;
        if (const std::size_t sign = line.substr(0, line.find('%')).find('=');
            open == nullptr && sign != std::string_view::npos)
        {
            std::string_view name = trimmed(line.substr(0, sign));
            name.remove_prefix(name.substr(0, name.find('(')).rfind('.') + 1);
            line = trimmed(line.substr(sign + 1));
            if (starts_with(name, "branch(") && found.first_change == 0)
                found.first_change = lines.number();
            if (!is_one_of(name, { "bus", "branch", "bus_name", "dcline" })
                || !is_one_of(line.substr(0, 1), { "[", "{" }))
                continue;
            open = &found.matrices[name];
            open->assign(1, { lines.number(), {} });
            line.remove_prefix(1);
        }
        if (open != nullptr && !read_matrix_line(line, lines.number(), *open))
            open = nullptr;
    }
    if (open != nullptr)
        source.fail(lines.number(),
            "a matrix is never closed; the file may be cut off");
    if (found.matrices.count("bus") == 0 || found.matrices.count("branch") == 0)
        source.fail(lines.number(),
            "a MATPOWER case needs the matrices bus and branch, written out; "
            "the file may be cut off");
    return found;
}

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
        position += literal[position] == '\'' ? 1 : 0;
    }
    return std::string(trimmed(text));
}

} // namespace

loaded_network read_matpower(
    const source_text& source, const read_options& options)
{
    power_case grid = read_case(source);
    edge_collector collector(source, options, "matpower");
    declared_nodes buses(collector);
    for (const matrix_row& bus : grid.matrices["bus"])
        buses.declare(bus_number(source, bus, 0), bus.line);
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
        if (parse_plain_number(cells[status]) == 0.0)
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
    if (!grid.matrices["dcline"].empty())
        collector.note(
            "left out " + counted(grid.matrices["dcline"].size(), "DC line"));
    if (grid.first_change != 0)
        collector.note("line " + std::to_string(grid.first_change)
            + " changes the branches, but statements are not run; the values "
              "are as written");
    return collector.finish();
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "network/geometry.hpp"
#include "read/readers.hpp"
#include "text/number_column.hpp"
#include "text/table_rows.hpp"
#include "text/word_lines.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

column_number x_column(const column_names& names)
{
    return find_column(
        names, { "x", "lon", "longitude", "lng", "long", "xcoord", "easting" });
}
column_number y_column(const column_names& names)
{
    return find_column(names, { "y", "lat", "latitude", "ycoord", "northing" });
}

/// Rewrites the other two forms, line for line, as tables parted by spaces:
/// DIMACS's "v id x y", and TNTP's rows, which end in a semicolon of their own.
void rewrite_as_table(source_text& source)
{
    word_lines probe(source, '~');
    bool is_dimacs = false;
    bool is_tntp = false;
    for (int seen = 0; seen < 50 && probe.next(); ++seen)
    {
        is_dimacs = is_dimacs
            || (probe.size() > 1 && probe[0] == "p" && probe[1] == "aux")
            || (probe.size() == 4 && probe[0] == "v");
        is_tntp = is_tntp
            || (probe.size() >= 3
                && probe[0].find(';') == std::string_view::npos
                && probe[probe.size() - 1].back() == ';');
    }
    if (!is_dimacs && !is_tntp)
        return;

    std::string table;
    std::size_t written = 1;
    std::optional< std::uint64_t > declared;
    std::uint64_t rows = 0;
    for (word_lines lines(source, '~'); lines.next();)
    {
        if (is_dimacs && lines[0] == "p")
            declared = lines.count(lines.size() - 1, "the vertex count");
        if (is_dimacs && (lines[0] == "p" || lines[0].front() == 'c'))
            continue;
        table.append(lines.line() - std::exchange(written, lines.line()), '\n');
        for (std::size_t word = is_dimacs ? 1 : 0; word < lines.size(); ++word)
            table.append(lines[word].substr(0, lines[word].find(';')))
                .append(" ");
        ++rows;
    }
    if (declared.value_or(rows) != rows)
        source.fail(1,
            "the header declares " + counted(*declared, "vertex", "vertices")
                + " but the file has " + std::to_string(rows)
                + "; it may be cut off");
    source.text = std::move(table);
}

struct node_columns
{
    std::size_t id = 0;
    std::size_t x = 1;
    std::size_t y = 2;
};

node_columns columns_of(const source_text& source, const table_shape& shape)
{
    if (shape.header.empty() && shape.width == 3)
        return {};
    if (shape.header.empty() || shape.width < 3)
        source.fail(shape.body_line,
            "expected the columns id, x and y, or a header that names them");
    node_columns columns
        = { 0, *x_column(shape.header), *y_column(shape.header) };
    columns.id = find_column(shape.header,
        { "id", "nodeid", "node", "osmid", "vertex", "source", "busid",
            "name" })
                     .value_or(0);
    if (columns.id == columns.x || columns.id == columns.y)
        source.fail(
            shape.header_line, "no column names the nodes; call it \"id\"");
    return columns;
}

struct node_row
{
    std::optional< vertex_number > vertex;
    point place;
    std::size_t line;
};

std::vector< node_row > read_rows(const source_text& source,
    const read_options& options, const network& net, bool& are_degrees)
{
    const table_shape shape = find_table_shape(source,
        [](const column_names& names)
        { return x_column(names) && y_column(names); });
    refuse_late_header(source, shape);
    are_degrees
        = find_column(shape.header, { "lon", "longitude", "lng", "long" })
            == x_column(shape.header)
        && !shape.header.empty();
    const node_columns columns = columns_of(source, shape);
    number_column numbers(options.decimal_mark, shape.delimiter == ';');
    std::vector< node_row > nodes;
    for (table_rows rows(source, shape); rows.next();)
    {
        const auto coordinate = [&](std::size_t column)
        {
            const double value
                = numbers.read(rows.cells()[column], rows.line());
            if (!std::isfinite(value))
                source.fail(rows.line(),
                    "the coordinate " + in_quotes(rows.cells()[column])
                        + " is not a finite number");
            return value;
        };
        nodes.push_back({ net.vertices.find(rows.cells()[columns.id]),
            { coordinate(columns.x), coordinate(columns.y) }, rows.line() });
    }
    for (const auto& [cell, value] : numbers.finish(source))
        (cell % 2 == 0 ? nodes[cell / 2].place.x : nodes[cell / 2].place.y)
            = value;
    return nodes;
}

/// Whether two sets of positions differ by no more than the rounding of a map.
bool are_in_one_system(
    const std::vector< point >& own, const std::vector< point >& given)
{
    constexpr double share_of_extent = 1e-2;
    const box extent = extent_of(own);
    const double tolerance
        = share_of_extent * std::max(extent.width(), extent.height());
    bool has_common_vertex = false;
    for (std::size_t vertex = 0; vertex < own.size(); ++vertex)
        if (own[vertex].is_known() && given[vertex].is_known())
        {
            if (length_of({ own[vertex], given[vertex] }) > tolerance)
                return false;
            has_common_vertex = true;
        }
    return has_common_vertex;
}

void set_positions(
    network& net, std::vector< point > positions, bool are_degrees)
{
    if (net.positions.empty() ? are_degrees
                              : !are_in_one_system(net.positions, positions))
    {
        net.record_shapes.clear();
        net.crs = are_degrees ? wgs84 : "";
        net.is_projected.reset();
        if (net.carries != trade::water)
            net.unit.clear();
    }
    else
        for (vertex_number vertex = 0; vertex < net.positions.size(); ++vertex)
            positions[vertex] = positions[vertex].is_known()
                ? positions[vertex]
                : net.positions[vertex];
    net.positions = std::move(positions);
}

} // namespace

void read_nodes(
    source_text source, const read_options& options, loaded_network& loaded)
{
    rewrite_as_table(source);
    network& net = loaded.net;
    std::vector< point > positions(net.vertices.size());
    std::size_t unused = 0;
    bool are_degrees = false;
    const std::vector< node_row > nodes
        = read_rows(source, options, net, are_degrees);
    for (const node_row& node : nodes)
    {
        if (!node.vertex)
            ++unused;
        else if (positions[*node.vertex].is_known()
            && !(positions[*node.vertex] == node.place))
            source.fail(node.line,
                "node " + in_quotes(net.vertices[*node.vertex])
                    + " is listed twice, in different places");
        else
            positions[*node.vertex] = node.place;
    }
    if (unused == nodes.size())
        source.fail(1,
            "none of its nodes is a vertex of " + printable(loaded.file.name));
    if (unused != 0)
        loaded.file.notes.push_back(counted(unused, "node") + " of "
            + printable(source.name) + " not in the network");

    set_positions(net, std::move(positions), are_degrees);
    if (!net.has_all_coordinates())
        loaded.file.notes.push_back(printable(source.name)
            + " lacks some vertices, which so have no coordinates");
}

} // namespace diversion::formats

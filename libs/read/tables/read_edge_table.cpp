// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/maps/end_survey.hpp"
#include "read/maps/line_layer.hpp"
#include "read/readers.hpp"
#include "read/tables/edge_header.hpp"
#include "read/tables/stray_rows.hpp"
#include "text/table_rows.hpp"

#include <algorithm>
#include <tuple>

namespace diversion::formats
{

namespace
{

/// A column of well-known text that has lines, whatever its name.
column_number find_lines(const source_text& source, const table_shape& shape)
{
    constexpr int sampled_rows = 100;
    if (const column_number named = find_geometry_column(shape.header))
        return named;
    table_rows rows(source, shape);
    for (int seen = 0; seen < sampled_rows && rows.next(); ++seen)
        for (std::size_t column = 0; column < shape.width; ++column)
            if (parse_wkt(rows.cells()[column]).kind == wkt_geometry::line)
                return column;
    return std::nullopt;
}

bool holds_numbers(
    const source_text& source, const table_shape& shape, std::size_t column)
{
    for (table_rows rows(source, shape); rows.next();)
        if (looks_numeric(rows.cells()[column]))
            return true;
    return false;
}

/// GMNS makes a link's capacity optional, and leaves it out for paths.
bool lacks_optional_capacities(
    const source_text& source, const table_shape& shape)
{
    const column_number capacity = find_column(shape.header, { "capacity" });
    if (!capacity || !find_column(shape.header, { "linkid" })
        || !find_column(shape.header, { "directed" }))
        return false;
    for (table_rows rows(source, shape); rows.next();)
        if (rows.cells()[*capacity].empty())
            return true;
    return false;
}

/// Without a header, columns are named by position from 1. Without the ends'
/// columns, the lines have to show where they meet.
column_layout layout_of(const source_text& source, const read_options& options,
    const table_shape& shape)
{
    column_layout layout;
    layout.names = shape.header;
    layout.line = shape.header.empty() ? shape.body_line : shape.header_line;
    layout.points_may_group = shape.delimiter == ';';
    if (!options.default_weight && lacks_optional_capacities(source, shape))
        layout.weight_names = { "weight", "cost" };
    while (layout.names.size() < shape.width)
        layout.names.push_back(std::to_string(layout.names.size() + 1));

    if (!options.columns.empty())
    {
        layout.source = require_column(
            layout.names, options.columns[0], source, layout.line);
        layout.target = require_column(
            layout.names, options.columns[1], source, layout.line);
        if (layout.source == layout.target)
            source.fail(
                layout.line, "--columns names one column for both ends");
    }
    else if (const auto ends = find_end_columns(shape.header))
        std::tie(layout.source, layout.target) = *ends;
    else if (shape.header.empty())
    {
        if (shape.width > 3)
            source.fail(layout.line,
                "the table has " + counted(shape.width, "column")
                    + " and no header that names the ends; give their names or "
                      "positions, as in --columns 1,2,3");
        layout.source = 0;
        layout.target = 1;
        if (shape.width == 3 && holds_numbers(source, shape, 2))
            layout.weight = 2;
    }
    // PyPSA's components go by their names.
    if (find_column(layout.names, { "bus0" }))
        layout.id = find_column(layout.names, { "id", "name" });
    return layout;
}

/// As pandas and R write their row labels.
bool starts_with_index(const column_names& names)
{
    return names[0].empty()
        || find_column(names, { "unnamed:0", "index" }) == 0;
}

/// Its user calls an edge by that label, and we by its position.
void shadow_index(const source_text& source, const table_shape& shape,
    edge_collector& collector)
{
    const file_description& file = collector.file();
    if (shape.header.empty() || !starts_with_index(shape.header)
        || !file.id_column.empty() || file.source_column.empty()
        || collector.options().columns.size() > 3
        || collector.options().ids_are_rows)
        return;
    network& net = collector.net();
    std::size_t position = 0;
    for (table_rows rows(source, shape); rows.next(); ++position)
        if (parse_count(rows.cells()[0]) != position)
            net.shadowed_ids.intern(rows.cells()[0]);
    net.why_ids_are_positions
        = "the index in the first column counts only with --columns '"
        + printable(joined(
            { file.source_column, file.target_column, net.weight_column, "1" },
            ","))
        + '\'';
}

/// Such as osmid, way_id, OBJECTID or Line No.
bool names_things(const std::string& column)
{
    const std::string name = folded(column);
    return (ends_with(name, "id") && !ends_with(name, "paid"))
        || is_one_of(name,
            { "link", "edge", "line", "key", "name", "index", "ref", "no",
                "nr" })
        || ends_with(name, "code") || ends_with(name, "number")
        || ends_with(lower_case(column), " no.")
        || ends_with(lower_case(column), "_no");
}

/// Whether its numbers may well be something that cannot be summed.
bool may_be_no_cost(const std::string& column)
{
    const std::string name = folded(column);
    const words stems = { "prob", "pfail", "chance", "likel", "reliab",
        "availab", "year", "type", "class", "categ", "layer", "status" };
    return name == "p"
        || std::any_of(stems.begin(), stems.end(),
            [&](std::string_view stem)
            { return name.find(stem) != std::string::npos; });
}

/// A lone column of numbers after the two ends is the weight, unless its
/// name says otherwise.
column_number lone_number_column(const source_text& source,
    const table_shape& shape, const column_layout& layout,
    const read_options& options)
{
    const std::size_t last = shape.width - 1;
    const std::size_t leading = starts_with_index(layout.names)
            || find_column(layout.names, { "id" }) == 0
        ? 1
        : 0;
    const auto is_last = [&](const std::string& name)
    { return find_named_column(layout.names, name) == last; };
    const bool has_other_use
        = std::any_of(options.protect.begin(), options.protect.end(), is_last)
        || std::any_of(options.avoid.begin(), options.avoid.end(), is_last)
        || std::any_of(options.where.begin(), options.where.end(),
            [&](const condition& wanted)
            { return is_last(wanted.column) && may_be_no_cost(wanted.column); })
        || service_columns::is_named(layout.names[last])
        || direction_columns::is_named(layout.names[last])
        || names_things(layout.names[last]);
    if (shape.width != leading + 3 || last == layout.source
        || last == layout.target || has_other_use
        || !holds_numbers(source, shape, last))
        return std::nullopt;
    if (options.weight.empty() && may_be_no_cost(layout.names[last]))
        source.fail(layout.line,
            "column " + in_quotes(layout.names[last])
                + " may be no cost; name it with --weight or --probability, or "
                  "leave it out with --columns "
                + std::to_string(*layout.source + 1) + ','
                + std::to_string(layout.target.value() + 1));
    return last;
}

std::string delimiter_name(const table_shape& shape)
{
    if (shape.width == 1)
        return {};
    if (shape.delimiter == ' ' || shape.delimiter == '\t')
        return shape.delimiter == ' ' ? "spaces" : "tab";
    if (shape.delimiter == '|')
        return "bar";
    return shape.delimiter == ',' ? "comma" : "semicolon";
}

wkt_geometry read_geometry(
    std::string_view cell, edge_collector& collector, std::size_t line)
{
    wkt_geometry found = parse_wkt(cell);
    if (found.srid.empty())
        return found;
    const std::string crs = crs_name("EPSG:" + std::string(found.srid));
    if (const std::string earlier = std::exchange(collector.net().crs, crs);
        !earlier.empty() && earlier != crs)
        collector.source().fail(line,
            "this line is in " + printable(crs) + ", and earlier ones are in "
                + printable(earlier) + "; use one system");
    return found;
}

void read_edges(table_rows& rows, edge_collector& collector,
    const column_layout& layout, column_number geometry)
{
    const source_text& source = collector.source();
    collector.set_columns(layout);
    collector.net().edges.reserve(count_lines(source.text));
    stray_rows strays(collector, layout);
    const auto vertex = [&](std::size_t column)
    {
        const vertex_number known = collector.net().vertices.size();
        const vertex_number number
            = collector.vertex(rows.cells()[column], rows.line());
        if (number == known)
            strays.check_name(rows.cells()[column], rows.line());
        return number;
    };
    std::size_t unread = 0;
    while (rows.next())
    {
        if (!collector.begin_record(
                rows.cells(), direction::unstated, rows.line()))
            continue;
        polyline shape;
        if (geometry && !rows.cells()[*geometry].empty())
        {
            const wkt_geometry found = read_geometry(
                rows.cells()[*geometry], collector, rows.line());
            if (found.kind == wkt_geometry::line && found.parts.size() == 1)
                shape = places_of(found.parts.front());
            unread += shape.empty() ? 1 : 0;
        }
        const vertex_number known = collector.net().vertices.size();
        const vertex_number from = vertex(*layout.source);
        collector.add_edge(from, vertex(*layout.target), std::move(shape));
        strays.add_row(rows, known);
    }
    strays.finish();
    if (unread != 0)
        collector.note("column " + in_quotes(layout.names[*geometry]) + " has "
            + counted(unread, "cell")
            + " without one unbroken line in well-known text, which give no "
              "coordinates");
    collector.find_roads_listed_twice(
        layout.names == column_names { "source", "target", "weight", "id" }
        && collector.net().vertices.find("0"));
}

void read_lines(table_rows& rows, edge_collector& collector,
    const column_layout& layout, std::size_t geometry)
{
    attributed_edges features;
    std::size_t skipped = 0;
    while (rows.next())
    {
        const std::string_view cell = rows.cells()[geometry];
        wkt_geometry found = read_geometry(cell, collector, rows.line());
        if (found.kind == wkt_geometry::point_or_area)
        {
            ++skipped;
            continue;
        }
        if (found.kind != wkt_geometry::line && !cell.empty())
            collector.source().fail(rows.line(),
                "the geometry " + in_quotes(cell)
                    + " is not a line in well-known text; mend it, or name the "
                      "columns of the ends with --columns");
        auto& feature = features.records.emplace_back();
        feature.line = rows.line();
        feature.parts = std::move(found.parts);
        for (std::uint32_t column = 0; column < layout.names.size(); ++column)
            if (column != geometry && !rows.cells()[column].empty())
                feature.values.emplace_back(column, rows.cells()[column]);
    }
    note_skipped_features(collector, skipped);
    hand_over_layer(features, collector, layout);
}

} // namespace

loaded_network read_edge_table(
    const source_text& source, const read_options& options)
{
    const table_shape shape = find_edge_table_shape(source, options);
    column_layout layout = layout_of(source, options, shape);
    if (!layout.weight && options.columns.empty() && layout.source)
        layout.weight = lone_number_column(source, shape, layout, options);

    edge_collector collector(source, options, "csv");
    collector.file().delimiter = delimiter_name(shape);
    if (shape.title_lines != 0)
        collector.note("skipped " + counted(shape.title_lines, "line")
            + " above the table");
    if (shape.header.empty())
        collector.note("the table has no header, so its first row is an edge");
    const column_number geometry = find_lines(source, shape);
    if (geometry && layout.source && options.columns.empty()
        && !shape.header.empty())
    {
        end_survey survey;
        for (table_rows rows(source, shape); rows.next()
             && survey.add(rows.cells()[*layout.source],
                 rows.cells()[*layout.target],
                 parse_wkt(rows.cells()[*geometry]).parts);)
        {
        }
        survey.judge(layout, collector);
    }
    table_rows rows(source, shape);
    if (layout.source)
        read_edges(rows, collector, layout, geometry);
    else
        read_lines(rows, collector, layout, geometry.value());
    shadow_index(source, shape, collector);
    if (std::string skipped = rows.note_on_comments(); !skipped.empty())
        collector.note(std::move(skipped));
    return collector.finish();
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/edge_collector.hpp"
#include "read/readers.hpp"
#include "text/table_rows.hpp"
#include "text/wkt.hpp"

#include <algorithm>
#include <tuple>

namespace diversion::formats
{

namespace
{

bool is_edge_header(const column_names& names, const read_options& options)
{
    if (!options.columns.empty())
        return !parse_count(options.columns[0])
            && find_named_column(names, options.columns[0])
            && find_named_column(names, options.columns[1]);
    const auto ends = find_end_columns(names);
    // "A,B,3" is an edge between two vertices with short names.
    return ends
        && (names[ends->first].size() > 1
            || std::none_of(names.begin(), names.end(), looks_numeric));
}

/// A row such as "a,b" or "start,end,5" is an edge if its names come again.
bool header_is_an_edge(const source_text& source, const table_shape& shape)
{
    const column_names& names = shape.header;
    const bool has_short_names = names.size() == 2 && names[0].size() == 1;
    if (!has_short_names
        && std::none_of(names.begin(), names.end(), looks_numeric))
        return false;
    if (has_short_names && shape.title_lines != 0)
        return true;
    for (table_rows rows(source, shape); rows.next();)
        if (std::find_first_of(rows.cells().begin(), rows.cells().end(),
                names.begin(), names.begin() + 2)
            != rows.cells().end())
            return true;
    return false;
}

/// Whether the first row has words above a column of numbers.
bool starts_with_unknown_header(
    const source_text& source, const table_shape& shape)
{
    table_rows rows(source, shape);
    if (!rows.next()
        || std::any_of(rows.cells().begin(), rows.cells().end(), looks_numeric))
        return false;
    std::vector< bool > is_numeric(shape.width, true);
    int seen = 0;
    for (; seen < 20 && rows.next(); ++seen)
        for (std::size_t column = 0; column < shape.width; ++column)
            is_numeric[column]
                = is_numeric[column] && looks_numeric(rows.cells()[column]);
    return seen != 0
        && std::find(is_numeric.begin(), is_numeric.end(), true)
        != is_numeric.end();
}

table_shape find_edge_table_shape(
    const source_text& source, const read_options& options)
{
    table_shape shape = find_table_shape(source,
        [&](const column_names& names)
        { return is_edge_header(names, options); });
    if (options.columns.empty() && header_is_an_edge(source, shape))
        shape = find_table_shape(
            source, [](const column_names&) { return false; });
    if (!shape.header.empty() || !starts_with_unknown_header(source, shape))
        return shape;

    table_rows rows(source, shape);
    rows.next();
    const column_names first(rows.cells().begin(), rows.cells().end());
    if (options.columns.empty())
        source.fail(rows.line(),
            "the header " + quoted_list(first)
                + " does not say which columns are the ends; name them with "
                  "--columns SOURCE,TARGET[,WEIGHT]");
    return find_table_shape(
        source, [&](const column_names& names) { return names == first; });
}

/// Without a header, columns are named by position from 1.
column_layout layout_of(const source_text& source, const read_options& options,
    const table_shape& shape)
{
    column_layout layout;
    layout.names = shape.header;
    layout.line = shape.header.empty() ? shape.body_line : shape.header_line;
    layout.points_may_group = shape.delimiter == ';';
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
        return layout;
    }
    if (shape.header.empty() && shape.width > 3)
        source.fail(layout.line,
            "the table has " + counted(shape.width, "column")
                + " and no header that names the ends; give their names or "
                  "positions, as in --columns 1,2,3");
    std::tie(layout.source, layout.target) = shape.header.empty()
        ? std::pair< std::size_t, std::size_t >(0, 1)
        : *find_end_columns(shape.header);
    if (shape.header.empty() && shape.width == 3)
        layout.weight = 2;
    return layout;
}

/// A lone column of numbers after the two ends is the weight, whatever its
/// name.
column_number lone_number_column(const source_text& source,
    const table_shape& shape, const column_layout& layout,
    const read_options& options)
{
    const std::size_t last = shape.width - 1;
    const std::size_t leading = layout.names[0].empty()
            || find_column(layout.names, { "id", "unnamed:0", "index" }) == 0
        ? 1
        : 0;
    const bool protects
        = std::any_of(options.protect.begin(), options.protect.end(),
            [&](const std::string& name)
            { return find_named_column(layout.names, name) == last; });
    if (shape.width != leading + 3 || last == layout.source
        || last == layout.target || protects
        || find_column({ layout.names[last] },
            { "id", "eid", "edgeid", "linkid", "link", "edge", "fid", "key",
                "name" })
        || direction_columns::is_named(layout.names[last]))
        return std::nullopt;
    for (table_rows rows(source, shape); rows.next();)
        if (looks_numeric(rows.cells()[last]))
            return last;
    return std::nullopt;
}

std::string delimiter_name(char delimiter)
{
    if (delimiter == ' ' || delimiter == '\t')
        return delimiter == ' ' ? "spaces" : "tab";
    if (delimiter == '|')
        return "bar";
    return delimiter == ',' ? "comma" : "semicolon";
}

/// pandas writes a column of integers as 1.0, 2.0 once it has held a gap.
void refuse_two_spellings(const name_table& vertices, std::string_view name,
    const source_text& source, std::size_t line)
{
    const std::string_view whole = name.substr(0, name.size() - 2);
    if (parse_count(whole) && vertices.find(whole))
        source.fail(line,
            "the vertices " + in_quotes(whole) + " and " + in_quotes(name)
                + " look like one number; write it one way");
}

} // namespace

loaded_network read_edge_table(
    const source_text& source, const read_options& options)
{
    const table_shape shape = find_edge_table_shape(source, options);
    column_layout layout = layout_of(source, options, shape);
    if (!layout.weight && options.columns.empty())
        layout.weight = lone_number_column(source, shape, layout, options);

    edge_collector collector(source, options, "csv");
    collector.file().delimiter = delimiter_name(shape.delimiter);
    if (shape.title_lines != 0)
        collector.file().notes.push_back("skipped "
            + counted(shape.title_lines, "line") + " above the table");
    if (shape.header.empty())
        collector.file().notes.emplace_back(
            "the table has no header, so its first row is an edge");
    collector.set_columns(layout);
    const column_number geometry
        = find_column(layout.names, { "geometry", "wkt" });
    collector.net().edges.reserve(
        static_cast< std::size_t >(
            std::count(source.text.begin(), source.text.end(), '\n'))
        + 1);

    std::vector< std::pair< vertex_number, std::size_t > > decimal_names;
    const auto vertex = [&](std::string_view name, std::size_t line)
    {
        const vertex_number known = collector.net().vertices.size();
        const vertex_number number = collector.vertex(name, line);
        if (number == known && name.size() > 2
            && name.substr(name.size() - 2) == ".0")
            decimal_names.emplace_back(number, line);
        return number;
    };
    for (table_rows rows(source, shape); rows.next();)
    {
        const vertex_number from
            = vertex(rows.cells()[*layout.source], rows.line());
        const vertex_number to
            = vertex(rows.cells()[*layout.target], rows.line());
        collector.add_edge(
            from, to, rows.cells(), direction::unstated, rows.line());
        if (polyline line
            = geometry ? parse_wkt_line(rows.cells()[*geometry]) : polyline();
            !line.empty())
        {
            collector.place(from, line.front());
            collector.place(to, line.back());
            collector.shape_last_edge(std::move(line));
        }
    }
    for (const auto& [number, line] : decimal_names)
        refuse_two_spellings(collector.net().vertices,
            collector.net().vertices[number], source, line);
    collector.suggest_directed_if_likely();
    return collector.finish();
}

} // namespace diversion::formats

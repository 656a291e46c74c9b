// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/tables/edge_header.hpp"

#include "network/wkt.hpp"
#include "text/number_column.hpp"
#include "text/table_rows.hpp"

#include <algorithm>
#include <map>

namespace diversion::formats
{

namespace
{

using column_pair = std::pair< std::size_t, std::size_t >;

enum class role
{
    header,
    edge,
    either
};

/// How one row stands to the others.
struct evidence
{
    bool has_word_above_values = false; // numbers or geometries
    bool has_value = false;
    int ends_that_recur = 0; // as vertices
    bool other_cell_recurs = false; // in its own column
    bool others_have_short_names = true;
    bool others_all_meet = false; // each shares a vertex with another
};

bool is_value(std::string_view cell)
{
    return looks_numeric(cell) || parse_wkt(cell).kind != wkt_geometry::none;
}

/// The first rows show what kind of cells a column has.
void weigh_first_rows(const source_text& source, const table_shape& body,
    const column_names& row, column_pair ends, evidence& seen)
{
    constexpr std::size_t sampled_rows = 50;
    constexpr std::size_t rows_for_a_pattern = 3;
    std::vector< std::ptrdiff_t > values_less_words(row.size());
    std::vector< std::pair< std::string, std::string > > edges;
    std::map< std::string, int > degrees;
    bool has_more = false;
    for (table_rows rows(source, body);
         (has_more = rows.next()) && edges.size() < sampled_rows;)
    {
        for (std::size_t column = 0; column < row.size(); ++column)
            if (const std::string_view cell = rows.cells()[column];
                !cell.empty())
            {
                values_less_words[column] += is_value(cell) ? 1 : -1;
                seen.other_cell_recurs |= column != ends.first
                    && column != ends.second && cell == row[column];
            }
        const auto& [from, to] = edges.emplace_back(
            rows.cells()[ends.first], rows.cells()[ends.second]);
        seen.others_have_short_names &= from.size() == 1 && to.size() == 1
            && !looks_numeric(from) && !looks_numeric(to);
        ++degrees[from];
        ++degrees[to];
    }
    for (std::size_t column = 0; column < row.size(); ++column)
    {
        // Vertices may have names among numbers, so their columns must be all
        // numbers.
        const bool holds_vertices
            = column == ends.first || column == ends.second;
        const auto needed = static_cast< std::ptrdiff_t >(
            holds_vertices ? std::max< std::size_t >(edges.size(), 1) : 1);
        seen.has_word_above_values |= values_less_words[column] >= needed
            && !row[column].empty() && !is_value(row[column]);
    }
    seen.others_all_meet = has_more
        || (edges.size() >= rows_for_a_pattern
            && std::all_of(edges.begin(), edges.end(),
                [&](const auto& edge)
                { return degrees[edge.first] + degrees[edge.second] > 2; }));
}

/// A vertex may come again anywhere, so this can take a pass over the table.
int count_recurring_ends(const source_text& source, const table_shape& body,
    const column_names& row, column_pair ends, std::size_t own_line)
{
    bool first_recurs = false;
    bool second_recurs = false;
    for (table_rows rows(source, body);
         !(first_recurs && second_recurs) && rows.next();)
        for (const std::size_t column : { ends.first, ends.second })
        {
            first_recurs |= rows.line() != own_line
                && rows.cells()[column] == row[ends.first];
            second_recurs |= rows.line() != own_line
                && rows.cells()[column] == row[ends.second];
        }
    return int(first_recurs) + int(second_recurs);
}

/// For a shape whose header is the row in question.
role role_of_header(const source_text& source, const table_shape& shape,
    column_pair ends, bool ends_are_usual)
{
    const column_names& row = shape.header;
    evidence seen;
    seen.has_value = std::any_of(row.begin(), row.end(), is_value);
    if (seen.has_value && !ends_are_usual)
        return role::edge;
    weigh_first_rows(source, shape, row, ends, seen);
    // The usual case, which so needs no pass over the whole table.
    if (seen.has_word_above_values && ends_are_usual && !seen.has_value)
        return role::header;
    seen.ends_that_recur
        = count_recurring_ends(source, shape, row, ends, shape.header_line);
    if (!ends_are_usual)
    {
        if (seen.ends_that_recur != 0
            && (row.size() == 2 || !seen.has_word_above_values))
            return role::edge;
        if (seen.has_word_above_values)
            return role::header;
        return seen.others_all_meet && !seen.other_cell_recurs ? role::either
                                                               : role::edge;
    }

    const bool has_short_names = row[ends.first].size() == 1;
    if (seen.has_value)
        return has_short_names || seen.ends_that_recur != 0 ? role::edge
                                                            : role::header;
    if (seen.ends_that_recur == 0)
        return folded(row[ends.first]) == "a" && seen.others_have_short_names
                && row.size() == 2
            ? role::edge
            : role::header;
    if (is_one_of(folded(row[ends.first]), { "source", "from" })
        || find_column(
            row, { "weight", "cost", "id", "name", "kind", "type", "oneway" }))
        return role::header;
    return row.size() == 2 || seen.other_cell_recurs ? role::edge
                                                     : role::either;
}

/// The shape in which the first row is the header.
table_shape under_first_row(const source_text& source, table_shape shape)
{
    table_rows rows(source, shape);
    if (!rows.next())
        return shape;
    shape.header.assign(rows.cells().begin(), rows.cells().end());
    shape.header_line = rows.line();
    shape.body_line = rows.next_line();
    shape.body_offset = rows.next_offset();
    return shape;
}

/// The ends as --columns gives them by position; else the first two columns.
column_pair ends_by_position(const read_options& options, std::size_t width)
{
    const auto position = [&](std::size_t entry)
    {
        const std::uint64_t given = options.columns.empty()
            ? 0
            : parse_count(options.columns[entry]).value_or(0);
        return given >= 1 && given <= width ? given - 1 : entry;
    };
    return { position(0), position(1) };
}

[[noreturn]] void refuse_first_row(
    const source_text& source, const table_shape& shape, role found)
{
    source.fail(shape.header_line,
        found == role::header ? "the header " + quoted_list(shape.header)
                + " does not say which columns are the ends; name them with "
                  "--columns SOURCE,TARGET[,WEIGHT]"
                              : "the row " + quoted_list(shape.header)
                + " may be the header or an edge; name a header's ends with "
                  "--columns SOURCE,TARGET, or give --columns 1,2 for an edge");
}

/// "u,v" or "Start,End" among the rows is an edge if other rows name its ends.
bool late_header_is_an_edge(const source_text& source, const table_shape& shape)
{
    const column_names& row = shape.late_header;
    const std::optional< column_pair > ends = find_end_columns(row);
    if (!ends || row.size() > shape.width)
        return false;
    const int needed = std::any_of(row.begin(), row.end(), is_value) ? 1 : 2;
    return row[ends->first].size() == 1
        || count_recurring_ends(
               source, shape, row, *ends, shape.late_header_line)
        >= needed;
}

bool names_lines(const column_names& names)
{
    return find_geometry_column(names)
        && std::none_of(names.begin(), names.end(), is_value);
}

} // namespace

table_shape find_edge_table_shape(
    const source_text& source, const read_options& options)
{
    const std::vector< std::string >& asked = options.columns;
    const bool by_name = !asked.empty() && !parse_count(asked[0]);
    table_shape shape = find_table_shape(source,
        [&](const column_names& names)
        {
            return by_name ? find_named_column(names, asked[0])
                    && (find_named_column(names, asked[1])
                        || parse_count(asked[1]))
                           : find_end_columns(names) || names_lines(names);
        });
    if (by_name)
    {
        refuse_late_header(source, shape);
        return shape.header.empty() ? under_first_row(source, shape) : shape;
    }
    const std::optional< column_pair > usual_ends
        = find_end_columns(shape.header);
    if (shape.header_is_comment || (!shape.header.empty() && !usual_ends))
        return shape;

    table_shape headed = usual_ends ? shape : under_first_row(source, shape);
    if (headed.header.empty())
        return shape;
    const role found = role_of_header(source, headed,
        usual_ends.value_or(ends_by_position(options, headed.width)),
        usual_ends.has_value());
    if (found == role::header && (usual_ends || !asked.empty()))
        return headed;
    if (asked.empty() && found != role::edge)
        refuse_first_row(source, headed, found);
    if (asked.empty() && shape.late_header_line != 0
        && !late_header_is_an_edge(source, shape))
        refuse_late_header(
            source, shape, "; if both are edges, give --columns 1,2");
    return usual_ends
        ? find_table_shape(source, [](const column_names&) { return false; })
        : shape;
}

} // namespace diversion::formats

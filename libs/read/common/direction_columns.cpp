// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/direction_columns.hpp"

#include "read/common/road_tags.hpp"
#include "read/common/value_lists.hpp"
#include "text/number_column.hpp"

namespace diversion::formats
{

namespace
{

bool is_reverse(std::string_view cell)
{
    return is_one_of(lower_case(cell), { "-1", "-1.0", "reverse" });
}

/// A point of the compass, such as NE, northbound or SB, or its degrees.
bool is_bearing(std::string_view cell)
{
    constexpr double least_degrees = 10;
    const std::string word = folded(cell);
    std::string_view rest = word;
    for (const std::string_view point :
        { "north", "south", "east", "west", "bound" })
        rest.remove_prefix(starts_with(rest, point) ? point.size() : 0);
    return rest.empty() || parse_plain_number(cell) >= least_degrees
        || (word.size() <= 3
            && word.find_first_not_of("nsew") >= word.size()
                    - (word.size() > 1 && word.back() == 'b' ? 1 : 0));
}

bool is_negative(std::string_view cell)
{
    return looks_numeric(cell)
        && (starts_with(cell, "-") || starts_with(cell, "\u2212"))
        && cell.find_first_of("123456789iI") != std::string_view::npos;
}

} // namespace

direction_columns::direction_columns(const column_names& names,
    column_number weight, const read_options& options, bool is_from_ways)
    : m_all_are_arcs(options.directed)
    , m_one_way(find_column(names, { "oneway" }))
    , m_directed(find_column(names, { "directed" }))
    , m_junction(find_column(names, { "junction" }))
    , m_highway(find_column(names, { "highway" }))
    , m_cost(find_column(names, { "cost" }))
    , m_reverse_cost(find_column(names, { "reversecost" }))
    , m_letters_are_directions(
          options.has_direction_letters || find_column(names, { "fclass" }))
    , m_has_whole_roads(m_reverse_cost)
{
    if (!m_one_way && !is_from_ways)
        m_heading = find_column(
            names, { "direction", "dir", "dirtravel", "traveldirection" });
    if (const column_number column = m_one_way ? m_one_way
            : m_directed                       ? m_directed
                                               : m_heading)
        m_column_name = names[*column];
    if (!m_cost)
        m_cost = weight;
    if (m_reverse_cost && weight)
        m_backward_weight = weight == m_cost
            ? m_reverse_cost
            : find_named_column(names, "reverse_" + names[*weight]);
}

bool direction_columns::is_named(const std::string& name)
{
    return find_column({ name }, { "oneway", "directed", "direction", "dir" })
        .has_value();
}

std::string direction_columns::describe_unknown_values() const
{
    std::vector< std::string > values(m_unknown.begin(), m_unknown.end());
    // Compass points alone say nothing of one-way streets; beside "both" they
    // do.
    if (m_has_directions)
        values.insert(values.end(), m_bearings.begin(), m_bearings.end());
    // Beside FT and TF, ArcGIS writes N for a road that is shut both ways.
    if (m_has_n && m_has_from_to)
        values.emplace_back("N");
    if (values.empty())
        return {};
    return "column " + in_quotes(m_column_name) + " has " + quoted_list(values)
        + ", which gives no known direction; write yes for one-way from source "
          "to target, -1 for the other way, and no for two-way";
}

/// The words of Geofabrik's layers and of GIS exports. F is from the start of a
/// line, and T to it.
std::optional< direction > direction_columns::by_word(std::string_view cell)
{
    const std::string word = folded(cell);
    const bool is_letter = is_one_of(word, { "f", "t" });
    m_has_letters = m_has_letters || is_letter;
    m_has_from_to = m_has_from_to || is_one_of(word, { "ft", "tf" });
    m_has_codes = m_has_codes || m_has_from_to || word == "b";
    if (is_letter && m_one_way && !m_letters_are_directions)
        return std::nullopt;
    if (is_one_of(word, { "f", "ft", "forward", "forwards", "oneway" }))
        return direction::forwards;
    if (is_one_of(word, { "t", "tf", "backward", "backwards" })
        || is_reverse(cell))
        return direction::backwards;
    if (is_one_of(word, { "b", "both", "bothways", "twoway" }))
        return direction::both;
    return std::nullopt;
}

/// Transport models write 1 for forwards, -1 for backwards and 0 for both.
direction direction_columns::by_heading(std::string_view cell)
{
    const std::optional< double > code = parse_plain_number(cell);
    if (code == 0.0)
        return direction::both;
    if (const std::optional< direction > found
        = code == 1.0 ? direction::forwards : by_word(cell))
    {
        m_has_directions = true;
        return *found;
    }
    (is_bearing(cell) ? m_bearings : m_unknown).emplace(cell);
    return direction::unstated;
}

/// `unstated` for a road whose direction changes, in time or along it.
direction direction_columns::by_oneway(std::string_view cell)
{
    m_has_n = m_has_n || cell == "N";
    if (const std::optional< direction > worded = by_word(cell))
        return *worded;
    if (const std::optional< bool > flag = parse_flag(cell))
        return *flag ? direction::forwards : direction::both;
    if (!is_reversible(cell) && !is_value_list(cell))
        m_unknown.emplace(cell);
    return direction::unstated;
}

direction direction_columns::by_tag(std::string_view cell)
{
    const std::uint32_t number = m_known_tags.intern(cell);
    if (number < m_known_directions.size())
        return m_known_directions[number];
    if (cell.empty() || is_missing_value(cell))
        return m_known_directions.emplace_back(direction::unstated);
    return m_known_directions.emplace_back(
        m_one_way ? by_oneway(cell) : by_heading(cell));
}

/// OpenStreetMap's rules, which also cover a plain column of yes and no.
direction direction_columns::by_tags(const cell_list& cells)
{
    const auto cell = [&](column_number column)
    { return column ? cells[*column] : std::string_view(); };
    if (const direction given = by_tag(cell(m_one_way ? m_one_way : m_heading));
        given != direction::unstated)
        return given;
    if (implies_one_way(cell(m_junction), cell(m_highway)))
        return direction::forwards;
    return m_one_way ? direction::both : direction::unstated;
}

direction direction_columns::as_arc(const cell_list& cells)
{
    const direction given
        = m_one_way ? by_tag(cells[*m_one_way]) : direction::unstated;
    if (given == direction::both)
        return direction::two_way_arc;
    return given == direction::forwards ? direction::one_way_arc
                                        : direction::arc;
}

std::optional< direction > direction_columns::by_costs(
    const cell_list& cells) const
{
    const bool runs_forwards = !m_cost || !is_negative(cells[*m_cost]);
    if (is_negative(cells[*m_reverse_cost]))
        return runs_forwards ? std::optional(direction::forwards)
                             : std::nullopt;
    return runs_forwards ? direction::both : direction::backwards;
}

std::optional< direction > direction_columns::read(
    const cell_list& cells, direction stated)
{
    if (m_reverse_cost)
        return by_costs(cells);
    if (m_directed && !cells[*m_directed].empty()
        && stated == direction::unstated)
    {
        if (is_reverse(cells[*m_directed]))
            return direction::backwards;
        if (const std::optional< bool > flag = parse_flag(cells[*m_directed]))
        {
            m_has_whole_roads = m_has_whole_roads || !*flag;
            if (!*flag)
                return m_one_way ? by_tags(cells) : direction::both;
            stated = direction::arc;
        }
        else if (!m_all_are_arcs)
            m_unknown.emplace(cells[*m_directed]);
    }
    if (stated == direction::arc || m_all_are_arcs)
        return as_arc(cells);
    return stated == direction::unstated
            && (m_one_way || m_heading || m_junction || m_highway)
        ? by_tags(cells)
        : stated;
}

} // namespace diversion::formats

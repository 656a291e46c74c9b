// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/direction_columns.hpp"

#include "read/common/road_tags.hpp"
#include "text/number_column.hpp"

namespace diversion::formats
{

namespace
{

bool is_reverse(std::string_view cell)
{
    return is_one_of(lower_case(cell), { "-1", "-1.0", "reverse" });
}

bool is_negative(std::string_view cell)
{
    return looks_numeric(cell)
        && (starts_with(cell, "-") || starts_with(cell, "\u2212"))
        && cell.find_first_of("123456789iI") != std::string_view::npos;
}

} // namespace

direction_columns::direction_columns(const column_names& names,
    column_number weight, bool all_are_arcs, bool is_from_ways)
    : m_all_are_arcs(all_are_arcs)
    , m_one_way(find_column(names, { "oneway" }))
    , m_directed(find_column(names, { "directed" }))
    , m_junction(find_column(names, { "junction" }))
    , m_highway(find_column(names, { "highway" }))
    , m_cost(find_column(names, { "cost" }))
    , m_reverse_cost(find_column(names, { "reversecost" }))
{
    if (!m_one_way && !is_from_ways)
        m_heading = find_column(
            names, { "direction", "dir", "dirtravel", "traveldirection" });
    if (!m_cost)
        m_cost = weight;
    if (m_reverse_cost && weight)
        m_backward_weight = weight == m_cost
            ? m_reverse_cost
            : find_named_column(names, "reverse_" + names[*weight]);
}

bool direction_columns::is_named(const std::string& name)
{
    return find_column({ name }, { "oneway", "directed" }).has_value();
}

std::vector< std::string > direction_columns::unknown_values(
    bool has_road_rules) const
{
    // A column of compass points says nothing of one-way streets.
    if (m_heading && !m_has_words)
        return {};
    std::vector< std::string > values;
    for (const std::string& value : m_unknown)
        if (!has_road_rules || !is_reversible(value))
            values.push_back(value);
    return values;
}

/// The words of Geofabrik's layers and of GIS exports. F is from the start of a
/// line, and T to it.
direction direction_columns::by_word(std::string_view cell)
{
    m_has_letters = m_has_letters || is_one_of(cell, { "F", "T" });
    m_has_b = m_has_b || cell == "B";
    const std::string word
        = is_one_of(cell, { "f", "t" }) ? "" : lower_case(cell);
    direction found = direction::unstated;
    if (is_one_of(word, { "f", "ft", "forward", "forwards" }))
        found = direction::forwards;
    else if (is_one_of(word, { "t", "tf", "backward", "backwards", "reverse" }))
        found = direction::backwards;
    else if (is_one_of(word, { "b", "both" }))
        found = direction::both;
    m_has_words = m_has_words || found != direction::unstated;
    return found;
}

/// OpenStreetMap's rules, which also cover a plain column of yes and no.
direction direction_columns::by_tags(const cell_list& cells)
{
    const auto cell = [&](column_number column)
    { return column ? cells[*column] : std::string_view(); };
    const std::string_view tag = cell(m_one_way ? m_one_way : m_heading);
    if (const direction worded = by_word(tag); worded != direction::unstated)
        return worded;
    if (m_one_way && is_reverse(tag))
        return direction::backwards;
    const std::optional< bool > flag
        = m_one_way || tag.empty() ? parse_flag(tag) : std::nullopt;
    if (flag && !tag.empty())
        return *flag ? direction::forwards : direction::both;
    if (implies_one_way(cell(m_junction), cell(m_highway)))
        return direction::forwards;
    if (!flag)
        m_unknown.emplace(tag);
    return m_one_way ? direction::both : direction::unstated;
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
            if (!*flag)
                return m_one_way ? by_tags(cells) : direction::both;
            stated = direction::arc;
        }
        else if (!m_all_are_arcs)
            m_unknown.emplace(cells[*m_directed]);
    }
    if (stated == direction::arc || m_all_are_arcs)
        return m_one_way && parse_flag(cells[*m_one_way]).value_or(false)
            ? direction::one_way_arc
            : direction::arc;
    return stated == direction::unstated
            && (m_one_way || m_heading || m_junction || m_highway)
        ? by_tags(cells)
        : stated;
}

} // namespace diversion::formats

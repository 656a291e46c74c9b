// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/road_columns.hpp"

#include "read/common/value_lists.hpp"

#include <forward_list>

namespace diversion::formats
{

namespace
{

/// The value of `oneway` that says so.
std::string_view oneway_tag(direction way, bool is_reversed)
{
    if (way != direction::forwards && way != direction::backwards
        && way != direction::one_way_arc)
        return "no";
    return (way == direction::backwards) == is_reversed ? "yes" : "-1";
}

} // namespace

road_columns::road_columns(const column_names& names, rulebook rules)
    : m_rules(rules)
    , m_oneway(find_column(names, { "oneway" }))
    , m_reversed(find_column(names, { "reversed" }))
    , m_is_from_osm(find_column(names,
          { "osmid", "@id", "waterway", "railway", "building", "natural" }))
{
    const auto add = [&](const std::string& key, std::string_view alias = {})
    {
        std::string laundered = key;
        std::replace(laundered.begin(), laundered.end(), ':', '_');
        if (const column_number column = find_column(names,
                { folded(key), folded(laundered),
                    alias.empty() ? std::string_view(key) : alias }))
            m_columns.emplace(key, *column);
    };
    add("highway", "fclass");
    add("barrier");
    // A Shapefile's names have ten letters at most.
    add("motor_vehicle", "motorvehi");
    for (const std::string& key : rule_keys())
        add(key);
    if (empty())
        return;
    add("area");
    add("service");
    if (m_columns.count("highway") == 0)
        return;
    m_highway = m_columns["highway"];
    m_highway_name = names[*m_highway];
}

template < typename Visit >
void road_columns::for_each_way(const cell_list& cells, Visit visit) const
{
    // No street merges more values than this, and a cell may be of any length.
    constexpr std::size_t most_ways = 17;
    std::map< std::string_view, cell_list > given;
    std::forward_list< std::string > in_lower_case;
    std::size_t count = 1;
    for (const auto& [key, column] : m_columns)
        if (!cells[column].empty())
            count = std::max(count,
                (given[key] = values_in(
                     in_lower_case.emplace_front(lower_case(cells[column]))))
                    .size());
    if (!m_highway)
        given["highway"] = { "unclassified" };
    for (std::size_t way = 0; way < std::min(count, most_ways); ++way)
        visit(
            [&](std::string_view key) -> std::string_view
            {
                const auto found = given.find(key);
                if (found == given.end())
                    return {};
                // Past its end, a list gives its last value.
                const std::string_view value
                    = found->second[std::min(way, found->second.size() - 1)];
                return is_missing_value(value) ? "" : value;
            });
}

road_grades road_columns::grades(const cell_list& cells, direction usual)
{
    m_tags.assign(1, static_cast< char >(usual));
    for (const auto& [key, column] : m_columns)
        m_tags.append(cells[column]) += '\0';
    for (const column_number& column : { m_oneway, m_reversed })
        if (column)
            m_tags.append(cells[*column]) += '\0';
    const std::uint32_t number = m_known_tags.intern(m_tags);
    if (number == m_known_grades.size())
        m_known_grades.push_back(grades_by_tags(cells, usual));
    return m_known_grades[number];
}

road_grades road_columns::grades_by_tags(
    const cell_list& cells, direction usual) const
{
    const std::string_view oneway = m_oneway ? cells[*m_oneway] : "";
    const bool changes = !oneway.empty() && has_value(oneway, is_reversible);
    if (empty() && !changes && !is_value_list(oneway))
        return { oneway_tag(usual, false) == "-1" ? road_grade::shut
                                                  : road_grade::through,
            oneway_tag(usual, false) == "yes" ? road_grade::shut
                                              : road_grade::through };

    std::optional< road_grades > joint;
    const auto add = [&](direction way, bool is_reversed)
    {
        for_each_way(cells,
            [&](const auto& cell)
            {
                const tag_lookup tag
                    = [&](std::string_view key) -> std::string_view
                {
                    if (key != "oneway")
                        return cell(key);
                    return changes ? "reversible"
                                   : oneway_tag(way, is_reversed);
                };
                const road_grade most = tag("barrier").empty()
                    ? road_grade::through
                    : m_rules.of_barrier(tag);
                road_grades own = m_rules.of_road(tag);
                own = { std::min(most, own.forwards),
                    std::min(most, own.backwards) };
                own = is_reversed ? own.reversed() : own;
                joint = either_of(joint.value_or(own), own);
            });
    };
    const std::string_view reversed = m_reversed ? cells[*m_reversed] : "";
    for (const bool is_reversed : { false, true })
    {
        if (!has_value(reversed,
                [&](std::string_view value)
                { return parse_flag(value).value_or(false) == is_reversed; }))
            continue;
        add(usual, is_reversed);
        // A street that is one-way in some part.
        if (is_value_list(oneway) && usual == direction::both
            && has_value(oneway,
                [](std::string_view value)
                { return parse_flag(value).value_or(false); }))
            add(direction::forwards, is_reversed);
    }
    if (usual == direction::arc)
        joint->backwards = joint->forwards;
    return *joint;
}

void road_columns::survey(const cell_list& cells)
{
    if (!may_have_tags())
        return;
    ++m_surveyed;
    if (!m_highway)
    {
        const road_grades own = grades(cells, direction::both);
        ++m_of_grade.at(
            static_cast< std::size_t >(std::min(own.forwards, own.backwards)));
        return;
    }
    const std::string highway = lower_case(cells[*m_highway]);
    m_for_cars += has_value(highway, is_for_cars) ? 1 : 0;
    if (has_value(highway, is_known_highway))
        m_lesser += grades(cells, direction::both).best() == road_grade::through
            ? 0
            : 1;
    else if (m_foreign++ == 0)
        m_foreign_class = cells[*m_highway];
}

bool road_columns::has_foreign_classes() const
{
    // A real map has a stray value here and there.
    constexpr std::size_t records_for_a_stray = 50;
    return !m_is_from_osm && m_foreign * records_for_a_stray > m_surveyed;
}

bool road_columns::has_tags() const
{
    if (m_highway)
        return m_for_cars != 0 && (m_lesser != 0 || !has_foreign_classes());
    // If every record is in doubt, the columns mean something else.
    return std::none_of(m_of_grade.begin() + 1, m_of_grade.end(),
        [&](std::size_t count) { return count == m_surveyed; });
}

std::string road_columns::describe_foreign_classes() const
{
    if (!has_tags() || !has_foreign_classes())
        return {};
    return "column " + in_quotes(m_highway_name)
        + " has classes of OpenStreetMap, and for "
        + counted(m_foreign, "record") + " others, such as "
        + in_quotes(m_foreign_class)
        + "; use its classes for all, leave those out with --where, or add "
          "--ignore-road-rules";
}

direction direction_by(road_grades grades, direction usual)
{
    if (usual == direction::arc || usual == direction::two_way_arc
        || grades.best() == road_grade::shut)
        return usual;
    if (grades.backwards == road_grade::shut)
        return usual == direction::one_way_arc ? usual : direction::forwards;
    return grades.forwards == road_grade::shut ? direction::backwards
                                               : direction::both;
}

} // namespace diversion::formats

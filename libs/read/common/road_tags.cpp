// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/road_tags.hpp"

#include "text/text.hpp"

#include <algorithm>
#include <array>

namespace diversion::formats
{

namespace
{

// The most specific first.
constexpr std::array access_keys
    = { "motorcar", "motor_vehicle", "vehicle", "access" };
constexpr std::array conditional_keys = { "motorcar:conditional",
    "motor_vehicle:conditional", "vehicle:conditional", "access:conditional" };

template < typename Keys >
std::string_view first_value(const tag_lookup& tag, const Keys& keys)
{
    for (const char* key : keys)
        if (const std::string_view value = tag(key); !value.empty())
            return value;
    return {};
}

road_grade grade_of_access(std::string_view value)
{
    if (is_one_of(value,
            { "no", "private", "agricultural", "forestry", "emergency", "psv",
                "bus", "delivery", "permit", "military" }))
        return road_grade::shut;
    return is_one_of(value, { "destination", "customers" })
        ? road_grade::minor
        : road_grade::through;
}

/// Geofabrik's layers grade their tracks, and call a `road` unknown.
bool is_minor_highway(std::string_view highway)
{
    return is_one_of(highway, { "service", "track", "road", "unknown" })
        || starts_with(highway, "track_grade");
}

/// OSMnx lists the values of the ways that it has merged, as ['a', 'b']. Past
/// its end, a list gives its last value.
std::string_view listed_value(std::string_view cell, std::size_t place)
{
    if (!starts_with(cell, "[") || !ends_with(cell, "]"))
        return is_one_of(cell, { "nan", "NaN", "None", "null", "NULL", "NA" })
            ? ""
            : cell;
    cell = cell.substr(1, cell.size() - 2);
    for (; place != 0 && cell.find(',') != std::string_view::npos; --place)
        cell.remove_prefix(cell.find(',') + 1);
    cell = trimmed(cell.substr(0, cell.find(',')));
    return cell.size() >= 2 && (cell[0] == '\'' || cell[0] == '"')
        ? cell.substr(1, cell.size() - 2)
        : cell;
}

} // namespace

bool is_main_highway(std::string_view highway)
{
    if (is_one_of(highway, { "unclassified", "residential", "living_street" }))
        return true;
    constexpr std::string_view link = "_link";
    highway.remove_suffix(ends_with(highway, link) ? link.size() : 0);
    return is_one_of(
        highway, { "motorway", "trunk", "primary", "secondary", "tertiary" });
}

road_grade grade_of_road(const tag_lookup& tag)
{
    const std::string_view highway = tag("highway");
    if ((!is_main_highway(highway) && !is_minor_highway(highway))
        || tag("area") == "yes" || tag("service") == "emergency_access")
        return road_grade::shut;
    if (!first_value(tag, conditional_keys).empty())
        return road_grade::minor;
    return std::min(grade_of_access(first_value(tag, access_keys)),
        is_minor_highway(highway)
                || is_one_of(tag("oneway"), { "reversible", "alternating" })
            ? road_grade::minor
            : road_grade::through);
}

road_grade grade_of_barrier(const tag_lookup& tag)
{
    if (const std::string_view access = first_value(tag, access_keys);
        !access.empty())
        return grade_of_access(access);
    if (is_one_of(tag("barrier"),
            { "bollard", "block", "jersey_barrier", "cycle_barrier", "bus_trap",
                "sump_buster", "chain", "planter", "kissing_gate", "stile",
                "turnstile", "fence", "wall", "debris", "log",
                "motorcycle_barrier" }))
        return road_grade::shut;
    return is_one_of(tag("barrier"),
               { "gate", "lift_gate", "swing_gate", "sliding_gate" })
        ? road_grade::minor
        : road_grade::through;
}

road_columns::road_columns(const column_names& names)
{
    const auto add = [&](const char* key, std::string_view alias = {})
    {
        std::string laundered = key;
        std::replace(laundered.begin(), laundered.end(), ':', '_');
        if (const column_number column = find_column(names,
                { folded(key), folded(laundered),
                    alias.empty() ? key : alias }))
            m_columns[key] = *column;
    };
    add("highway", "fclass");
    add("barrier");
    // A Shapefile's names have ten letters at most.
    add("motor_vehicle", "motorvehi");
    for (const char* key : access_keys)
        add(key);
    for (const char* key : conditional_keys)
        add(key);
    if (empty())
        return;
    for (const char* key : { "area", "service", "oneway" })
        add(key);
    if (m_columns.count("highway") != 0)
        m_highway_name = names[m_columns["highway"]];
}

road_grade road_columns::grade(const cell_list& cells) const
{
    if (empty())
        return road_grade::through;
    std::size_t last_place = 0;
    for (const auto& [key, column] : m_columns)
        if (const std::string_view cell = cells[column]; starts_with(cell, "["))
            last_place = std::max< std::size_t >(
                last_place, std::count(cell.begin(), cell.end(), ','));

    // No way merges more values than this, and a cell may be of any length.
    constexpr std::size_t most_places = 16;
    std::optional< road_grade > joint;
    for (std::size_t place = 0; place <= std::min(last_place, most_places);
         ++place)
    {
        const tag_lookup tag = [&](std::string_view key) -> std::string_view
        {
            if (const auto found = m_columns.find(key);
                found != m_columns.end())
                return listed_value(cells[found->second], place);
            return key == "highway" ? "unclassified" : "";
        };
        const road_grade own = std::min(grade_of_road(tag),
            tag("barrier").empty() ? road_grade::through
                                   : grade_of_barrier(tag));
        joint = joint.value_or(own) == own ? own : road_grade::minor;
    }
    return joint.value_or(road_grade::through);
}

void road_columns::survey(const cell_list& cells)
{
    if (m_highway_name.empty())
    {
        m_has_tags
            = m_has_tags || (!empty() && grade(cells) != road_grade::through);
        return;
    }
    const std::string_view highway = cells[m_columns["highway"]];
    if (is_one_of(highway,
            { "footway", "steps", "cycleway", "path", "pedestrian", "bridleway",
                "corridor" }))
        ++m_footways[std::string(highway)];
    m_has_tags = m_has_tags || is_main_highway(listed_value(highway, 0))
        || is_minor_highway(highway);
}

std::string road_columns::footway_note() const
{
    std::size_t count = 0;
    std::string options;
    for (const auto& [kind, own_count] : m_footways)
    {
        count += own_count;
        options
            += " --where '" + printable(m_highway_name) + "!=" + kind + '\'';
    }
    return count == 0 ? ""
                      : "the network includes "
            + counted(count, "footway, cycleway or the like",
                "footways, cycleways and the like")
            + ", which no car uses; leave them out with" + options
            + ", or with --road-rules";
}

} // namespace diversion::formats

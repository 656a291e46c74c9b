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

bool bars(std::string_view value)
{
    return is_one_of(value, { "no", "private" });
}
bool admits(std::string_view value)
{
    return is_one_of(
        value, { "yes", "designated", "permissive", "destination" });
}

bool is_street(std::string_view highway)
{
    return is_one_of(highway,
        { "primary", "primary_link", "secondary", "secondary_link", "tertiary",
            "tertiary_link", "unclassified", "residential", "living_street" });
}

bool is_trunk(std::string_view highway)
{
    return is_one_of(highway, { "trunk", "trunk_link" });
}

/// A road that is read without road rules.
bool is_main_highway(std::string_view highway)
{
    return is_street(highway) || is_trunk(highway)
        || is_one_of(highway, { "motorway", "motorway_link" });
}

/// Geofabrik's layers grade their tracks, and call a `road` unknown.
bool is_minor_highway(std::string_view highway)
{
    return is_one_of(highway, { "service", "track", "road", "unknown" })
        || starts_with(highway, "track_grade");
}

bool is_no_road(const tag_lookup& tag)
{
    return tag("area") == "yes" || tag("service") == "emergency_access";
}

bool is_solid(std::string_view barrier)
{
    return is_one_of(barrier,
        { "bollard", "block", "jersey_barrier", "cycle_barrier", "bus_trap",
            "sump_buster", "chain", "planter", "kissing_gate", "stile",
            "turnstile", "fence", "wall", "debris", "log",
            "motorcycle_barrier" });
}

bool lets_cars_through(std::string_view barrier)
{
    return is_one_of(barrier,
        { "no", "cattle_grid", "border_control", "toll_booth", "sally_port",
            "entrance", "height_restrictor", "arch" });
}

bool bans_cars(std::string_view access)
{
    return is_one_of(access,
        { "no", "private", "agricultural", "forestry", "emergency", "psv",
            "bus", "delivery", "permit", "military" });
}

/// Keys for one subject, of which the first that is given counts.
class key_order
{
public:
    key_order(words stems, words endings = { "" })
    {
        for (const std::string_view stem : stems)
            for (const std::string_view ending : endings)
            {
                m_keys.push_back(std::string(stem).append(ending));
                m_conditional_keys.push_back(m_keys.back() + ":conditional");
            }
    }

    std::string_view value(const tag_lookup& tag) const
    {
        return first_of(m_keys, tag);
    }
    bool is_conditional(const tag_lookup& tag) const
    {
        return !first_of(m_conditional_keys, tag).empty();
    }

    /// A conditional tag is a list of "value @ condition". A condition may hold
    /// semicolons too.
    std::vector< std::string > conditional_values(const tag_lookup& tag) const
    {
        std::vector< std::string > values;
        for (const std::string& key : m_conditional_keys)
            if (const std::string_view rules = tag(key.c_str()); !rules.empty())
                for (const std::string& rule : split(rules, ';'))
                    if (rule.find('@') != std::string::npos || rule == rules)
                        values.emplace_back(trimmed(
                            std::string_view(rule).substr(0, rule.find('@'))));
        return values;
    }

    void add_to(std::vector< std::string >& all) const
    {
        all.insert(all.end(), m_keys.begin(), m_keys.end());
        all.insert(
            all.end(), m_conditional_keys.begin(), m_conditional_keys.end());
    }

private:
    static std::string_view first_of(
        const std::vector< std::string >& keys, const tag_lookup& tag)
    {
        for (const std::string& key : keys)
            if (const std::string_view value = tag(key.c_str()); !value.empty())
                return value;
        return {};
    }

    std::vector< std::string > m_keys;
    std::vector< std::string > m_conditional_keys;
};

struct keys_for_cars
{
    static std::array< key_order, 2 > by_direction(words stems)
    {
        return { key_order(stems, { ":forward", "" }),
            key_order(stems, { ":backward", "" }) };
    }

    key_order access
        = { { "motorcar", "motor_vehicle", "vehicle", "access" }, { "" } };
    std::array< key_order, 2 > vehicles
        = by_direction({ "motorcar", "motor_vehicle", "vehicle" });
    std::array< key_order, 2 > anyone = by_direction({ "access" });
    key_order oneway = { { "oneway:motorcar", "oneway:motor_vehicle",
                             "oneway:vehicle", "oneway" },
        { "" } };
    key_order restriction = { { "restriction:motorcar",
                                  "restriction:motor_vehicle", "restriction" },
        { "" } };
};

const keys_for_cars& car_keys()
{
    static const keys_for_cars keys;
    return keys;
}

/// Nothing if no key is given. A value is a list, of which any may admit a car.
std::optional< road_grade > grade_of_access(
    const tag_lookup& tag, const key_order& keys)
{
    const std::string_view list = keys.value(tag);
    if (list.empty())
        return std::nullopt;
    road_grade best = road_grade::shut;
    for (const std::string& value : split(list, ';'))
        if (is_one_of(trimmed(value),
                { "yes", "permissive", "designated", "official", "public" }))
            best = road_grade::through;
        else if (!bans_cars(trimmed(value)))
            best = std::max(best, road_grade::minor);
    return best;
}

/// A pedestrian street admits cars only by a tag for vehicles.
road_grade grade_by_access(
    const tag_lookup& tag, bool backwards, bool is_pedestrian)
{
    const key_order& vehicles = car_keys().vehicles[backwards ? 1 : 0];
    const key_order& anyone = car_keys().anyone[backwards ? 1 : 0];
    if (vehicles.is_conditional(tag)
        || (!is_pedestrian && anyone.is_conditional(tag)))
        return road_grade::minor;
    if (const std::optional< road_grade > grade
        = grade_of_access(tag, vehicles))
        return *grade;
    return is_pedestrian
        ? road_grade::shut
        : grade_of_access(tag, anyone).value_or(road_grade::through);
}

road_grades grades_by_oneway(const tag_lookup& tag)
{
    const auto grades_of = [&](std::string_view value) -> road_grades
    {
        if (is_one_of(value, { "yes", "true", "1" }))
            return { road_grade::through, road_grade::shut };
        if (is_one_of(value, { "-1", "reverse" }))
            return { road_grade::shut, road_grade::through };
        if (is_reversible(value))
            return { road_grade::minor, road_grade::minor };
        if (is_one_of(value, { "no", "false", "0" }))
            return {};
        if (implies_one_way(tag("junction"), tag("highway")))
            return { road_grade::through,
                value.empty() ? road_grade::shut : road_grade::minor };
        return value.empty()
            ? road_grades()
            : road_grades { road_grade::minor, road_grade::minor };
    };
    road_grades grades = grades_of(car_keys().oneway.value(tag));
    for (const std::string& value : car_keys().oneway.conditional_values(tag))
        grades = either_of(grades, grades_of(value));
    return grades;
}

} // namespace

bool is_passable(const tag_lookup& tag, travel_mode mode)
{
    const std::string_view highway = tag("highway");
    if (highway.empty() || tag("area") == "yes")
        return false;
    if (mode == travel_mode::driving)
        return is_main_highway(highway) && !bars(tag("access"))
            && !bars(tag("motor_vehicle")) && !bars(tag("motorcar"));

    const bool walks = mode == travel_mode::walking;
    const bool is_for_walkers
        = is_one_of(highway, { "footway", "pedestrian", "steps", "corridor" });
    const bool is_shared = is_street(highway) || is_trunk(highway)
        || is_one_of(highway, { "service", "track", "path" });
    const std::string_view own = tag(walks ? "foot" : "bicycle");
    if (admits(own))
        return is_shared || is_for_walkers
            || is_one_of(highway, { "cycleway", "bridleway" });
    return (is_shared || (walks ? is_for_walkers : highway == "cycleway"))
        && !bars(own) && !bars(tag("access")) && tag("motorroad") != "yes"
        && (walks || !bars(tag("vehicle")));
}

direction stated_direction(const tag_lookup& tag, travel_mode mode)
{
    if (mode == travel_mode::driving)
        return direction::unstated;
    const std::string_view own
        = tag(mode == travel_mode::walking ? "oneway:foot" : "oneway:bicycle");
    if (is_one_of(own, { "yes", "-1" }))
        return own == "yes" ? direction::forwards : direction::backwards;
    return mode == travel_mode::walking || own == "no"
            || starts_with(tag("cycleway"), "opposite")
        ? direction::both
        : direction::unstated;
}

std::string street_name(const tag_lookup& tag)
{
    for (const char* key : { "name", "bridge:name", "ref" })
        if (!tag(key).empty())
            return std::string(tag(key));
    const std::string_view highway = tag("highway");
    if (tag("junction") == "roundabout")
        return "unnamed roundabout";
    if (ends_with(highway, "_link"))
        return "unnamed slip road";
    return is_street(highway)
            || is_one_of(highway, { "trunk", "service", "road" })
        ? "unnamed road"
        : "unnamed " + std::string(highway);
}

bool implies_one_way(std::string_view junction, std::string_view highway)
{
    return is_one_of(junction, { "roundabout", "circular" })
        || highway == "motorway";
}

bool is_arterial(std::string_view highway)
{
    return is_one_of(highway.substr(0, highway.find('_')),
        { "motorway", "trunk", "primary", "secondary" });
}

bool is_for_cars(std::string_view highway)
{
    return is_main_highway(highway) || is_minor_highway(highway);
}

bool is_known_highway(std::string_view highway)
{
    return is_for_cars(highway)
        || is_one_of(highway,
            { "footway", "steps", "cycleway", "path", "pedestrian", "bridleway",
                "corridor", "trail", "busway", "bus_guideway", "bus_stop",
                "platform", "elevator", "raceway", "escape", "emergency_bay",
                "rest_area", "services", "via_ferrata", "construction",
                "proposed", "planned", "abandoned", "disused", "razed" });
}

std::vector< std::string > rule_keys()
{
    std::vector< std::string > keys;
    for (const auto& both : { car_keys().vehicles, car_keys().anyone })
        for (const key_order& order : both)
            order.add_to(keys);
    car_keys().oneway.add_to(keys);
    keys.erase(std::find(keys.begin(), keys.end(), "oneway"));
    return keys;
}

bool is_reversible(std::string_view oneway)
{
    return is_one_of(oneway, { "reversible", "alternating" });
}

road_grades grades_of_road(const tag_lookup& tag)
{
    const std::string_view highway = tag("highway");
    const bool is_pedestrian = highway == "pedestrian";
    if (!(is_for_cars(highway) || is_pedestrian) || is_no_road(tag))
        return { road_grade::shut, road_grade::shut };
    const road_grade most
        = is_main_highway(highway) ? road_grade::through : road_grade::minor;
    const road_grades by_oneway = grades_by_oneway(tag);
    return { std::min({ most, by_oneway.forwards,
                 grade_by_access(tag, false, is_pedestrian) }),
        std::min({ most, by_oneway.backwards,
            grade_by_access(tag, true, is_pedestrian) }) };
}

road_grade grade_of_barrier(const tag_lookup& tag)
{
    if (car_keys().access.is_conditional(tag))
        return road_grade::minor;
    if (const std::optional< road_grade > grade
        = grade_of_access(tag, car_keys().access))
        return *grade;
    if (is_solid(tag("barrier")))
        return road_grade::shut;
    return lets_cars_through(tag("barrier")) ? road_grade::through
                                             : road_grade::minor;
}

std::optional< restriction_kind > restriction_kind_of(const tag_lookup& tag)
{
    if (!is_one_of(tag("type"), { "restriction", "restriction:motorcar" }))
        return std::nullopt;
    for (const std::string& vehicle : split(tag("except"), ';'))
        if (is_one_of(trimmed(vehicle), { "motorcar", "motor_vehicle" }))
            return std::nullopt;

    const key_order& keys = car_keys().restriction;
    std::vector< std::string > values = keys.conditional_values(tag);
    values.emplace(values.begin(), keys.value(tag));
    const bool is_certain = !keys.is_conditional(tag) && tag("day_on").empty()
        && tag("hour_on").empty() && tag("time").empty();
    for (const std::string& value : values)
        if ((starts_with(value, "no_") || starts_with(value, "only_"))
            && !ends_with(value, "_on_red"))
            return restriction_kind { starts_with(value, "only_"),
                starts_with(value, "no_u_turn"), is_certain };
    return std::nullopt;
}

} // namespace diversion::formats

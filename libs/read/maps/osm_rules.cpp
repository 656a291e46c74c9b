// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/osm_rules.hpp"

#include "read/common/road_tags.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

std::string_view tag(const osmium::TagList& tags, const char* key)
{
    return tags.get_value_by_key(key, "");
}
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

} // namespace

bool is_passable(const osmium::TagList& tags, travel_mode mode)
{
    const std::string_view highway = tag(tags, "highway");
    if (highway.empty() || tag(tags, "area") == "yes")
        return false;
    if (mode == travel_mode::driving)
        return is_main_highway(highway) && !bars(tag(tags, "access"))
            && !bars(tag(tags, "motor_vehicle"))
            && !bars(tag(tags, "motorcar"));

    const bool walks = mode == travel_mode::walking;
    const bool is_for_walkers
        = is_one_of(highway, { "footway", "pedestrian", "steps", "corridor" });
    const bool is_shared = is_street(highway) || is_trunk(highway)
        || is_one_of(highway, { "service", "track", "path" });
    const std::string_view own = tag(tags, walks ? "foot" : "bicycle");
    if (admits(own))
        return is_shared || is_for_walkers
            || is_one_of(highway, { "cycleway", "bridleway" });
    return (is_shared || (walks ? is_for_walkers : highway == "cycleway"))
        && !bars(own) && !bars(tag(tags, "access"))
        && tag(tags, "motorroad") != "yes"
        && (walks || !bars(tag(tags, "vehicle")));
}

direction stated_direction(const osmium::TagList& tags, travel_mode mode)
{
    if (mode == travel_mode::driving)
        return direction::unstated;
    const std::string_view own = tag(
        tags, mode == travel_mode::walking ? "oneway:foot" : "oneway:bicycle");
    if (is_one_of(own, { "yes", "-1" }))
        return own == "yes" ? direction::forwards : direction::backwards;
    return mode == travel_mode::walking || own == "no"
            || starts_with(tag(tags, "cycleway"), "opposite")
        ? direction::both
        : direction::unstated;
}

std::string street_name(const osmium::TagList& tags)
{
    for (const char* key : { "name", "bridge:name", "ref" })
        if (!tag(tags, key).empty())
            return std::string(tag(tags, key));
    const std::string_view highway = tag(tags, "highway");
    if (tag(tags, "junction") == "roundabout")
        return "unnamed roundabout";
    if (ends_with(highway, "_link"))
        return "unnamed slip road";
    return is_street(highway)
            || is_one_of(highway, { "trunk", "service", "road" })
        ? "unnamed road"
        : "unnamed " + std::string(highway);
}

} // namespace diversion::formats

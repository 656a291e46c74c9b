// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/transit_routes.hpp"
#include "read/maps/osm_source.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{
using node_list = std::vector< transit_routes::osm_id >;

/// By the end at which the way meets its neighbour in the route.
travel way_between(
    const node_list& before, const node_list& own, const node_list& after)
{
    const auto has = [](const node_list& nodes, transit_routes::osm_id node)
    { return std::count(nodes.begin(), nodes.end(), node) != 0; };
    const bool forwards = has(before, own.front()) || has(after, own.back());
    const bool backwards = has(before, own.back()) || has(after, own.front());
    if (forwards == backwards)
        return travel::both;
    return forwards ? travel::forwards : travel::backwards;
}
} // namespace

void transit_routes::add(const osmium::Relation& relation)
{
    const tag_lookup tag = tags_of(relation);
    if (tag("type") != "route"
        || !is_one_of(
            tag("route"), { "bus", "trolleybus", "minibus", "coach", "tram" }))
        return;
    const std::string own_name(tag("ref").empty() ? tag("name") : tag("ref"));
    const std::string kind(tag("route"));
    route added = { own_name.empty() ? "an unnamed " + kind + " line"
                                     : kind + ' ' + own_name,
        tag("public_transport:version") == "2", {} };
    for (const osmium::RelationMember& member : relation.members())
        if (const std::string_view role = member.role();
            member.type() == osmium::item_type::way
            && role.find("platform") == std::string_view::npos
            && role.find("stop") == std::string_view::npos)
            added.ways.emplace_back(member.ref(),
                role == "forward"        ? travel::forwards
                    : role == "backward" ? travel::backwards
                                         : travel::both);
    m_routes.push_back(std::move(added));
}

void transit_routes::hand_over(network& net, const node_lookup& nodes_of) const
{
    std::map< std::string_view, int > namesakes;
    for (const route& next : m_routes)
        ++namesakes[next.name];
    for (const route& next : m_routes)
    {
        // A line that has several relations has one for each direction.
        const bool is_ordered = next.is_one_trip || namesakes[next.name] > 1;
        const auto nodes_at = [&](std::size_t place)
        {
            return place < next.ways.size() ? nodes_of(next.ways[place].first)
                                            : node_list();
        };
        for (std::size_t place = 0; place < next.ways.size(); ++place)
            if (const node_list own = nodes_at(place); !own.empty())
            {
                const auto [id, stated] = next.ways[place];
                net.transit.emplace(std::to_string(id),
                    transit_line { next.name,
                        stated == travel::both && is_ordered ? way_between(
                            nodes_at(place - 1), own, nodes_at(place + 1))
                                                             : stated });
            }
    }
}

} // namespace diversion::formats

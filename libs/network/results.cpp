// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/results.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace diversion
{

std::vector< vertex_number > walk::vertices(const network& net) const
{
    std::vector< vertex_number > passed = { start };
    for (const edge_number edge : edges)
        passed.push_back(net.edges[edge].other_end(passed.back()));
    return passed;
}

std::vector< vertex_number > cut_off_vertices::all() const
{
    std::vector< vertex_number > either;
    std::set_union(unreachable.begin(), unreachable.end(), trapped.begin(),
        trapped.end(), std::back_inserter(either));
    return either;
}

edge_area::edge_area(const network& net, std::vector< edge_number > chosen)
    : edges(std::move(chosen))
{
    std::vector< bool > is_end(net.vertices.size());
    for (const edge_number edge : edges)
        is_end[net.edges[edge].source] = is_end[net.edges[edge].target] = true;
    vertex_count = static_cast< std::size_t >(
        std::count(is_end.begin(), is_end.end(), true));
}

std::string_view obedience_name(obedience obeyed)
{
    constexpr std::array names = { "nothing", "directions", "road_rules" };
    return names.at(static_cast< std::size_t >(obeyed));
}

std::vector< closed_road > closed_roads(const network& net, const answer& found)
{
    const std::set< edge_number > cut(found.cut.begin(), found.cut.end());
    std::vector< closed_road > roads;
    for (const edge_number edge : found.cut)
    {
        const edge_number opposite
            = net.is_directed ? net.opposite_arcs[edge] : no_number;
        if (cut.count(opposite) == 0)
            roads.push_back({ edge, std::nullopt });
        else if (edge < opposite)
            roads.push_back({ edge, opposite });
    }
    return roads;
}

std::vector< edge_role > edge_roles(const answer& found)
{
    std::vector< edge_role > roles;
    std::set< edge_number > listed;
    const auto add = [&](edge_number edge, std::string_view role)
    {
        if (listed.insert(edge).second)
            roles.push_back({ edge, role });
    };
    for (const edge_number edge : found.cut)
        add(edge, "cut");
    for (const std::optional< edge_number >& edge :
        { found.asked.edge, found.asked.return_edge })
        if (edge)
            add(*edge, "kept");
    for (const trip& next : found.trips)
        for (const edge_number edge : next.route)
            add(edge, "route");
    return roles;
}

} // namespace diversion

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/results.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace diversion
{

std::vector< vertex_number > terminal_group::named_with(
    vertex_number first) const
{
    std::vector< vertex_number > vertices(holds_first ? 0 : 1, first);
    for (const terminal& next : named)
        vertices.push_back(next.vertex);
    return vertices;
}

std::vector< vertex_number > terminal_group::all_with(vertex_number first) const
{
    const std::vector< vertex_number > own = named_with(first);
    std::vector< vertex_number > vertices = own;
    for (const vertex_number vertex : in_areas)
        if (std::count(own.begin(), own.end(), vertex) == 0)
            vertices.push_back(vertex);
    return vertices;
}

std::vector< vertex_number > query::terminals() const
{
    std::vector< vertex_number > vertices = more_sources.all_with(source);
    for (const vertex_number vertex : more_targets.all_with(target))
        vertices.push_back(vertex);
    return vertices;
}

query query::reversed() const
{
    query back = *this;
    std::swap(back.source, back.target);
    std::swap(back.source_pick, back.target_pick);
    std::swap(back.more_sources, back.more_targets);
    std::swap(back.edge, back.return_edge);
    std::swap(back.opposite_edge, back.opposite_return_edge);
    back.edge_pick.reset();
    return back;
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

std::string_view status_name(answer_status status)
{
    constexpr std::array names
        = { "optimal", "feasible", "infeasible", "unknown" };
    return names.at(static_cast< std::size_t >(status));
}

std::string_view reason_name(answer_reason reason)
{
    constexpr std::array names = { "no_route", "no_route_through_edge",
        "protected_way_round", "budget" };
    return names.at(static_cast< std::size_t >(reason));
}

std::vector< vertex_number > route_vertices(
    const network& net, const answer& found)
{
    if (!found.cost)
        return {};
    std::vector< vertex_number > passed = { found.asked.source };
    for (const edge_number edge : found.route)
        passed.push_back(net.edges[edge].other_end(passed.back()));
    return passed;
}

std::vector< const answer* > trips_of(const answer& found)
{
    std::vector< const answer* > trips = { &found };
    for (const answer& trip : found.further_trips)
        trips.push_back(&trip);
    return trips;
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
    for (const answer* trip : trips_of(found))
        for (const edge_number edge : trip->route)
            add(edge, "route");
    return roles;
}

} // namespace diversion

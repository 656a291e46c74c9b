// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/results.hpp"

#include <array>

namespace diversion
{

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

std::vector< edge_role > edge_roles(const answer& found)
{
    std::vector< edge_role > roles;
    roles.reserve(found.cut.size() + 1 + found.route.size());
    for (const edge_number edge : found.cut)
        roles.push_back({ edge, "cut" });
    if (found.asked.edge)
        roles.push_back({ *found.asked.edge, "kept" });
    for (const edge_number edge : found.route)
        if (edge != found.asked.edge)
            roles.push_back({ edge, "route" });
    return roles;
}

} // namespace diversion

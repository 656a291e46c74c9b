// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/query.hpp"

#include <algorithm>
#include <set>

namespace diversion
{

std::vector< vertex_number > terminal_list::named_vertices() const
{
    std::vector< vertex_number > vertices;
    vertices.reserve(named.size());
    for (const terminal& next : named)
        vertices.push_back(next.vertex);
    return vertices;
}

std::vector< vertex_number > terminal_list::all() const
{
    std::vector< vertex_number > vertices = named_vertices();
    const std::set< vertex_number > listed(vertices.begin(), vertices.end());
    for (const vertex_number vertex : in_areas)
        if (listed.count(vertex) == 0)
            vertices.push_back(vertex);
    return vertices;
}

std::vector< vertex_number > query::terminals() const
{
    std::vector< vertex_number > vertices = sources.all();
    for (const vertex_number vertex : targets.all())
        vertices.push_back(vertex);
    return vertices;
}

query query::reversed() const
{
    return { targets, sources, return_edge, via, opposite_return_edge,
        std::nullopt, edge, opposite_edge, keeps_access };
}

} // namespace diversion

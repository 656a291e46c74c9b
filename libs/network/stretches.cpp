// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/stretches.hpp"

#include <algorithm>
#include <map>

namespace diversion
{

stretch_finder::stretch_finder(const network& from, const network& to)
    : m_from(from)
    , m_to(to)
    , m_directory(to)
{
}

/// All that the other reading makes of the edge's line, in both directions.
std::vector< edge_number > stretch_finder::edges_of_line(edge_number edge) const
{
    std::vector< edge_number > edges
        = m_directory.find_all(m_from.line_id(edge));
    for (const edge_number piece : std::vector(edges))
        if (m_to.is_directed && !m_to.is_one_way(piece))
            edges.push_back(m_to.opposite_arcs[piece]);
    return edges;
}

std::vector< edge_number > stretch_finder::along(
    edge_number edge, bool backwards) const
{
    std::vector< edge_number > edges = edges_of_line(edge);
    const link& ends = m_from.edges[edge];
    if (m_from.line_id(edge) == m_from.edge_id(edge)
        && ends.source != ends.target && m_directory.find(m_from.edge_id(edge)))
    {
        const std::string_view head
            = m_from.vertices[backwards ? ends.source : ends.target];
        const auto ends_there = [&](edge_number other)
        {
            return !m_to.is_directed
                || m_to.vertices[m_to.edges[other].target] == head;
        };
        const auto same = std::find_if(edges.begin(), edges.end(), ends_there);
        if (same != edges.end())
            return { *same };
    }
    if (!m_from.is_drawn(edge))
        return ends.source == ends.target ? edges
                                          : std::vector< edge_number >();

    polyline shape = m_from.shape(edge);
    if (backwards)
        std::reverse(shape.begin(), shape.end());
    std::map< std::pair< point, point >, edge_number > of_step;
    for (const edge_number other : edges)
    {
        const polyline line
            = m_to.is_drawn(other) ? m_to.shape(other) : polyline();
        for (std::size_t corner = 1; corner < line.size(); ++corner)
        {
            of_step.emplace(std::pair(line[corner - 1], line[corner]), other);
            if (!m_to.is_directed)
                of_step.emplace(
                    std::pair(line[corner], line[corner - 1]), other);
        }
    }
    edges.clear();
    for (std::size_t corner = 1; corner < shape.size(); ++corner)
        if (const auto found
            = of_step.find({ shape[corner - 1], shape[corner] });
            found != of_step.end()
            && (edges.empty() || edges.back() != found->second))
            edges.push_back(found->second);
    return edges;
}

} // namespace diversion

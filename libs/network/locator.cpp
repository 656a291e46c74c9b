// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/locator.hpp"

namespace diversion
{

locator::locator(const network& net)
    : m_ruler(net)
    , m_extent(extent_of(net.positions))
    , m_edge_at_vertex(net.vertices.size(), no_number)
{

    std::vector< edge_number > drawn;
    for (const edge_number edge : net.all_edges())
        if (net.is_drawn(edge))
        {
            m_edge_at_vertex[net.edges[edge].source]
                = m_edge_at_vertex[net.edges[edge].target] = edge;
            drawn.push_back(edge);
        }
    const auto first_closed = std::stable_partition(drawn.begin(), drawn.end(),
        [&](edge_number edge)
        {
            return net.is_zone.empty()
                || !(net.is_zone[net.edges[edge].source]
                    || net.is_zone[net.edges[edge].target]);
        });
    if (first_closed != drawn.begin())
        drawn.erase(first_closed, drawn.end());

    std::vector< segment > points;
    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
        if (m_edge_at_vertex[vertex] != no_number)
        {
            points.push_back({ net.positions[vertex], net.positions[vertex] });
            m_vertex_of_point.push_back(vertex);
        }
    m_points.emplace(std::move(points), m_ruler);

    std::vector< segment > segments;
    for (const edge_number edge : drawn)
    {
        const polyline shape = net.shape(edge);
        for (std::size_t corner = 1; corner < shape.size(); ++corner)
            segments.push_back({ shape[corner - 1], shape[corner] });
        m_edge_of_segment.resize(segments.size(), edge);
    }
    m_segments.emplace(std::move(segments), m_ruler);

    // Two blocks of a network that fills its extent, and a twentieth of one
    // that does not; on the earth, also a short walk.
    constexpr double short_walk = 500;
    const double across = m_ruler.distance(m_extent.low, m_extent.high);
    m_reach = std::max({ across * 2 / std::sqrt(drawn.size()), across / 20,
        m_ruler.is_metric() ? short_walk : 0 });
}

locator::find locator::nearest_vertex(const point& place) const
{
    const segment_index::hit found = m_points->nearest(place);
    const vertex_number vertex = m_vertex_of_point[found.segment];
    return { vertex, { place, found.distance, m_edge_at_vertex[vertex] } };
}

std::optional< locator::find > locator::nearest_vertex(const point& place,
    const std::function< bool(vertex_number) >& is_wanted) const
{
    std::optional< find > nearest;
    for (const segment_index::hit& next : m_points->within(place, m_reach))
        if (const vertex_number vertex = m_vertex_of_point[next.segment];
            is_wanted(vertex)
            && (!nearest || next.distance < nearest->picked.distance))
            nearest = { vertex,
                { place, next.distance, m_edge_at_vertex[vertex] } };
    return nearest;
}

locator::find locator::nearest_edge(const point& place) const
{
    const segment_index::hit found = m_segments->nearest(place);
    const edge_number edge = m_edge_of_segment[found.segment];
    return { edge, { place, found.distance, edge } };
}

bool locator::is_far_off(const point& place) const
{
    return (m_ruler.is_metric() && !could_be_degrees({ place, place }))
        || !(nearest_edge(place).picked.distance <= m_reach
            || nearest_vertex(place).picked.distance <= m_reach);
}

} // namespace diversion

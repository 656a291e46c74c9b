// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/dual_drawing.hpp"

#include "network/geometry.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace diversion
{

namespace
{

/// Empty if the edges form no closed walk from that vertex.
polyline ring_from(const network& net,
    const std::vector< edge_number >& boundary, vertex_number start)
{
    polyline ring;
    vertex_number at = start;
    for (const edge_number edge : boundary)
    {
        const link& ends = net.edges[edge];
        const polyline shape = net.shape(edge);
        if (ends.source == at)
            ring.insert(ring.end(), shape.begin(), shape.end());
        else if (ends.target == at)
            ring.insert(ring.end(), shape.rbegin(), shape.rend());
        else
            return {};
        at = ends.other_end(at);
    }
    return at == start ? ring : polyline();
}

polyline ring_of(const network& net, const std::vector< edge_number >& boundary)
{
    const link& first = net.edges[boundary.front()];
    const polyline ring = ring_from(net, boundary, first.source);
    return ring.empty() ? ring_from(net, boundary, first.target) : ring;
}

point beside(const box& extent)
{
    constexpr double gap = 0.25;
    return { extent.high.x + gap * std::max(extent.width(), extent.height()),
        extent.centre().y };
}

} // namespace

void draw_dual(const network& net,
    const std::vector< std::vector< edge_number > >& boundaries,
    const std::vector< edge_number >& crossed, network& dual)
{
    boost::disjoint_sets_with_storage<> components(boundaries.size());
    for (const link& edge : dual.edges)
        components.union_set(edge.source, edge.target);

    // The outer face's boundary encloses all others of its component.
    std::map< std::size_t, std::pair< double, std::size_t > > largest;
    for (std::size_t face = 0; face < boundaries.size(); ++face)
    {
        const polyline ring = ring_of(net, boundaries[face]);
        dual.positions.push_back(point_inside(ring));
        auto& best = largest[components.find_set(face)];
        best = std::max(best, { std::abs(area_inside(ring)), face });
    }
    for (const auto& [component, outer] : largest)
        dual.positions[outer.second]
            = beside(extent_of(ring_of(net, boundaries[outer.second])));

    for (edge_number edge = 0; edge < dual.edge_count(); ++edge)
        dual.record_shapes.push_back({ dual.positions[dual.edges[edge].source],
            along_line(net.shape(crossed[edge]), 0.5).place,
            dual.positions[dual.edges[edge].target] });
    dual.crs = net.crs;
    dual.is_projected = net.is_projected;
}

} // namespace diversion

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/placement.hpp"

#include "network/geometry.hpp"
#include "network/network_graph.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <unordered_map>

namespace diversion
{

namespace
{

using sighting = std::pair< vertex_number, point >;

struct sighting_hash
{
    std::size_t operator()(const sighting& seen) const
    {
        const std::hash< double > hash;
        return hash(seen.second.x) * 31 + hash(seen.second.y) + seen.first;
    }
};

} // namespace

// A vertex without a position is where most of its lines have an end.
void settle_shapes(network& net)
{
    if (net.record_shapes.empty())
        return;
    net.positions.resize(net.vertices.size());
    std::unordered_map< sighting, int, sighting_hash > sightings;
    for (edge_number edge = 0; edge < net.record_shapes.size(); ++edge)
        for (const vertex_number end :
            { net.edges[edge].source, net.edges[edge].target })
            if (const polyline& shape = net.record_shapes[edge];
                !shape.empty() && !net.is_placed(end))
            {
                ++sightings[{ end, shape.front() }];
                ++sightings[{ end, shape.back() }];
            }

    for (edge_number edge = 0; edge < net.record_shapes.size(); ++edge)
    {
        polyline& shape = net.record_shapes[edge];
        if (shape.empty())
            continue;
        const link& ends = net.edges[edge];
        // A known position outweighs any sightings.
        const auto misfit = [&](const point& first, const point& last)
        {
            std::pair< double, int > sum;
            for (const auto& [vertex, place] :
                { sighting(ends.source, first), sighting(ends.target, last) })
            {
                if (net.is_placed(vertex))
                    sum.first += length_of({ place, net.positions[vertex] });
                else
                    sum.second -= sightings[{ vertex, place }];
            }
            return sum;
        };
        if (misfit(shape.back(), shape.front())
            < misfit(shape.front(), shape.back()))
            std::reverse(shape.begin(), shape.end());
        if (!net.is_placed(ends.source))
            net.positions[ends.source] = shape.front();
        if (!net.is_placed(ends.target))
            net.positions[ends.target] = shape.back();
    }
}

void guess_missing_positions(network& net)
{
    const network_graph g(net, net.all_edges());
    const box known = extent_of(net.positions);
    const double step = std::max({ known.width(), known.height(), 1e-6 })
        / (4 * std::sqrt(net.vertices.size()));
    const auto place_among_neighbours = [&](vertex_number vertex)
    {
        point sum = { 0, 0 };
        int count = 0;
        for (const directed_link e :
            boost::make_iterator_range(out_edges(vertex, g)))
            if (const vertex_number next = target(e, g); net.is_placed(next))
            {
                sum = { sum.x + net.positions[next].x,
                    sum.y + net.positions[next].y };
                ++count;
            }
        // Each takes a step of its own, so that no two share a place.
        net.positions[vertex] = { sum.x / count + step * std::cos(vertex),
            sum.y / count + step * std::sin(vertex) };
    };

    std::vector< vertex_number > placed;
    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
        if (net.is_placed(vertex))
            placed.push_back(vertex);
    double free_x = known.low.x;
    for (vertex_number next = 0, stray = 0; next < net.vertices.size(); ++next)
    {
        for (; next == placed.size(); ++stray)
            if (!net.is_placed(stray))
            {
                net.positions[stray]
                    = { free_x += 4 * step, known.low.y - 4 * step };
                placed.push_back(stray);
            }
        for (const directed_link e :
            boost::make_iterator_range(out_edges(placed[next], g)))
            if (!net.is_placed(target(e, g)))
                place_among_neighbours(placed.emplace_back(target(e, g)));
    }
}

} // namespace diversion

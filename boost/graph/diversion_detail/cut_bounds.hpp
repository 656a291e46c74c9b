// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CUT_BOUNDS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CUT_BOUNDS_HPP

#include <boost/graph/diversion_detail/prepared_dual.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// For each face, its distance from the forest's path between two vertices;
/// none if no dual path leads there. Every cut between the two crosses that
/// path, so a cut through an edge costs at least the edge plus the distances of
/// its two faces.
template < typename Cost >
std::vector< optional< Cost > > distances_from_reference_path(
    const flat_graph& graph, const prepared_dual< Cost >& dual, index source,
    index target)
{
    struct visit
    {
        Cost key;
        index face;
    };
    std::vector< optional< Cost > > distances(dual.arcs().size());
    monotone_queue< visit > queue;
    const auto reach = [&](index face, const Cost& distance)
    {
        if (distances[face] && !(distance < *distances[face]))
            return;
        distances[face] = distance;
        queue.push({ distance, face });
    };

    for (index dart = 0; dart < graph.dart_count(); ++dart)
        if (dual.on_reference_path(graph, { source, target, edge_of(dart) }))
            reach(dual.face_of(dart), Cost());
    while (!queue.empty())
    {
        const visit next = queue.pop();
        if (*distances[next.face] < next.key)
            continue;
        for (const auto& arc : dual.arcs()[next.face])
            reach(arc.head, next.key + arc.weight);
    }
    return distances;
}

} // namespace diversion_detail
} // namespace boost

#endif

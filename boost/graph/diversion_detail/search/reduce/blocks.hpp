// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_BLOCKS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_BLOCKS_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/planarity/oriented_graph.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A label for each edge, equal within each biconnected block; `no_index` for a
/// loop.
inline std::vector< index > label_blocks(
    const flat_graph& graph, const incidence_lists& incidence)
{
    oriented_graph oriented;
    depth_first_orienter().orient(graph, incidence, oriented);
    std::vector< index > height(oriented.outgoing.size(), 0);
    std::vector< index > block_above(oriented.outgoing.size(), no_index);
    std::vector< index > labels(graph.edge_count(), no_index);
    for (index vertex = oriented.outgoing.size(); vertex-- != 0;)
        for (const oriented_edge& edge : oriented.outgoing[vertex])
        {
            const index label = edge.lowpoint() < height[vertex]
                ? block_above[vertex]
                : edge.child;
            labels[edge_of(edge.dart)] = label;
            if (!edge.is_tree_edge())
                continue;
            height[edge.child] = height[vertex] + 1;
            block_above[edge.child] = label;
        }
    return labels;
}

/// Numbers the vertices of an edge's block, and gives each other vertex the
/// number of the one by which it reaches that block. So the block's edges are
/// those whose ends differ.
inline std::vector< index > groups_around_block(const flat_graph& graph,
    const incidence_lists& incidence, const std::vector< index >& labels,
    index edge)
{
    std::vector< index > group(graph.vertex_count, no_index);
    index next_group = 0;
    group[graph.source(edge)] = next_group++;
    breadth_first(graph, incidence)
        .search(graph.source(edge), no_index,
            [&](index dart)
            {
                group[graph.head(dart)] = labels[edge_of(dart)] == labels[edge]
                    ? next_group++
                    : group[graph.tail(dart)];
                return true;
            });
    return group;
}

} // namespace diversion_detail
} // namespace boost

#endif

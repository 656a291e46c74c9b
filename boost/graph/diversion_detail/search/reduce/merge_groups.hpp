// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_MERGE_GROUPS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_MERGE_GROUPS_HPP

#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// One vertex of each group.
inline std::vector< index > members_of(const std::vector< index >& group)
{
    std::vector< index > members;
    for (index vertex = 0; vertex < group.size(); ++vertex)
        if (group[vertex] != no_index)
        {
            if (group[vertex] >= members.size())
                members.resize(group[vertex] + 1);
            members[group[vertex]] = vertex;
        }
    return members;
}

/// Merges the vertices that have one number, and drops those with `no_index`.
/// Loops go, and parallel edges add up, but for the kept one.
/// `successor` gets the dart that each becomes part of.
template < typename Cost >
diversion_kernel< Cost > merged(const diversion_kernel< Cost >& kernel,
    const std::vector< index >& group, large_vector< index >& successor)
{
    const flat_graph& graph = kernel.graph;
    diversion_kernel< Cost > smaller;
    smaller.origin = members_of(group);
    for (index& vertex : smaller.origin)
        vertex = kernel.origin[vertex];
    smaller.graph.vertex_count = static_cast< index >(smaller.origin.size());
    for (const side own : { side::source, side::target })
        smaller.terminals[own] = group[kernel.terminals[own]];
    smaller.is_directed = kernel.is_directed;
    smaller.reserve(graph.dart_count());
    smaller.add_edge(
        group[graph.source(kept_edge)], group[graph.target(kept_edge)]);

    packed_lists< index > upward;
    upward.assign(smaller.graph.vertex_count,
        [&](auto add)
        {
            for (index dart = 0; dart < graph.dart_count(); ++dart)
                if (edge_of(dart) != kept_edge
                    && group[graph.tail(dart)] < group[graph.head(dart)])
                    add(group[graph.tail(dart)], dart);
        });
    successor.assign(graph.dart_count(), no_index);
    const auto absorb = [&](index dart, index old)
    {
        successor[old] = dart;
        smaller.bears_route[dart] |= kernel.bears_route[old];
        passage& joint = smaller.passages[dart];
        joint = (std::max)(joint, kernel.passages[old]);
        smaller.costs[dart] = joint == passage::closable
            ? Cost(smaller.costs[dart] + kernel.costs[old])
            : Cost();
    };
    std::vector< index > latest_to(smaller.graph.vertex_count, 0);
    for (index tail = 0; tail < upward.size(); ++tail)
    {
        const index first_dart = smaller.graph.dart_count();
        for (const index old : upward[tail])
        {
            index& dart = latest_to[group[graph.head(old)]];
            if (dart < first_dart)
                dart = smaller.add_edge(tail, group[graph.head(old)]);
            absorb(dart, old);
            absorb(twin_of(dart), twin_of(old));
        }
    }
    smaller.incidence = incidence_of(smaller.graph);
    return smaller;
}

/// The same in place, so that the caller's darts keep their images.
template < typename Cost >
void merge_groups(
    diversion_kernel< Cost >& kernel, const std::vector< index >& group)
{
    large_vector< index > successor;
    diversion_kernel< Cost > smaller
        = diversion_detail::merged(kernel, group, successor);

    smaller.image = std::move(kernel.image);
    smaller.is_spared = std::move(kernel.is_spared);
    for (index dart = 0; dart < smaller.image.size(); ++dart)
    {
        index& image = smaller.image[dart];
        if (image == no_index)
            continue;
        if (kernel.passages[image] == passage::absent)
            smaller.is_spared[dart] = true;
        image = successor[image];
    }
    kernel = std::move(smaller);
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_REDUCE_REDUCTIONS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_REDUCE_REDUCTIONS_HPP

#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/general/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/planarity/oriented_graph.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// An edge of a smaller kernel, with the darts of the larger one that give it
/// its passages and costs.
struct strand
{
    index tail;
    index head;
    index forwards;
    index backwards;
};

template < typename Costs >
diversion_kernel< typename Costs::cost > unreduced_kernel(
    const flat_graph& graph, bool is_directed, const Costs& costs,
    const flat_query& query)
{
    using cost = typename Costs::cost;
    diversion_kernel< cost > kernel;
    kernel.graph = graph;
    kernel.terminals = { { { query.source, query.target } } };
    kernel.is_directed = is_directed;
    kernel.passages.assign(graph.dart_count(), passage::absent);
    kernel.costs.resize(graph.dart_count());
    kernel.image.assign(graph.dart_count(), no_index);
    for (index dart = 0; dart < graph.dart_count(); ++dart)
    {
        // The kept edge changes places with the first.
        const index edge = edge_of(dart);
        const index place = edge == query.kept_edge || edge == kept_edge
            ? dart ^ 2 * query.kept_edge
            : dart;
        kernel.graph.tails[place] = graph.tail(dart);
        if (edge == query.kept_edge || (is_directed && dart != 2 * edge))
            continue;
        kernel.passages[place]
            = costs.blocked(edge) ? passage::uncuttable : passage::closable;
        kernel.costs[place] = costs[edge];
        kernel.image[dart] = place;
    }
    kernel.origin.resize(graph.vertex_count);
    std::iota(kernel.origin.begin(), kernel.origin.end(), 0);
    kernel.incidence = incidence_of(kernel.graph);
    return kernel;
}

/// Renumbers the vertices and keeps the strands that `produce(add)` adds. Loops
/// go, and parallel strands add up.
template < typename Cost, typename Producer >
void rebuild(diversion_kernel< Cost >& kernel,
    const std::vector< index >& number, Producer produce)
{
    diversion_kernel< Cost > smaller;
    for (const index vertex : number)
        if (vertex != no_index)
            smaller.graph.vertex_count
                = (std::max)(smaller.graph.vertex_count, vertex + 1);
    for (const side own : { side::source, side::target })
        smaller.terminals[own] = number[kernel.terminals[own]];
    smaller.is_directed = kernel.is_directed;
    smaller.origin.resize(smaller.graph.vertex_count);
    for (index vertex = 0; vertex < number.size(); ++vertex)
        if (number[vertex] != no_index)
            smaller.origin[number[vertex]] = kernel.origin[vertex];
    const auto add_edge = [&](index tail, index head)
    {
        smaller.graph.add_edge(tail, head);
        smaller.passages.resize(smaller.graph.dart_count(), passage::absent);
        smaller.costs.resize(smaller.graph.dart_count());
    };
    std::vector< index > successor(kernel.graph.dart_count(), no_index);
    const auto absorb = [&](index dart, index old)
    {
        successor[old] = dart;
        passage& joint = smaller.passages[dart];
        joint = (std::max)(joint, kernel.passages[old]);
        smaller.costs[dart] = joint == passage::closable
            ? Cost(smaller.costs[dart] + kernel.costs[old])
            : Cost();
    };
    add_edge(number[kernel.graph.source(kept_edge)],
        number[kernel.graph.target(kept_edge)]);

    packed_lists< strand > upward;
    upward.assign(smaller.graph.vertex_count,
        [&](auto add_to)
        {
            produce(
                [&](const strand& next)
                {
                    if (number[next.tail] < number[next.head])
                        add_to(number[next.tail], next);
                });
        });
    std::vector< index > latest_edge(smaller.graph.vertex_count, kept_edge);
    for (index tail = 0; tail < upward.size(); ++tail)
    {
        const index first_edge = smaller.graph.edge_count();
        for (const strand& next : upward[tail])
        {
            index& edge = latest_edge[number[next.head]];
            if (edge < first_edge)
            {
                edge = smaller.graph.edge_count();
                add_edge(tail, number[next.head]);
            }
            absorb(2 * edge, next.forwards);
            absorb(2 * edge + 1, next.backwards);
        }
    }
    smaller.incidence = incidence_of(smaller.graph);
    smaller.image = std::move(kernel.image);
    for (index& dart : smaller.image)
        dart = dart == no_index ? no_index : successor[dart];
    kernel = std::move(smaller);
}

/// Merges the vertices that have one number, and drops those with `no_index`.
template < typename Cost >
void merge_groups(
    diversion_kernel< Cost >& kernel, const std::vector< index >& group)
{
    const flat_graph& graph = kernel.graph;
    rebuild(kernel, group,
        [&](auto add)
        {
            for (index dart = 0; dart < graph.dart_count(); ++dart)
                if (edge_of(dart) != kept_edge)
                    add(strand { graph.tail(dart), graph.head(dart), dart,
                        twin_of(dart) });
        });
}

/// An edge that can be cut in neither direction has both ends on one side. One
/// uncuttable arc alone binds one way only, and stays.
template < typename Cost >
void contract_uncuttable_edges(diversion_kernel< Cost >& kernel)
{
    if (std::count(
            kernel.passages.begin(), kernel.passages.end(), passage::uncuttable)
        == 0)
        return;
    std::vector< index > group(kernel.graph.vertex_count);
    std::iota(group.begin(), group.end(), 0);
    merge_groups(kernel, group); // pairs opposite arcs

    union_find bound(kernel.graph.vertex_count);
    for (index edge = 0; edge < kernel.graph.edge_count(); ++edge)
        if (kernel.binds(side::source, 2 * edge)
            && kernel.binds(side::target, 2 * edge))
            bound.unite(kernel.graph.source(edge), kernel.graph.target(edge));
    for (index& vertex : group)
        vertex = bound.find(vertex);
    merge_groups(kernel, group);
}

/// A label for each edge, equal within each biconnected block.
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

/// Groups each vertex with the one by which it reaches the kept edge's block.
inline std::vector< index > groups_around_block(
    const flat_graph& graph, const incidence_lists& incidence)
{
    const std::vector< index > labels = label_blocks(graph, incidence);
    std::vector< index > group(graph.vertex_count, no_index);
    index next_group = 0;
    group[graph.source(kept_edge)] = next_group++;
    breadth_first(graph, incidence)
        .search(graph.source(kept_edge), no_index,
            [&](index dart)
            {
                group[graph.head(dart)]
                    = labels[edge_of(dart)] == labels[kept_edge]
                    ? next_group++
                    : group[graph.tail(dart)];
                return true;
            });
    return group;
}

/// A minimal cut closes at most one dart of a chain, and the cheapest of its
/// direction will do. Returns how many vertices went.
template < typename Cost >
index shorten_chains(diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    const index before = graph.vertex_count;
    std::vector< index > number(before, no_index);
    for (index vertex = 0, next = 0; vertex < before; ++vertex)
        if (kernel.incidence[vertex].size() != 2
            || edge_of(kernel.incidence[vertex][0]) == kept_edge
            || vertex == kernel.terminals[side::source]
            || vertex == kernel.terminals[side::target])
            number[vertex] = next++;
    const auto cheaper = [&](index a, index b)
    {
        if (kernel.passages[a] != kernel.passages[b])
            return kernel.passages[a] < kernel.passages[b] ? a : b;
        return kernel.costs[b] < kernel.costs[a] ? b : a;
    };
    const auto chain_from = [&](index dart)
    {
        strand chain
            = { graph.tail(dart), graph.head(dart), dart, twin_of(dart) };
        while (number[chain.head] == no_index)
        {
            const auto both = kernel.incidence[chain.head];
            dart = both[0] == twin_of(dart) ? both[1] : both[0];
            chain
                = { chain.tail, graph.head(dart), cheaper(chain.forwards, dart),
                      cheaper(chain.backwards, twin_of(dart)) };
        }
        return chain;
    };
    rebuild(kernel, number,
        [&](auto add)
        {
            for (index dart = 0; dart < graph.dart_count(); ++dart)
                if (edge_of(dart) != kept_edge
                    && number[graph.tail(dart)] != no_index)
                    add(chain_from(dart));
        });
    return before - kernel.graph.vertex_count;
}

/// A terminal may move to where it enters the kept edge's block only if the
/// directions let it get there.
template < typename Cost >
bool terminals_reach_kept_edge(const diversion_kernel< Cost >& kernel)
{
    breadth_first search(kernel.graph, kernel.incidence);
    const auto reaches = [&](side own)
    {
        return kernel.search_half(search, own, kernel.kept_ends(false)[own],
            [](index) { return true; });
    };
    return reaches(side::source) && reaches(side::target);
}

/// An equivalent problem on a biconnected graph without loops, in which only
/// the kept edge can have a parallel one. None proves that there is no
/// diversion. Otherwise an undirected graph has one, as a simple path joins any
/// two vertices of a block through any edge.
template < typename Costs >
optional< diversion_kernel< typename Costs::cost > > reduce_to_kernel(
    const flat_graph& graph, bool is_directed, const Costs& costs,
    const flat_query& query)
{
    // Stopping once a pass gains less than this share of the vertices keeps
    // ladders from taking a pass a rung.
    constexpr index least_gain_divisor = 64;

    auto kernel = unreduced_kernel(graph, is_directed, costs, query);
    if (is_directed && !terminals_reach_kept_edge(kernel))
        return none;
    contract_uncuttable_edges(kernel);
    if (kernel.graph.is_loop(kept_edge))
        return none;

    merge_groups(kernel, groups_around_block(kernel.graph, kernel.incidence));
    const flat_query moved = kernel.query();
    if (moved.source == no_index || moved.target == no_index
        || moved.source == moved.target)
        return none;
    while (
        shorten_chains(kernel) > kernel.graph.vertex_count / least_gain_divisor)
    {
    }
    return optional< diversion_kernel< typename Costs::cost > >(
        std::move(kernel));
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_REDUCTIONS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_REDUCTIONS_HPP

#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/search/reduce/blocks.hpp>
#include <boost/graph/diversion_detail/search/reduce/merge_groups.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <numeric>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A kernel on the groups of a graph's vertices, with the kept edge alone.
template < typename Cost >
diversion_kernel< Cost > blank_kernel(const priced_graph< Cost >& whole,
    const std::vector< index >& group, const flat_query& query)
{
    diversion_kernel< Cost > kernel;
    kernel.is_directed = whole.is_directed;
    kernel.terminals = { { { group[query.source], group[query.target] } } };
    kernel.origin = members_of(group);
    kernel.graph.vertex_count = static_cast< index >(kernel.origin.size());
    kernel.reserve(whole.graph.dart_count() + 2);
    kernel.add_edge(group[whole.graph.source(query.kept_edge)],
        group[whole.graph.target(query.kept_edge)]);
    kernel.image.assign(whole.graph.dart_count(), no_index);
    kernel.is_spared.assign(whole.graph.dart_count(), false);
    return kernel;
}

/// Returns the copy's first dart.
template < typename Cost >
index copy_edge(const priced_graph< Cost >& from, index edge, index tail,
    index head, diversion_kernel< Cost >& kernel)
{
    const index copy = kernel.add_edge(tail, head);
    for (const index way : { 0U, 1U })
    {
        kernel.passages[copy + way] = from.passages[2 * edge + way];
        kernel.costs[copy + way] = from.costs[2 * edge + way];
        kernel.bears_route[copy + way] = from.bears_route[2 * edge + way];
    }
    return copy;
}

/// Adds the edges between groups that `is_wanted` picks. Merges parallel edges.
template < typename Cost, typename IsWanted >
void add_edges(diversion_kernel< Cost >& kernel,
    const priced_graph< Cost >& whole, const std::vector< index >& group,
    IsWanted is_wanted)
{
    for (index edge = 0; edge < whole.graph.edge_count(); ++edge)
    {
        const index tail = group[whole.graph.source(edge)];
        const index head = group[whole.graph.target(edge)];
        if (tail == head || !is_wanted(edge))
            continue;
        const index copy
            = diversion_detail::copy_edge(whole, edge, tail, head, kernel);
        for (const index way : { 0U, 1U })
        {
            kernel.image[2 * edge + way] = copy + way;
            kernel.is_spared[2 * edge + way] = false;
        }
    }
    std::vector< index > same(kernel.graph.vertex_count);
    std::iota(same.begin(), same.end(), 0);
    diversion_detail::merge_groups(kernel, same);
}

/// An edge that can be cut in neither direction has both ends on one side. One
/// uncuttable arc alone binds one way only, and stays; so does an edge that the
/// route must keep off. False if that ties the ends of the kept edge.
template < typename Cost >
bool contract_uncuttable_edges(diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    union_find bound(graph.vertex_count);
    bool has_shrunk = false;
    const auto ties = [&](side own, index edge)
    { return kernel.binds(own, 2 * edge) && kernel.leads_on(own, 2 * edge); };
    for (index edge = 0; edge < graph.edge_count(); ++edge)
        if (ties(side::source, edge) && ties(side::target, edge))
            has_shrunk |= bound.unite(graph.source(edge), graph.target(edge));
    if (!has_shrunk)
        return true;
    std::vector< index > group(graph.vertex_count);
    for (index vertex = 0; vertex < group.size(); ++vertex)
        group[vertex] = bound.find(vertex);
    diversion_detail::merge_groups(kernel, group);
    if (graph.is_loop(kept_edge))
        return false;
    diversion_detail::merge_groups(kernel,
        groups_around_block(graph, kernel.incidence,
            label_blocks(graph, kernel.incidence), kept_edge));
    return true;
}

/// A minimal cut closes at most one dart of a chain, and the cheapest of its
/// direction will do. Each edge comes to join the chain's ends, to be merged.
template < typename Cost >
void fold_chain(
    diversion_kernel< Cost >& kernel, const std::vector< index >& chain)
{
    const auto is_cheaper = [&](index a, index b)
    {
        return kernel.passages[a] != kernel.passages[b]
            ? kernel.passages[a] < kernel.passages[b]
            : kernel.costs[a] < kernel.costs[b];
    };
    const std::array< index, 2 > ends = { { kernel.graph.tail(chain.front()),
        kernel.graph.head(chain.back()) } };
    for (const index way : { 0U, 1U })
    {
        const index cheapest = *std::min_element(chain.begin(), chain.end(),
            [&](index a, index b) { return is_cheaper(a ^ way, b ^ way); });
        for (const index dart : chain)
        {
            kernel.graph.tails[dart ^ way] = ends[way];
            kernel.bears_route[cheapest ^ way]
                &= kernel.bears_route[dart ^ way];
            if (dart != cheapest)
                kernel.remove_dart(dart ^ way);
        }
    }
}

/// One pass. Returns how many vertices went.
template < typename Cost >
index fold_chains(diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    const index before = graph.vertex_count;
    std::vector< index > number(before, no_index);
    index staying = 0;
    bool has_lone_vertex = false;
    for (index vertex = 0; vertex < before; ++vertex)
    {
        const auto darts = kernel.incidence[vertex];
        has_lone_vertex = has_lone_vertex || darts.empty();
        if (darts.size() > 2
            || (!darts.empty() && edge_of(darts[0]) == kept_edge)
            || vertex == kernel.terminals[side::source]
            || vertex == kernel.terminals[side::target])
            number[vertex] = staying++;
    }
    if (staying == before
        || (!has_lone_vertex
            && before - staying <= before / tuning::negligible_gain_divisor))
        return 0;
    std::vector< index > chain;
    for (index dart = 0; dart < graph.dart_count(); ++dart)
    {
        if (number[graph.tail(dart)] == no_index
            || number[graph.head(dart)] != no_index)
            continue;
        for (chain = { dart }; number[graph.head(chain.back())] == no_index;)
        {
            const auto both = kernel.incidence[graph.head(chain.back())];
            chain.push_back(
                both[0] == twin_of(chain.back()) ? both[1] : both[0]);
        }
        diversion_detail::fold_chain(kernel, chain);
    }
    diversion_detail::merge_groups(kernel, number);
    return before - staying;
}

/// The kernel must be one block, and perhaps some vertices without edges. The
/// first pass drops those, so it is made in any case.
template < typename Cost >
void shorten_chains(diversion_kernel< Cost >& kernel, const deadline& stop)
{
    for (bool is_last = false; !is_last;)
    {
        is_last = stop.has_passed();
        is_last |= diversion_detail::fold_chains(kernel)
            <= kernel.graph.vertex_count / tuning::least_gain_divisor;
    }
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_DIVERSION_KERNEL_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_DIVERSION_KERNEL_HPP

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>
#include <boost/graph/diversion_detail/planarity/oriented_graph.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// An equivalent smaller problem. Every reduction merges vertices, so sides of
/// the kernel's vertices are sides of the original ones. Edge 0 is the kept
/// edge and costs nothing; there are no loops and no other parallel edges.
template < typename Cost >
struct diversion_kernel
{
    flat_graph graph;
    incidence_lists incidence;
    finite_costs< Cost > costs;
    index source = 0;
    index target = 0;
    std::vector< index >
        image; // of each original vertex; no_index if irrelevant

    flat_query query() const { return { source, target, 0 }; }
};

/// Disjoint sets of vertices, to be numbered densely.
class vertex_groups
{
public:
    explicit vertex_groups(index count)
        : m_sets(count)
        , m_count(count)
    {
    }

    void merge_ends(const flat_graph& graph, index edge)
    {
        m_sets.unite(graph.source(edge), graph.target(edge));
    }

    bool joins(const flat_graph& graph, index edge)
    {
        return m_sets.find(graph.source(edge))
            == m_sets.find(graph.target(edge));
    }

    std::vector< index > numbers()
    {
        std::vector< index > result(m_count, no_index);
        index next = 0;
        for (index vertex = 0; vertex < m_count; ++vertex)
        {
            index& number = result[m_sets.find(vertex)];
            if (number == no_index)
                number = next++;
            result[vertex] = number;
        }
        return result;
    }

private:
    union_find m_sets;
    index m_count;
};

/// Merges the vertices of each group, and adds up edges that become parallel.
template < typename Costs >
diversion_kernel< typename Costs::cost > quotient(const flat_graph& graph,
    const Costs& costs, const flat_query& query, std::vector< index > group)
{
    diversion_kernel< typename Costs::cost > result;
    for (const index number : group)
        if (number != no_index)
            result.graph.vertex_count
                = (std::max)(result.graph.vertex_count, number + 1);
    result.source = group[query.source];
    result.target = group[query.target];
    result.graph.add_edge(group[graph.source(query.kept_edge)],
        group[graph.target(query.kept_edge)]);
    result.costs.values.emplace_back();

    packed_lists< index > upward;
    upward.assign(result.graph.vertex_count,
        [&](auto emit)
        {
            for (index dart = 0; dart < graph.dart_count(); ++dart)
                if (edge_of(dart) != query.kept_edge
                    && group[graph.tail(dart)] < group[graph.head(dart)])
                    emit(group[graph.tail(dart)], dart);
        });
    std::vector< index > latest_edge(result.graph.vertex_count, 0);
    for (index tail = 0; tail < upward.size(); ++tail)
    {
        const index first_edge = result.graph.edge_count();
        for (const index dart : upward[tail])
        {
            const index head = group[graph.head(dart)];
            if (latest_edge[head] < first_edge)
            {
                latest_edge[head] = result.graph.edge_count();
                result.graph.add_edge(tail, head);
                result.costs.values.emplace_back();
            }
            auto& sum = result.costs.values[latest_edge[head]];
            sum = sum + costs[edge_of(dart)];
        }
    }
    result.incidence = incidence_of(result.graph);
    result.image = std::move(group);
    return result;
}

template < typename Cost >
void merge_groups(diversion_kernel< Cost >& kernel, std::vector< index > group)
{
    auto smaller = quotient(
        kernel.graph, kernel.costs, kernel.query(), std::move(group));
    for (index& vertex : kernel.image)
        if (vertex != no_index)
            vertex = smaller.image[vertex];
    smaller.image = std::move(kernel.image);
    kernel = std::move(smaller);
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

/// Groups each vertex with the one by which it reaches the block of edge 0.
inline std::vector< index > groups_around_block(
    const flat_graph& graph, const incidence_lists& incidence)
{
    const std::vector< index > labels = label_blocks(graph, incidence);
    std::vector< index > group(graph.vertex_count, no_index);
    std::vector< index > order = { graph.source(0) };
    index next_group = 0;
    group[order.front()] = next_group++;
    for (std::size_t next = 0; next < order.size(); ++next)
        for (const index dart : incidence[order[next]])
        {
            if (group[graph.head(dart)] != no_index)
                continue;
            group[graph.head(dart)] = labels[edge_of(dart)] == labels[0]
                ? next_group++
                : group[order[next]];
            order.push_back(graph.head(dart));
        }
    return group;
}

/// A minimal cut takes at most one edge of a chain, and the lightest will do.
/// Returns how many vertices were merged into a neighbour.
template < typename Cost >
index shorten_chains(diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    vertex_groups groups(graph.vertex_count);
    for (index vertex = 0; vertex < graph.vertex_count; ++vertex)
    {
        const auto darts = kernel.incidence[vertex];
        if (darts.size() != 2 || edge_of(darts[0]) == 0
            || vertex == kernel.source || vertex == kernel.target)
            continue;
        const index first = edge_of(darts[0]);
        const index second = edge_of(darts[1]);
        groups.merge_ends(
            graph, kernel.costs[second] < kernel.costs[first] ? first : second);
    }
    const index before = graph.vertex_count;
    merge_groups(kernel, groups.numbers());
    return before - kernel.graph.vertex_count;
}

/// None proves that there is no diversion. Otherwise there is one: the kernel
/// is biconnected, so a simple path joins its terminals through the kept edge.
template < typename Costs >
optional< diversion_kernel< typename Costs::cost > > reduce_to_kernel(
    const flat_graph& graph, const Costs& costs, const flat_query& query)
{
    // An edge that cannot be cut has both ends on one side.
    vertex_groups uncuttable(graph.vertex_count);
    for (index edge = 0; edge < graph.edge_count(); ++edge)
        if (costs.blocked(edge) && edge != query.kept_edge)
            uncuttable.merge_ends(graph, edge);
    auto kernel = quotient(graph, costs, query, uncuttable.numbers());
    if (kernel.graph.is_loop(0))
        return none;

    merge_groups(kernel, groups_around_block(kernel.graph, kernel.incidence));
    if (kernel.source == no_index || kernel.target == no_index
        || kernel.source == kernel.target)
        return none;

    // Stopping once a pass gains little keeps ladders from taking a pass a
    // rung.
    while (shorten_chains(kernel) > kernel.graph.vertex_count / 64)
    {
    }
    return optional< diversion_kernel< typename Costs::cost > >(
        std::move(kernel));
}

} // namespace diversion_detail
} // namespace boost

#endif

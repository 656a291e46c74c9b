// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PARITY_PARITY_PATHS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PARITY_PARITY_PATHS_HPP

#include <boost/graph/diversion_detail/parity/parity_search.hpp>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct path_arc
{
    Cost weight;
    index head;
    index edge;
};

/// Calls `emit(tail, arc)` for each dart that a simple path can use.
template < typename Costs, typename Emit >
void emit_path_arcs(const flat_graph& graph, const Costs& costs, Emit emit)
{
    using arc = path_arc< typename Costs::cost >;
    for (index edge = 0; edge < graph.edge_count(); ++edge)
    {
        if (costs.blocked(edge) || graph.is_loop(edge))
            continue;
        emit(graph.source(edge), arc { costs[edge], graph.target(edge), edge });
        emit(graph.target(edge), arc { costs[edge], graph.source(edge), edge });
    }
}

template < typename Bases, typename Cost, typename IsMarked >
optional< std::vector< index > > search_arcs(
    const packed_lists< path_arc< Cost > >& arcs, index source, index target,
    IsMarked is_marked, bool odd)
{
    parity_search< Cost, Bases > search;
    const auto is_odd
        = [&](const path_arc< Cost >& arc) { return is_marked(arc.edge); };
    if (search.run(arcs, is_odd, { source, target, odd, no_index, none })
        != search_outcome::found)
        return none;
    return search.path();
}

/// A cheapest simple path with an odd or even count of marked edges.
template < typename Bases = union_find, typename Costs, typename IsMarked >
optional< std::vector< index > > find_parity_path(const flat_graph& graph,
    const Costs& costs, index source, index target, IsMarked is_marked,
    bool odd)
{
    if (source == target && odd)
        return none;
    packed_lists< path_arc< typename Costs::cost > > arcs;
    arcs.assign(graph.vertex_count,
        [&](auto emit) { emit_path_arcs(graph, costs, emit); });
    return search_arcs< Bases >(arcs, source, target, is_marked, odd);
}

template < typename Costs >
optional< std::vector< index > > find_shortest_path(
    const flat_graph& graph, const Costs& costs, index source, index target)
{
    return find_parity_path(
        graph, costs, source, target, [](index) { return false; }, false);
}

template < typename Costs >
optional< std::vector< index > > find_path_through_edge(const flat_graph& graph,
    const Costs& costs, index source, index target, index through)
{
    return find_parity_path(
        graph, costs, source, target,
        [=](index edge) { return edge == through; }, true);
}

/// Gives `through` a twin with the same neighbours and asks for the edge
/// between the two, so that the path enters by one and leaves by the other.
template < typename Costs >
optional< std::vector< index > > find_path_through_vertex(
    const flat_graph& graph, const Costs& costs, index source, index target,
    index through)
{
    if (through == source || through == target)
        return find_shortest_path(graph, costs, source, target);

    using cost = typename Costs::cost;
    using arc = path_arc< cost >;
    const index twin = graph.vertex_count;
    const index link = graph.edge_count();
    packed_lists< arc > arcs;
    arcs.assign(twin + 1,
        [&](auto emit)
        {
            emit(through, arc { cost(), twin, link });
            emit(twin, arc { cost(), through, link });
            emit_path_arcs(graph, costs,
                [&](index tail, const arc& out)
                {
                    emit(tail, out);
                    if (tail == through)
                        emit(twin, out);
                    else if (out.head == through)
                        emit(tail, arc { out.weight, twin, out.edge });
                });
        });
    auto path = search_arcs< union_find >(
        arcs, source, target, [=](index edge) { return edge == link; }, true);
    if (path)
        path->erase(std::find(path->begin(), path->end(), link));
    return path;
}

} // namespace diversion_detail
} // namespace boost

#endif

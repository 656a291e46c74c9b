// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_PLANAR_START_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_PLANAR_START_HPP

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>
#include <boost/graph/diversion_detail/search/improve/planar_subgraph.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A test that fails has still searched the whole graph, so a large one is
/// tried by its first edges.
inline bool starts_with_an_overpass(const flat_graph& graph)
{
    if (graph.dart_count() <= tuning::least_darts_of_a_metropolis)
        return false;
    flat_graph start;
    start.vertex_count = graph.vertex_count;
    for (index edge = 0;
         edge < graph.edge_count() / tuning::planarity_sample_divisor; ++edge)
        start.add_edge(graph.source(edge), graph.target(edge));
    return !is_planar_once(start);
}

/// The sides of the cheapest diversion of a kernel without some edges, which
/// must leave it connected, and without directions. None if the rest is not
/// planar; empty if it has no diversion, or the caller interrupts.
template < typename Cost >
optional< side_list > solve_plane(const diversion_kernel< Cost >& kernel,
    const edge_flags& is_dropped, const deadline& stop)
{
    if (stop.has_passed())
        return side_list();
    flat_graph graph;
    graph.vertex_count = kernel.graph.vertex_count;
    cost_table< Cost > costs;
    graph.tails.reserve(kernel.graph.dart_count());
    costs.values.reserve(kernel.graph.edge_count());
    for (index edge = 0; edge < kernel.graph.edge_count(); ++edge)
        if (is_dropped[edge] == 0)
        {
            graph.add_edge(
                kernel.graph.source(edge), kernel.graph.target(edge));
            costs.values.push_back(kernel.is_directed
                    ? Cost(kernel.costs[2 * edge] + kernel.costs[2 * edge + 1])
                    : kernel.costs[2 * edge]);
        }
    if (starts_with_an_overpass(graph))
        return none;
    const incidence_lists incidence = incidence_of(graph);
    optional< rotation_system > rotation = embed(graph, incidence);
    if (!rotation)
        return none;
    if (stop.has_passed())
        return side_list();

    prepared_dual< Cost > dual(
        graph, incidence, std::move(*rotation), std::exchange(costs, {}));
    const auto aimed = dual.aim(graph, kernel.query(), none);
    dual.stop_aiming();
    parity_search< Cost > search;
    if (stop.has_passed() || dual.solve(aimed, search) != search_outcome::found)
        return side_list();
    std::vector< index > cut = dual.cut_of(search);
    cut.push_back(kept_edge);
    return sides_of_cut(graph, incidence, kernel.terminals[side::source], cut);
}

/// The exact answer on a planar subgraph, as a guide for the route search. It
/// finds the long cuts along rivers and borders, which no small change to a
/// route leads to. `is_dropped` are the overpasses known so far. Empty if there
/// is no answer, or the work ran out.
template < typename Cost >
side_list planar_start(const diversion_kernel< Cost >& kernel,
    edge_flags is_dropped, double work, const deadline& stop)
{
    // The kept edge or a terminal may lie on an overpass.
    is_dropped[kept_edge] = 0;
    union_find parts(kernel.graph.vertex_count);
    for (const int was_dropped : { 0, 1 })
        for (index edge = 0; edge < kernel.graph.edge_count(); ++edge)
            if (is_dropped[edge] == was_dropped
                && parts.unite(
                    kernel.graph.source(edge), kernel.graph.target(edge)))
                is_dropped[edge] = 0;

    work_meter meter(kernel.graph, stop);
    meter.allow(work);
    optional< side_list > sides
        = diversion_detail::solve_plane(kernel, is_dropped, stop);
    if (!sides
        && drop_overpasses(kernel.graph, kernel.incidence, meter, is_dropped))
        sides = diversion_detail::solve_plane(kernel, is_dropped, stop);
    return sides.value_or(side_list());
}

} // namespace diversion_detail
} // namespace boost

#endif

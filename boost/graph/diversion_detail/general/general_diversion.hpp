// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_GENERAL_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_GENERAL_DIVERSION_HPP

#include <boost/graph/diversion_detail/core/diversion_check.hpp>
#include <boost/graph/diversion_detail/general/reduce/reductions.hpp>
#include <boost/graph/diversion_detail/general/search_lanes.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>

#include <algorithm>
#include <functional>
#include <limits>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The best answer found, if any. Without a lower bound it is proved: the
/// cheapest diversion, or that there is none.
template < typename Answer, typename Cost >
struct bounded
{
    optional< Answer > answer;
    optional< Cost > lower_bound;
};

/// Without directions a route is one search away, and its shorter half against
/// all the rest is a diversion.
template < typename Cost >
side_list first_undirected_sides(const diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    const flat_query query = kernel.query();
    const finite_costs< std::uint64_t > hops
        = { std::vector< std::uint64_t >(graph.edge_count(), 1) };
    path_workspace< std::uint64_t > memory;
    const std::vector< index > route
        = prepared_paths< std::uint64_t >(graph, hops)
              .through_edge(memory, query.source, query.target, kept_edge)
              .value();
    const auto kept = std::find(route.begin(), route.end(), kept_edge);
    side_list sides(graph.vertex_count,
        kept - route.begin() < route.end() - kept ? side::target
                                                  : side::source);
    index vertex = query.source;
    side half = sides[vertex] = side::source;
    for (const index edge : route)
    {
        vertex = graph.source(edge) == vertex ? graph.target(edge)
                                              : graph.source(edge);
        half = sides[vertex] = edge == kept_edge ? side::target : half;
    }
    return sides;
}

template < typename Cost >
bounded< side_list, Cost > solve_kernel(
    const diversion_kernel< Cost >& kernel, const search_effort< Cost >& effort)
{
    if (!kernel.is_directed)
        if (auto rotation = embed(kernel.graph, kernel.incidence))
        {
            finite_costs< Cost > costs;
            for (index edge = 0; edge < kernel.graph.edge_count(); ++edge)
                costs.values.push_back(kernel.costs[2 * edge]);
            return { solve_plane(kernel.graph, kernel.incidence,
                         std::move(*rotation), costs, kernel.query()),
                none };
        }

    search_lanes< Cost > lanes(kernel, effort);
    if (!kernel.is_directed)
        lanes.best().offer(first_undirected_sides(kernel));
    if (!lanes.seek_diversion())
        return { none, lanes.branching().lower_bound() };
    if (!lanes.best().cost())
        return {};

    lanes.improve_and_bound();
    if (lanes.branching().has_proof())
        return { lanes.best().sides(), none };
    return { lanes.best().sides(), lanes.branching().lower_bound() };
}

/// A diversion of any graph. With directions, an edge runs along its even dart.
template < typename Costs >
bounded< std::vector< index >, typename Costs::cost > find_general_diversion(
    const flat_graph& graph, const incidence_lists& incidence, bool is_directed,
    const Costs& costs, const flat_query& query,
    const search_effort< typename Costs::cost >& effort)
{
    const auto kernel = reduce_to_kernel(graph, is_directed, costs, query);
    if (!kernel)
        return {};
    const auto found = solve_kernel(*kernel, effort);
    if (!found.answer)
        return { none, found.lower_bound };

    std::vector< index > cut;
    for (index dart = 0; dart < graph.dart_count(); ++dart)
        if (kernel->image[dart] != no_index
            && leaves_source_side(
                kernel->graph, *found.answer, kernel->image[dart]))
            cut.push_back(edge_of(dart));
    if (std::any_of(cut.begin(), cut.end(),
            [&](index edge) { return costs.blocked(edge); })
        || !diverts(graph, incidence, is_directed, query, cut))
        BOOST_THROW_EXCEPTION(
            std::logic_error("the search for a diversion found an invalid cut; "
                             "please report this bug"));
    return { std::move(cut), found.lower_bound };
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_GENERAL_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_GENERAL_DIVERSION_HPP

#include <boost/graph/diversion_detail/parity/parity_paths.hpp>
#include <boost/graph/diversion_detail/search/search_schedule.hpp>

#include <algorithm>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Without directions a route is one search away, and its shorter half against
/// all the rest is a diversion.
template < typename Cost >
side_list first_undirected_sides(const diversion_kernel< Cost >& kernel)
{
    const flat_graph& graph = kernel.graph;
    const flat_query query = kernel.query();
    const cost_table< std::uint64_t > hops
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
bounded< side_list, Cost > solve_kernel(const prepared_network< Cost >& network,
    const flat_query& query, const diversion_kernel< Cost >& kernel,
    const search_options< Cost >& options)
{
    side_list first;
    if (!kernel.is_directed)
    {
        if (auto exact = diversion_detail::solve_plane(
                kernel, edge_flags(kernel.graph.edge_count(), 0), deadline()))
            return { std::move(exact), none };
        first = diversion_detail::first_undirected_sides(kernel);
    }
    return search_schedule< Cost >(network, query, kernel, options)
        .run(std::move(first));
}

/// The edges to close, in order, checked against the whole graph.
template < typename Cost >
bounded< std::vector< index >, Cost > find_general_diversion(
    const prepared_network< Cost >& network, const flat_query& query,
    const search_options< Cost >& options)
{
    const auto kernel = network.kernel_of(query, options.stop);
    if (!kernel)
        return {};
    const auto found
        = diversion_detail::solve_kernel(network, query, *kernel, options);
    if (!found.answer)
        return { none, found.lower_bound, found.effort_spent };

    const priced_graph< Cost >& whole = network.whole();
    std::vector< index > cut = kernel->closures_of(*found.answer);
    const auto connects = [&](bool is_route)
    {
        return whole.search_without(cut, query.source, query.target, is_route)
            .reached(query.target);
    };
    const bool has_route = connects(true);
    cut.push_back(query.kept_edge);
    const bool has_way_round = connects(false);
    cut.pop_back();
    if (!has_route || has_way_round
        || std::any_of(cut.begin(), cut.end(),
            [&](index edge)
            { return whole.passages[2 * edge] == passage::uncuttable; }))
        BOOST_THROW_EXCEPTION(
            std::logic_error("the search for a diversion found an invalid cut; "
                             "please report this bug"));
    return { std::move(cut), found.lower_bound, found.effort_spent };
}

} // namespace diversion_detail
} // namespace boost

#endif

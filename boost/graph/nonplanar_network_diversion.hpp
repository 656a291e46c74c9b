// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_NONPLANAR_NETWORK_DIVERSION_HPP
#define BOOST_GRAPH_NONPLANAR_NETWORK_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/general/general_diversion.hpp>
#include <boost/graph/diversion_status.hpp>
#include <boost/graph/properties.hpp>

#include <chrono>
#include <cstdint>
#include <functional>
#include <stdexcept>

namespace boost
{

template < typename Weight >
struct diversion_result
{
    diversion_status status;
    optional< Weight > cost; ///< when optimal or feasible
    optional< Weight >
        lower_bound; ///< on every diversion; none when infeasible
};

template < typename Weight >
struct nonplanar_diversion_options
{
    optional< Weight > budget;
    double effort = 1; ///< a multiple of the default count of work
    std::uint64_t seed = 0;
    /// Either of these ends the search early with its best answer so far.
    optional< std::chrono::duration< double > > time_limit;
    std::function< bool() > interrupted;
};

/// Network diversion on any undirected graph. Writes a diversion that has been
/// checked to be valid, and says whether it is proved cheapest. Exact when the
/// block of b is planar; otherwise a search bounded by `options.effort`.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap >
diversion_result< diversion_detail::weight_of< WeightMap > >
nonplanar_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index,
    const nonplanar_diversion_options<
        diversion_detail::weight_of< WeightMap > >& options
    = {})
{
    using namespace diversion_detail;
    if (!(options.effort >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the effort must not be negative or NaN"));
    const auto started = std::chrono::steady_clock::now();
    const auto interrupted = [&]
    {
        return (options.interrupted && options.interrupted())
            || (options.time_limit
                && std::chrono::steady_clock::now() - started
                    >= *options.time_limit);
    };

    const edge_finder< Graph, VertexIndexMap > graph(g, vertex_index);
    const auto costs = read_weights(graph, weight);
    const flat_query query = { graph.require_vertex(s, "s"),
        graph.require_vertex(t, "t"), graph.require_edge(b, "b") };
    if (!budget_can_be_met(options.budget))
        return { diversion_status::infeasible, none, none };
    const auto limit = costs.search_limit(options.budget);
    const auto cut = find_general_diversion(graph.flat(), graph.incidence(),
        costs, query, { options.effort, options.seed, limit, interrupted });
    if (!cut)
        return { diversion_status::infeasible, none, none };

    const auto sum = total_cost(costs, cut->edges);
    const bool proved = !cut->lower_bound || !(*cut->lower_bound < sum);
    if (!costs.within(sum, options.budget))
    {
        if (proved || *limit < *cut->lower_bound)
            return { diversion_status::infeasible, none, none };
        return { diversion_status::unknown, none,
            costs.to_weight(*cut->lower_bound) };
    }
    const auto cost = costs.to_weight(sum);
    graph.write_edges(cut->edges, out);
    if (proved)
        return { diversion_status::optimal, cost, cost };
    return { diversion_status::feasible, cost,
        costs.to_weight(*cut->lower_bound) };
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto nonplanar_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight)
{
    return nonplanar_network_diversion(
        g, s, t, b, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto nonplanar_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out)
{
    return nonplanar_network_diversion(g, s, t, b, out, get(edge_weight, g));
}

} // namespace boost

#endif

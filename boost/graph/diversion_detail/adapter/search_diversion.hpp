// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/general/general_diversion.hpp>
#include <boost/graph/diversion_result.hpp>

#include <chrono>
#include <stdexcept>

namespace boost
{
namespace diversion_detail
{

/// Runs the general solver on the caller's graph, with its directions if it has
/// any, and says what the search has proved.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap, typename... DirectedToo >
diversion_result< weight_of< WeightMap > > search_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    const typename graph_traits< Graph >::edge_descriptor& b,
    OutputIterator out, WeightMap weight, VertexIndexMap vertex_index,
    const nonplanar_diversion_options< weight_of< WeightMap > >& options,
    DirectedToo... tag)
{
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

    const edge_finder< Graph, VertexIndexMap > graph(g, vertex_index, tag...);
    const auto costs = read_weights(graph, weight);
    const flat_query query = graph.require_query(s, t, b);
    if (!budget_can_be_met(options.budget))
        return { diversion_status::infeasible, none, none };
    const auto limit = costs.search_limit(options.budget);
    const auto found = find_general_diversion(graph.flat(), graph.incidence(),
        is_directed_graph< Graph >::value, costs, query,
        { options.effort, options.seed, limit, interrupted });

    const auto sum
        = total_cost(costs, found.answer.value_or(std::vector< index >()));
    const bool proved
        = !found.lower_bound || (found.answer && !(*found.lower_bound < sum));
    if (!found.answer || !costs.within(sum, options.budget))
    {
        if (proved || (limit && *limit < *found.lower_bound))
            return { diversion_status::infeasible, none, none };
        return { diversion_status::unknown, none,
            costs.to_weight(*found.lower_bound) };
    }
    const auto cost = costs.to_weight(sum);
    graph.write_edges(*found.answer, out);
    if (proved)
        return { diversion_status::optimal, cost, cost };
    return { diversion_status::feasible, cost,
        costs.to_weight(*found.lower_bound) };
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/general/general_diversion.hpp>
#include <boost/graph/diversion_result.hpp>

#include <chrono>
#include <memory>
#include <mutex>
#include <stdexcept>

namespace boost
{
namespace diversion_detail
{

/// The time limit counts from this call. The caller's `interrupted` is called
/// by one thread at a time, and no more once it has said yes.
template < typename Cost, typename Options >
search_options< Cost > search_options_of(const Options& options)
{
    if (!(options.effort >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the effort must not be negative or NaN"));
    struct latch
    {
        std::mutex mutex;
        bool is_set = false;
    };
    const auto interrupted
        = [&options, started = std::chrono::steady_clock::now(),
              stop = std::make_shared< latch >()]
    {
        const std::lock_guard< std::mutex > lock(stop->mutex);
        return stop->is_set = stop->is_set
            || (options.interrupted && options.interrupted())
            || (options.time_limit
                && std::chrono::steady_clock::now() - started
                    >= *options.time_limit);
    };
    return { options.effort, options.seed, options.threads, interrupted };
}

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
    using cost_type = typename edge_costs< weight_of< WeightMap > >::cost;
    auto search = search_options_of< cost_type >(options);
    const edge_finder< Graph, VertexIndexMap > graph(g, vertex_index, tag...);
    const flat_query query = graph.require_query(s, t, b);
    const auto costs = read_weights(graph, weight, query.kept_edge);
    if (!budget_can_be_met(options.budget))
        return { diversion_status::infeasible, none, none };
    search.rules_out
        = [limit = costs.search_limit(options.budget)](const cost_type& bound)
    { return limit && *limit < bound; };
    const prepared_network< cost_type > network(
        priced(graph.flat(), is_directed_graph< Graph >::value, costs),
        search.interrupted);
    const auto found = find_general_diversion(network, query, search);

    const auto sum
        = total_cost(costs, found.answer.value_or(std::vector< index >()));
    const bool proved
        = !found.lower_bound || (found.answer && !(*found.lower_bound < sum));
    if (!found.answer || !costs.within(sum, options.budget)
        || (!proved && !costs.fits(sum)))
    {
        if (proved || search.rules_out(*found.lower_bound))
            return { diversion_status::infeasible, none, none };
        return { diversion_status::unknown, none,
            costs.bound_to_weight(*found.lower_bound) };
    }
    const auto cost = costs.to_weight(sum);
    graph.write_edges(*found.answer, out);
    if (proved)
        return { diversion_status::optimal, cost, cost };
    return { diversion_status::feasible, cost,
        costs.bound_to_weight(*found.lower_bound) };
}

} // namespace diversion_detail
} // namespace boost

#endif

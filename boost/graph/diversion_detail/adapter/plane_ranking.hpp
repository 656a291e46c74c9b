// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PLANE_RANKING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PLANE_RANKING_HPP

#include <boost/graph/diversion_detail/adapter/absent_cost.hpp>
#include <boost/graph/diversion_detail/adapter/plane_network.hpp>
#include <boost/graph/diversion_detail/dual/cut_ranking.hpp>
#include <boost/graph/diversion_types.hpp>

#include <iterator>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename WeightMap >
using cuts_options_of = diverse_cuts_options< weight_of< WeightMap > >;

template < typename NumberedGraph, typename Vertex, typename Weight >
auto request_of(const NumberedGraph& graph, const edge_costs< Weight >& costs,
    Vertex s, Vertex t, const diverse_cuts_options< Weight >& options,
    bool keep_cuts)
{
    if (options.shard_index >= options.shard_count)
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("shard_index must be less than shard_count"));
    using cost = typename edge_costs< Weight >::cost;
    return ranking_request< cost > { graph.require_vertex(s, "s"),
        graph.require_vertex(t, "t"), options.top, options.shard_index,
        options.shard_count, options.by == cut_order::diversion_cost, keep_cuts,
        options.progress, costs.table(), costs.sums_are_exact(),
        costs.search_limit(options.budget),
        [&](const cost& sum) { return costs.within(sum, options.budget); },
        &widened_for_rounding< Weight, cost > };
}

template < typename Weight >
bool asks_for_any_cut(const diverse_cuts_options< Weight >& options)
{
    return diversion_detail::budget_can_be_met(options.budget)
        && options.top != std::size_t(0);
}

template < typename Graph, typename Weight, typename VertexIndexMap,
    typename Vertex, typename CostMap >
auto rank_cuts(const plane_network< Graph, Weight, VertexIndexMap >& network,
    Vertex s, Vertex t, const diverse_cuts_options< Weight >& options,
    bool keep_cuts, CostMap cost_map)
{
    const auto& graph = network.graph;
    const auto request = diversion_detail::request_of(
        graph, network.costs, s, t, options, keep_cuts);
    cut_ranking< typename edge_costs< Weight >::cost > ranking(
        graph.flat(), graph.incidence(), network.dual, request);
    if (diversion_detail::asks_for_any_cut(options))
        diversion_detail::run_ranking(
            ranking, options.threads, options.interrupted);

    std::vector<
        diverse_cut< typename graph_traits< Graph >::edge_descriptor, Weight > >
        cuts;
    if (keep_cuts)
        for (const auto& cut : ranking.cuts())
        {
            if (options.by == cut_order::whole_cut
                && network.costs.blocked(cut.answer_for.front()))
                continue;
            cuts.push_back(
                { network.costs.to_weight(
                      diversion_detail::total_cost(network.costs, cut.edges)),
                    {}, {} });
            cuts.back().edges.reserve(cut.edges.size());
            graph.write_edges(cut.edges, std::back_inserter(cuts.back().edges));
            graph.write_edges(
                cut.answer_for, std::back_inserter(cuts.back().answer_for));
        }
    const auto costs = diversion_detail::values_for(cost_map,
        graph.flat().edge_count(), network.costs,
        [&](index edge) {
            return ranking.is_solved(edge) ? &ranking.diversion(edge) : nullptr;
        });
    for (index edge = 0; edge < graph.flat().edge_count(); ++edge)
        put(cost_map, graph.descriptor(edge), costs[edge]);
    return cuts;
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PLANE_RANKING_HPP

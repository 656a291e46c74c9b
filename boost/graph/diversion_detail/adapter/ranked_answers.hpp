// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_RANKED_ANSWERS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_RANKED_ANSWERS_HPP

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>
#include <boost/graph/diversion_detail/adapter/plane_ranking.hpp>
#include <boost/graph/diversion_detail/plan/rank/general_ranking.hpp>
#include <boost/graph/diversion_types.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The whole cut through an edge, less that edge.
template < typename Cost, typename Weight >
diversion_result< Weight > diversion_of(const general_ranking< Cost >& ranking,
    const edge_costs< Weight >& costs, index edge)
{
    const auto& ranked = ranking.entries()[edge];
    const auto unknown = [&]() -> diversion_result< Weight >
    {
        return { diversion_status::unknown, none,
            costs.bound_to_weight(ranked.bound) };
    };
    if (!ranking.is_wanted(ranked))
    {
        if (!ranking.is_in_doubt(ranked))
            return { diversion_status::infeasible, none, none };
        return unknown();
    }
    std::vector< index > rest = (*ranked.best)->first.second;
    rest.erase(std::find(rest.begin(), rest.end(), edge));
    const auto sum = diversion_detail::total_cost(costs, rest);
    if (!ranked.is_proved && !costs.fits(sum))
        return unknown();
    const Weight cost = costs.to_weight(sum);
    if (ranked.is_proved)
        return { diversion_status::optimal, cost, cost };
    return { diversion_status::feasible, cost,
        (std::min)(cost, costs.bound_to_weight(ranked.bound)) };
}

/// The edges that each listed cut answers for, in the ranking's order.
template < typename Cost, typename Weight >
std::vector< std::vector< index > > listed_edges(
    const general_ranking< Cost >& ranking, const edge_costs< Weight >& costs)
{
    const auto& entries = ranking.entries();
    const bool by_diversion = ranking.is_by_diversion();
    std::vector< index > wanted;
    for (index edge = 0; edge < entries.size(); ++edge)
        if (ranking.is_wanted(entries[edge])
            && (by_diversion || !costs.blocked(edge)))
            wanted.push_back(edge);
    std::stable_sort(wanted.begin(), wanted.end(),
        [&](index a, index b)
        {
            return by_diversion
                ? entries[a].diversion < entries[b].diversion
                : (*entries[a].best)->first < (*entries[b].best)->first;
        });
    std::vector< std::vector< index > > lists;
    for (const index edge : wanted)
        if (by_diversion || lists.empty()
            || entries[lists.back().front()].best != entries[edge].best)
            lists.push_back({ edge });
        else
            lists.back().push_back(edge);
    return lists;
}

/// The first `most` of the cuts that are the best for some edge.
template < typename Cut, typename Graph, typename VertexIndexMap, typename Cost,
    typename Weight >
std::vector< Cut > cuts_of(const general_ranking< Cost >& ranking,
    const numbered_graph< Graph, VertexIndexMap >& graph,
    const edge_costs< Weight >& costs, std::size_t most)
{
    std::vector< std::vector< index > > lists
        = diversion_detail::listed_edges(ranking, costs);
    lists.resize((std::min)(lists.size(), most));
    std::vector< Cut > cuts;
    for (const std::vector< index >& served : lists)
    {
        const auto& key = (*ranking.entries()[served.front()].best)->first;
        Cut cut {};
        auto bound = key.first;
        for (const index edge : served)
            if (!ranking.entries()[edge].is_proved)
            {
                cut.status = diversion_status::feasible;
                bound = (std::min)(bound, ranking.entries()[edge].whole_bound);
            }
        cut.lower_bound = costs.bound_to_weight(bound);
        if (cut.status == diversion_status::feasible && !costs.fits(key.first))
            continue;
        cut.cost = costs.to_weight(key.first);
        graph.write_edges(key.second, std::back_inserter(cut.edges));
        graph.write_edges(served, std::back_inserter(cut.answer_for));
        cuts.push_back(std::move(cut));
    }
    return cuts;
}

template < typename Graph, typename Weight, typename VertexIndexMap,
    typename Vertex >
auto rank_any_cuts(
    const general_adapter< Graph, Weight, VertexIndexMap >& solver, Vertex s,
    Vertex t, const general_cuts_options< Weight >& options,
    const deadline& stop)
{
    using cost = typename edge_costs< Weight >::cost;
    using edge_type = typename graph_traits< Graph >::edge_descriptor;
    const auto& graph = solver.graph();
    const edge_costs< Weight >& costs = solver.costs();
    const auto request
        = diversion_detail::request_of(graph, costs, s, t, options, true);
    general_ranking< cost > ranking(solver.network(), request,
        diversion_detail::search_options_of< cost >(options, stop));
    if (diversion_detail::asks_for_any_cut(options))
        diversion_detail::run_ranking(ranking);

    general_cuts_result< edge_type, Weight > result;
    result.cuts = diversion_detail::cuts_of< bounded_cut< edge_type, Weight > >(
        ranking, graph, costs, options.top.value_or(graph.flat().edge_count()));
    for (index edge = 0; edge < graph.flat().edge_count(); ++edge)
        if (edge % options.shard_count == options.shard_index)
            result.ranking.push_back({ graph.descriptor(edge),
                diversion_detail::diversion_of(ranking, costs, edge) });
    result.is_complete = ranking.count_in_doubt() == 0;
    return result;
}

} // namespace diversion_detail
} // namespace boost

#endif

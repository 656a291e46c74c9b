// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_GENERAL_DIVERSE_CUTS_HPP
#define BOOST_GRAPH_GENERAL_DIVERSE_CUTS_HPP

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/diversion_detail/adapter/search_diversion.hpp>
#include <boost/graph/diversion_detail/general/general_ranking.hpp>

#include <map>
#include <vector>

namespace boost
{

/// A minimal s-t cut. It is `optimal` if it is proved cheapest for all the
/// edges in `answer_for`, and none of them has a cut below `lower_bound`.
template < typename Edge, typename Weight >
struct bounded_cut : diverse_cut< Edge, Weight >
{
    diversion_status status = diversion_status::optimal;
    Weight lower_bound {};
};

/// The diversion through one edge, whose own weight plays no part.
template < typename Edge, typename Weight >
struct ranked_edge
{
    Edge edge;
    diversion_result< Weight > diversion;
};

template < typename Edge, typename Weight >
struct general_cuts_result
{
    std::vector< bounded_cut< Edge, Weight > > cuts; ///< cheapest first
    std::vector< ranked_edge< Edge, Weight > >
        ranking; ///< the shard's edges, in the graph's order
    bool is_complete = true; ///< proved: no cheaper cut is missing
};

template < typename Weight >
struct general_cuts_options : diverse_cuts_options< Weight >
{
    double effort = 1; ///< a multiple of the default count of work
    std::uint64_t seed = 0;

    /// Either of these ends the search early with what it has found.
    optional< std::chrono::duration< double > > time_limit;
    std::function< bool() > interrupted;
};

namespace diversion_detail
{

template < typename Weight >
diversion_result< Weight > diversion_of(
    const general_ranking< Weight >& ranking, const edge_costs< Weight >& costs,
    index edge)
{
    const auto& own = ranking.entries()[edge];
    const auto bound = [&] { return costs.to_weight(own.bound - costs[edge]); };
    if (!own.best || !ranking.is_wanted(own.best_cost()))
    {
        if (!ranking.is_in_doubt(own))
            return { diversion_status::infeasible, none, none };
        return { diversion_status::unknown, none, bound() };
    }
    std::vector< index > rest = (*own.best)->first.second;
    rest.erase(std::find(rest.begin(), rest.end(), edge));
    const Weight cost = costs.to_weight(total_cost(costs, rest));
    if (own.is_proved)
        return { diversion_status::optimal, cost, cost };
    return { diversion_status::feasible, cost, (std::min)(cost, bound()) };
}

template < typename Graph, typename VertexIndexMap, typename Weight >
auto cuts_of(const general_ranking< Weight >& ranking,
    const numbered_graph< Graph, VertexIndexMap >& graph,
    const edge_costs< Weight >& costs, std::size_t most)
{
    using cut_key = typename general_ranking< Weight >::cut_map::key_type;
    std::map< std::reference_wrapper< const cut_key >, std::vector< index >,
        std::less< cut_key > >
        served;
    for (index edge = 0; edge < ranking.entries().size(); ++edge)
    {
        const auto& own = ranking.entries()[edge];
        if (own.best && !costs.blocked(edge)
            && ranking.is_wanted(own.best_cost()))
            served[(*own.best)->first].push_back(edge);
    }

    std::vector<
        bounded_cut< typename graph_traits< Graph >::edge_descriptor, Weight > >
        cuts((std::min)(most, served.size()));
    auto next = served.begin();
    for (auto& cut : cuts)
    {
        const cut_key& key = next->first;
        cut.lower_bound = cut.cost = costs.to_weight(key.first);
        graph.write_edges(key.second, std::back_inserter(cut.edges));
        graph.write_edges(next->second, std::back_inserter(cut.answer_for));
        for (const index edge : next++->second)
            if (!ranking.entries()[edge].is_proved)
            {
                cut.status = diversion_status::feasible;
                cut.lower_bound = (std::min)(cut.lower_bound,
                    costs.to_weight(ranking.entries()[edge].bound));
            }
    }
    return cuts;
}

} // namespace diversion_detail

/// `diverse_cuts` for any graph, planar or not, directed or not: for each edge,
/// the cheapest minimal s-t cut through it that a bounded search finds, and
/// what the search has proved.
template < typename Graph, typename WeightMap, typename VertexIndexMap >
general_cuts_result< typename graph_traits< Graph >::edge_descriptor,
    diversion_detail::weight_of< WeightMap > >
general_diverse_cuts(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight,
    VertexIndexMap vertex_index,
    const general_cuts_options< diversion_detail::weight_of< WeightMap > >&
        options
    = {})
{
    using namespace diversion_detail;
    using weight_type = weight_of< WeightMap >;
    const auto effort
        = effort_of< typename edge_costs< weight_type >::cost >(options);
    const numbered_graph< Graph, VertexIndexMap > graph(
        g, vertex_index, directed_too());
    const incidence_lists incidence = incidence_of(graph.flat());
    const auto costs = read_weights(graph, weight);
    general_ranking< weight_type > ranking(graph.flat(), incidence,
        is_directed_graph< Graph >::value, costs,
        request_of(graph, s, t, options, true), effort);
    if (asks_for_any_cut(options))
        ranking.run();

    general_cuts_result< typename graph_traits< Graph >::edge_descriptor,
        weight_type >
        result;
    result.cuts = cuts_of(
        ranking, graph, costs, options.top.value_or(graph.flat().edge_count()));
    for (diversion_detail::index edge = 0; edge < graph.flat().edge_count();
         ++edge)
        if (edge % options.shard_count == options.shard_index)
            result.ranking.push_back(
                { graph.descriptor(edge), diversion_of(ranking, costs, edge) });
    result.is_complete = ranking.count_in_doubt() == 0;
    return result;
}

template < typename Graph, typename WeightMap >
auto general_diverse_cuts(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight)
{
    return general_diverse_cuts(g, s, t, weight, get(vertex_index, g));
}

template < typename Graph >
auto general_diverse_cuts(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t)
{
    return general_diverse_cuts(g, s, t, diversion_detail::default_weights(g));
}

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_GENERAL_DIVERSE_CUTS_HPP
#define BOOST_GRAPH_GENERAL_DIVERSE_CUTS_HPP

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/diversion_detail/adapter/ranked_answers.hpp>
#include <boost/graph/diversion_detail/plan/rank/general_ranking.hpp>

#include <boost/graph/general_diversion_solver.hpp>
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

/// `general_diverse_cuts` on a solver's graph. A cut stops every way round, and
/// opening an edge that it answers for leaves a route.
template < typename Graph, typename Weight, typename VertexIndexMap >
general_cuts_result< typename graph_traits< Graph >::edge_descriptor, Weight >
diverse_cuts_under_rules(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    const general_cuts_options< Weight >& options = {})
{
    using namespace diversion_detail;
    using edge_type = typename graph_traits< Graph >::edge_descriptor;
    const auto& inside = solver_access::inside(solver);
    const auto& graph = inside.graph();
    const auto& costs = inside.costs();
    general_ranking< Weight > ranking(inside.network(), costs,
        request_of(graph, s, t, options, true),
        search_options_of< typename edge_costs< Weight >::cost >(options));
    if (asks_for_any_cut(options))
        ranking.run();

    general_cuts_result< edge_type, Weight > result;
    result.cuts = cuts_of< bounded_cut< edge_type, Weight > >(
        ranking, graph, costs, options.top.value_or(graph.flat().edge_count()));
    for (diversion_detail::index edge = 0; edge < graph.flat().edge_count();
         ++edge)
        if (edge % options.shard_count == options.shard_index)
            result.ranking.push_back(
                { graph.descriptor(edge), diversion_of(ranking, costs, edge) });
    result.is_complete = ranking.count_in_doubt() == 0;
    return result;
}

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
    const auto started = std::chrono::steady_clock::now();
    const auto solver = make_general_diversion_solver(g, weight, vertex_index);
    return diverse_cuts_under_rules(
        solver, s, t, diversion_detail::counted_from(started, options));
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

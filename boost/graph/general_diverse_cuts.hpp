// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_GENERAL_DIVERSE_CUTS_HPP
#define BOOST_GRAPH_GENERAL_DIVERSE_CUTS_HPP

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/general_diversion_solver.hpp>

namespace boost
{

/// `diverse_cuts` for any graph, planar or not, directed or not: for each edge,
/// the cheapest minimal s-t cut through it that a bounded search finds, and
/// what the search has proved.
template < typename Graph, typename WeightMap, typename VertexIndexMap,
    typename = diversion_detail::unless_options< VertexIndexMap,
        general_cuts_options< diversion_detail::weight_of< WeightMap > > > >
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
    const deadline stop = diversion_detail::deadline_of(options);
    const general_adapter< Graph, weight_of< WeightMap >, VertexIndexMap >
        solver(g, weight, vertex_index);
    return diversion_detail::rank_any_cuts(solver, s, t, options, stop);
}

template < typename Graph, typename WeightMap >
auto general_diverse_cuts(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, WeightMap weight,
    const general_cuts_options< diversion_detail::weight_of< WeightMap > >&
        options
    = {})
{
    return boost::general_diverse_cuts(
        g, s, t, weight, diversion_detail::indices_of(g), options);
}

template < typename Graph >
auto general_diverse_cuts(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t)
{
    return boost::general_diverse_cuts(
        g, s, t, diversion_detail::weights_of(g));
}

} // namespace boost

#endif

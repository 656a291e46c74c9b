// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIRECTED_NETWORK_DIVERSION_HPP
#define BOOST_GRAPH_DIRECTED_NETWORK_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>
#include <boost/graph/diversion_types.hpp>

// The problem as Curet first posed it.

namespace boost
{

/// Network diversion on a directed graph: the cheapest arcs whose removal
/// leaves a directed path from s to t, but only through b. Writes a diversion
/// that has been checked to be valid, and says whether it is proved cheapest.
/// The problem is NP-hard, so the search is bounded by `options.effort`.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap,
    typename = diversion_detail::unless_options< VertexIndexMap,
        diversion_detail::options_of< WeightMap > > >
diversion_result< diversion_detail::weight_of< WeightMap > >
directed_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index,
    const diversion_detail::options_of< WeightMap >& options = {})
{
    static_assert(is_directed_graph< Graph >::value,
        "directed_network_diversion needs a directed graph; for an undirected "
        "one, call nonplanar_network_diversion");
    return diversion_detail::search_diversion(
        g, s, t, b, out, weight, vertex_index, options);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto directed_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight,
    const diversion_detail::options_of< WeightMap >& options = {})
{
    return boost::directed_network_diversion(
        g, s, t, b, out, weight, diversion_detail::indices_of(g), options);
}

template < typename Graph, typename OutputIterator >
auto directed_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out)
{
    return boost::directed_network_diversion(
        g, s, t, b, out, diversion_detail::weights_of(g));
}

} // namespace boost

#endif

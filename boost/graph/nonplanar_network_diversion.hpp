// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_NONPLANAR_NETWORK_DIVERSION_HPP
#define BOOST_GRAPH_NONPLANAR_NETWORK_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>
#include <boost/graph/diversion_types.hpp>

namespace boost
{

/// Network diversion on any undirected graph. Writes a diversion that has been
/// checked to be valid, and says whether it is proved cheapest. Exact when the
/// block of b is planar; otherwise a search bounded by `options.effort`.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap,
    typename = diversion_detail::unless_options< VertexIndexMap,
        diversion_detail::options_of< WeightMap > > >
diversion_result< diversion_detail::weight_of< WeightMap > >
nonplanar_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index,
    const diversion_detail::options_of< WeightMap >& options = {})
{
    static_assert(is_undirected_graph< Graph >::value,
        "this algorithm needs an undirected graph; for a diversion that "
        "obeys the directions, call directed_network_diversion, or else "
        "ignore them with make_undirected_view");
    return diversion_detail::search_diversion(
        g, s, t, b, out, weight, vertex_index, options);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto nonplanar_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight,
    const diversion_detail::options_of< WeightMap >& options = {})
{
    return boost::nonplanar_network_diversion(
        g, s, t, b, out, weight, diversion_detail::indices_of(g), options);
}

template < typename Graph, typename OutputIterator >
auto nonplanar_network_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out)
{
    return boost::nonplanar_network_diversion(
        g, s, t, b, out, diversion_detail::weights_of(g));
}

} // namespace boost

#endif

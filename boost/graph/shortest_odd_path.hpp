// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_ODD_PATH_HPP
#define BOOST_GRAPH_SHORTEST_ODD_PATH_HPP

#include <boost/graph/shortest_parity_path.hpp>

namespace boost
{

/// Writes, from s to t, a cheapest simple path with an odd number of edges.
/// Returns its cost, or none if there is no such path. O(m log n).
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap >
optional< diversion_detail::weight_of< WeightMap > > shortest_odd_path(
    const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index)
{
    return boost::shortest_parity_path(g, s, t,
        static_property_map< bool >(true), path_parity::odd, out, weight,
        vertex_index);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto shortest_odd_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out,
    WeightMap weight)
{
    return boost::shortest_odd_path(g, s, t, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto shortest_odd_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out)
{
    return boost::shortest_odd_path(
        g, s, t, out, diversion_detail::default_weights(g));
}

/// The same with an even number of edges. From s to itself that is no edge.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap >
optional< diversion_detail::weight_of< WeightMap > > shortest_even_path(
    const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index)
{
    return boost::shortest_parity_path(g, s, t,
        static_property_map< bool >(true), path_parity::even, out, weight,
        vertex_index);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto shortest_even_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out,
    WeightMap weight)
{
    return boost::shortest_even_path(
        g, s, t, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto shortest_even_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out)
{
    return boost::shortest_even_path(
        g, s, t, out, diversion_detail::default_weights(g));
}

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_ODD_PATH_HPP
#define BOOST_GRAPH_SHORTEST_ODD_PATH_HPP

#include <boost/graph/shortest_parity_path.hpp>

namespace boost
{

/// Writes, from s to t, a cheapest simple path with an odd number of edges.
/// Returns its cost, or none if there is no such path. O(m log n).
/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename OutputIterator, typename... Maps >
auto shortest_odd_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out,
    Maps... maps)
{
    return boost::shortest_parity_path(g, s, t,
        static_property_map< bool >(true), path_parity::odd, out, maps...);
}

/// The same with an even number of edges. From s to itself that is no edge.
template < typename Graph, typename OutputIterator, typename... Maps >
auto shortest_even_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, OutputIterator out,
    Maps... maps)
{
    return boost::shortest_parity_path(g, s, t,
        static_property_map< bool >(true), path_parity::even, out, maps...);
}

} // namespace boost

#endif

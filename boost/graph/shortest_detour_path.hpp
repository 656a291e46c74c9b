// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_DETOUR_PATH_HPP
#define BOOST_GRAPH_SHORTEST_DETOUR_PATH_HPP

#include <boost/graph/simple_path_solver.hpp>

// Bentert, Drange, Fomin and Simonnes, "Planar Network Diversion", section
// "An Application of Shortest Odd Path".

namespace boost
{

/// Writes, from s to t, a cheapest simple path that uses edge b. Returns its
/// cost, b included, or none if there is no such path. O(m log n).
/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename OutputIterator, typename... Maps >
auto shortest_detour_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    Maps... maps)
{
    const auto solver = boost::make_simple_path_solver(g, maps...);
    typename decltype(solver)::workspace memory;
    return solver.detour_path(memory, s, t, b, out);
}

/// The same through a vertex, in a search for each bit of its degree.
template < typename Graph, typename OutputIterator, typename... Maps >
auto shortest_via_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out,
    Maps... maps)
{
    const auto solver = boost::make_simple_path_solver(g, maps...);
    typename decltype(solver)::workspace memory;
    return solver.via_path(memory, s, t, via, out);
}

} // namespace boost

#endif

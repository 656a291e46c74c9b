// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_DETOUR_PATH_HPP
#define BOOST_GRAPH_SHORTEST_DETOUR_PATH_HPP

#include <boost/graph/properties.hpp>
#include <boost/graph/simple_path_solver.hpp>

// Bentert, Drange, Fomin and Simonnes, "Planar Network Diversion", section
// "An Application of Shortest Odd Path".

namespace boost
{

/// Writes, from s to t, a cheapest simple path that uses edge b. Returns its
/// cost, b included, or none if there is no such path. O(m log n).
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap >
optional< diversion_detail::weight_of< WeightMap > > shortest_detour_path(
    const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index)
{
    const auto solver = boost::make_simple_path_solver(g, weight, vertex_index);
    typename decltype(solver)::workspace memory;
    return solver.detour_path(memory, s, t, b, out);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto shortest_detour_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight)
{
    return boost::shortest_detour_path(
        g, s, t, b, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto shortest_detour_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out)
{
    return boost::shortest_detour_path(
        g, s, t, b, out, diversion_detail::default_weights(g));
}

/// The same through a vertex, in a search for each bit of its degree.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap >
optional< diversion_detail::weight_of< WeightMap > > shortest_via_path(
    const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index)
{
    const auto solver = boost::make_simple_path_solver(g, weight, vertex_index);
    typename decltype(solver)::workspace memory;
    return solver.via_path(memory, s, t, via, out);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto shortest_via_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out,
    WeightMap weight)
{
    return boost::shortest_via_path(
        g, s, t, via, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto shortest_via_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out)
{
    return boost::shortest_via_path(
        g, s, t, via, out, diversion_detail::default_weights(g));
}

} // namespace boost

#endif

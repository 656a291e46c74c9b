// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_DETOUR_PATH_HPP
#define BOOST_GRAPH_SHORTEST_DETOUR_PATH_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>
#include <boost/graph/diversion_detail/adapter/write_path.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>
#include <boost/graph/properties.hpp>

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
    using namespace diversion_detail;
    const edge_finder< Graph, VertexIndexMap > graph(g, vertex_index);
    const auto costs = read_weights(graph, weight);
    const auto path = find_path_through_edge(graph.flat(), costs,
        graph.require_vertex(s, "s"), graph.require_vertex(t, "t"),
        graph.require_edge(b, "b"));
    return write_path(graph, costs, s, path, out);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto shortest_detour_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    WeightMap weight)
{
    return shortest_detour_path(g, s, t, b, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto shortest_detour_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out)
{
    return shortest_detour_path(g, s, t, b, out, get(edge_weight, g));
}

/// The same through a vertex.
template < typename Graph, typename OutputIterator, typename WeightMap,
    typename VertexIndexMap >
optional< diversion_detail::weight_of< WeightMap > > shortest_via_path(
    const Graph& g, typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out,
    WeightMap weight, VertexIndexMap vertex_index)
{
    using namespace diversion_detail;
    const numbered_graph< Graph, VertexIndexMap > graph(g, vertex_index);
    const auto costs = read_weights(graph, weight);
    const auto path = find_path_through_vertex(graph.flat(), costs,
        graph.require_vertex(s, "s"), graph.require_vertex(t, "t"),
        graph.require_vertex(via, "via"));
    return write_path(graph, costs, s, path, out);
}

template < typename Graph, typename OutputIterator, typename WeightMap >
auto shortest_via_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out,
    WeightMap weight)
{
    return shortest_via_path(g, s, t, via, out, weight, get(vertex_index, g));
}

template < typename Graph, typename OutputIterator >
auto shortest_via_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::vertex_descriptor via, OutputIterator out)
{
    return shortest_via_path(g, s, t, via, out, get(edge_weight, g));
}

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_PARITY_PATH_HPP
#define BOOST_GRAPH_SHORTEST_PARITY_PATH_HPP

#include <boost/graph/diversion_detail/adapter/write_path.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>

// U. Derigs, "An efficient Dijkstra-like labeling method for computing shortest
// odd/even paths" (1985).

namespace boost
{

enum class path_parity
{
    even,
    odd
};

/// Writes, from s to t, a cheapest simple path whose count of marked edges has
/// the given parity. Returns its cost, or none if there is no such path.
/// Weights must not be negative; an infinite one cannot be travelled.
/// O(m log n).
/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename MarkMap, typename OutputIterator,
    typename... Maps >
auto shortest_parity_path(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, MarkMap marked,
    path_parity parity, OutputIterator out, Maps... maps)
{
    using namespace diversion_detail;
    auto indices = diversion_detail::indices_of(g, maps...);
    const numbered_graph< Graph, decltype(indices) > graph(g, indices);
    const auto costs = diversion_detail::read_weights(
        graph, diversion_detail::weights_of(g, maps...));
    using cost = typename decltype(costs)::cost;
    path_workspace< cost > memory;
    const auto path = prepared_paths< cost >(graph.flat(), costs)
                          .by_parity(memory, graph.require_vertex(s, "s"),
                              graph.require_vertex(t, "t"),
                              diversion_detail::marks_of(graph, marked),
                              parity == path_parity::odd);
    return diversion_detail::write_path(
        graph, costs, graph.number(s), path, out);
}

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/adapter/run_search.hpp>
#include <boost/graph/diversion_detail/plan/single_query.hpp>

namespace boost
{
namespace diversion_detail
{

/// One query without rules, which compiles none of the search for plans. Its
/// time limit covers the preparation, and b's weight is not read.
template < typename Graph, typename Vertex, typename Edge,
    typename OutputIterator, typename WeightMap, typename VertexIndexMap,
    typename Weight >
diversion_result< Weight > search_diversion(const Graph& g, Vertex s, Vertex t,
    const Edge& b, OutputIterator out, WeightMap weight,
    VertexIndexMap vertex_index,
    const nonplanar_diversion_options< Weight >& options)
{
    using cost = typename edge_costs< Weight >::cost;
    using is_directed
        = std::integral_constant< bool, is_directed_graph< Graph >::value >;
    const auto started = std::chrono::steady_clock::now();
    const edge_finder< Graph, VertexIndexMap > graph(
        g, vertex_index, directed_too());
    const edge_costs< Weight > costs = diversion_detail::read_weights(
        graph, weight, graph.require_edge(b, "b"));
    const flat_query query = graph.require_query(s, t, b);
    const priced_graph< cost > whole
        = diversion_detail::priced(graph.flat(), is_directed(), costs);

    return diversion_detail::run_search(
        costs, diversion_detail::counted_from(started, options),
        [&](const search_options< cost >& engine)
        {
            return diversion_detail::find_single_diversion< cost,
                is_directed::value >(whole, query, engine);
        },
        [&](const std::vector< index >& cut) { graph.write_edges(cut, out); });
}

} // namespace diversion_detail
} // namespace boost

#endif

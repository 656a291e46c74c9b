// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_IS_DIVERSION_HPP
#define BOOST_GRAPH_IS_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/parallel_edges.hpp>
#include <boost/graph/diversion_detail/core/breadth_first.hpp>

#include <vector>

namespace boost
{

/// Whether removing the edges in [first, last) leaves s connected to t, but
/// only through b. The graph may be directed or not.
template < typename Graph, typename InputIterator, typename VertexIndexMap >
bool is_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, InputIterator first,
    InputIterator last, VertexIndexMap vertex_index)
{
    using namespace diversion_detail;
    const edge_finder< Graph, VertexIndexMap > graph(
        g, vertex_index, directed_too());
    const flat_query query = graph.require_query(s, t, b);
    edge_flags is_closed(graph.flat().edge_count(), 0);
    set_flags(is_closed,
        diversion_detail::require_edges(
            graph, std::vector< decltype(b) >(first, last), "a closed edge"));
    breadth_first search(graph.flat(), graph.incidence());
    const auto has_route = [&]
    {
        return search.search(query.source, query.target,
            [&](diversion_detail::index dart)
            {
                return is_closed[edge_of(dart)] == 0
                    && (is_undirected_graph< Graph >::value || dart % 2 == 0);
            });
    };
    const bool has_route_with_b = has_route();
    is_closed[query.kept_edge] = 1;
    return has_route_with_b && !has_route();
}

template < typename Graph, typename InputIterator >
bool is_diversion(const Graph& g,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, InputIterator first,
    InputIterator last)
{
    return boost::is_diversion(
        g, s, t, b, first, last, diversion_detail::indices_of(g));
}

} // namespace boost

#endif

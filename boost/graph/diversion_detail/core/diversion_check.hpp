// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_DIVERSION_CHECK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_DIVERSION_CHECK_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/flat_query.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Searches from the source without the closed edges, up to the goal if there
/// is one. With directions, an edge runs along its even dart.
inline breadth_first search_open_edges(const flat_graph& graph,
    const incidence_lists& incidence, bool is_directed, index source,
    index goal, const std::vector< index >& closed)
{
    edge_flags is_closed(graph.edge_count(), 0);
    set_flags(is_closed, closed);
    breadth_first search(graph, incidence);
    search.search(source, goal,
        [&](index dart) {
            return is_closed[edge_of(dart)] == 0
                && (!is_directed || dart % 2 == 0);
        });
    return search;
}

/// Whether, without the closed edges, the source reaches the target, but only
/// through the kept edge.
inline bool diverts(const flat_graph& graph, const incidence_lists& incidence,
    bool is_directed, const flat_query& query, std::vector< index > closed)
{
    const auto has_route = [&]
    {
        return search_open_edges(
            graph, incidence, is_directed, query.source, query.target, closed)
            .reached(query.target);
    };
    if (!has_route())
        return false;
    closed.push_back(query.kept_edge);
    return !has_route();
}

} // namespace diversion_detail
} // namespace boost

#endif

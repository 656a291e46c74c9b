// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WRITE_PATH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WRITE_PATH_HPP

#include <boost/graph/diversion_detail/adapter/read_weights.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Writes a path as out-edges, so that each edge starts where the last ended,
/// and returns its cost.
template < typename Graph, typename VertexIndexMap, typename Weight,
    typename OutputIterator >
optional< Weight > write_path(
    const numbered_graph< Graph, VertexIndexMap >& graph,
    const edge_costs< Weight >& costs, index from,
    const optional< std::vector< index > >& path, OutputIterator out)
{
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept< Graph >));
    if (!path)
        return none;
    const Weight cost = costs.to_weight(total_cost(costs, *path));
    for (const index edge : *path)
    {
        const index dart = 2 * edge + index(graph.flat().source(edge) != from);
        *out++ = graph.leaving(dart);
        from = graph.flat().head(dart);
    }
    return cost;
}

} // namespace diversion_detail
} // namespace boost

#endif

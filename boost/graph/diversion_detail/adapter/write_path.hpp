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

/// A map of marks as a function of the edges' numbers.
template < typename NumberedGraph, typename MarkMap >
auto marks_of(const NumberedGraph& graph, MarkMap marked)
{
    return [&graph, marked](index edge)
    { return static_cast< bool >(get(marked, graph.descriptor(edge))); };
}

/// To fetch a descriptor for nothing would slow a search down.
template < typename NumberedGraph, typename Key >
auto marks_of(const NumberedGraph&, static_property_map< bool, Key > marked)
{
    return [is_marked = marked[0]](index) { return is_marked; };
}

/// Writes a path as out-edges, so that each edge starts where the last ended,
/// and returns its cost, if that is within the budget.
template < typename Graph, typename VertexIndexMap, typename Weight,
    typename OutputIterator >
optional< Weight > write_path(
    const numbered_graph< Graph, VertexIndexMap >& graph,
    const edge_costs< Weight >& costs, index from,
    const optional< std::vector< index > >& path, OutputIterator out,
    const optional< Weight >& budget = none)
{
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept< Graph >));
    if (!path)
        return none;
    const auto sum = diversion_detail::total_cost(costs, *path);
    if (!costs.within(sum, budget))
        return none;
    const Weight cost = costs.to_weight(sum);
    for (const index edge : *path)
    {
        const index dart = 2 * edge + index(graph.flat().source(edge) != from);
        diversion_detail::write_edge(graph.leaving(dart), out, 0);
        from = graph.flat().head(dart);
    }
    return cost;
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SEARCH_DIVERSION_HPP

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>

namespace boost
{
namespace diversion_detail
{

/// One query on a solver that is prepared for it alone. Its time limit covers
/// the preparation, and b's weight is not read.
template < typename Graph, typename Vertex, typename Edge,
    typename OutputIterator, typename WeightMap, typename VertexIndexMap,
    typename Weight >
diversion_result< Weight > search_diversion(const Graph& g, Vertex s, Vertex t,
    const Edge& b, OutputIterator out, WeightMap weight,
    VertexIndexMap vertex_index,
    const nonplanar_diversion_options< Weight >& options)
{
    const deadline stop = diversion_detail::deadline_of(options);
    const general_adapter< Graph, Weight, VertexIndexMap > solver(
        g, weight, vertex_index, &b);
    const auto plan = solver.solve(
        request_for(solver.graph().require_query(s, t, b)), options, stop);
    for (const Edge& e : plan.cut)
        diversion_detail::write_edge(e, out, 0);
    return { plan.status, plan.cost, plan.lower_bound };
}

} // namespace diversion_detail
} // namespace boost

#endif

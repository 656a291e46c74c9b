// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_EFFECTS_HPP
#define BOOST_GRAPH_DIVERSION_EFFECTS_HPP

#include <boost/graph/general_diversion_solver.hpp>

namespace boost
{

/// `solver.route(query, length)`.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
optional< std::vector< typename graph_traits< Graph >::edge_descriptor > >
shortest_remaining_route(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query, LengthMap length)
{
    return solver.route(query, length);
}

/// `solver.way_round(query, length)`.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
optional< std::vector< typename graph_traits< Graph >::edge_descriptor > >
shortest_way_round(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query, LengthMap length)
{
    return solver.way_round(query, length);
}

/// `solver.cut_off(cut, closed_before)`.
template < typename Graph, typename Weight, typename VertexIndexMap >
cut_off_vertices< typename graph_traits< Graph >::vertex_descriptor >
cut_off_by(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const std::vector< typename graph_traits< Graph >::edge_descriptor >& cut,
    const std::vector< typename graph_traits< Graph >::edge_descriptor >&
        closed_before
    = {})
{
    return solver.cut_off(cut, closed_before);
}

} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_EFFECTS_HPP

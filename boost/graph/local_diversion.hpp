// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_LOCAL_DIVERSION_HPP
#define BOOST_GRAPH_LOCAL_DIVERSION_HPP

#include <boost/graph/diversion_effects.hpp>

#include <initializer_list>

namespace boost
{

/// `solver.solve_within(queries, length, factor, options)`.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap,
    typename QueryRange = std::initializer_list< diversion_query< Graph > > >
local_diversion_plan< Graph, Weight > solve_within(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const QueryRange& queries, LengthMap length, double factor,
    const diversion_options< Weight >& options = {})
{
    return solver.solve_within(queries, length, factor, options);
}

/// The same for one query.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
local_diversion_plan< Graph, Weight > solve_within(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query, LengthMap length, double factor,
    const diversion_options< Weight >& options = {})
{
    return solver.solve_within(query, length, factor, options);
}

/// `solver.edges_within(s, t, length, factor)`.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
std::vector< typename graph_traits< Graph >::edge_descriptor > edges_within(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, LengthMap length,
    double factor)
{
    return solver.edges_within(s, t, length, factor);
}

} // namespace boost

#endif // BOOST_GRAPH_LOCAL_DIVERSION_HPP

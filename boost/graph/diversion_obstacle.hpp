// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_OBSTACLE_HPP
#define BOOST_GRAPH_DIVERSION_OBSTACLE_HPP

#include <boost/graph/general_diversion_solver.hpp>

namespace boost
{

/// `solver.explain(queries, options)`, for one query or a range of them.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename Queries = diversion_query< Graph > >
diversion_obstacle< typename graph_traits< Graph >::edge_descriptor >
find_diversion_obstacle(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const Queries& queries, const diversion_options< Weight >& options = {})
{
    return solver.explain(queries, options);
}

} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_OBSTACLE_HPP

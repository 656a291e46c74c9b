// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PLANE_NETWORK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PLANE_NETWORK_HPP

#include <boost/graph/diversion_detail/adapter/read_embedding.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>

namespace boost
{
namespace diversion_detail
{

/// The caller's plane graph and weights, checked, flattened and dualised.
template < typename Graph, typename Weight, typename VertexIndexMap >
struct plane_network
{
    using cost = typename edge_costs< Weight >::cost;

    template < typename PlanarEmbedding, typename WeightMap >
    plane_network(const Graph& g, const PlanarEmbedding& embedding,
        WeightMap weight, VertexIndexMap vertex_index)
        : graph(g, vertex_index)
        , costs(read_weights(graph, weight))
        , dual(graph.flat(), graph.incidence(),
              read_embedding(graph, embedding), costs)
    {
    }

    edge_finder< Graph, VertexIndexMap > graph;
    edge_costs< Weight > costs;
    prepared_dual< cost > dual;
};

} // namespace diversion_detail
} // namespace boost

#endif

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

    /// The weight of the edge `unread`, if any, is not looked at.
    template < typename PlanarEmbedding, typename WeightMap >
    plane_network(const Graph& g, const PlanarEmbedding& embedding,
        WeightMap weight, VertexIndexMap vertex_index,
        const typename graph_traits< Graph >::edge_descriptor* unread = nullptr)
        : graph(g, vertex_index)
        , costs(diversion_detail::read_weights(graph, weight,
              unread != nullptr ? graph.require_edge(*unread, "b") : no_index))
        , dual(graph.flat(), graph.incidence(),
              read_embedding(graph, embedding), costs)
    {
    }

    /// Writes the diversion that a search has found and returns its cost, if
    /// there is one within the budget.
    template < typename OutputIterator >
    optional< Weight > write(search_outcome outcome,
        const parity_search< cost >& search, const optional< Weight >& budget,
        OutputIterator out) const
    {
        if (outcome != search_outcome::found)
            return none;
        const std::vector< index > cut = dual.cut_of(search);
        const cost sum = diversion_detail::total_cost(costs, cut);
        if (!costs.within(sum, budget))
            return none;
        const Weight total = costs.to_weight(sum);
        graph.write_edges(cut, out);
        return total;
    }

    edge_finder< Graph, VertexIndexMap > graph;
    edge_costs< Weight > costs;
    prepared_dual< cost > dual;
};

} // namespace diversion_detail
} // namespace boost

#endif

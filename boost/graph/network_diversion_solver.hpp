// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_NETWORK_DIVERSION_SOLVER_HPP
#define BOOST_GRAPH_NETWORK_DIVERSION_SOLVER_HPP

#include <boost/graph/diversion_detail/adapter/plane_network.hpp>
#include <boost/graph/properties.hpp>
#include <boost/optional.hpp>

// M. Bentert, P. G. Drange, F. V. Fomin and S. Simonnes, "Planar Network
// Diversion".

namespace boost
{

/// Prepares a plane graph once, in O(m log n), and answers diversion queries in
/// time for the part of the dual that each one visits. It copies the embedding
/// and the weights; the graph and its index map must outlive it unchanged.
template < typename Graph, typename Weight, typename VertexIndexMap >
class network_diversion_solver
{
    using network
        = diversion_detail::plane_network< Graph, Weight, VertexIndexMap >;

public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using weight_type = Weight;

    /// The memory of one query at a time. Each thread needs its own.
    class workspace
    {
        friend class network_diversion_solver;
        diversion_detail::parity_search< typename network::cost > m_search;
    };

    template < typename PlanarEmbedding, typename WeightMap >
    network_diversion_solver(const Graph& g, const PlanarEmbedding& embedding,
        WeightMap weight, VertexIndexMap vertex_index)
        : m_network(g, embedding, weight, vertex_index)
    {
    }

    /// Writes the cheapest edges whose removal leaves b on every s-t path, and
    /// some such path. Returns their cost, or none if no set within the budget
    /// does that.
    template < typename OutputIterator >
    optional< Weight > solve(vertex_descriptor s, vertex_descriptor t,
        const edge_descriptor& b, OutputIterator out,
        const optional< Weight >& budget = none)
    {
        return solve(m_workspace, s, t, b, out, budget);
    }

    /// The same; safe to call from several threads at once.
    template < typename OutputIterator >
    optional< Weight > solve(workspace& memory, vertex_descriptor s,
        vertex_descriptor t, const edge_descriptor& b, OutputIterator out,
        const optional< Weight >& budget = none) const
    {
        using namespace diversion_detail;
        const auto& graph = m_network.graph;
        const auto& costs = m_network.costs;
        const flat_query query = graph.require_query(s, t, b);
        if (!budget_can_be_met(budget)
            || m_network.dual.solve(graph.flat(), query,
                   costs.search_limit(budget), memory.m_search)
                != search_outcome::found)
            return none;

        const auto cut = memory.m_search.path();
        const auto sum = total_cost(costs, cut);
        if (!costs.within(sum, budget))
            return none;
        const Weight cost = costs.to_weight(sum);
        graph.write_edges(cut, out);
        return cost;
    }

private:
    network m_network;
    workspace m_workspace;
};

template < typename Graph, typename PlanarEmbedding, typename WeightMap,
    typename VertexIndexMap >
network_diversion_solver< Graph, diversion_detail::weight_of< WeightMap >,
    VertexIndexMap >
make_network_diversion_solver(const Graph& g, const PlanarEmbedding& embedding,
    WeightMap weight, VertexIndexMap vertex_index)
{
    return { g, embedding, weight, vertex_index };
}

template < typename Graph, typename PlanarEmbedding, typename WeightMap >
auto make_network_diversion_solver(
    const Graph& g, const PlanarEmbedding& embedding, WeightMap weight)
{
    return make_network_diversion_solver(
        g, embedding, weight, get(vertex_index, g));
}

template < typename Graph, typename PlanarEmbedding >
auto make_network_diversion_solver(
    const Graph& g, const PlanarEmbedding& embedding)
{
    return make_network_diversion_solver(g, embedding, get(edge_weight, g));
}

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_NETWORK_DIVERSION_SOLVER_HPP
#define BOOST_GRAPH_NETWORK_DIVERSION_SOLVER_HPP

#include <boost/graph/diversion_detail/adapter/changing_network.hpp>
#include <boost/graph/diversion_detail/adapter/outlive_graph.hpp>
#include <boost/optional.hpp>
#include <utility>

// M. Bentert, P. G. Drange, F. V. Fomin and S. Simonnes, "Planar Network
// Diversion".

namespace boost
{

/// Prepares a plane graph once, in O(m log n), and answers diversion queries in
/// time for the part of the dual that each one visits. It copies the embedding
/// and the weights. The graph and its index map must outlive it unchanged,
/// unless the graph is a temporary or is moved.
template < typename Graph, typename Weight, typename VertexIndexMap >
class network_diversion_solver
{
    using network
        = diversion_detail::changing_network< Graph, Weight, VertexIndexMap >;

public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using weight_type = Weight;

    /// The memory of one query at a time. Each thread needs its own.
    class workspace
    {
        friend class network_diversion_solver;
        typename network::workspace m_memory;
    };

    template < typename PlanarEmbedding, typename WeightMap >
    network_diversion_solver(const Graph& g, const PlanarEmbedding& embedding,
        WeightMap weight, VertexIndexMap vertex_index)
        : m_network(g, embedding, weight, vertex_index)
    {
    }

    template < typename PlanarEmbedding, typename WeightMap >
    network_diversion_solver(const Graph&& g, const PlanarEmbedding& embedding,
        WeightMap weight, VertexIndexMap vertex_index)
        : m_network(g, embedding, weight, vertex_index)
    {
        diversion_detail::outlive_graph(m_network.graph());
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
        return m_network.solve(memory.m_memory,
            m_network.graph().require_query(s, t, b), budget, out);
    }

    // No thread may solve during one of these changes.

    void set_weight(const edge_descriptor& e, const Weight& weight)
    {
        m_network.set_weight(m_network.graph().require_edge(e, "e"), weight);
    }

    /// The edge is then as if it were not there: in no cut and no route. It
    /// keeps its weight for `reopen`.
    void close(const edge_descriptor& e)
    {
        m_network.set_closed(m_network.graph().require_edge(e, "e"), true);
    }

    void reopen(const edge_descriptor& e)
    {
        m_network.set_closed(m_network.graph().require_edge(e, "e"), false);
    }

private:
    network m_network;
    workspace m_workspace;
};

/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename PlanarEmbedding, typename... Maps >
auto make_network_diversion_solver(
    Graph&& g, const PlanarEmbedding& embedding, Maps... maps)
{
    auto weight = diversion_detail::weights_of(g, maps...);
    auto indices = diversion_detail::indices_of(g, maps...);
    return network_diversion_solver< std::decay_t< Graph >,
        diversion_detail::weight_of< decltype(weight) >, decltype(indices) >(
        std::forward< Graph >(g), embedding, weight, indices);
}

} // namespace boost

#endif

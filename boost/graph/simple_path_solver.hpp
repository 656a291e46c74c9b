// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SIMPLE_PATH_SOLVER_HPP
#define BOOST_GRAPH_SIMPLE_PATH_SOLVER_HPP

#include <boost/graph/diversion_detail/adapter/outlive_graph.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/adapter/write_path.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>
#include <boost/graph/shortest_parity_path.hpp>
#include <utility>

namespace boost
{

/// Prepares a graph once, in O(m log n), and finds cheapest simple paths in
/// time for the part of it that each search visits. It copies the weights. The
/// graph and its index map must outlive it unchanged, unless the graph is a
/// temporary or is moved.
///
/// Each query writes a path from s to t and returns its cost, or none if there
/// is no such path within the budget. Several threads may ask at once, each
/// with its own workspace.
template < typename Graph, typename Weight, typename VertexIndexMap >
class simple_path_solver
{
    using cost = typename diversion_detail::edge_costs< Weight >::cost;

public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using weight_type = Weight;

    class workspace
    {
        friend class simple_path_solver;
        diversion_detail::path_workspace< cost > m_memory;
    };

    template < typename WeightMap >
    simple_path_solver(
        const Graph& g, WeightMap weight, VertexIndexMap vertex_index)
        : m_graph(g, vertex_index)
        , m_costs(diversion_detail::read_weights(m_graph, weight))
        , m_paths(m_graph.flat(), m_costs)
    {
    }

    template < typename WeightMap >
    simple_path_solver(
        const Graph&& g, WeightMap weight, VertexIndexMap vertex_index)
        : simple_path_solver(g, weight, vertex_index)
    {
        diversion_detail::outlive_graph(m_graph);
    }

    template < typename OutputIterator >
    optional< Weight > odd_path(workspace& memory, vertex_descriptor s,
        vertex_descriptor t, OutputIterator out,
        const optional< Weight >& budget = none) const
    {
        return parity_path(memory, s, t, static_property_map< bool >(true),
            path_parity::odd, out, budget);
    }

    template < typename OutputIterator >
    optional< Weight > even_path(workspace& memory, vertex_descriptor s,
        vertex_descriptor t, OutputIterator out,
        const optional< Weight >& budget = none) const
    {
        return parity_path(memory, s, t, static_property_map< bool >(true),
            path_parity::even, out, budget);
    }

    template < typename MarkMap, typename OutputIterator >
    optional< Weight > parity_path(workspace& memory, vertex_descriptor s,
        vertex_descriptor t, MarkMap marked, path_parity parity,
        OutputIterator out, const optional< Weight >& budget = none) const
    {
        return find(s, t, out, budget,
            [&](index from, index to, const optional< cost >& limit)
            {
                return m_paths.by_parity(memory.m_memory, from, to,
                    diversion_detail::marks_of(m_graph, marked),
                    parity == path_parity::odd, limit);
            });
    }

    template < typename OutputIterator >
    optional< Weight > detour_path(workspace& memory, vertex_descriptor s,
        vertex_descriptor t, const edge_descriptor& b, OutputIterator out,
        const optional< Weight >& budget = none) const
    {
        const index through = m_graph.require_query(s, t, b).kept_edge;
        return find(s, t, out, budget,
            [&](index from, index to, const optional< cost >& limit) {
                return m_paths.through_edge(
                    memory.m_memory, from, to, through, limit);
            });
    }

    template < typename OutputIterator >
    optional< Weight > via_path(workspace& memory, vertex_descriptor s,
        vertex_descriptor t, vertex_descriptor via, OutputIterator out,
        const optional< Weight >& budget = none) const
    {
        const index through = m_graph.require_vertex(via, "via");
        return find(s, t, out, budget,
            [&](index from, index to, const optional< cost >& limit) {
                return m_paths.through_vertex(
                    memory.m_memory, from, to, through, limit);
            });
    }

private:
    using index = diversion_detail::index;

    template < typename OutputIterator, typename Search >
    optional< Weight > find(vertex_descriptor s, vertex_descriptor t,
        OutputIterator out, const optional< Weight >& budget,
        Search search) const
    {
        const index from = m_graph.require_vertex(s, "s");
        const index to = m_graph.require_vertex(t, "t");
        if (!diversion_detail::budget_can_be_met(budget))
            return none;
        return diversion_detail::write_path(m_graph, m_costs, from,
            search(from, to, m_costs.search_limit(budget)), out, budget);
    }

    diversion_detail::edge_finder< Graph, VertexIndexMap > m_graph;
    diversion_detail::edge_costs< Weight > m_costs;
    diversion_detail::prepared_paths< cost > m_paths;
};

/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename... Maps >
auto make_simple_path_solver(Graph&& g, Maps... maps)
{
    auto weight = diversion_detail::weights_of(g, maps...);
    auto indices = diversion_detail::indices_of(g, maps...);
    return simple_path_solver< std::decay_t< Graph >,
        diversion_detail::weight_of< decltype(weight) >, decltype(indices) >(
        std::forward< Graph >(g), weight, indices);
}

} // namespace boost

#endif

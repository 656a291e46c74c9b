// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_BEST_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_BEST_DIVERSION_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/general/terminal_cut.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

inline bool crosses(const flat_graph& graph, const side_list& sides, index edge)
{
    return sides[graph.source(edge)] != sides[graph.target(edge)];
}

/// The cheapest valid diversion of a kernel that has been seen so far.
template < typename Cost >
class best_diversion
{
public:
    explicit best_diversion(const diversion_kernel< Cost >& kernel)
        : m_kernel(kernel)
        , m_search(kernel.graph, kernel.incidence)
    {
    }

    const optional< Cost >& cost() const { return m_cost; }
    const side_list& sides() const { return m_sides; }

    /// Takes sides in which each terminal reaches its end of the kept edge, and
    /// joins stray parts to their surroundings, which leaves a minimal cut.
    /// Returns its cost.
    Cost offer(side_list& sides)
    {
        keep_component(sides, m_kernel.source);
        keep_component(sides, m_kernel.target);
        Cost sum {};
        for (index edge = 0; edge < m_kernel.graph.edge_count(); ++edge)
            if (crosses(m_kernel.graph, sides, edge))
                sum = sum + m_kernel.costs[edge];
        if (!m_cost || !(*m_cost < sum))
        {
            m_cost = sum;
            m_sides = sides;
        }
        return sum;
    }

private:
    void keep_component(side_list& sides, index terminal)
    {
        const side own = sides[terminal];
        m_search.search(terminal, no_index,
            [&](index dart)
            { return sides[m_kernel.graph.head(dart)] == own; });
        for (index vertex = 0; vertex < sides.size(); ++vertex)
            sides[vertex] = m_search.reached(vertex) ? own : opposite(own);
    }

    const diversion_kernel< Cost >& m_kernel;
    breadth_first m_search;
    optional< Cost > m_cost;
    side_list m_sides;
};

/// The sides that removing a diversion and the kept edge leaves.
inline side_list sides_of_cut(const flat_graph& graph,
    const incidence_lists& incidence, const flat_query& query,
    const std::vector< index >& cut)
{
    std::vector< unsigned char > removed(graph.edge_count(), 0);
    removed[query.kept_edge] = 1;
    for (const index edge : cut)
        removed[edge] = 1;
    side_list sides(graph.vertex_count, side::open);
    breadth_first search(graph, incidence);
    for (const index terminal : { query.source, query.target })
    {
        search.search(terminal, no_index,
            [&](index dart) { return removed[edge_of(dart)] == 0; });
        for (const index vertex : search.order())
            sides[vertex]
                = terminal == query.source ? side::source : side::target;
    }
    return sides;
}

inline bool is_diversion(const flat_graph& graph,
    const incidence_lists& incidence, const flat_query& query,
    const std::vector< index >& cut)
{
    const side_list sides = sides_of_cut(graph, incidence, query, cut);
    const side near_end = sides[graph.source(query.kept_edge)];
    return near_end != side::open
        && sides[graph.target(query.kept_edge)] == opposite(near_end);
}

} // namespace diversion_detail
} // namespace boost

#endif

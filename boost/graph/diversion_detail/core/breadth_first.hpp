// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_BREADTH_FIRST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_BREADTH_FIRST_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A breadth-first search that can be repeated in time for what it visits.
class breadth_first
{
public:
    breadth_first(const flat_graph& graph, const incidence_lists& incidence)
        : m_graph(graph)
        , m_incidence(incidence)
        , m_entering(graph.vertex_count, no_index)
    {
    }

    /// Follows the darts that `passes(dart)` allows until `goal` is reached, or
    /// as far as they lead for `no_index`. Returns whether it was reached.
    template < typename Passes >
    bool search(index start, index goal, Passes passes)
    {
        for (const index vertex : m_order)
            m_entering[vertex] = no_index;
        m_order.assign(1, start);
        m_entering[start] = origin;
        for (std::size_t next = 0; next < m_order.size(); ++next)
        {
            if (goal != no_index && reached(goal))
                return true;
            for (const index dart : m_incidence[m_order[next]])
            {
                const index head = m_graph.head(dart);
                if (reached(head) || !passes(dart))
                    continue;
                m_entering[head] = dart;
                m_order.push_back(head);
            }
        }
        return false;
    }

    bool reached(index vertex) const { return m_entering[vertex] != no_index; }
    const std::vector< index >& order() const { return m_order; }

    /// The darts from the start to a vertex that was reached.
    std::vector< index > path_to(index vertex) const
    {
        std::vector< index > darts;
        for (; m_entering[vertex] != origin;
             vertex = m_graph.tail(darts.back()))
            darts.push_back(m_entering[vertex]);
        std::reverse(darts.begin(), darts.end());
        return darts;
    }

private:
    static constexpr index origin = no_index - 1;

    const flat_graph& m_graph;
    const incidence_lists& m_incidence;
    std::vector< index > m_entering;
    std::vector< index > m_order;
};

} // namespace diversion_detail
} // namespace boost

#endif

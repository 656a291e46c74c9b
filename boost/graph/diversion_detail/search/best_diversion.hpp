// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_BEST_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_BEST_DIVERSION_HPP

#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The cheapest valid diversion of a kernel that has been seen so far.
template < typename Cost >
class best_diversion
{
public:
    explicit best_diversion(const diversion_kernel< Cost >& kernel)
        : m_kernel(kernel)
    {
    }

    const optional< Cost >& cost() const { return m_cost; }
    const side_list& sides() const { return m_sides; }

    bool is_beaten_by(const Cost& cost) const
    {
        return !m_cost || cost < *m_cost;
    }

    /// Takes sides that close nothing uncuttable, and in which each terminal
    /// reaches its end of the kept edge. Parts that a terminal does not reach
    /// change sides, which leaves a minimal cut.
    void offer(side_list sides)
    {
        keep_reached(sides, side::source);
        keep_reached(sides, side::target);
        Cost sum {};
        for (index dart = 0; dart < m_kernel.graph.dart_count(); ++dart)
            if (leaves_source_side(m_kernel.graph, sides, dart))
            {
                BOOST_ASSERT(m_kernel.passages[dart] != passage::uncuttable);
                sum = sum + m_kernel.costs[dart];
            }
        BOOST_ASSERT(
            sides[m_kernel.kept_ends(sides)[side::source]] == side::source
            && sides[m_kernel.kept_ends(sides)[side::target]] == side::target);
        if (m_cost && *m_cost < sum)
            return;
        m_cost = sum;
        m_sides = std::move(sides);
    }

    void adopt(const best_diversion& other)
    {
        if (!other.m_cost || !is_beaten_by(*other.m_cost))
            return;
        m_cost = other.m_cost;
        m_sides = other.m_sides;
    }

private:
    void keep_reached(side_list& sides, side own) const
    {
        breadth_first search(m_kernel.graph, m_kernel.incidence);
        search.search(m_kernel.terminals[own], no_index,
            [&](index dart)
            {
                return m_kernel.passages[along(own, dart)] != passage::absent
                    && sides[m_kernel.graph.head(dart)] == own;
            });
        for (index vertex = 0; vertex < sides.size(); ++vertex)
            sides[vertex] = search.reached(vertex) ? own : opposite(own);
    }

    const diversion_kernel< Cost >& m_kernel;
    optional< Cost > m_cost;
    side_list m_sides;
};

} // namespace diversion_detail
} // namespace boost

#endif

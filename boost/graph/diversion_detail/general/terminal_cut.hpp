// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_TERMINAL_CUT_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_TERMINAL_CUT_HPP

#include <boost/graph/diversion_detail/general/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/general/sides.hpp>
#include <boost/graph/diversion_detail/general/work_meter.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The minimum cut between two vertex sets, by Dinic's algorithm. BGL's
/// max-flow functions need a directed copy with two terminals for each pair of
/// sets, and can neither stop at a known cost nor count their work.
template < typename Cost >
class terminal_cut
{
public:
    terminal_cut(const diversion_kernel< Cost >& kernel, work_meter& meter)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_meter(meter)
        , m_residual(m_graph.dart_count())
        , m_level(m_graph.vertex_count)
        , m_cursor(m_graph.vertex_count)
    {
    }

    /// Gives each open vertex a side, and returns the cut's cost. Gives up, and
    /// changes nothing, once the cut is sure to cost more than `ceiling`.
    optional< Cost > complete(side_list& sides, const optional< Cost >& ceiling)
    {
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            m_residual[dart] = m_kernel.costs[edge_of(dart)];
        m_meter.spend(m_graph.dart_count() / 2);
        m_flow = Cost();
        list_outlets(sides);
        while (assign_levels(sides))
        {
            for (std::size_t next = 0;
                 next < m_order.size() && m_level[m_order[next]] == 0; ++next)
                saturate_paths(m_order[next], sides);
            if (ceiling && *ceiling < m_flow)
                return none;
        }
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
            sides[vertex]
                = m_level[vertex] != no_index ? side::source : side::target;
        return m_flow;
    }

private:
    bool has_room(index dart) const { return Cost() < m_residual[dart]; }

    /// Only source vertices with a neighbour outside take part in the phases.
    void list_outlets(const side_list& sides)
    {
        m_order.clear();
        for (index vertex = 0; vertex < m_graph.vertex_count; ++vertex)
        {
            const auto darts = m_kernel.incidence[vertex];
            m_level[vertex] = sides[vertex] == side::source ? 0 : no_index;
            if (sides[vertex] == side::source
                && std::any_of(darts.begin(), darts.end(),
                    [&](index dart)
                    { return sides[m_graph.head(dart)] != side::source; }))
                m_order.push_back(vertex);
        }
    }

    bool assign_levels(const side_list& sides)
    {
        for (; !m_order.empty() && m_level[m_order.back()] != 0;
             m_order.pop_back())
            m_level[m_order.back()] = no_index;
        bool reaches_target = false;
        std::uint64_t work = 0;
        for (std::size_t next = 0; next < m_order.size(); ++next)
        {
            const index vertex = m_order[next];
            m_cursor[vertex] = m_kernel.incidence.starts[vertex];
            work += 2 * m_kernel.incidence[vertex].size();
            for (const index dart : m_kernel.incidence[vertex])
            {
                const index head = m_graph.head(dart);
                if (m_level[head] != no_index || !has_room(dart))
                    continue;
                if (sides[head] == side::target)
                    reaches_target = true;
                else
                {
                    m_level[head] = m_level[vertex] + 1;
                    m_order.push_back(head);
                }
            }
        }
        m_meter.spend(work);
        return reaches_target;
    }

    void saturate_paths(index start, const side_list& sides)
    {
        m_path.clear();
        for (;;)
        {
            const index vertex
                = m_path.empty() ? start : m_graph.head(m_path.back());
            if (sides[vertex] == side::target)
                augment();
            else if (!advance(vertex, sides))
            {
                if (m_path.empty())
                    return;
                ++m_cursor[m_graph.tail(m_path.back())];
                m_path.pop_back();
            }
        }
    }

    bool advance(index vertex, const side_list& sides)
    {
        for (index& cursor = m_cursor[vertex];
             cursor != m_kernel.incidence.starts[vertex + 1]; ++cursor)
        {
            const index dart = m_kernel.incidence.items[cursor];
            const index head = m_graph.head(dart);
            if ((m_level[head] == m_level[vertex] + 1
                    || sides[head] == side::target)
                && has_room(dart))
            {
                m_path.push_back(dart);
                return true;
            }
        }
        return false;
    }

    void augment()
    {
        const auto tightest = std::min_element(m_path.begin(), m_path.end(),
            [&](index a, index b) { return m_residual[a] < m_residual[b]; });
        const Cost amount = m_residual[*tightest];
        for (const index dart : m_path)
        {
            m_residual[dart] = m_residual[dart] - amount;
            m_residual[twin_of(dart)] = m_residual[twin_of(dart)] + amount;
        }
        m_flow = m_flow + amount;
        m_path.erase(tightest, m_path.end());
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    work_meter& m_meter;
    std::vector< Cost > m_residual;
    std::vector< index > m_level;
    std::vector< index > m_cursor;
    std::vector< index > m_order;
    std::vector< index > m_path;
    Cost m_flow {};
};

} // namespace diversion_detail
} // namespace boost

#endif

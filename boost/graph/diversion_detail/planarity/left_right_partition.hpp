// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_LEFT_RIGHT_PARTITION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_LEFT_RIGHT_PARTITION_HPP

#include <boost/graph/diversion_detail/planarity/oriented_graph.hpp>

#include <utility>
#include <vector>

// U. Brandes, "The Left-Right Planarity Test", after H. de Fraysseix and
// P. Rosenstiehl.

namespace boost
{
namespace diversion_detail
{

/// The second phase: puts each edge on the left or the right of the tree so
/// that none cross, or finds that this is impossible. Edges are positions in
/// `oriented_graph::outgoing`.
class left_right_partition
{
public:
    bool find(const oriented_graph& graph)
    {
        m_edges = graph.outgoing.items.data();
        m_reference.assign(graph.outgoing.items.size(), no_index);
        m_opposite.assign(graph.outgoing.items.size(), 0);
        m_conflicts.clear();
        m_conflicts.reserve(graph.outgoing.items.size());
        m_stack.clear();
        m_stack.reserve(graph.outgoing.size());
        for (const index root : graph.roots)
            if (!traverse(graph.outgoing.starts, root))
                return false;
        return true;
    }

    /// After `find` succeeds: for each edge, whether it is on the left.
    const std::vector< unsigned char >& resolve_sides()
    {
        std::vector< index > chain;
        for (index first = 0; first < m_reference.size(); ++first)
        {
            for (index edge = first; m_reference[edge] != no_index;
                 edge = m_reference[edge])
                chain.push_back(edge);
            for (; !chain.empty(); chain.pop_back())
            {
                const index edge = chain.back();
                m_opposite[edge] ^= m_opposite[m_reference[edge]];
                m_reference[edge] = no_index;
            }
        }
        return m_opposite;
    }

private:
    /// Back edges that must share a side, linked from high to low.
    struct interval
    {
        index low = no_index;
        index high = no_index;

        bool empty() const { return high == no_index; }
    };

    struct conflict_pair
    {
        interval left;
        interval right;
    };

    struct frame
    {
        index cursor;
        index end;
        index lowest_return; // the back edge that gives the lowpoint
        index conflicts_below; // the stack's size before the cursor's edge
    };

    index lowpoint(index edge) const { return m_edges[edge].lowpoint(); }

    bool traverse(const large_vector< index >& starts, index root)
    {
        m_stack.push_back({ starts[root], starts[root + 1], no_index, 0 });
        for (;;)
        {
            frame& top = m_stack.back();
            index lowest_return = top.cursor;
            if (top.cursor == top.end)
            {
                lowest_return = top.lowest_return;
                m_stack.pop_back();
                if (m_stack.empty())
                    return true;
                finish_tree_edge(m_stack.back().cursor);
            }
            else
            {
                top.conflicts_below = static_cast< index >(m_conflicts.size());
                const index child = m_edges[top.cursor].child;
                if (child != no_index)
                {
                    m_stack.push_back(
                        { starts[child], starts[child + 1], no_index, 0 });
                    continue;
                }
                m_conflicts.push_back({ {}, { top.cursor, top.cursor } });
            }
            if (!finish_edge(lowest_return))
                return false;
        }
    }

    index height() const { return static_cast< index >(m_stack.size() - 1); }

    bool finish_edge(index lowest_return)
    {
        frame& top = m_stack.back();
        const index edge = top.cursor++;
        if (lowpoint(edge) >= height())
            return true;
        if (top.lowest_return == no_index)
        {
            top.lowest_return = lowest_return;
            return true;
        }
        conflict_pair merged;
        if (!merge_own_returns(top, merged.right)
            || !merge_conflicts(edge, merged))
            return false;
        if (!merged.left.empty() || !merged.right.empty())
            m_conflicts.push_back(merged);
        return true;
    }

    void append(interval& upper, const interval& lower)
    {
        if (lower.empty())
            return;
        (upper.empty() ? upper.high : m_reference[upper.low]) = lower.high;
        upper.low = lower.low;
    }

    bool merge_own_returns(const frame& top, interval& merged)
    {
        for (; m_conflicts.size() > top.conflicts_below; m_conflicts.pop_back())
        {
            const conflict_pair& pair = m_conflicts.back();
            if (!pair.left.empty() && !pair.right.empty())
                return false;
            const interval& returns
                = pair.left.empty() ? pair.right : pair.left;
            if (lowpoint(returns.low) > lowpoint(top.lowest_return))
                append(merged, returns);
            else
                m_reference[returns.low] = top.lowest_return;
        }
        return true;
    }

    bool merge_conflicts(index edge, conflict_pair& merged)
    {
        const auto conflicts = [&](const interval& returns)
        { return !returns.empty() && lowpoint(returns.high) > lowpoint(edge); };
        for (; !m_conflicts.empty(); m_conflicts.pop_back())
        {
            conflict_pair& pair = m_conflicts.back();
            if (conflicts(pair.right))
                std::swap(pair.left, pair.right);
            if (!conflicts(pair.left))
                break;
            if (conflicts(pair.right))
                return false;
            append(merged.right, pair.right);
            append(merged.left, pair.left);
        }
        return true;
    }

    index lowest(const conflict_pair& pair) const
    {
        const index left
            = pair.left.empty() ? no_index : lowpoint(pair.left.low);
        return pair.right.empty() ? left
                                  : (std::min)(left, lowpoint(pair.right.low));
    }

    void trim(interval& returns, const interval& other)
    {
        while (!returns.empty() && lowpoint(returns.high) == height())
            returns.high = m_reference[returns.high];
        if (returns.empty() && returns.low != no_index)
        {
            m_reference[returns.low] = other.low;
            m_opposite[returns.low] = 1;
            returns.low = no_index;
        }
    }

    /// Drops the back edges that end at the edge's tail, and gives the edge the
    /// side of the highest one that is left.
    void finish_tree_edge(index edge)
    {
        for (; !m_conflicts.empty() && lowest(m_conflicts.back()) == height();
             m_conflicts.pop_back())
            if (!m_conflicts.back().left.empty())
                m_opposite[m_conflicts.back().left.low] = 1;
        if (m_conflicts.empty())
            return;
        conflict_pair& pair = m_conflicts.back();
        trim(pair.left, pair.right);
        trim(pair.right, pair.left);
        if (lowpoint(edge) >= height())
            return;
        const bool left_is_higher = !pair.left.empty()
            && (pair.right.empty()
                || lowpoint(pair.left.high) > lowpoint(pair.right.high));
        m_reference[edge] = left_is_higher ? pair.left.high : pair.right.high;
    }

    const oriented_edge* m_edges = nullptr;
    large_vector< index > m_reference; // the edge that this one's side follows
    std::vector< unsigned char >
        m_opposite; // to the reference, else to the right
    large_vector< conflict_pair > m_conflicts;
    large_vector< frame > m_stack;
};

} // namespace diversion_detail
} // namespace boost

#endif

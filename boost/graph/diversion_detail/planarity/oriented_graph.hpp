// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_ORIENTED_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_ORIENTED_GRAPH_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// An edge as a depth-first search directs it: down the tree, or back up to an
/// ancestor.
struct oriented_edge
{
    index nesting; // twice the lowpoint, plus one if it also returns higher up
    index dart;
    index child; // no_index for a back edge

    /// The least height that the edge or the subtree behind it returns to.
    index lowpoint() const { return nesting >> 1; }
    bool is_tree_edge() const { return child != no_index; }
};

/// A depth-first forest without the loops. Vertices are renumbered in
/// postorder, so that later traversals walk through memory nearly in sequence.
struct oriented_graph
{
    packed_lists< oriented_edge > outgoing; // each list by nesting depth
    std::vector< index > roots;
};

/// The first phase of the left-right planarity test.
class depth_first_orienter
{
public:
    void orient(const flat_graph& graph, const incidence_lists& incidence,
        oriented_graph& result)
    {
        result.roots.clear();
        result.outgoing.starts.assign(1, 0);
        result.outgoing.starts.reserve(std::size_t(graph.vertex_count) + 1);
        result.outgoing.items.clear();
        result.outgoing.items.reserve(graph.edge_count());
        copy_adjacency(graph, incidence);
        m_stack.reserve(graph.vertex_count);
        m_pending.reserve(graph.edge_count());
        for (index root = 0; root < graph.vertex_count; ++root)
        {
            if (m_nodes[root].height != no_index || incidence[root].empty())
                continue;
            enter(root, no_index);
            while (!m_stack.empty())
                if (!descend())
                    leave(result.outgoing);
            result.roots.push_back(result.outgoing.size() - 1);
        }
    }

private:
    struct frame
    {
        index cursor;
        index end;
        index entering_dart;
        index first_pending;
        index lowest;
        index second_lowest;

        void returns_to(index low, index second_low)
        {
            if (low == lowest)
                second_lowest = (std::min)(second_lowest, second_low);
            else
                second_lowest = low < lowest ? (std::min)(lowest, second_low)
                                             : (std::min)(second_lowest, low);
            lowest = (std::min)(lowest, low);
        }
    };

    struct node
    {
        index first_neighbour;
        index height;
    };

    // The search meets its cache misses one after another, and this pass meets
    // them many at once; so it takes over those for the heads.
    void copy_adjacency(
        const flat_graph& graph, const incidence_lists& incidence)
    {
        m_nodes.resize(incidence.starts.size());
        std::transform(incidence.starts.begin(), incidence.starts.end(),
            m_nodes.begin(),
            [](index start) {
                return node { start, no_index };
            });
        m_heads.resize(incidence.items.size());
        std::transform(incidence.items.begin(), incidence.items.end(),
            m_heads.begin(), [&](index dart) { return graph.head(dart); });
        m_darts = incidence.items.data();
    }

    void enter(index vertex, index dart)
    {
        const auto height = static_cast< index >(m_stack.size());
        const index first = m_nodes[vertex].first_neighbour;
        const index end = m_nodes[vertex + 1].first_neighbour;
        m_nodes[vertex].height = height;
        for (index position = first; position != end; ++position)
        {
            const index beyond = m_nodes[m_heads[position]].first_neighbour;
            prefetch(m_heads.data() + beyond);
            prefetch(m_darts + beyond);
        }
        m_stack.push_back({ first, end, dart,
            static_cast< index >(m_pending.size()), height - 1, height - 1 });
    }

    bool descend()
    {
        frame& top = m_stack.back();
        const auto height = static_cast< index >(m_stack.size() - 1);
        while (top.cursor != top.end)
        {
            const index head = m_heads[top.cursor];
            const index dart = m_darts[top.cursor++];
            const index head_height = m_nodes[head].height;
            if (head_height == no_index)
            {
                enter(head, dart);
                return true;
            }
            if (head_height < height && twin_of(dart) != top.entering_dart)
            {
                m_pending.push_back({ 2 * head_height, dart, no_index });
                top.returns_to(head_height, height);
            }
        }
        return false;
    }

    void leave(packed_lists< oriented_edge >& outgoing)
    {
        const frame done = m_stack.back();
        m_stack.pop_back();
        sort_by_nesting(m_pending.data() + done.first_pending,
            m_pending.data() + m_pending.size());
        for (std::size_t position = done.first_pending;
             position < m_pending.size(); ++position)
            outgoing.items.push_back(m_pending[position]);
        m_pending.resize(done.first_pending);
        outgoing.close_list();
        if (m_stack.empty())
            return;
        const bool chordal = done.second_lowest < m_stack.size() - 1;
        m_pending.push_back({ 2 * done.lowest + (chordal ? 1 : 0),
            done.entering_dart, outgoing.size() - 1 });
        m_stack.back().returns_to(done.lowest, done.second_lowest);
    }

    // A radix sort for long lists keeps the whole test linear. Boost.Sort has
    // one, but its namespace clashes with Boost.Range's function `boost::sort`.
    static void radix_sort(oriented_edge* first, oriented_edge* last)
    {
        packed_lists< oriented_edge > by_digit;
        for (unsigned shift = 0; shift < 32; shift += 8)
        {
            by_digit.assign(256,
                [&](auto add)
                {
                    for (const oriented_edge* edge = first; edge != last;
                         ++edge)
                        add((edge->nesting >> shift) % 256, *edge);
                });
            std::copy(by_digit.items.begin(), by_digit.items.end(), first);
        }
    }

    static void sort_by_nesting(oriented_edge* first, oriented_edge* last)
    {
        if (last - first > 64)
            return radix_sort(first, last);
        for (oriented_edge* next = first; next != last; ++next)
            for (oriented_edge* slot = next;
                 slot != first && slot->nesting < slot[-1].nesting; --slot)
                std::swap(*slot, slot[-1]);
    }

    large_vector< node > m_nodes;
    large_vector< index > m_heads;
    const index* m_darts = nullptr;
    large_vector< frame > m_stack;
    large_vector< oriented_edge > m_pending;
};

} // namespace diversion_detail
} // namespace boost

#endif

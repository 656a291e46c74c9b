// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_DOMINATOR_TREE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_DOMINATOR_TREE_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

// L. Georgiadis, R. E. Tarjan and R. F. Werneck, "Finding dominators in
// practice" (2006): the method that they call SEMI-NCA.

/// What every walk from some starts to each vertex must pass. A *node* is a
/// vertex's place in a depth-first search; node 0 stands before all starts, and
/// a node's dominators have lower numbers.
class dominator_tree
{
public:
    template < typename Passes >
    dominator_tree(const flat_graph& graph, const incidence_lists& incidence,
        const std::vector< index >& starts, Passes passes)
        : m_node(graph.vertex_count, no_index)
    {
        for (const index start : starts)
            explore(graph, incidence, start, passes);
        // Each list has the nodes from which a dart leads to its own.
        packed_lists< index > arrivals;
        arrivals.assign(size(),
            [&](auto add)
            {
                for (const index start : starts)
                    add(m_node[start], 0);
                for (index dart = 0; dart < graph.dart_count(); ++dart)
                    if (m_node[graph.tail(dart)] != no_index && passes(dart))
                        add(m_node[graph.head(dart)], m_node[graph.tail(dart)]);
            });
        find_dominators(arrivals);
        keep_unavoidable_darts(arrivals);
    }

    index size() const { return static_cast< index >(m_above.size()); }

    /// `no_index` for a vertex that no walk reaches.
    index node_of(index vertex) const { return m_node[vertex]; }
    index immediate_dominator(index node) const { return m_above[node]; }

    /// The dart by which every walk first enters the node; `no_index` if there
    /// is no such dart.
    index unavoidable_dart(index node) const { return m_entering[node]; }

    /// A node that is `no_index` does not count.
    index common_dominator(index one, index other) const
    {
        if (one == no_index || other == no_index)
            return (std::min)(one, other);
        while (one != other)
        {
            index& deeper = one < other ? other : one;
            deeper = m_above[deeper];
        }
        return one;
    }

private:
    template < typename Passes >
    void explore(const flat_graph& graph, const incidence_lists& incidence,
        index start, Passes passes)
    {
        std::vector< std::pair< index, const index* > > stack;
        const auto enter = [&](index vertex, index parent, index dart)
        {
            if (m_node[vertex] != no_index)
                return;
            m_node[vertex] = size();
            m_above.push_back(parent);
            m_entering.push_back(dart);
            stack.emplace_back(vertex, incidence[vertex].begin());
        };
        for (enter(start, 0, no_index); !stack.empty();)
        {
            const index vertex = stack.back().first;
            if (stack.back().second == incidence[vertex].end())
            {
                stack.pop_back();
                continue;
            }
            const index dart = *stack.back().second++;
            if (passes(dart))
                enter(graph.head(dart), m_node[vertex], dart);
        }
    }

    /// Turns the search tree in `m_above` into the tree of dominators.
    void find_dominators(const packed_lists< index >& arrivals)
    {
        std::vector< index > semidominator(size());
        std::vector< index > least(size()); // of those up to `shortcut`
        std::vector< index > shortcut = m_above;
        std::vector< index > path;
        for (index node = size() - 1; node != 0; --node)
        {
            index lowest = m_above[node];
            for (const index from : arrivals[node])
            {
                for (index at = from; at > node && shortcut[at] > node;
                     at = shortcut[at])
                    path.push_back(at);
                for (; !path.empty(); path.pop_back())
                {
                    index& next = shortcut[path.back()];
                    least[path.back()]
                        = (std::min)(least[path.back()], least[next]);
                    next = shortcut[next];
                }
                lowest = (std::min)(lowest, from > node ? least[from] : from);
            }
            least[node] = semidominator[node] = lowest;
        }
        for (index node = 1; node < size(); ++node)
            while (m_above[node] > semidominator[node])
                m_above[node] = m_above[m_above[node]];
    }

    /// Such a dart is the only one from a node that its head does not dominate.
    void keep_unavoidable_darts(const packed_lists< index >& arrivals)
    {
        std::vector< index > count(
            size(), 1); // of the nodes that each dominates
        for (index node = size() - 1; node != 0; --node)
            count[m_above[node]] += count[node];
        // In this order, those follow it in one run.
        std::vector< index > place(size(), 0);
        std::vector< index > next_free(size(), 1);
        for (index node = 1; node < size(); ++node)
        {
            place[node] = next_free[m_above[node]];
            next_free[m_above[node]] += count[node];
            next_free[node] = place[node] + 1;
        }
        for (index node = 1; node < size(); ++node)
            if (std::count_if(arrivals[node].begin(), arrivals[node].end(),
                    [&](index from)
                    { return place[from] - place[node] >= count[node]; })
                > 1)
                m_entering[node] = no_index;
    }

    std::vector< index > m_node; // by vertex
    std::vector< index > m_above = { 0 };
    std::vector< index > m_entering = { no_index };
};

} // namespace diversion_detail
} // namespace boost

#endif

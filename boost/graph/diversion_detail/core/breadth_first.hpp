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

/// Goes through `order` from position `next` while `goes_on()`, and appends the
/// head of each dart that `enters(dart)` takes. Returns where it stopped.
template < typename Enters, typename GoesOn >
std::size_t spread(const flat_graph& graph, const incidence_lists& incidence,
    std::vector< index >& order, std::size_t next, Enters enters,
    GoesOn goes_on)
{
    // A smaller graph stays in the cache. In a larger one each array gives the
    // place in the next, so they are fetched in stages.
    constexpr index cached_vertices = 1 << 17;
    constexpr std::size_t stage = 6;
    const bool fetches = graph.vertex_count > cached_vertices;
    for (; next < order.size() && goes_on(); ++next)
    {
        if (fetches && next + 3 * stage < order.size())
        {
            prefetch(&incidence.starts[order[next + 3 * stage]]);
            prefetch(incidence[order[next + 2 * stage]].begin());
            for (const index dart : incidence[order[next + stage]])
                prefetch(&graph.tails[dart]);
        }
        for (const index dart : incidence[order[next]])
            if (enters(dart))
                order.push_back(graph.head(dart));
    }
    return next;
}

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
        clear();
        add_start(start);
        return resume(goal, passes);
    }

    void clear()
    {
        // Writing in sequence is many times as fast.
        if (m_order.size() > m_entering.size() / 8)
            std::fill(m_entering.begin(), m_entering.end(), no_index);
        else
            for (const index vertex : m_order)
                m_entering[vertex] = no_index;
        m_order.clear();
        m_next = 0;
    }

    void add_start(index vertex)
    {
        if (reached(vertex))
            return;
        m_entering[vertex] = origin;
        m_order.push_back(vertex);
    }

    /// Goes on from the starts and from what has been reached, as `search`
    /// does.
    template < typename Passes >
    bool resume(index goal, Passes passes)
    {
        const auto is_done = [&] { return goal != no_index && reached(goal); };
        m_next = diversion_detail::spread(
            m_graph, m_incidence, m_order, m_next,
            [&](index dart)
            {
                if (reached(m_graph.head(dart)) || !passes(dart))
                    return false;
                m_entering[m_graph.head(dart)] = dart;
                return true;
            },
            [&] { return !is_done(); });
        return is_done();
    }

    bool reached(index vertex) const { return m_entering[vertex] != no_index; }
    const std::vector< index >& order() const { return m_order; }

    /// The darts from a start to a vertex that was reached.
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
    large_vector< index > m_entering;
    std::vector< index > m_order;
    std::size_t m_next = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_DIJKSTRA_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_DIJKSTRA_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/graph/diversion_detail/core/monotone_queue.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Dijkstra's algorithm, one vertex at a time, so that the caller prices the
/// steps and decides where to stop. It can be repeated in time for what it
/// visits.
template < typename Cost >
class dijkstra
{
public:
    explicit dijkstra(index vertex_count)
        : m_labels(vertex_count)
    {
    }

    void clear()
    {
        for (const index vertex : m_reached)
            m_labels[vertex].entering = no_index;
        m_reached.clear();
        m_queue.clear();
    }

    void add_start(index vertex, const Cost& distance = Cost())
    {
        reach(vertex, distance, origin);
    }

    /// Offers a way to the vertex, whose last step is `entering`.
    void reach(index vertex, const Cost& distance, index entering)
    {
        label& own = m_labels[vertex];
        if (own.entering == no_index)
            m_reached.push_back(vertex);
        else if (!(distance < own.distance))
            return;
        own = { distance, entering };
        m_queue.push({ distance, vertex });
    }

    /// The nearest vertex that has not had its turn; `no_index` if none is
    /// left. `announce(vertex)` hears of most in time to prefetch for them.
    template < typename Announce >
    index settle_next(Announce announce)
    {
        while (!m_queue.empty())
        {
            const visit next = m_queue.pop(
                [&](const visit& soon) { announce(soon.vertex); });
            if (!(distance(next.vertex) < next.key))
                return next.vertex;
        }
        return no_index;
    }

    index settle_next()
    {
        return settle_next([](index) {});
    }

    bool is_finished() const { return m_queue.empty(); }
    bool reached(index vertex) const { return entering(vertex) != no_index; }
    bool is_start(index vertex) const { return entering(vertex) == origin; }
    const Cost& distance(index vertex) const
    {
        return m_labels[vertex].distance;
    }
    index entering(index vertex) const { return m_labels[vertex].entering; }

private:
    static constexpr index origin = no_index - 1;

    struct label
    {
        Cost distance {};
        index entering = no_index;
    };

    struct visit
    {
        Cost key;
        index vertex;
    };

    large_vector< label > m_labels;
    std::vector< index > m_reached;
    monotone_queue< visit > m_queue;
};

} // namespace diversion_detail
} // namespace boost

#endif

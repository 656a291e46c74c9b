// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_BAND_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_BAND_SEARCH_HPP

#include <boost/graph/diversion_detail/core/monotone_queue.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_band.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Dijkstra's algorithm in a band. With a bucket for each distance, as Dial has
/// it, that takes half the time of the general one.
class band_search
{
public:
    explicit band_search(const ring_band& band)
        : m_band(band)
        , m_buckets(ring_band::too_long, no_index)
    {
    }

    /// Steps as the side does, for nothing where `is_free(tail, head)`. Returns
    /// the nearest other vertex for which `is_goal` holds, or `no_index`.
    template < typename IsFree, typename IsGoal >
    index run(index start, side way, IsFree is_free, IsGoal is_goal)
    {
        for (const entry& old : m_entries)
            m_labels[old.vertex] = label();
        m_labels.resize(m_band.size_with_rim());
        m_entries.clear();
        m_order.clear();
        reach(start, 0, no_index);
        index goal = no_index;
        index limit = ring_band::too_long;
        for (index word = 0; word < m_filled.size(); ++word)
            while (m_filled[word] != 0)
            {
                const index distance = 64 * word + lowest_bit(m_filled[word]);
                const index vertex = take(distance);
                if (m_labels[vertex].distance != distance || distance >= limit)
                    continue;
                m_order.push_back(vertex);
                m_work += m_band.steps_of(vertex).size();
                for (const index step : m_band.steps_of(vertex))
                {
                    const index head = m_band[step].head;
                    const index further = distance
                        + (is_free(vertex, head) ? 0
                                                 : m_band[step].length[way]);
                    if (further >= (std::min)(limit, m_labels[head].distance))
                        continue;
                    reach(head, further, step);
                    goal = is_goal(head) ? head : goal;
                    limit = goal == head ? further : limit;
                }
            }
        return goal;
    }

    /// The vertices that have had their turn, nearest first.
    const std::vector< index >& order() const { return m_order; }
    index distance(index vertex) const { return m_labels[vertex].distance; }
    bool reached(index vertex) const
    {
        return distance(vertex) < ring_band::too_long;
    }
    /// The last step to a vertex other than the start.
    index entering(index vertex) const { return m_labels[vertex].entering; }
    /// The steps that were tried since the last call.
    std::uint64_t take_work() { return std::exchange(m_work, 0); }

private:
    struct label
    {
        index distance = ring_band::too_long;
        index entering = no_index;
    };

    struct entry
    {
        index vertex;
        index previous; // in its bucket
    };

    void reach(index vertex, index distance, index entering)
    {
        m_labels[vertex] = { distance, entering };
        m_entries.push_back({ vertex, m_buckets[distance] });
        m_buckets[distance] = static_cast< index >(m_entries.size() - 1);
        m_filled[distance / 64] |= std::uint64_t(1) << distance % 64;
    }

    /// From the lowest bucket that is filled.
    index take(index distance)
    {
        const entry last = m_entries[m_buckets[distance]];
        m_buckets[distance] = last.previous;
        std::uint64_t& bits = m_filled[distance / 64];
        bits &= bits - std::uint64_t(last.previous == no_index);
        return last.vertex;
    }

    const ring_band& m_band;
    std::vector< label > m_labels;
    std::vector< entry > m_entries;
    std::vector< index > m_buckets; // by distance, the last entry
    std::array< std::uint64_t, ring_band::too_long / 64 >
        m_filled {}; // a bit for each bucket
    std::vector< index > m_order;
    std::uint64_t m_work = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif

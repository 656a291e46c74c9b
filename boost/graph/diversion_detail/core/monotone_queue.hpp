// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_MONOTONE_QUEUE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_MONOTONE_QUEUE_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/graph/diversion_detail/core/cost_traits.hpp>
#include <boost/integer/integer_log2.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

inline unsigned highest_bit(std::uint64_t bits)
{
#if defined(__GNUC__)
    return 63 - static_cast< unsigned >(__builtin_clzll(bits));
#else
    return static_cast< unsigned >(integer_log2(bits));
#endif
}

inline unsigned lowest_bit(std::uint64_t bits)
{
    return highest_bit(bits & (~bits + 1));
}

/// A priority queue for keys that do not fall below the last one taken: a radix
/// heap over `rank_of(event.key)` that gives up its least events as short
/// sorted runs. Events that arrive within the current run's range go to a
/// binary heap, which so absorbs ties and rounding, and does all the work for
/// number classes.
template < typename Event >
class monotone_queue
{
public:
    bool empty() const
    {
        return m_run_next == m_run_end && m_latecomers.empty()
            && m_used_levels == 0;
    }

    void clear()
    {
        while (m_used_levels != 0)
            take_lowest_bucket().clear();
        m_latecomers.clear();
        m_run_next = m_run_end = 0;
        m_threshold = 0;
    }

    BOOST_FORCEINLINE void push(Event event)
    {
        const std::uint64_t rank = diversion_detail::rank_of(event.key);
        if (rank <= m_threshold)
            return push_latecomer(std::move(event));
        const unsigned level = highest_bit(rank ^ m_threshold) / digit_bits;
        const unsigned digit = (rank >> (level * digit_bits)) % digit_count;
        m_buckets[level * digit_count + digit].push_back(std::move(event));
        m_used_digits[level] |= std::uint64_t(1) << digit;
        m_used_levels |= std::uint64_t(1) << level;
    }

    /// `announce(event)` hears of most events some pops before their turn, in
    /// time to prefetch for them.
    template < typename Announce >
    Event pop(Announce announce)
    {
        BOOST_ASSERT(!empty());
        if (m_run_next == m_run_end && m_latecomers.empty())
        {
            m_run_next = m_run_end = 0;
            advance();
            std::for_each(m_run.data(), m_run.data() + m_run_end, announce);
        }
        if (m_latecomers.empty()
            || (m_run_next != m_run_end
                && m_run[m_run_next].key < m_latecomers.front().key))
            return std::move(m_run[m_run_next++]);
        std::pop_heap(m_latecomers.begin(), m_latecomers.end(), later());
        Event least = std::move(m_latecomers.back());
        m_latecomers.pop_back();
        return least;
    }

private:
    static constexpr unsigned digit_bits = 6;
    static constexpr unsigned digit_count = 1 << digit_bits;
    static constexpr unsigned level_count = (64 + digit_bits - 1) / digit_bits;
    static constexpr std::size_t longest_run = 32;
    static constexpr std::size_t small_bucket = 16;

    struct later
    {
        bool operator()(const Event& a, const Event& b) const
        {
            return b.key < a.key;
        }
    };

    void push_latecomer(Event event)
    {
        m_latecomers.push_back(std::move(event));
        std::push_heap(m_latecomers.begin(), m_latecomers.end(), later());
    }

    std::vector< Event >& lowest_bucket()
    {
        const unsigned level = lowest_bit(m_used_levels);
        return m_buckets[level * digit_count
            + lowest_bit(m_used_digits[level])];
    }

    std::vector< Event >& take_lowest_bucket()
    {
        std::vector< Event >& bucket = lowest_bucket();
        const unsigned level = lowest_bit(m_used_levels);
        std::uint64_t& digits = m_used_digits[level];
        digits &= digits - 1;
        m_used_levels &= ~(std::uint64_t(digits == 0) << level);
        return bucket;
    }

    // Any rank from the lowest bucket is a valid threshold for the others, and
    // sends each event of that bucket to a lower level.
    void advance()
    {
        if (lowest_bucket().size() > small_bucket)
        {
            std::vector< Event >& bucket = take_lowest_bucket();
            m_threshold = ~std::uint64_t(0);
            for (const Event& event : bucket)
                m_threshold = (std::min)(
                    m_threshold, diversion_detail::rank_of(event.key));
            for (Event& event : bucket)
                push(std::move(event));
            bucket.clear();
            return;
        }
        while (m_used_levels != 0
            && lowest_bucket().size() <= (std::min)(
                   std::size_t(small_bucket), longest_run - m_run_end))
        {
            std::vector< Event >& bucket = take_lowest_bucket();
            for (Event& event : bucket)
                insert_into_run(std::move(event));
            bucket.clear();
        }
        m_threshold = diversion_detail::rank_of(m_run[m_run_end - 1].key);
    }

    // Buckets come in order, so an event passes only others of its own bucket.
    void insert_into_run(Event event)
    {
        std::size_t place = m_run_end++;
        for (; place != 0 && event.key < m_run[place - 1].key; --place)
            m_run[place] = std::move(m_run[place - 1]);
        m_run[place] = std::move(event);
    }

    std::array< Event, longest_run > m_run {};
    std::size_t m_run_next = 0;
    std::size_t m_run_end = 0;
    std::vector< Event > m_latecomers;
    std::array< std::vector< Event >, std::size_t(level_count) * digit_count >
        m_buckets;
    std::array< std::uint64_t, level_count > m_used_digits {};
    std::uint64_t m_used_levels = 0;
    std::uint64_t m_threshold = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_MONOTONE_QUEUE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_MONOTONE_QUEUE_HPP

#include <boost/graph/diversion_detail/cost_traits.hpp>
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

/// A priority queue for keys that do not fall below the last one taken: a radix
/// heap over `rank_of(event.key)` in front of a binary heap. The binary heap
/// holds every event up to a threshold rank, so it is tiny for built-in costs,
/// does all the work for number classes, and absorbs rounding.
template < typename Event >
class monotone_queue
{
public:
    bool empty() const { return m_nearest.empty() && m_used_levels == 0; }

    void clear()
    {
        while (m_used_levels != 0)
            take_lowest_bucket().clear();
        m_nearest.clear();
        m_threshold = 0;
    }

    void push(Event event)
    {
        const std::uint64_t rank = rank_of(event.key);
        if (rank <= m_threshold)
        {
            m_nearest.push_back(std::move(event));
            std::push_heap(m_nearest.begin(), m_nearest.end(), later());
            return;
        }
        const unsigned level = highest_bit(rank ^ m_threshold) / digit_bits;
        const unsigned digit = (rank >> (level * digit_bits)) % digit_count;
        m_buckets[level * digit_count + digit].push_back(std::move(event));
        m_used_digits[level] |= std::uint64_t(1) << digit;
        m_used_levels |= std::uint64_t(1) << level;
    }

    Event pop()
    {
        if (m_nearest.empty())
            advance_threshold();
        std::pop_heap(m_nearest.begin(), m_nearest.end(), later());
        Event least = std::move(m_nearest.back());
        m_nearest.pop_back();
        return least;
    }

private:
    static constexpr unsigned digit_bits = 6;
    static constexpr unsigned digit_count = 1 << digit_bits;
    static constexpr unsigned level_count = (64 + digit_bits - 1) / digit_bits;
    static constexpr std::size_t small_bucket = 4;

    struct later
    {
        bool operator()(const Event& a, const Event& b) const
        {
            return b.key < a.key;
        }
    };

    static unsigned highest_bit(std::uint64_t bits)
    {
#if defined(__GNUC__)
        return 63 - static_cast< unsigned >(__builtin_clzll(bits));
#else
        return static_cast< unsigned >(integer_log2(bits));
#endif
    }

    static unsigned lowest_bit(std::uint64_t bits)
    {
        return highest_bit(bits & (~bits + 1));
    }

    std::vector< Event >& take_lowest_bucket()
    {
        const unsigned level = lowest_bit(m_used_levels);
        std::uint64_t& digits = m_used_digits[level];
        const unsigned digit = lowest_bit(digits);
        digits &= digits - 1;
        m_used_levels &= ~(std::uint64_t(digits == 0) << level);
        return m_buckets[level * digit_count + digit];
    }

    // Any rank from the lowest bucket is a valid threshold for the others, and
    // sends each event of that bucket to a lower level.
    void advance_threshold()
    {
        std::vector< Event >& bucket = take_lowest_bucket();
        std::uint64_t least = ~std::uint64_t(0);
        std::uint64_t greatest = 0;
        for (const Event& event : bucket)
        {
            least = (std::min)(least, rank_of(event.key));
            greatest = (std::max)(greatest, rank_of(event.key));
        }
        m_threshold = bucket.size() <= small_bucket ? greatest : least;
        for (Event& event : bucket)
            push(std::move(event));
        bucket.clear();
    }

    std::vector< Event > m_nearest;
    std::array< std::vector< Event >, std::size_t(level_count) * digit_count >
        m_buckets;
    std::array< std::uint64_t, level_count > m_used_digits {};
    std::uint64_t m_used_levels = 0;
    std::uint64_t m_threshold = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif

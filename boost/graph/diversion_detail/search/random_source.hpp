// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_RANDOM_SOURCE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_RANDOM_SOURCE_HPP

#include <cstdint>
#include <random>

namespace boost
{
namespace diversion_detail
{

/// The standard fixes the engine's output but not that of its distributions, so
/// these two give the same search everywhere.
class random_source
{
public:
    explicit random_source(std::uint64_t seed)
        : m_engine(seed)
    {
    }

    std::size_t below(std::size_t bound)
    {
        return static_cast< std::size_t >(m_engine() % bound);
    }

    /// In (0, 1].
    double fraction()
    {
        constexpr std::uint64_t steps = std::uint64_t(1) << 32;
        return static_cast< double >(m_engine() % steps + 1) / steps;
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_COST_GRAIN_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_COST_GRAIN_HPP

#include <boost/graph/diversion_detail/core/cost_traits.hpp>
#include <boost/graph/diversion_detail/core/large_vector.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A unit in which to count the costs up to a limit: their greatest common
/// divisor, or if that is too small, about a billionth of the limit. It needs
/// only sums and order. Even in floating point it divides without rounding, as
/// a number is doubled exactly, and so is taken from one that is less than
/// twice as large.
template < typename Cost >
class cost_grain
{
public:
    /// The limit is positive and finite.
    cost_grain(const large_vector< Cost >& costs, const Cost& limit)
        : m_limit(limit)
    {
        for (const Cost& cost : costs)
            if (m_is_divisor && Cost() < cost && !(limit < cost))
                make_divide(cost);
    }

    /// The whole grains in a cost within the limit.
    std::uint32_t floor(Cost cost) const { return divide(cost); }

    /// How many it takes to reach a sum of the costs, which may have been
    /// rounded.
    std::uint32_t ceiling(Cost sum) const
    {
        const std::uint32_t whole = divide(sum);
        return whole
            + (m_is_divisor && sum < m_doublings.front() - sum ? 0 : 1);
    }

    /// No more than so many grains, of which the limit must hold as many.
    Cost times(std::uint32_t count) const
    {
        Cost product {};
        for (std::size_t place = 0; place < m_doublings.size(); ++place)
            if ((count >> place) % 2 != 0)
                product = product + m_doublings[place];
        Cost rest = product;
        if (divide(rest) < count + (Cost() < rest ? 0 : 1))
            return product;
        const Cost margin
            = diversion_detail::widened_for_rounding< Cost >(product) - product;
        return margin < product ? Cost(product - margin) : Cost();
    }

private:
    static constexpr std::size_t most_doublings = 31;

    /// Euclid's algorithm.
    void make_divide(Cost rest)
    {
        for (divide(rest); m_is_divisor && Cost() < rest; divide(rest))
        {
            const Cost former
                = m_doublings.empty() ? Cost() : m_doublings.front();
            for (m_doublings = { rest };
                 !(m_limit - m_doublings.back() < m_doublings.back());)
            {
                m_doublings.push_back(m_doublings.back() + m_doublings.back());
                m_is_divisor
                    = m_is_divisor && m_doublings.size() <= most_doublings;
                if (!m_is_divisor)
                    m_doublings.erase(m_doublings.begin());
            }
            rest = former;
        }
    }

    /// Leaves the remainder.
    std::uint32_t divide(Cost& rest) const
    {
        std::uint32_t quotient = 0;
        for (std::size_t place = m_doublings.size(); place-- != 0;)
            if (!(rest < m_doublings[place]))
            {
                rest = rest - m_doublings[place];
                quotient |= std::uint32_t(1) << place;
            }
        return quotient;
    }

    Cost m_limit;
    std::vector< Cost >
        m_doublings; // of the grain, itself first, within the limit
    bool m_is_divisor = true;
};

} // namespace diversion_detail
} // namespace boost

#endif

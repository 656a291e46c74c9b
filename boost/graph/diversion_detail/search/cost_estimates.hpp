// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_COST_ESTIMATES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_COST_ESTIMATES_HPP

#include <boost/graph/diversion_detail/core/cost_traits.hpp>
#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>

#include <algorithm>
#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Long division, for number classes of which only sums and order are known.
template < typename Cost >
double ratio_of(Cost part, Cost whole, std::false_type)
{
    constexpr int binary_digits = 32;
    if (!(Cost() < part))
        return 0;
    double place = 1;
    for (; !(part < whole) && !(part - whole < whole); place *= 2)
        whole = whole + whole;
    for (; part < whole; place /= 2)
        part = part + part;
    double ratio = 0;
    for (int digit = 0; digit < binary_digits && Cost() < part;
         ++digit, place /= 2)
    {
        if (!(part < whole))
        {
            part = part - whole;
            ratio += place;
        }
        part = part + part;
    }
    return ratio;
}

template < typename Cost >
double ratio_of(Cost part, Cost whole, std::true_type)
{
    using real = std::common_type_t< Cost, double >;
    return static_cast< double >(
        static_cast< real >(part) / static_cast< real >(whole));
}

template < typename Integer >
double ratio_of(const wide_sum< Integer >& part,
    const wide_sum< Integer >& whole, std::false_type)
{
    const auto real = [](const wide_sum< Integer >& sum)
    {
        return static_cast< double >(sum.carries)
            * static_cast< double >(sum.modulus())
            + static_cast< double >(sum.rest);
    };
    return real(part) / real(whole);
}

/// A kernel's costs as plain numbers, in units of a typical dart. They guide
/// the search; no answer and no bound is computed from them.
template < typename Cost >
class cost_estimates
{
public:
    explicit cost_estimates(const diversion_kernel< Cost >& kernel)
    {
        large_vector< Cost > positive;
        positive.reserve(kernel.costs.size());
        std::copy_if(kernel.costs.begin(), kernel.costs.end(),
            std::back_inserter(positive),
            [](const Cost& cost) { return Cost() < cost; });
        const auto median = positive.begin()
            + static_cast< std::ptrdiff_t >(positive.size() / 2);
        std::nth_element(positive.begin(), median, positive.end());
        if (!positive.empty())
            m_unit = *median;
        m_darts.reserve(kernel.costs.size());
        for (index dart = 0; dart < kernel.graph.dart_count(); ++dart)
            m_darts.push_back(kernel.passages[dart] == passage::uncuttable
                    ? tuning::uncuttable_estimate
                    : static_cast< float >(of(kernel.costs[dart])));
    }

    float operator[](index dart) const { return m_darts[dart]; }

    double of(const Cost& cost) const
    {
        // Sums of a vertex's darts then fit in a float.
        constexpr double largest = 1e25;
        return Cost() < m_unit
            ? (std::min)(diversion_detail::ratio_of(
                             cost, m_unit, std::is_arithmetic< Cost >()),
                double(largest))
            : 0;
    }

private:
    Cost m_unit {};
    large_vector< float > m_darts;
};

} // namespace diversion_detail
} // namespace boost

#endif

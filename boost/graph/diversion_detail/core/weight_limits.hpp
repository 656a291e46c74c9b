// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_WEIGHT_LIMITS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_WEIGHT_LIMITS_HPP

#include <cfloat>
#include <chrono>
#include <functional>
#include <limits>
#include <type_traits>

namespace boost
{
namespace diversion_detail
{

/// The number that a weight holds: itself, or the count of a duration.
template < typename Weight >
struct number_in
{
    using type = Weight;
    static const type& of(const Weight& weight) { return weight; }
};

template < typename Count, typename Period >
struct number_in< std::chrono::duration< Count, Period > >
{
    using type = Count;
    static type of(const std::chrono::duration< Count, Period >& weight)
    {
        return weight.count();
    }
};

template < typename Weight >
using weight_limits = std::numeric_limits< typename number_in< Weight >::type >;

/// Whether some value of the type stands for "cannot be cut or travelled".
template < typename Weight >
constexpr bool has_infinite_weight()
{
    using limits = weight_limits< Weight >;
    return limits::has_infinity || (limits::is_integer && limits::is_bounded);
}

template < typename Weight >
Weight infinite_weight()
{
    using limits = weight_limits< Weight >;
    return limits::has_infinity ? Weight(limits::infinity())
                                : Weight((limits::max)());
}

template < typename Weight >
bool is_infinite(const Weight& weight)
{
    return has_infinite_weight< Weight >()
        && weight == infinite_weight< Weight >();
}

template < typename Weight >
Weight zero_weight(std::true_type)
{
    return Weight(0);
}

template < typename Weight >
Weight zero_weight(std::false_type)
{
    return Weight();
}

template < typename Weight >
Weight zero_weight()
{
    return diversion_detail::zero_weight< Weight >(
        std::is_constructible< Weight, int >());
}

template < typename Number >
const Number& as_stored(const Number& value)
{
    return value;
}

#if FLT_EVAL_METHOD != 0
/// An x87 keeps more digits in a register than in memory, and the compiler
/// chooses where a value is.
inline double as_stored(double value)
{
    const volatile double stored = value;
    return stored;
}

inline float as_stored(float value)
{
    const volatile float stored = value;
    return stored;
}
#endif

template < typename Weight >
bool is_negative(const Weight& weight)
{
    return std::less< Weight >()(weight, zero_weight< Weight >());
}

// Durations order NaN as if it were a number, so their counts are compared.
template < typename Weight >
bool is_nan(const Weight& weight)
{
    return weight_limits< Weight >::has_quiet_NaN
        && !(number_in< Weight >::of(weight)
            <= weight_limits< Weight >::infinity());
}

} // namespace diversion_detail
} // namespace boost

#endif

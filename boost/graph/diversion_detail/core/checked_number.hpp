// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_CHECKED_NUMBER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_CHECKED_NUMBER_HPP

#include <boost/graph/diversion_detail/core/weight_limits.hpp>
#include <boost/integer/common_factor_rt.hpp>
#include <boost/throw_exception.hpp>

#include <cstdint>
#include <functional>
#include <limits>
#include <stdexcept>

namespace boost
{

// Boost.Graph does not depend on Boost.Rational, so only a caller includes it.
template < typename >
class rational;

namespace diversion_detail
{

inline void require_room(bool has_room)
{
    if (!has_room)
        BOOST_THROW_EXCEPTION(
            std::overflow_error("a sum of weights does not fit in the weight "
                                "type; use a wider one"));
}

/// For a class of non-negative numbers that may have a limit. One that does not
/// state its limit shows it by wrapping round.
template < typename Number >
Number checked_sum(const Number& a, const Number& b)
{
    require_room(!std::numeric_limits< Number >::is_bounded
        || !(Number((std::numeric_limits< Number >::max)()) - b < a));
    Number sum = a + b;
    require_room(!(sum < a) && !(sum < b));
    return sum;
}

template < typename Number >
Number checked_difference(const Number& a, const Number& b)
{
    return a - b;
}

template < typename Integer >
using if_widest
    = std::enable_if_t< std::is_same< Integer, std::intmax_t >::value,
        rational< Integer > >;

/// Brings two fractions to one denominator, and combines their numerators.
template < typename Fraction, typename Combine >
Fraction combined(const Fraction& a, const Fraction& b, Combine combine)
{
    const auto product = [](std::intmax_t x, std::intmax_t y)
    {
        require_room(x <= (std::numeric_limits< std::intmax_t >::max)() / y);
        return x * y;
    };
    const std::intmax_t shared = integer::gcd(a.denominator(), b.denominator());
    return { combine(product(a.numerator(), b.denominator() / shared),
                 product(b.numerator(), a.denominator() / shared)),
        product(a.denominator(), b.denominator() / shared) };
}

template < typename Integer >
if_widest< Integer > checked_sum(
    const rational< Integer >& a, const rational< Integer >& b)
{
    return diversion_detail::combined(
        a, b, [](Integer x, Integer y) { return checked_sum(x, y); });
}

template < typename Integer >
if_widest< Integer > checked_difference(
    const rational< Integer >& a, const rational< Integer >& b)
{
    return diversion_detail::combined(a, b, std::minus< Integer >());
}

/// A cost whose arithmetic is right or throws.
template < typename Number >
struct checked_number
{
    Number value = zero_weight< Number >();

    friend checked_number operator+(
        const checked_number& a, const checked_number& b)
    {
        return { diversion_detail::checked_sum(a.value, b.value) };
    }
    friend checked_number operator-(
        const checked_number& a, const checked_number& b)
    {
        return { diversion_detail::checked_difference(a.value, b.value) };
    }
    friend bool operator<(const checked_number& a, const checked_number& b)
    {
        return a.value < b.value;
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_COST_TRAITS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_COST_TRAITS_HPP

#include <boost/graph/diversion_detail/core/checked_number.hpp>
#include <boost/graph/diversion_detail/core/weight_limits.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

namespace boost
{
namespace diversion_detail
{

/// A non-negative sum of integers for which the language has no wider type.
/// Its value is `carries * max + rest`, with `rest < max`.
template < typename Integer >
struct wide_sum
{
    std::uint64_t carries = 0;
    Integer rest = Integer(0);

    static Integer modulus() { return (std::numeric_limits< Integer >::max)(); }

    friend wide_sum operator+(const wide_sum& a, const wide_sum& b)
    {
        const Integer room = modulus() - b.rest;
        if (a.rest < room)
            return { a.carries + b.carries, Integer(a.rest + b.rest) };
        return { a.carries + b.carries + 1, Integer(a.rest - room) };
    }

    friend wide_sum operator-(const wide_sum& a, const wide_sum& b)
    {
        if (a.rest < b.rest)
            return { a.carries - b.carries - 1,
                Integer(a.rest + (modulus() - b.rest)) };
        return { a.carries - b.carries, Integer(a.rest - b.rest) };
    }

    friend bool operator<(const wide_sum& a, const wide_sum& b)
    {
        return a.carries != b.carries ? a.carries < b.carries : a.rest < b.rest;
    }
};

/// An integer that never decreases as the cost grows. The queue sorts by it
/// first and compares costs only to break its ties.
template < typename Cost >
std::uint64_t rank_of(const Cost&)
{
    return 0;
}

inline std::uint64_t rank_of(std::uint64_t cost) { return cost; }

inline std::uint64_t rank_of(double cost)
{
    std::uint64_t bits = 0;
    std::memcpy(&bits, &cost, sizeof bits);
    return bits << 1 >> 1; // a zero may be negative
}

template < typename Integer >
std::uint64_t rank_of(const wide_sum< Integer >& cost)
{
    if (std::numeric_limits< Integer >::digits > 64)
        return 0;
    return cost.carries != 0 ? ~std::uint64_t(0)
                             : static_cast< std::uint64_t >(cost.rest);
}

enum class weight_kind
{
    narrow_integer,
    wide_integer,
    floating_point,
    unlimited_class, // or with an infinity to overflow to
    limited_class, // perhaps
    fraction,
    duration
};

template < typename Weight >
struct is_limited_fraction : std::false_type
{
};

template < typename Integer >
struct is_limited_fraction< rational< Integer > > : std::is_integral< Integer >
{
};

template < typename Weight >
constexpr weight_kind kind_of_weight()
{
    using limits = std::numeric_limits< Weight >;
    if (!std::is_same< typename number_in< Weight >::type, Weight >::value)
        return weight_kind::duration;
    if (is_limited_fraction< Weight >::value)
        return weight_kind::fraction;
    if (limits::is_integer && limits::is_bounded)
        return limits::digits <= 32 ? weight_kind::narrow_integer
                                    : weight_kind::wide_integer;
    if (std::is_floating_point< Weight >::value)
        return weight_kind::floating_point;
    return limits::has_infinity
            || (limits::is_specialized && !limits::is_bounded)
        ? weight_kind::unlimited_class
        : weight_kind::limited_class;
}

/// Converts between the caller's weights and a cost type in which no sum that
/// the engine forms can overflow unseen. `admit` sees every finite weight
/// first.
template < typename Weight, weight_kind Kind = kind_of_weight< Weight >() >
struct cost_converter
{
    using cost = Weight;
    void admit(const Weight&) { }
    cost to_cost(const Weight& weight) const { return weight; }
    bool fits(const cost& sum) const
    {
        return !diversion_detail::is_infinite(sum);
    }
    Weight to_weight(const cost& sum) const { return sum; }
};

template < typename Weight >
struct cost_converter< Weight, weight_kind::narrow_integer >
{
    using cost = std::uint64_t;
    void admit(Weight) { }
    cost to_cost(Weight weight) const { return static_cast< cost >(weight); }
    bool fits(cost sum) const
    {
        return sum <= to_cost(infinite_weight< Weight >());
    }
    Weight to_weight(cost sum) const { return static_cast< Weight >(sum); }
};

template < typename Weight >
struct cost_converter< Weight, weight_kind::wide_integer >
{
    // The built-in types share one cost, and so one engine.
    using word
        = std::conditional_t< (std::is_integral< Weight >::value
                                  && std::numeric_limits< Weight >::digits
                                      <= 64),
            std::uint64_t, Weight >;
    using cost = wide_sum< word >;

    void admit(const Weight&) { }

    cost to_cost(const Weight& weight) const
    {
        return word(weight) < cost::modulus() ? cost { 0, word(weight) }
                                              : cost { 1, word(0) };
    }
    bool fits(const cost& sum) const
    {
        return !(to_cost(infinite_weight< Weight >()) < sum);
    }
    Weight to_weight(const cost& sum) const
    {
        return Weight(sum.carries != 0 ? cost::modulus() : sum.rest);
    }
};

template < typename Weight >
struct cost_converter< Weight, weight_kind::floating_point >
{
    using cost = std::common_type_t< Weight, double >;

    // Scaling by a power of two is exact, short of underflow. It is used only
    // when some weight is large enough for a sum to overflow.
    void admit(Weight weight)
    {
        constexpr cost headroom = cost(std::uint64_t(1) << 36);
        if (weight > (std::numeric_limits< cost >::max)() / headroom)
            m_scale = 1 / headroom;
    }
    cost to_cost(Weight weight) const { return weight * m_scale; }
    bool fits(cost sum) const
    {
        return sum <= to_cost((std::numeric_limits< Weight >::max)());
    }
    Weight to_weight(cost sum) const
    {
        return diversion_detail::as_stored(
            static_cast< Weight >(sum / m_scale));
    }

private:
    cost m_scale = 1;
};

template < typename Weight >
struct cost_converter< Weight, weight_kind::limited_class >
{
    using cost = checked_number< Weight >;

    void admit(const Weight&) { }
    cost to_cost(const Weight& weight) const { return { weight }; }
    bool fits(const cost&) const { return true; }
    Weight to_weight(const cost& sum) const { return sum.value; }
};

template < typename Integer >
struct cost_converter< rational< Integer >, weight_kind::fraction >
{
    using cost = checked_number<
        rational< std::conditional_t< true, std::intmax_t, Integer > > >;

    void admit(const rational< Integer >&) { }

    cost to_cost(const rational< Integer >& weight) const
    {
        require_room(is_within< std::intmax_t >(weight));
        return { { static_cast< std::intmax_t >(weight.numerator()),
            static_cast< std::intmax_t >(weight.denominator()) } };
    }

    bool fits(const cost& sum) const { return is_within< Integer >(sum.value); }
    rational< Integer > to_weight(const cost& sum) const
    {
        return { static_cast< Integer >(sum.value.numerator()),
            static_cast< Integer >(sum.value.denominator()) };
    }

private:
    template < typename Part, typename Given >
    static bool is_within(const rational< Given >& value)
    {
        using either = std::common_type_t< Part, Given, std::uintmax_t >;
        return static_cast< either >(
                   (std::max)(value.numerator(), value.denominator()))
            <= static_cast< either >((std::numeric_limits< Part >::max)());
    }
};

template < typename Weight >
struct cost_converter< Weight, weight_kind::duration >
{
    using cost = typename cost_converter< typename Weight::rep >::cost;

    void admit(const Weight& weight) { m_counts.admit(weight.count()); }
    cost to_cost(const Weight& weight) const
    {
        return m_counts.to_cost(weight.count());
    }
    bool fits(const cost& sum) const { return m_counts.fits(sum); }
    Weight to_weight(const cost& sum) const
    {
        return Weight(m_counts.to_weight(sum));
    }

private:
    cost_converter< typename Weight::rep > m_counts;
};

/// A lower bound that may have a smaller denominator.
template < typename Cost >
Cost rounded_down(const Cost& bound)
{
    return bound;
}

template < typename Integer >
checked_number< if_widest< Integer > > rounded_down(
    const checked_number< rational< Integer > >& bound)
{
    return { bound.value.numerator() / bound.value.denominator() };
}

template < typename Cost >
using sums_round = std::integral_constant< bool,
    std::numeric_limits< Cost >::is_specialized
        && !std::numeric_limits< Cost >::is_exact >;

template < typename Cost >
bool is_lost_beside(const Cost&, const Cost&, std::false_type)
{
    return false;
}

template < typename Cost >
bool is_lost_beside(const Cost& small_part, const Cost& part, std::true_type)
{
    // A difference loses a bit for each factor of two; ten can be spared.
    return small_part < part / Cost(1 << 10);
}

/// What a lower bound on a sum says of all its terms but one. Beside a far
/// larger term, the difference would be nothing but rounding.
template < typename Cost >
Cost bound_without(const Cost& sum, const Cost& term)
{
    if (!(term < sum)
        || diversion_detail::is_lost_beside(
            Cost(sum - term), term, sums_round< Cost >()))
        return Cost();
    return sum - term;
}

template < typename Weight, typename Cost >
Cost widen(const Cost& limit, std::false_type)
{
    return limit;
}

template < typename Weight, typename Cost >
Cost widen(const Cost& limit, std::true_type)
{
    const Cost summing = std::numeric_limits< Cost >::epsilon() * Cost(1 << 20);
    const Cost narrowing = weight_limits< Weight >::epsilon();
    return limit + limit * (summing + narrowing);
}

/// A limit under which the search loses no answer to rounding. The caller still
/// compares the answer with the true limit.
template < typename Weight, typename Cost >
Cost widened_for_rounding(const Cost& limit)
{
    return diversion_detail::widen< Weight >(limit, sums_round< Cost >());
}

} // namespace diversion_detail
} // namespace boost

#endif

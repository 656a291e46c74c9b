// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ABSENT_COST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ABSENT_COST_HPP

#include <boost/graph/diversion_detail/core/weight_limits.hpp>
#include <boost/throw_exception.hpp>
#include <boost/type_traits/make_void.hpp>

#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/property_map/property_map.hpp>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// How a map's value says that there is no cost: by infinity, or by being an
/// empty optional.
template < typename Value, typename = void >
struct absent_cost
{
    static_assert(has_infinite_weight< Value >(),
        "this cost type has no infinity; use a map of optional costs");

    static Value value() { return infinite_weight< Value >(); }

    template < typename Weight >
    static Value present(const Weight& cost)
    {
        using either = std::common_type_t< Value, Weight >;
        if (!(either(cost) < either(value())))
            BOOST_THROW_EXCEPTION(
                std::overflow_error("a cost is what stands for none in this "
                                    "map; use a map of optional costs"));
        return cost;
    }
};

template < typename Optional >
struct absent_cost< Optional,
    void_t< decltype(std::declval< Optional >().has_value()) > >
{
    static Optional value() { return Optional(); }
    static Optional present(const typename Optional::value_type& cost)
    {
        return Optional(cost);
    }
};

/// What a map should hold for each number below the count, where `cost_of`
/// points to a cost or is null. It throws for any that does not fit, before one
/// is written.
template < typename Map, typename Costs, typename CostOf >
auto values_for(Map, std::size_t count, const Costs& costs, CostOf cost_of)
{
    using value = typename property_traits< Map >::value_type;
    std::vector< value > values(count, absent_cost< value >::value());
    for (std::size_t number = 0; number < count; ++number)
        if (const auto* const cost = cost_of(static_cast< index >(number)))
            values[number]
                = absent_cost< value >::present(costs.to_weight(*cost));
    return values;
}

template < typename Costs, typename CostOf >
static_property_map< int > values_for(
    dummy_property_map, std::size_t, const Costs&, CostOf)
{
    return { 0 };
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ABSENT_COST_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_EDGE_COSTS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_EDGE_COSTS_HPP

#include <boost/graph/diversion_detail/core/cost_traits.hpp>
#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/optional.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Plain costs, with the interface of `edge_costs`.
template < typename Cost >
struct cost_table
{
    using cost = Cost;

    std::vector< Cost > values;
    edge_flags is_blocked = {}; ///< may be empty if none is

    void prefetch_cost(index edge) const
    {
        diversion_detail::prefetch(&values[edge]);
    }
    bool blocked(index edge) const
    {
        return !is_blocked.empty() && is_blocked[edge] != 0;
    }
    const Cost& operator[](index edge) const { return values[edge]; }
};

/// The caller's weights by edge number, seen as engine costs.
template < typename Weight >
class edge_costs
{
public:
    using cost = typename cost_converter< Weight >::cost;

    void reserve(std::size_t count)
    {
        m_weights.reserve(count);
        m_blocked.reserve(count);
    }

    void push_back(const Weight& weight, bool blocked)
    {
        m_blocked.push_back(blocked ? 1 : 0);
        m_weights.push_back(blocked ? zero_weight< Weight >() : weight);
        if (!blocked)
            m_converter.admit(weight);
    }

    /// Returns whether the other edges keep their costs, as they do unless the
    /// weight is huge.
    bool assign(index edge, const Weight& weight, bool blocked)
    {
        m_blocked[edge] = blocked ? 1 : 0;
        m_weights[edge] = blocked ? zero_weight< Weight >() : weight;
        const cost before = (*this)[edge];
        m_converter.admit(m_weights[edge]);
        return !((*this)[edge] < before);
    }

    /// Whether the edge can be neither cut nor travelled.
    bool blocked(index edge) const { return m_blocked[edge] != 0; }

    cost operator[](index edge) const
    {
        return m_converter.to_cost(m_weights[edge]);
    }

    void prefetch_cost(index edge) const
    {
        diversion_detail::prefetch(&m_weights[edge]);
    }

    cost_table< cost > table() const
    {
        cost_table< cost > all = { {}, m_blocked };
        all.values.reserve(m_weights.size());
        for (const Weight& weight : m_weights)
            all.values.push_back(m_converter.to_cost(weight));
        return all;
    }

    /// For counting edges: some positive cost, unless the type has no 1 and
    /// every weight is zero.
    cost one() const { return one(std::is_constructible< Weight, int >()); }

    /// Whether every order of summing gives a set of edges the same cost.
    bool sums_are_exact() const
    {
        return weight_limits< Weight >::is_exact
            || fit_in_mantissa(sums_round< cost >());
    }

    /// The cost up to which to search under a non-negative budget.
    optional< cost > search_limit(const optional< Weight >& budget) const
    {
        if (!budget || diversion_detail::is_infinite(*budget))
            return none;
        return diversion_detail::widened_for_rounding< Weight >(
            m_converter.to_cost(*budget));
    }

    bool within(const cost& sum, const optional< Weight >& budget) const
    {
        return !budget || diversion_detail::is_infinite(*budget)
            || (m_converter.fits(sum)
                && !(*budget < m_converter.to_weight(sum)));
    }

    bool fits(const cost& sum) const { return m_converter.fits(sum); }

    /// Throws only if no answer could fit.
    Weight bound_to_weight(const cost& bound) const
    {
        return to_weight(
            fits(bound) ? bound : diversion_detail::rounded_down(bound));
    }

    Weight to_weight(const cost& sum) const
    {
        if (!m_converter.fits(sum))
            BOOST_THROW_EXCEPTION(
                std::overflow_error("the cost of the answer does not fit in "
                                    "the weight type; use a wider one"));
        return m_converter.to_weight(sum);
    }

private:
    cost one(std::true_type) const
    {
        return cost_converter< Weight >().to_cost(Weight(1));
    }

    cost one(std::false_type) const
    {
        cost heaviest {};
        for (index edge = 0; edge < m_weights.size(); ++edge)
            heaviest = (std::max)(heaviest, (*this)[edge]);
        return heaviest;
    }

    bool fit_in_mantissa(std::false_type) const { return false; }

    /// As whole numbers do: no weight loses a digit beside the largest sum that
    /// a search can form.
    bool fit_in_mantissa(std::true_type) const
    {
        cost largest {};
        for (index edge = 0; edge < m_weights.size(); ++edge)
            largest = largest + (*this)[edge];
        largest = largest * 4;
        for (index edge = 0; edge < m_weights.size(); ++edge)
            if (cost(largest + (*this)[edge]) - largest != (*this)[edge])
                return false;
        return true;
    }

    large_vector< Weight > m_weights;
    edge_flags m_blocked;
    cost_converter< Weight > m_converter;
};

template < typename Costs >
typename Costs::cost total_cost(
    const Costs& costs, const std::vector< index >& edges)
{
    using cost_type = typename Costs::cost;
    cost_type sum {};
    for (const index edge : edges)
        sum = diversion_detail::as_stored(cost_type(sum + costs[edge]));
    return sum;
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_READ_WEIGHTS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_READ_WEIGHTS_HPP

#include <boost/graph/diversion_detail/adapter/numbered_graph.hpp>
#include <boost/graph/diversion_detail/core/edge_costs.hpp>

#include <type_traits>

namespace boost
{
namespace diversion_detail
{

/// Lets a weight map block an edge although its type has no infinity.
template < typename WeightMap >
struct edge_protection
{
    template < typename Edge >
    static bool applies(const WeightMap&, const Edge&)
    {
        return false;
    }
};

template < typename NumberedGraph, typename Weight >
void require_weight(const NumberedGraph& graph, index edge, const Weight& value)
{
    if (diversion_detail::is_nan(value) || diversion_detail::is_negative(value))
        BOOST_THROW_EXCEPTION(invalid_edge_weight("the weight of "
            + graph.describe(edge)
            + (diversion_detail::is_nan(value) ? " is NaN" : " is negative")));
}

/// The weight of the edge `unread` is not even looked at.
template < typename Graph, typename VertexIndexMap, typename GivenMap >
edge_costs< weight_of< GivenMap > > read_weights(
    const numbered_graph< Graph, VertexIndexMap >& graph, GivenMap given,
    index unread = no_index)
{
    auto weight = diversion_detail::usable_weights(
        given, weight_map_traits< GivenMap >());
    using WeightMap = decltype(weight);
    BOOST_CONCEPT_ASSERT((ReadablePropertyMapConcept< WeightMap,
        typename graph_traits< Graph >::edge_descriptor >));
    using weight_type = weight_of< WeightMap >;

    edge_costs< weight_type > costs;
    costs.reserve(graph.flat().edge_count());
    for (index edge = 0; edge < graph.flat().edge_count(); ++edge)
    {
        const auto e = graph.descriptor(edge);
        const weight_type value = edge == unread ? zero_weight< weight_type >()
                                                 : weight_type(get(weight, e));
        diversion_detail::require_weight(graph, edge, value);
        costs.push_back(value,
            diversion_detail::is_infinite(value)
                || edge_protection< WeightMap >::applies(weight, e));
    }
    return costs;
}

/// False for a negative budget, which nothing meets.
template < typename Weight >
bool budget_can_be_met(const optional< Weight >& budget)
{
    if (budget && diversion_detail::is_nan(*budget))
        BOOST_THROW_EXCEPTION(invalid_edge_weight("the budget is NaN"));
    return !budget || !diversion_detail::is_negative(*budget);
}

} // namespace diversion_detail
} // namespace boost

#endif

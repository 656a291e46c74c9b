// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_DISTANCE_MAPS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_DISTANCE_MAPS_HPP

#include <boost/graph/diversion_detail/adapter/absent_cost.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/parity/parity_search.hpp>

#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Whether an argument of `parity_shortest_paths` holds marks, and not
/// distances.
template < typename Graph, typename Map,
    typename Traits = property_traits< Map > >
using holds_marks = std::integral_constant< bool,
    (!std::is_convertible< typename Traits::category,
         writable_property_map_tag >::value
        || (std::is_convertible<
                typename graph_traits< Graph >::edge_descriptor,
                typename Traits::key_type >::value
            && !std::is_convertible<
                typename graph_traits< Graph >::vertex_descriptor,
                typename Traits::key_type >::value)) >;

/// Calls `use(vertex, value)` with what a map should hold for each vertex.
template < typename Map, typename NumberedGraph, typename Weight,
    typename Search, typename Use >
void for_each_distance(const NumberedGraph& graph,
    const edge_costs< Weight >& costs, const Search& search, bool odd, Map,
    Use use)
{
    using absent = absent_cost< typename property_traits< Map >::value_type >;
    for (const auto& v : make_iterator_range(vertices(graph.graph())))
    {
        const auto* const cost = search.cost_to(graph.number(v), odd);
        use(v,
            cost != nullptr ? absent::present(costs.to_weight(*cost))
                            : absent::value());
    }
}

template < typename NumberedGraph, typename Weight, typename Search,
    typename Use >
void for_each_distance(const NumberedGraph&, const edge_costs< Weight >&,
    const Search&, bool, dummy_property_map, Use)
{
}

/// A first round throws for any distance that does not fit, before one is
/// written.
template < typename NumberedGraph, typename Weight, typename Search,
    typename OddMap, typename EvenMap >
void write_distances(const NumberedGraph& graph,
    const edge_costs< Weight >& costs, const Search& search, OddMap odd,
    EvenMap even)
{
    const auto ignore = [](const auto&, const auto&) {};
    diversion_detail::for_each_distance(
        graph, costs, search, true, odd, ignore);
    diversion_detail::for_each_distance(
        graph, costs, search, false, even, ignore);
    diversion_detail::for_each_distance(graph, costs, search, true, odd,
        [&](const auto& v, const auto& value) { put(odd, v, value); });
    diversion_detail::for_each_distance(graph, costs, search, false, even,
        [&](const auto& v, const auto& value) { put(even, v, value); });
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_DISTANCE_MAPS_HPP

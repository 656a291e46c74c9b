// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_NETWORK_DIVERSION_HPP
#define BOOST_GRAPH_NETWORK_DIVERSION_HPP

#include <boost/graph/network_diversion_solver.hpp>

// M. Bentert, P. G. Drange, F. V. Fomin and S. Simonnes, "Planar Network
// Diversion".

namespace boost
{

/// Writes the cheapest edges of a plane graph whose removal leaves s connected
/// to t, but only through b. Returns their cost, or none if no set does that.
/// Weights must not be negative; an infinite one cannot be cut. O(m log n).
/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename PlanarEmbedding, typename OutputIterator,
    typename... Maps >
auto network_diversion(const Graph& g, const PlanarEmbedding& embedding,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t,
    typename graph_traits< Graph >::edge_descriptor b, OutputIterator out,
    Maps... maps)
{
    using namespace diversion_detail;
    auto weight = diversion_detail::weights_of(g, maps...);
    auto indices = diversion_detail::indices_of(g, maps...);
    plane_network< Graph, weight_of< decltype(weight) >, decltype(indices) >
        network(g, embedding, weight, indices, &b);
    const auto query = network.dual.aim(
        network.graph.flat(), network.graph.require_query(s, t, b), none);

    // The search then takes the memory that is freed here.
    network.graph.stop_finding();
    network.dual.stop_aiming();
    parity_search< typename decltype(network)::cost > search;
    return network.write(network.dual.solve(query, search), search, none, out);
}

} // namespace boost

#endif

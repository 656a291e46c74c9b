// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_REASON_HPP
#define BOOST_GRAPH_DIVERSION_REASON_HPP

#include <boost/graph/network_diversion_version.hpp>

namespace boost
{

/// Why a query has no plan. Each holds only if those before it do not.
enum class diversion_reason
{
    no_route, ///< some terminal has none even without closures
    no_route_through_edge, ///< that closures could make the only way
    protected_way_round,
    budget,
    access ///< plans exist, but each strands someone; it comes before `budget`
};

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_OPPOSITE_ARCS_HPP
#define NETWORK_DIVERSION_NETWORK_OPPOSITE_ARCS_HPP

#include "network/network.hpp"

namespace diversion
{

enum class merge_rule
{
    max,
    min,
    sum
};

enum class direction : unsigned char
{
    none,
    arc,
    one_way_arc ///< the file says that no arc is its other half
};

/// Joins each arc with one opposite arc into an edge, and returns how many
/// pairs that made. Among parallel arcs, those of one shape and weight pair
/// first.
std::size_t join_opposite_arcs(
    network& net, const std::vector< direction >& directions, merge_rule rule);

/// Whether most of an even sample of the edges also stand reversed.
bool looks_directed(const network& net);

} // namespace diversion

#endif

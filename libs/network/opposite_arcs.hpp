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

/// What a file says of one record.
enum class direction : unsigned char
{
    unstated,
    both,
    forwards, ///< a whole road that runs one way
    backwards,
    arc, ///< perhaps half of a road, whose other half is another record
    one_way_arc ///< the file says that no arc is its other half
};

inline bool is_arc(direction kind)
{
    return kind == direction::arc || kind == direction::one_way_arc;
}

inline direction reversed(direction kind)
{
    if (kind == direction::forwards)
        return direction::backwards;
    return kind == direction::backwards ? direction::forwards : kind;
}

// Both functions take a network with an edge for each record, and return how
// many pairs of opposite arcs they found. Among parallel arcs, those of one
// shape and weight pair first.

/// Joins each pair into an edge, and notes which way the edges run.
std::size_t join_opposite_arcs(
    network& net, const std::vector< direction >& directions, merge_rule rule);

/// Makes the network directed: a two-way record becomes two arcs. The weights
/// from target to source are the records' own if that list is empty.
std::size_t split_into_arcs(network& net,
    const std::vector< direction >& directions,
    const std::vector< double >& backward_weights);

/// Whether most of an even sample of the edges also stand reversed.
bool looks_directed(const network& net);

} // namespace diversion

#endif

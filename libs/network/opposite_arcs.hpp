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
    one_way_arc, ///< the file says that no arc is its other half
    two_way_arc, ///< without another half, it is the whole two-way road
    neither ///< half of a road, and shut
};

inline bool is_arc(direction kind)
{
    return kind == direction::arc || kind == direction::one_way_arc
        || kind == direction::two_way_arc;
}

inline direction reversed(direction kind)
{
    if (kind == direction::forwards)
        return direction::backwards;
    return kind == direction::backwards ? direction::forwards : kind;
}

// These functions take a network with an edge for each record.

/// By record, the opposite arc that is its other half, or no_number. Among
/// parallel arcs, those of one shape and weight pair first.
std::vector< edge_number > find_partners(
    const network& net, const std::vector< direction >& directions);

/// Joins each pair into an edge, and notes which way the edges run.
void join_opposite_arcs(network& net,
    const std::vector< direction >& directions,
    const std::vector< edge_number >& partner, merge_rule rule);

/// Makes the network directed: a two-way record becomes two arcs. The weights
/// from target to source are the records' own if that list is empty.
void split_into_arcs(network& net, const std::vector< direction >& directions,
    const std::vector< edge_number >& partner,
    const std::vector< double >& backward_weights);

/// An even sample of the records that are not one-way.
struct mirror_sample
{
    std::size_t size;
    std::size_t mirrored; // with one opposite record, and no other beside them

    bool is_mostly_mirrored() const { return 2 * mirrored > size; }
};

mirror_sample sample_mirrored_records(
    const network& net, const std::vector< direction >& directions);

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_EDGE_IDS_HPP
#define NETWORK_DIVERSION_READ_COMMON_EDGE_IDS_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// Where an edge stands in its file.
struct record_origin
{
    std::uint32_t position; // among all records, those left out included
    std::uint32_t piece; // from 1 if its line is split, else 0
};

/// Gives the edges their final ids: the file's own, or else their positions,
/// with a suffix for each piece of a split line. Without origins, each record
/// stands at its own position. Returns false if the file's ids repeat or are
/// missing.
bool settle_ids(network& net, const std::vector< record_origin >& origins);

} // namespace diversion::formats

#endif

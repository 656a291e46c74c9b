// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_RULED_PIECES_HPP
#define NETWORK_DIVERSION_NETWORK_RULED_PIECES_HPP

#include "network/network.hpp"

#include <utility>
#include <vector>

namespace diversion
{

/// What road rules make of a network that was read without them: a directed one
/// with the minor roads too, whose edges end at every junction and barrier.
struct ruled_pieces
{
    network net;

    /// For each record of the other network, the first and past the last of its
    /// pieces among these records. Empty if the two have the same records.
    std::vector< std::pair< std::uint32_t, std::uint32_t > > of_record = {};
};

} // namespace diversion

#endif

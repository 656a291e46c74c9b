// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_PLACEMENT_HPP
#define NETWORK_DIVERSION_NETWORK_PLACEMENT_HPP

#include "network/network.hpp"

namespace diversion
{

/// For a network with an edge for each record: turns the shapes that are drawn
/// from target to source, and places the vertices that have no position at
/// their ends.
void settle_shapes(network& net);

/// For a picture: puts each vertex without a position among its neighbours, or
/// below the others if nothing joins it to them.
void guess_missing_positions(network& net);

} // namespace diversion

#endif

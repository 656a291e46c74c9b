// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_DUAL_DRAWING_HPP
#define NETWORK_DIVERSION_NETWORK_DUAL_DRAWING_HPP

#include "network/network.hpp"

namespace diversion
{

/// Places each face of a network's drawing inside itself, and each component's
/// outer face beside it. The edges of `dual` pass through the middles of the
/// edges in `crossed`. `boundaries` lists each face's edges in order.
void draw_dual(const network& net,
    const std::vector< std::vector< edge_number > >& boundaries,
    const std::vector< edge_number >& crossed, network& dual);

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_GENERATORS_HPP
#define NETWORK_DIVERSION_NETWORK_GENERATORS_HPP

#include "network/network.hpp"

namespace diversion
{

// The paper's families. Vertices are named 0, 1, ... and have positions;
// weights are uniform in [0, 1000]. A seed gives the same network on every
// platform. Both throw std::length_error, before allocating, past
// `max_network_size`.

network make_grid(std::uint64_t side, std::uint64_t seed);

/// The Delaunay triangulation of uniform random points in the unit square.
network make_delaunay(std::uint64_t point_count, std::uint64_t seed);

/// As in the paper's figure of diverse cuts: long edges are cheap to cut.
void weigh_by_inverse_length(network& generated);

} // namespace diversion

#endif

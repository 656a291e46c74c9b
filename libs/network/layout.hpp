// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_LAYOUT_HPP
#define NETWORK_DIVERSION_NETWORK_LAYOUT_HPP

#include "network/network.hpp"

namespace diversion
{

constexpr vertex_number max_layout_size = 1000;

/// Positions whose distances follow the hops between vertices. Quadratic in
/// time and memory.
std::vector< point > compute_layout(const network& net);

} // namespace diversion

#endif

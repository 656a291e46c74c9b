// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_REFERENCE_SYSTEM_HPP
#define NETWORK_DIVERSION_READ_MAPS_REFERENCE_SYSTEM_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// Asks GDAL, where there is one, whether the network's reference system is
/// projected, and in which unit.
void look_up_crs(network& net);

} // namespace diversion::formats

#endif

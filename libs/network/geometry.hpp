// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_GEOMETRY_HPP
#define NETWORK_DIVERSION_NETWORK_GEOMETRY_HPP

#include "network/network.hpp"

namespace diversion
{

/// In the plane, in the coordinates' own units.
double length_of(const polyline& line);

struct pose
{
    point place;
    point heading; // of length 1, unless the line has none
};

/// Where a line is after a share of its length, and which way it runs there.
pose along_line(const polyline& line, double share);

} // namespace diversion

#endif

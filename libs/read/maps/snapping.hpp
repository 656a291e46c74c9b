// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_SNAPPING_HPP
#define NETWORK_DIVERSION_READ_MAPS_SNAPPING_HPP

#include "network/ruler.hpp"
#include "network/wkt.hpp"

namespace diversion::formats
{

// The corners must have their place numbers, which stay true as they move.

/// Makes each end of a line share a position with the ends, and then with the
/// lines, that come within a distance of it. Returns how many gaps that closes.
std::size_t snap_lines(const std::vector< std::vector< corner >* >& lines,
    double distance, ruler measure);

/// Where an end comes near a line that it does not join.
struct line_gap
{
    point end;
    double to_line;
    double to_corner; // the nearer of that segment's two
};

std::vector< line_gap > find_gaps(
    const std::vector< std::vector< corner >* >& lines, double distance,
    ruler measure);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_SNAPPING_HPP
#define NETWORK_DIVERSION_READ_MAPS_SNAPPING_HPP

#include "network/ruler.hpp"
#include "network/wkt.hpp"

namespace diversion::formats
{

struct closed_gaps
{
    std::size_t count = 0;
    double narrowest = HUGE_VAL;
    point place; // of that one
};

/// Makes each end of a line share a position with the ends, and then with the
/// lines, that come within a distance of it.
closed_gaps snap_lines(const std::vector< std::vector< corner >* >& lines,
    double distance, ruler measure);

} // namespace diversion::formats

#endif

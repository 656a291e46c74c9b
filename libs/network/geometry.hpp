// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_GEOMETRY_HPP
#define NETWORK_DIVERSION_NETWORK_GEOMETRY_HPP

#include "network/network.hpp"

#include <algorithm>
#include <optional>

namespace diversion
{

struct box
{
    point low = { HUGE_VAL, HUGE_VAL };
    point high = { -HUGE_VAL, -HUGE_VAL };

    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    bool is_empty() const { return low.x > high.x; }
    point centre() const
    {
        return { low.x / 2 + high.x / 2, low.y / 2 + high.y / 2 };
    }

    void include(const point& place)
    {
        low = { std::min(low.x, place.x), std::min(low.y, place.y) };
        high = { std::max(high.x, place.x), std::max(high.y, place.y) };
    }

    bool overlaps(const box& other) const
    {
        return low.x <= other.high.x && other.low.x <= high.x
            && low.y <= other.high.y && other.low.y <= high.y;
    }
};

/// Of the places that are known.
box extent_of(const std::vector< point >& places);

inline bool could_be_degrees(const box& extent)
{
    return extent.low.x >= -180 && extent.high.x <= 180 && extent.low.y >= -90
        && extent.high.y <= 90;
}

/// In the plane, in the coordinates' own units.
double length_of(const polyline& line);

/// A point inside a closed line, also one that is not convex or runs some
/// stretches twice.
point point_inside(const polyline& ring);

/// Positive if the closed line runs anticlockwise.
double area_inside(const polyline& ring);

struct pose
{
    point place;
    point heading; // of length 1, unless the line has none
};

/// Where a line is after a share of its length, and which way it runs there.
pose along_line(const polyline& line, double share);

/// Whether two pieces of one line run against each other along the stretch that
/// they share; nothing if they share none.
std::optional< bool > runs_against(const polyline& one, const polyline& other);

} // namespace diversion

#endif

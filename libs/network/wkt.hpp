// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_WKT_HPP
#define NETWORK_DIVERSION_NETWORK_WKT_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// A position of a line, with its height if it has one.
struct corner
{
    point place;
    double height = std::numeric_limits< double >::quiet_NaN();
    std::uint32_t place_number = 0; // in a layer whose lines join by position
};

/// The unbroken parts of a line or multi-line.
using line_parts = std::vector< std::vector< corner > >;

/// Adds a part, and merges it with the last one if it starts where that ends.
void append_part(line_parts& parts, std::vector< corner > part);

polyline places_of(const std::vector< corner >& part);

struct wkt_geometry
{
    enum
    {
        none,
        line,
        point_or_area,
        malformed
    } kind
        = none;
    line_parts parts; // a line's, or an area's rings
    std::string_view srid;
};

/// Reads well-known text, also with PostGIS' "SRID=4326;" before it.
wkt_geometry parse_wkt(std::string_view text);

/// A point if both texts are finite numbers.
std::optional< point > parse_point(std::string_view x, std::string_view y);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_AREA_HPP
#define NETWORK_DIVERSION_NETWORK_AREA_HPP

#include "network/network.hpp"

namespace diversion
{

/// A part of the plane: what lies inside an odd number of its rings, or on one.
struct area
{
    std::vector< polyline > rings;

    /// For a circle, which its ring only shows.
    point centre = {};
    double radius = 0;
};

/// The radius is in metres for longitude and latitude.
area circle_around(const network& net, const point& centre, double radius);

/// In order; only those that have an edge.
std::vector< vertex_number > vertices_in(
    const network& net, const std::vector< area >& areas);

} // namespace diversion

#endif

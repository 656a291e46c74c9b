// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_RULER_HPP
#define NETWORK_DIVERSION_NETWORK_RULER_HPP

#include "network/network.hpp"

namespace diversion
{

/// Whether the positions are longitude and latitude: by the reference system,
/// or else by how they look.
bool has_degrees(const network& net, const std::vector< point >& places);

/// Measures in metres along the WGS 84 ellipsoid for longitude and latitude,
/// and else in the coordinates' own units.
class ruler
{
public:
    explicit ruler(bool has_degrees)
        : m_has_degrees(has_degrees)
    {
    }
    explicit ruler(const network& net)
        : ruler(!net.positions_are_computed && has_degrees(net, net.positions))
    {
    }

    bool is_metric() const { return m_has_degrees; }
    double distance(const point& from, const point& to) const;
    double length(const polyline& line) const;

    /// The length of a unit of x, and of y, around a place.
    point scale_at(const point& place) const;

private:
    bool m_has_degrees;
};

} // namespace diversion

#endif

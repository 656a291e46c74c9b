// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/ruler.hpp"

#include "network/geometry.hpp"

#include <boost/geometry/formulas/vincenty_inverse.hpp>
#include <boost/geometry/srs/spheroid.hpp>
#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cstdlib>

namespace diversion
{

namespace
{

constexpr double radians_in_a_degree = boost::math::double_constants::degree;

/// For a system that GDAL has not told of.
bool looks_projected(const std::string& crs)
{
    if (crs.rfind("EPSG:", 0) != 0)
        return crs.find("PROJ") != std::string::npos
            || (crs.find("+proj=") != std::string::npos
                && crs.find("+proj=l") == std::string::npos);
    // Web Mercator and its older kin, and the zones and national grids.
    const long code = std::strtol(crs.c_str() + 5, nullptr, 10);
    return code < 3800 || code == 3857 || code >= 20000;
}

} // namespace

bool has_degrees(const network& net, const std::vector< point >& places)
{
    const box extent = extent_of(places);
    if (extent.is_empty() || !could_be_degrees(extent))
        return false;
    if (net.is_projected || !net.crs.empty())
        return !net.is_projected.value_or(looks_projected(net.crs));
    // A sketch starts near its origin, or keeps to a lattice. No town lies
    // within this many degrees of longitude and latitude 0.
    constexpr double open_sea = 4;
    const double margin
        = std::max({ extent.width(), extent.height(), open_sea });
    return !extent.overlaps({ { -margin, -margin }, { margin, margin } })
        && std::any_of(places.begin(), places.end(),
            [](const point& place)
            { return place.is_known() && place.x != std::floor(place.x); });
}

double ruler::distance(const point& from, const point& to) const
{
    if (!m_has_degrees)
        return std::hypot(to.x - from.x, to.y - from.y);
    return boost::geometry::formula::vincenty_inverse< double, true,
        false >::apply(from.x * radians_in_a_degree,
        from.y * radians_in_a_degree, to.x * radians_in_a_degree,
        to.y * radians_in_a_degree, boost::geometry::srs::spheroid< double >())
        .distance;
}

double ruler::length(const polyline& line) const
{
    double sum = 0;
    for (std::size_t corner = 1; corner < line.size(); ++corner)
        sum += distance(line[corner - 1], line[corner]);
    return sum;
}

point ruler::scale_at(const point& place) const
{
    if (!m_has_degrees)
        return { 1, 1 };
    constexpr double step = 1e-3;
    const point start = { 0, std::clamp(place.y, -89.0, 89.0) };
    return { distance(start, { step, start.y }) / step,
        distance(start, { 0, start.y + step }) / step };
}

} // namespace diversion

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/geometry.hpp"
#include <complex>

namespace diversion
{

namespace
{

double step_before(const polyline& line, std::size_t corner)
{
    return std::hypot(line[corner].x - line[corner - 1].x,
        line[corner].y - line[corner - 1].y);
}

} // namespace

box extent_of(const std::vector< point >& places)
{
    box extent;
    for (const point& place : places)
        if (place.is_known())
            extent.include(place);
    return extent;
}

// The middle of the longest stretch of an upright line that is inside.
// Boost.Geometry's point_on_surface needs a valid polygon, which a face with a
// dead end is not.
point point_inside(const polyline& ring)
{
    point best = extent_of(ring).centre();
    std::vector< double > crossings;
    for (std::size_t corner = 1; corner < ring.size(); ++corner)
        if (const point& from = ring[corner - 1], &to = ring[corner];
            (from.x < best.x) != (to.x < best.x))
            crossings.push_back(
                from.y + (to.y - from.y) * (best.x - from.x) / (to.x - from.x));
    std::sort(crossings.begin(), crossings.end());
    double longest = 0;
    for (std::size_t exit = 1; exit < crossings.size(); exit += 2)
        if (const double length = crossings[exit] - crossings[exit - 1];
            length > longest)
        {
            longest = length;
            best.y = crossings[exit] - length / 2;
        }
    return best;
}

double area_inside(const polyline& ring)
{
    double area = 0;
    for (std::size_t corner = 1; corner < ring.size(); ++corner)
        area += (ring[corner - 1].x - ring[corner].x)
            * (ring[corner - 1].y + ring[corner].y - 2 * ring[0].y) / 2;
    return area;
}

double length_of(const polyline& line)
{
    double length = 0;
    for (std::size_t corner = 1; corner < line.size(); ++corner)
        length += step_before(line, corner);
    return length;
}

pose along_line(const polyline& line, double share)
{
    double left = share * length_of(line);
    for (std::size_t corner = 1; corner < line.size(); ++corner)
    {
        const double step = step_before(line, corner);
        if (step > 0 && left <= step)
        {
            const point& from = line[corner - 1];
            const point heading = { (line[corner].x - from.x) / step,
                (line[corner].y - from.y) / step };
            return { { from.x + left * heading.x, from.y + left * heading.y },
                heading };
        }
        left -= step;
    }
    return { line.back(), { 0, 0 } };
}

std::optional< bool > runs_against(const polyline& one, const polyline& other)
{
    // Against the longer step. Snapping may have bent a line by so much.
    constexpr double slack = 0.05;
    using vector = std::complex< double >;
    const auto at = [](const point& place) { return vector(place.x, place.y); };
    for (std::size_t step = 1; step < one.size(); ++step)
        for (std::size_t other_step = 1; other_step < other.size();
             ++other_step)
        {
            // The other step, where this one runs from 0 to 1.
            const vector start = at(one[step - 1]);
            const vector unit = at(one[step]) - start;
            const vector from = (at(other[other_step - 1]) - start) / unit;
            const vector to = (at(other[other_step]) - start) / unit;
            const double shared = std::abs(std::clamp(to.real(), 0.0, 1.0)
                - std::clamp(from.real(), 0.0, 1.0));
            if (shared > std::min(1.0, std::abs(to - from)) / 2
                && std::abs(from.imag()) + std::abs(to.imag())
                    < slack * std::max(1.0, std::abs(to - from)))
                return to.real() < from.real();
        }
    return std::nullopt;
}

} // namespace diversion

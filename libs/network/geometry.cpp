// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/geometry.hpp"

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

} // namespace diversion

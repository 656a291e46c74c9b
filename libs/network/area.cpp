// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/area.hpp"
#include "network/geometry.hpp"
#include "network/ruler.hpp"

namespace diversion
{

namespace
{
bool rings_hold(const std::vector< polyline >& rings, const point& place)
{
    bool is_inside = false;
    for (const polyline& ring : rings)
        for (std::size_t corner = 0; corner < ring.size(); ++corner)
        {
            const point& from = ring[corner];
            const point& to = ring[(corner + 1) % ring.size()];
            const double turn = (to.x - from.x) * (place.y - from.y)
                - (to.y - from.y) * (place.x - from.x);
            if (turn == 0 && extent_of({ from, to }).overlaps({ place, place }))
                return true;
            if ((from.y > place.y) != (to.y > place.y)
                && (turn > 0) == (to.y > from.y))
                is_inside = !is_inside;
        }
    return is_inside;
}
} // namespace

area circle_around(const network& net, const point& centre, double radius)
{
    constexpr int corners = 72;
    const point scale = ruler(net).scale_at(centre);
    polyline ring;
    for (int corner = 0; corner <= corners; ++corner)
    {
        const double angle = 8 * std::atan(1.0) * (corner % corners) / corners;
        ring.push_back({ centre.x + radius / scale.x * std::cos(angle),
            centre.y + radius / scale.y * std::sin(angle) });
    }
    return { { ring }, centre, radius };
}

std::vector< vertex_number > vertices_in(
    const network& net, const std::vector< area >& areas)
{
    const ruler measure(net);
    std::vector< bool > has_edge(net.vertices.size());
    for (const link& ends : net.edges)
        has_edge[ends.source] = has_edge[ends.target] = true;
    std::vector< vertex_number > found;
    for (const area& next : areas)
    {
        box extent;
        for (const polyline& ring : next.rings)
            for (const point& corner : ring)
                extent.include(corner);
        const auto holds = [&](const point& place)
        {
            return next.centre.is_known()
                ? measure.distance(next.centre, place) <= next.radius
                : extent.overlaps({ place, place })
                    && rings_hold(next.rings, place);
        };
        for (vertex_number vertex = 0; vertex < has_edge.size(); ++vertex)
            if (has_edge[vertex] && net.is_placed(vertex)
                && holds(net.positions[vertex]))
                found.push_back(vertex);
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

} // namespace diversion

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_ANGULAR_ORDER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_ANGULAR_ORDER_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

namespace boost
{
namespace diversion_detail
{

struct plane_point
{
    double x;
    double y;
};

/// The darts of each vertex in clockwise order. Parallel edges nest, and each
/// loop encloses nothing.
inline rotation_system rotation_from_points(const flat_graph& graph,
    const incidence_lists& incidence, const std::vector< plane_point >& points)
{
    struct spoke
    {
        double angle;
        index head;
        index rank;
        index dart;
    };
    rotation_system rotation(graph.dart_count());
    std::vector< spoke > spokes;
    for (index vertex = 0; vertex < graph.vertex_count; ++vertex)
    {
        spokes.clear();
        for (const index dart : incidence[vertex])
        {
            const index head = graph.head(dart);
            // A sort key for each dart, unlike a cross product for each pair,
            // is a strict weak order whatever the rounding. Adding zero keeps
            // a negative zero from changing sides.
            const double angle
                = std::atan2(points[head].y - points[vertex].y + 0.0,
                    points[head].x - points[vertex].x + 0.0);
            spokes.push_back(
                { -angle, head, head < vertex ? ~dart : dart, dart });
        }
        std::sort(spokes.begin(), spokes.end(),
            [](const spoke& a, const spoke& b)
            {
                return std::tie(a.angle, a.head, a.rank)
                    < std::tie(b.angle, b.head, b.rank);
            });
        for (std::size_t position = 0; position < spokes.size(); ++position)
            rotation[spokes[position].dart]
                = spokes[(position + 1) % spokes.size()].dart;
    }
    return rotation;
}

} // namespace diversion_detail
} // namespace boost

#endif

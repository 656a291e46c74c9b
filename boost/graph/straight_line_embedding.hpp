// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_STRAIGHT_LINE_EMBEDDING_HPP
#define BOOST_GRAPH_STRAIGHT_LINE_EMBEDDING_HPP

#include <boost/graph/diversion_detail/adapter/write_embedding.hpp>
#include <boost/graph/diversion_detail/dual/plane_faces.hpp>
#include <boost/graph/diversion_detail/planarity/angular_order.hpp>

#include <cmath>
#include <string>
#include <utility>
#include <vector>

namespace boost
{

namespace diversion_detail
{
template < typename Point >
auto to_plane_point(const Point& p, int) -> decltype(double(p.x), plane_point())
{
    return { static_cast< double >(p.x), static_cast< double >(p.y) };
}

template < typename Point >
auto to_plane_point(const Point& p, long)
    -> decltype(double(p[0]), plane_point())
{
    return { static_cast< double >(p[0]), static_cast< double >(p[1]) };
}

template < typename X, typename Y >
plane_point to_plane_point(const std::pair< X, Y >& p, int)
{
    return { static_cast< double >(p.first), static_cast< double >(p.second) };
}
} // namespace diversion_detail

/// Orders the edges clockwise around each vertex, as straight lines between the
/// positions. Returns whether that order is a planar embedding, and fills
/// `embedding` only then. A position has `x` and `y`, or `[0]` and `[1]`, or is
/// a `std::pair`. O(m log n).
template < typename Graph, typename PositionMap, typename PlanarEmbedding,
    typename VertexIndexMap >
bool straight_line_embedding(const Graph& g, PositionMap position,
    PlanarEmbedding&& embedding, VertexIndexMap vertex_index)
{
    using namespace diversion_detail;
    const numbered_graph< Graph, VertexIndexMap > graph(g, vertex_index);
    const flat_graph& flat = graph.flat();
    std::vector< plane_point > points(flat.vertex_count);
    for (const auto& v : make_iterator_range(vertices(g)))
    {
        const typename property_traits< PositionMap >::value_type given
            = get(position, v);
        const plane_point point = diversion_detail::to_plane_point(given, 0);
        if (!std::isfinite(point.x) || !std::isfinite(point.y))
            BOOST_THROW_EXCEPTION(bad_graph("the position of vertex "
                + std::to_string(graph.number(v)) + " is not finite"));
        points[graph.number(v)] = point;
    }

    incidence_lists incidence = incidence_of(flat);
    const rotation_system rotation
        = rotation_from_points(flat, incidence, points);
    if (!plane_faces(
            incidence, rotation, spanning_forest(flat, incidence), [](index) {},
            [] {})
             .is_planar())
        return false;
    // Only the overload for flat arrays takes the lists over.
    // NOLINTNEXTLINE(performance-move-const-arg)
    write_embedding(graph, std::move(incidence), rotation, embedding);
    return true;
}

template < typename Graph, typename PositionMap, typename PlanarEmbedding >
bool straight_line_embedding(
    const Graph& g, PositionMap position, PlanarEmbedding&& embedding)
{
    return boost::straight_line_embedding(
        g, position, embedding, diversion_detail::indices_of(g));
}

} // namespace boost

#endif

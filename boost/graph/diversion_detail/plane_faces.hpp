// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLANE_FACES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLANE_FACES_HPP

#include <boost/graph/diversion_detail/spanning_forest.hpp>
#include <boost/graph/diversion_errors.hpp>
#include <boost/throw_exception.hpp>

#include <string>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The faces of a rotation system, each component on a surface of its own.
struct plane_faces
{
    std::vector< index > face_of_dart;
    packed_lists< index > boundaries;
    /// How many faces Euler's formula asks of a planar embedding. No component
    /// can have more than its share, so the total speaks for each.
    std::size_t planar_face_count = 0;

    bool is_planar() const { return boundaries.size() == planar_face_count; }

    void require_planar() const
    {
        if (!is_planar())
            BOOST_THROW_EXCEPTION(
                invalid_planar_embedding("the embedding is not planar: it has "
                    + std::to_string(boundaries.size())
                    + " faces where Euler's formula requires "
                    + std::to_string(planar_face_count)));
    }
};

/// Numbers the faces in the forest's order, so that neighbours lie close in
/// memory however the caller numbered the vertices.
inline plane_faces trace_faces(const flat_graph& graph,
    const incidence_lists& incidence, const rotation_system& rotation,
    const spanning_forest& forest)
{
    plane_faces faces;
    faces.face_of_dart.assign(graph.dart_count(), no_index);
    faces.boundaries.items.reserve(graph.dart_count());
    faces.planar_face_count = graph.edge_count();
    for (const index vertex : forest.order())
    {
        if (forest.root(vertex) != vertex)
            --faces.planar_face_count;
        else if (!incidence[vertex].empty())
            ++faces.planar_face_count;
        for (index dart : incidence[vertex])
        {
            if (faces.face_of_dart[dart] != no_index)
                continue;
            for (; faces.face_of_dart[dart] == no_index;
                 dart = rotation[twin_of(dart)])
            {
                faces.face_of_dart[dart] = faces.boundaries.size();
                faces.boundaries.items.push_back(dart);
            }
            faces.boundaries.close_list();
        }
    }
    return faces;
}

} // namespace diversion_detail
} // namespace boost

#endif

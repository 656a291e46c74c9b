// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_PLANAR_DUAL_HPP
#define BOOST_GRAPH_PLANAR_DUAL_HPP

#include <boost/graph/diversion_detail/adapter/read_embedding.hpp>
#include <boost/graph/diversion_detail/dual/plane_faces.hpp>

#include <type_traits>
#include <vector>

namespace boost
{

/// Adds to `dual` a vertex for each face of the embedding and an edge for each
/// edge of g, in the order of `edges(g)`, from the face in which that runs
/// forwards. `face_boundary` receives for each face a `std::vector` of the
/// edges of g around it, each of which starts where the last one ends. Each
/// component with an edge has its own outer face. O(m log n).
template < typename Graph, typename PlanarEmbedding, typename DualGraph,
    typename DualEdgeMap, typename PrimalEdgeMap, typename FaceBoundaryMap,
    typename VertexIndexMap >
void planar_dual(const Graph& g, const PlanarEmbedding& embedding,
    DualGraph& dual, DualEdgeMap dual_edge, PrimalEdgeMap primal_edge,
    FaceBoundaryMap face_boundary, VertexIndexMap vertex_index)
{
    using namespace diversion_detail;
    using diversion_detail::index;
    const edge_finder< Graph, VertexIndexMap > graph(g, vertex_index);
    packed_lists< index > boundaries;
    const plane_faces faces(
        graph.incidence(), read_embedding(graph, embedding),
        spanning_forest(graph.flat(), graph.incidence()),
        [&](index dart) { boundaries.items.push_back(dart); },
        [&] { boundaries.close_list(); });
    faces.require_planar();

    std::vector< typename graph_traits< DualGraph >::vertex_descriptor >
        face_vertices;
    std::vector< typename graph_traits< Graph >::edge_descriptor > boundary;
    for (index face = 0; face < boundaries.size(); ++face)
    {
        face_vertices.push_back(add_vertex(dual));
        boundary.clear();
        for (const index dart : boundaries[face])
            if (!std::is_same< FaceBoundaryMap, dummy_property_map >::value)
                boundary.push_back(graph.leaving(dart));
        put(face_boundary, face_vertices.back(), boundary);
    }
    for (index edge = 0; edge < graph.flat().edge_count(); ++edge)
    {
        const index dart = 2 * edge;
        const auto added = add_edge(face_vertices[faces.face_of(dart)],
            face_vertices[faces.face_of(twin_of(dart))], dual);
        put(dual_edge, graph.descriptor(edge), added.first);
        if (added.second)
            put(primal_edge, added.first, graph.descriptor(edge));
    }
}

template < typename Graph, typename PlanarEmbedding, typename DualGraph,
    typename DualEdgeMap, typename PrimalEdgeMap,
    typename FaceBoundaryMap = dummy_property_map >
void planar_dual(const Graph& g, const PlanarEmbedding& embedding,
    DualGraph& dual, DualEdgeMap dual_edge, PrimalEdgeMap primal_edge,
    FaceBoundaryMap face_boundary = {})
{
    boost::planar_dual(g, embedding, dual, dual_edge, primal_edge,
        face_boundary, diversion_detail::indices_of(g));
}

template < typename Graph, typename PlanarEmbedding, typename DualGraph,
    typename VertexIndexMap >
void planar_dual(const Graph& g, const PlanarEmbedding& embedding,
    DualGraph& dual, VertexIndexMap vertex_index)
{
    const dummy_property_map unused;
    boost::planar_dual(
        g, embedding, dual, unused, unused, unused, vertex_index);
}

template < typename Graph, typename PlanarEmbedding, typename DualGraph >
void planar_dual(
    const Graph& g, const PlanarEmbedding& embedding, DualGraph& dual)
{
    boost::planar_dual(g, embedding, dual, diversion_detail::indices_of(g));
}

} // namespace boost

#endif

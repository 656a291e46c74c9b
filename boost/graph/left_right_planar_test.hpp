// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_LEFT_RIGHT_PLANAR_TEST_HPP
#define BOOST_GRAPH_LEFT_RIGHT_PLANAR_TEST_HPP

#include <boost/graph/diversion_detail/adapter/write_embedding.hpp>
#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>

// U. Brandes, "The Left-Right Planarity Test", after H. de Fraysseix and
// P. Rosenstiehl.

namespace boost
{

/// Whether g is planar. If so, fills `embedding` as
/// `boyer_myrvold_planarity_test` does; if not, leaves it alone. O(n + m).
template < typename Graph, typename PlanarEmbedding, typename VertexIndexMap >
bool left_right_planarity_test(
    const Graph& g, PlanarEmbedding&& embedding, VertexIndexMap vertex_index)
{
    using namespace diversion_detail;
    const numbered_graph< Graph, VertexIndexMap > graph(g, vertex_index);
    incidence_lists incidence = incidence_of(graph.flat());
    const optional< rotation_system > rotation
        = embed_by_blocks(graph.flat(), incidence);
    if (rotation)
        // Only the overload for flat arrays takes the lists over.
        // NOLINTNEXTLINE(performance-move-const-arg)
        write_embedding(graph, std::move(incidence), *rotation, embedding);
    return rotation.has_value();
}

/// The verdict alone.
template < typename Graph, typename VertexIndexMap >
bool left_right_planarity_test(
    const Graph& g, dummy_property_map, VertexIndexMap vertex_index)
{
    using namespace diversion_detail;
    const numbered_graph< Graph, VertexIndexMap > graph(g, vertex_index);
    return planarity_tester().is_planar(
        graph.flat(), incidence_of(graph.flat()));
}

template < typename Graph, typename PlanarEmbedding = dummy_property_map >
bool left_right_planarity_test(const Graph& g, PlanarEmbedding&& embedding = {})
{
    return boost::left_right_planarity_test(
        g, embedding, diversion_detail::indices_of(g));
}

} // namespace boost

#endif

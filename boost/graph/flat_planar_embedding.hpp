// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_FLAT_PLANAR_EMBEDDING_HPP
#define BOOST_GRAPH_FLAT_PLANAR_EMBEDDING_HPP

#include <boost/graph/diversion_detail/adapter/read_embedding.hpp>
#include <boost/graph/diversion_detail/adapter/write_embedding.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range.hpp>

#include <functional>
#include <memory>

namespace boost
{

namespace diversion_detail
{

template < typename Edge >
struct edge_of_dart
{
    const Edge* edges = nullptr;

    const Edge& operator()(index dart) const { return edges[edge_of(dart)]; }
};

template < typename Graph >
struct flat_rings
{
    using edge = typename graph_traits< Graph >::edge_descriptor;
    using vertex = typename graph_traits< Graph >::vertex_descriptor;

    struct ring
    {
        using value_type = edge;
        using const_iterator
            = transform_iterator< edge_of_dart< edge >, const index* >;
        using iterator = const_iterator;

        iterator begin() const
        {
            return { whole->darts.data() + first, { whole->edges.data() } };
        }
        iterator end() const { return begin() + count; }
        std::size_t size() const { return count; }
        bool empty() const { return count == 0; }

        const flat_rings* whole;
        index first;
        index count;
    };

    std::function< std::size_t(const vertex&) > number_of;
    large_vector< edge > edges;
    large_vector< index > darts; // ring by ring
    large_vector< ring > rings;
    ring no_ring = { this, 0, 0 };

    template < typename Embedding >
    static flat_rings& of(const Embedding& embedding)
    {
        return *embedding.m_rings;
    }
};

} // namespace diversion_detail

/// The readable part of a PlanarEmbedding, on flat arrays: its lists have no
/// `clear` or `push_back`. `left_right_planarity_test` and
/// `straight_line_embedding` size and fill it. Like any property map, its
/// copies share their contents.
template < typename Graph >
class flat_planar_embedding
{
    using contents = diversion_detail::flat_rings< Graph >;

public:
    using key_type = typename contents::vertex;
    using value_type = typename contents::ring;
    using reference = const value_type&;
    using category = lvalue_property_map_tag;

    flat_planar_embedding() = default;

    /// The same order as any other PlanarEmbedding of g.
    template < typename PlanarEmbedding, typename VertexIndexMap >
    flat_planar_embedding(const Graph& g, const PlanarEmbedding& other,
        VertexIndexMap vertex_index)
    {
        const diversion_detail::edge_finder< Graph, VertexIndexMap > graph(
            g, vertex_index);
        write_embedding(
            graph, graph.incidence(), read_embedding(graph, other), *this);
    }

    template < typename PlanarEmbedding >
    flat_planar_embedding(const Graph& g, const PlanarEmbedding& other)
        : flat_planar_embedding(g, other, diversion_detail::indices_of(g))
    {
    }

    /// The edges around v in order; none until the map is filled.
    reference operator[](const key_type& v) const
    {
        const contents& own = *m_rings;
        const std::size_t number = own.number_of ? own.number_of(v) : 0;
        return number < own.rings.size() ? own.rings[number] : own.no_ring;
    }

    friend reference get(
        const flat_planar_embedding& embedding, const key_type& v)
    {
        return embedding[v];
    }

private:
    friend contents;

    std::shared_ptr< contents > m_rings = std::make_shared< contents >();
};

namespace diversion_detail
{

template < typename Graph, typename VertexIndexMap >
void write_embedding(const numbered_graph< Graph, VertexIndexMap >& graph,
    incidence_lists incidence, const rotation_system& rotation,
    flat_planar_embedding< Graph >& embedding)
{
    auto& own = flat_rings< Graph >::of(embedding);
    own.number_of = [vertex_index = graph.index_map()](const auto& v)
    { return static_cast< std::size_t >(get(vertex_index, v)); };
    own.rings.clear();
    own.edges.clear();
    own.edges.reserve(graph.flat().edge_count());
    for (index edge = 0; edge < graph.flat().edge_count(); ++edge)
        own.edges.push_back(graph.descriptor(edge));
    own.darts = std::move(incidence.items);
    own.rings.reserve(incidence.size());
    for (index vertex = 0; vertex < incidence.size(); ++vertex)
    {
        const index first = incidence.starts[vertex];
        const index end = incidence.starts[vertex + 1];
        for (index place = first + 1; place < end; ++place)
            own.darts[place] = rotation[own.darts[place - 1]];
        own.rings.push_back({ &own, first, end - first });
    }
}

/// While the graph lists the same edges between the same ends, the rings need
/// no search for their edges.
template < typename Graph, typename VertexIndexMap >
rotation_system read_embedding(
    const edge_finder< Graph, VertexIndexMap >& graph,
    const flat_planar_embedding< Graph >& embedding)
{
    const auto& own = flat_rings< Graph >::of(embedding);
    const flat_graph& flat = graph.flat();
    bool is_current = own.edges.size() == flat.edge_count()
        && own.rings.size() == flat.vertex_count;
    for (index edge = 0; is_current && edge < flat.edge_count(); ++edge)
        is_current = own.edges[edge] == graph.descriptor(edge);
    rotation_system rotation(is_current ? flat.dart_count() : 0);
    for (index vertex = 0; is_current && vertex < flat.vertex_count; ++vertex)
    {
        const index* const ring = own.darts.data() + own.rings[vertex].first;
        const index count = own.rings[vertex].count;
        for (index place = 0; place < count; ++place)
        {
            is_current = is_current && flat.tail(ring[place]) == vertex;
            rotation[ring[place]] = ring[place + 1 == count ? 0 : place + 1];
        }
    }
    if (is_current)
        return rotation;
    return embedding_reader< Graph, VertexIndexMap >(graph).read(embedding);
}

} // namespace diversion_detail

} // namespace boost

#endif

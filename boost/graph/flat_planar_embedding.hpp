// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_FLAT_PLANAR_EMBEDDING_HPP
#define BOOST_GRAPH_FLAT_PLANAR_EMBEDDING_HPP

#include <boost/graph/diversion_detail/adapter/write_embedding.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range.hpp>

#include <functional>
#include <memory>

namespace boost
{

namespace diversion_detail
{
struct flat_embedding_writer;
}

/// A PlanarEmbedding on flat arrays, for `left_right_planarity_test` or
/// `straight_line_embedding` to size and fill. Like any property map, its
/// copies share their contents.
template < typename Graph >
class flat_planar_embedding
{
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

public:
    using key_type = typename graph_traits< Graph >::vertex_descriptor;
    using value_type = iterator_range< const edge_descriptor* >;
    using reference = const value_type&;
    using category = lvalue_property_map_tag;

    /// The edges around v in order; none until the map is filled.
    reference operator[](const key_type& v) const
    {
        const contents& own = *m_contents;
        const std::size_t number = own.number_of ? own.number_of(v) : 0;
        return number < own.rings.size() ? own.rings[number] : own.no_ring;
    }

    friend reference get(
        const flat_planar_embedding& embedding, const key_type& v)
    {
        return embedding[v];
    }

private:
    friend struct diversion_detail::flat_embedding_writer;

    struct contents
    {
        std::function< std::size_t(const key_type&) > number_of;
        diversion_detail::large_vector< edge_descriptor > edges;
        diversion_detail::large_vector< value_type > rings; // into `edges`
        value_type no_ring = value_type();
    };

    std::shared_ptr< contents > m_contents = std::make_shared< contents >();
};

namespace diversion_detail
{

struct flat_embedding_writer
{
    template < typename Graph >
    static auto& contents_of(flat_planar_embedding< Graph >& embedding)
    {
        return *embedding.m_contents;
    }
};

template < typename Graph, typename VertexIndexMap >
void write_embedding(const numbered_graph< Graph, VertexIndexMap >& graph,
    const incidence_lists& incidence, const rotation_system& rotation,
    flat_planar_embedding< Graph >& embedding)
{
    auto& own = flat_embedding_writer::contents_of(embedding);
    own.number_of = [vertex_index = graph.index_map()](const auto& v)
    { return static_cast< std::size_t >(get(vertex_index, v)); };
    own.rings.assign(graph.flat().vertex_count, own.no_ring);
    own.edges.clear();
    own.edges.reserve(graph.flat().dart_count());
    for_each_ring(graph, incidence, rotation,
        [&](const auto& v, const auto* first, const auto* last)
        {
            const auto* const start = own.edges.data() + own.edges.size();
            own.edges.insert(own.edges.end(), first, last);
            own.rings[graph.number(v)]
                = make_iterator_range(start, start + (last - first));
        });
}

} // namespace diversion_detail

} // namespace boost

#endif

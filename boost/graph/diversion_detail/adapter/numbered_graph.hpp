// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_NUMBERED_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_NUMBERED_GRAPH_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/graph/diversion_errors.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/throw_exception.hpp>

#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

inline void require_countable(std::uintmax_t count, const char* what)
{
    if (count > max_element_count)
        BOOST_THROW_EXCEPTION(graph_too_large("the graph has "
            + std::to_string(count) + " " + what + "; the limit is "
            + std::to_string(max_element_count)));
}

/// The caller's graph beside its flat copy. Vertices keep their indices, which
/// may have gaps; edges are numbered in the order of `edges(g)`.
template < typename Graph, typename VertexIndexMap >
class numbered_graph
{
public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    static_assert(is_undirected_graph< Graph >::value,
        "this algorithm needs an undirected graph; copy the directed one into "
        "an undirected type");
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept< Graph >));
    BOOST_CONCEPT_ASSERT((EdgeListGraphConcept< Graph >));
    BOOST_CONCEPT_ASSERT(
        (ReadablePropertyMapConcept< VertexIndexMap, vertex_descriptor >));

    numbered_graph(const Graph& g, VertexIndexMap vertex_index)
        : m_graph(&g)
        , m_vertex_index(vertex_index)
    {
        require_countable(num_vertices(g), "vertices");
        require_countable(num_edges(g), "edges");
        record_vertices();
        m_edges.reserve(num_edges(g));
        m_flat.tails.reserve(2 * std::size_t(num_edges(g)));
        const auto all = edges(g);
        for (auto position = all.first; position != all.second; ++position)
        {
            const edge_descriptor& e = *position;
            m_edges.push_back(handle_of(position, keeps_iterators()));
            m_flat.add_edge(number(source(e, g)), number(target(e, g)));
        }
    }

    const Graph& graph() const { return *m_graph; }
    const flat_graph& flat() const { return m_flat; }
    edge_descriptor descriptor(index edge) const
    {
        return edge_at(m_edges[edge], keeps_iterators());
    }

    void prefetch_descriptor(index edge) const { prefetch(&m_edges[edge]); }

    /// For a vertex that the graph itself handed out.
    index number(const vertex_descriptor& v) const
    {
        return static_cast< index >(get(m_vertex_index, v));
    }

    /// `no_index` unless the vertex is in the graph.
    index find_vertex(const vertex_descriptor& v) const
    {
        if (v == graph_traits< Graph >::null_vertex())
            return no_index;
        const auto position
            = static_cast< std::size_t >(get(m_vertex_index, v));
        return position < m_present.size() && m_present[position] != 0
            ? static_cast< index >(position)
            : no_index;
    }

    index require_vertex(const vertex_descriptor& v, const char* role) const
    {
        const index found = find_vertex(v);
        if (found == no_index)
            BOOST_THROW_EXCEPTION(
                bad_graph(std::string(role) + " is not a vertex of the graph"));
        return found;
    }

    std::string describe(index edge) const
    {
        return "edge (" + std::to_string(m_flat.source(edge)) + ", "
            + std::to_string(m_flat.target(edge)) + ")";
    }

    template < typename OutputIterator >
    void write_edges(
        const std::vector< index >& numbers, OutputIterator out) const
    {
        for (const index edge : numbers)
            *out++ = descriptor(edge);
    }

private:
    // An adjacency_list's edge iterator is a third the size of its descriptor.
    using edge_iterator = typename graph_traits< Graph >::edge_iterator;
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an iterator may be a pointer.
    static constexpr std::size_t iterator_size = sizeof(edge_iterator);
    using keeps_iterators = std::integral_constant< bool,
        (iterator_size < sizeof(edge_descriptor)) >;
    using edge_handle = std::conditional_t< keeps_iterators::value,
        edge_iterator, edge_descriptor >;

    static edge_iterator handle_of(
        const edge_iterator& position, std::true_type)
    {
        return position;
    }
    static edge_descriptor handle_of(
        const edge_iterator& position, std::false_type)
    {
        return *position;
    }
    static edge_descriptor edge_at(
        const edge_iterator& position, std::true_type)
    {
        return *position;
    }
    static edge_descriptor edge_at(const edge_descriptor& e, std::false_type)
    {
        return e;
    }
    void record_vertices()
    {
        m_present.assign(num_vertices(*m_graph), 0);
        for (const vertex_descriptor& v :
            make_iterator_range(vertices(*m_graph)))
        {
            const auto position
                = static_cast< std::size_t >(get(m_vertex_index, v));
            if (position >= max_element_count)
                BOOST_THROW_EXCEPTION(
                    bad_graph("vertex index " + std::to_string(position)
                        + " is out of range; fill in the vertex index map"));
            if (position >= m_present.size())
                m_present.resize(position + 1);
            if (m_present[position] != 0)
                BOOST_THROW_EXCEPTION(bad_graph("two vertices have the index "
                    + std::to_string(position)
                    + "; fill in the vertex index map"));
            m_present[position] = 1;
        }
        m_flat.vertex_count = static_cast< index >(m_present.size());
    }

    const Graph* m_graph;
    VertexIndexMap m_vertex_index;
    flat_graph m_flat;
    std::vector< edge_handle > m_edges;
    std::vector< unsigned char > m_present;
};

} // namespace diversion_detail
} // namespace boost

#endif

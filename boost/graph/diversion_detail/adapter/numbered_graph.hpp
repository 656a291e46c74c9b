// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_NUMBERED_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_NUMBERED_GRAPH_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/diversion_detail/adapter/edge_listing.hpp>
#include <boost/graph/diversion_detail/adapter/saved_descriptors.hpp>
#include <boost/graph/diversion_detail/adapter/turned_edge.hpp>
#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/graph/diversion_errors.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <boost/graph/diversion_detail/adapter/given_maps.hpp>
#include <memory>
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

template < typename Edge, typename OutputIterator >
auto write_edge(const Edge& e, OutputIterator& out, int)
    -> decltype(void(*out++ = e))
{
    *out++ = e;
}

template < typename Edge, typename OutputIterator >
void write_edge(const Edge&, OutputIterator&, long)
{
    static_assert(sizeof(OutputIterator) == 0,
        "out must be an output iterator for edge descriptors; for a container "
        "c, pass std::back_inserter(c)");
}

/// Marks the few algorithms that also take a directed graph.
struct directed_too
{
};

/// The caller's graph beside its flat copy. Vertices keep their indices, which
/// may have gaps; edges are numbered as they are listed, and an arc runs along
/// its even dart.
template < typename Graph, typename VertexIndexMap >
class numbered_graph
{
public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    using index_map_type = decltype(diversion_detail::usable_indices(
        std::declval< VertexIndexMap >(),
        weight_map_traits< VertexIndexMap >()));

    BOOST_CONCEPT_ASSERT((VertexListGraphConcept< Graph >));

    BOOST_CONCEPT_ASSERT(
        (ReadablePropertyMapConcept< index_map_type, vertex_descriptor >));

    numbered_graph(const Graph& g, VertexIndexMap vertex_index)
        : numbered_graph(g, vertex_index, directed_too())
    {
        static_assert(is_undirected_graph< Graph >::value,
            "this algorithm needs an undirected graph; for a diversion that "
            "obeys the directions, call directed_network_diversion, or else "
            "ignore them with make_undirected_view");
    }

    numbered_graph(const Graph& g, VertexIndexMap vertex_index, directed_too)
        : m_graph(&g)
        , m_vertex_index(diversion_detail::usable_indices(
              vertex_index, weight_map_traits< VertexIndexMap >()))
    {
        require_countable(num_vertices(g), "vertices");
        const std::uintmax_t edge_count = listing::count(g);
        require_countable(edge_count, "edges");
        record_vertices();
        m_edges.reserve(edge_count);
        m_flat.tails.reserve(2 * edge_count);
        listing::for_each(g,
            [&](const edge_descriptor& e, const edge_handle& handle)
            {
                m_edges.push_back(handle);
                m_flat.add_edge(number(source(e, g)), number(target(e, g)));
            });
    }

    const Graph& graph() const { return *m_graph; }
    index_map_type index_map() const { return m_vertex_index; }
    const flat_graph& flat() const { return m_flat; }
    edge_descriptor descriptor(index edge) const
    {
        return m_saved ? m_saved->darts[2 * edge]
                       : listing::edge_at(m_edges[edge]);
    }

    /// The dart's edge as an out-edge of its tail.
    edge_descriptor leaving(index dart) const
    {
        if (m_saved)
            return m_saved->darts[dart];
        return diversion_detail::turned(
            descriptor(edge_of(dart)), dart % 2 != 0, *m_graph, 0);
    }

    /// From then on, neither the caller's graph nor its index map is read.
    void rely_on(std::shared_ptr< const saved_descriptors< Graph > > saved)
    {
        m_saved = std::move(saved);
        m_graph = m_saved->copy.get();
        m_edges = large_vector< edge_handle >();
    }

    void prefetch_descriptor(index edge) const
    {
        diversion_detail::prefetch(&m_edges[edge]);
    }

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
        if (m_saved)
            return m_saved->number_of(v);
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
            diversion_detail::write_edge(descriptor(edge), out, 0);
    }

    /// The numbers must be in order.
    std::vector< vertex_descriptor > vertices_at(
        const std::vector< index >& numbers) const
    {
        std::vector< vertex_descriptor > found(numbers.size());
        const auto offer = [&](const vertex_descriptor& v, index own)
        {
            const auto place
                = std::lower_bound(numbers.begin(), numbers.end(), own);
            if (place != numbers.end() && *place == own)
                found[static_cast< std::size_t >(place - numbers.begin())] = v;
        };
        if (m_saved)
            for (const auto& saved : m_saved->numbers)
                offer(saved.first, saved.second);
        else
            for (const auto& v : make_iterator_range(vertices(*m_graph)))
                offer(v, number(v));
        return found;
    }

protected:
    void forget_ends() { m_flat = flat_graph(); }

private:
    using listing = edge_listing< Graph >;
    using edge_handle = typename listing::handle;

    void record_vertices()
    {
        m_present.assign(num_vertices(*m_graph), 0);
        for (const auto& v : make_iterator_range(vertices(*m_graph)))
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
    index_map_type m_vertex_index;
    flat_graph m_flat;
    large_vector< edge_handle > m_edges;
    std::vector< unsigned char > m_present;
    std::shared_ptr< const saved_descriptors< Graph > > m_saved;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_UNDIRECTED_VIEW_HPP
#define BOOST_GRAPH_UNDIRECTED_VIEW_HPP

#include <boost/graph/adjacency_iterator.hpp>
#include <boost/graph/diversion_detail/adapter/arc_pairs.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <memory>
#include <utility>

namespace boost
{

/// A directed graph seen without its directions. Two opposite arcs are one
/// edge, and so is an arc without one. The graph's property maps take the
/// view's edges, each of which has the value of its first arc. The graph must
/// outlive the view unchanged. Copies share their contents.
template < typename Graph, typename VertexIndexMap >
class undirected_view
{
    using traits = graph_traits< Graph >;
    using index = diversion_detail::index;
    using arc_pairs = diversion_detail::arc_pairs< Graph >;

public:
    struct traversal_category : incidence_graph_tag,
                                adjacency_graph_tag,
                                vertex_list_graph_tag,
                                edge_list_graph_tag
    {
    };

    using vertex_descriptor = typename traits::vertex_descriptor;
    using edge_descriptor
        = diversion_detail::view_edge< typename traits::edge_descriptor >;
    using directed_category = undirected_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using vertex_iterator = typename traits::vertex_iterator;
    using vertices_size_type = typename traits::vertices_size_type;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;

private:
    template < index Darts >
    struct describer
    {
        const arc_pairs* pairs = nullptr;

        edge_descriptor operator()(index number) const
        {
            return { pairs->first_arcs[Darts * number / 2], Darts * number };
        }
    };

public:
    using edge_iterator
        = transform_iterator< describer< 2 >, counting_iterator< index > >;
    using out_edge_iterator
        = transform_iterator< describer< 1 >, const index* >;
    using adjacency_iterator =
        typename adjacency_iterator_generator< undirected_view,
            vertex_descriptor, out_edge_iterator >::type;

    undirected_view(const Graph& g, VertexIndexMap vertex_index)
        : m_graph(&g)
        , m_vertex_index(vertex_index)
        , m_pairs(std::make_shared< const arc_pairs >(g, vertex_index))
    {
        static_assert(is_directed_graph< Graph >::value,
            "this graph is undirected already, and needs no view");
    }

    static vertex_descriptor null_vertex() { return traits::null_vertex(); }

    const Graph& underlying() const { return *m_graph; }
    VertexIndexMap index_map() const { return m_vertex_index; }

    /// The graph's bundled properties.
    template < typename Descriptor >
    decltype(auto) operator[](const Descriptor& key) const
    {
        return (*m_graph)[key];
    }

    friend std::pair< vertex_iterator, vertex_iterator > vertices(
        const undirected_view& view)
    {
        return vertices(*view.m_graph);
    }
    friend vertices_size_type num_vertices(const undirected_view& view)
    {
        return num_vertices(*view.m_graph);
    }
    friend std::size_t num_edges(const undirected_view& view)
    {
        return view.m_pairs->first_arcs.size();
    }

    friend std::pair< edge_iterator, edge_iterator > edges(
        const undirected_view& view)
    {
        const describer< 2 > describe = { view.m_pairs.get() };
        return { edge_iterator(0, describe),
            edge_iterator(view.m_pairs->edges.edge_count(), describe) };
    }

    friend std::pair< out_edge_iterator, out_edge_iterator > out_edges(
        const vertex_descriptor& v, const undirected_view& view)
    {
        const describer< 1 > describe = { view.m_pairs.get() };
        const auto darts = view.m_pairs->incidence[static_cast< index >(
            get(view.m_vertex_index, v))];
        return { out_edge_iterator(darts.begin(), describe),
            out_edge_iterator(darts.end(), describe) };
    }

    friend std::size_t out_degree(
        const vertex_descriptor& v, const undirected_view& view)
    {
        return make_iterator_range(out_edges(v, view)).size();
    }

    friend std::pair< adjacency_iterator, adjacency_iterator >
    adjacent_vertices(const vertex_descriptor& v, const undirected_view& view)
    {
        const auto all = out_edges(v, view);
        return { adjacency_iterator(all.first, &view),
            adjacency_iterator(all.second, &view) };
    }

    friend vertex_descriptor source(
        const edge_descriptor& e, const undirected_view& view)
    {
        const typename traits::edge_descriptor& arc = e;
        return e.dart % 2 == 0 ? source(arc, *view.m_graph)
                               : target(arc, *view.m_graph);
    }

    friend vertex_descriptor target(
        const edge_descriptor& e, const undirected_view& view)
    {
        const typename traits::edge_descriptor& arc = e;
        return e.dart % 2 == 0 ? target(arc, *view.m_graph)
                               : source(arc, *view.m_graph);
    }

    friend std::pair< edge_descriptor, bool > edge(const vertex_descriptor& u,
        const vertex_descriptor& v, const undirected_view& view)
    {
        for (const edge_descriptor& e : make_iterator_range(out_edges(u, view)))
            if (target(e, view) == v)
                return { e, true };
        return { edge_descriptor(), false };
    }

private:
    const Graph* m_graph;
    VertexIndexMap m_vertex_index;
    std::shared_ptr< const arc_pairs > m_pairs;
};

// Its indices are its own. Every other property is the graph's, and can only be
// read.

template < typename Graph, typename VertexIndexMap, typename Property >
struct property_map< undirected_view< Graph, VertexIndexMap >, Property >
{
    using type = typename property_map< Graph, Property >::const_type;
    using const_type = type;
};

template < typename Graph, typename VertexIndexMap >
struct property_map< undirected_view< Graph, VertexIndexMap >, vertex_index_t >
{
    using type = VertexIndexMap;
    using const_type = type;
};

template < typename Graph, typename VertexIndexMap >
struct property_map< undirected_view< Graph, VertexIndexMap >, edge_index_t >
{
    using type = function_property_map< diversion_detail::view_edge_number,
        typename undirected_view< Graph, VertexIndexMap >::edge_descriptor,
        std::size_t >;
    using const_type = type;
};

template < typename Graph, typename VertexIndexMap >
VertexIndexMap get(
    vertex_index_t, const undirected_view< Graph, VertexIndexMap >& view)
{
    return view.index_map();
}

template < typename Graph, typename VertexIndexMap >
typename property_map< undirected_view< Graph, VertexIndexMap >,
    edge_index_t >::type
get(edge_index_t, const undirected_view< Graph, VertexIndexMap >&)
{
    return {};
}

template < typename Property, typename Graph, typename VertexIndexMap >
auto get(
    Property property, const undirected_view< Graph, VertexIndexMap >& view)
{
    return get(property, view.underlying());
}

template < typename Property, typename Graph, typename VertexIndexMap,
    typename Key >
auto get(Property property,
    const undirected_view< Graph, VertexIndexMap >& view, const Key& key)
{
    return get(get(property, view), key);
}

namespace diversion_detail
{

template < typename Graph, typename VertexIndexMap >
struct has_map< undirected_view< Graph, VertexIndexMap >, edge_weight_t >
    : has_map< Graph, edge_weight_t >
{
};

} // namespace diversion_detail

/// In O(m log n).
template < typename Graph, typename VertexIndexMap >
undirected_view< Graph, VertexIndexMap > make_undirected_view(
    const Graph& g, VertexIndexMap vertex_index)
{
    return { g, vertex_index };
}

/// For a graph without `vertex_index`, such as an arrangement, the view numbers
/// the vertices itself.
template < typename Graph >
auto make_undirected_view(const Graph& g)
{
    return boost::make_undirected_view(g,
        diversion_detail::vertex_indices_of(
            g, diversion_detail::has_map< Graph, vertex_index_t >()));
}

template < typename Graph, typename... VertexIndexMap >
void make_undirected_view(const Graph&&, VertexIndexMap...) = delete;

} // namespace boost

#endif // BOOST_GRAPH_UNDIRECTED_VIEW_HPP

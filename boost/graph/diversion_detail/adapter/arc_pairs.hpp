// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ARC_PAIRS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ARC_PAIRS_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>
#include <boost/graph/diversion_detail/adapter/given_maps.hpp>

#include <algorithm>
#include <memory>
#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Value >
struct held_value
{
    Value value;

    operator const Value&() const { return value; }
};

/// An edge of an undirected view. It is its first arc, so that the graph's maps
/// take it.
template < typename Arc >
struct view_edge
    : std::conditional_t< std::is_class< Arc >::value, Arc, held_value< Arc > >
{
    using base = std::conditional_t< std::is_class< Arc >::value, Arc,
        held_value< Arc > >;

    view_edge()
        : base()
    {
    }
    view_edge(const Arc& first, index number)
        : base { first }
        , dart(number)
    {
    }

    friend bool operator==(const view_edge& a, const view_edge& b)
    {
        return edge_of(a.dart) == edge_of(b.dart);
    }
    friend bool operator!=(const view_edge& a, const view_edge& b)
    {
        return !(a == b);
    }
    friend bool operator<(const view_edge& a, const view_edge& b)
    {
        return edge_of(a.dart) < edge_of(b.dart);
    }

    index dart = no_index; // odd against the first arc
};

/// A directed graph's arcs, with opposite ones joined. Among parallel arcs, the
/// first of one direction joins the first of the other, and so on.
template < typename Graph >
struct arc_pairs
{
    using arc = typename graph_traits< Graph >::edge_descriptor;

    template < typename VertexIndexMap >
    arc_pairs(const Graph& g, VertexIndexMap vertex_index)
    {
        const edge_finder< Graph, VertexIndexMap > arcs(
            g, vertex_index, directed_too());
        const flat_graph& flat = arcs.flat();
        std::vector< bool > is_second(flat.edge_count());
        for (index tail = 0; tail < flat.vertex_count; ++tail)
            for (auto darts = arcs.incidence()[tail]; !darts.empty();)
            {
                const index head = flat.head(darts.front());
                const auto last = std::find_if(darts.begin(), darts.end(),
                    [&](index dart) { return flat.head(dart) != head; });
                if (tail < head)
                    mark_seconds(darts.begin(), last, is_second);
                darts = { last, darts.end() };
            }

        edges.vertex_count = flat.vertex_count;
        for (index number = 0; number < flat.edge_count(); ++number)
            if (!is_second[number])
            {
                first_arcs.push_back(arcs.descriptor(number));
                edges.add_edge(flat.source(number), flat.target(number));
            }
        incidence = incidence_of(edges);
    }

    large_vector< arc > first_arcs;
    flat_graph edges;
    incidence_lists incidence;

private:
    /// The darts are those from one vertex to another, in order; an odd one is
    /// an arc back.
    static void mark_seconds(
        const index* first, const index* last, std::vector< bool >& is_second)
    {
        const auto is_back = [](index dart) { return dart % 2 != 0; };
        const index* back = std::find_if(first, last, is_back);
        for (const index* forth = std::find_if_not(first, last, is_back);
             forth != last && back != last;
             forth = std::find_if_not(forth + 1, last, is_back),
                          back = std::find_if(back + 1, last, is_back))
            is_second[edge_of((std::max)(*forth, *back))] = true;
    }
};

/// Indices for a graph that has none, by the order of its vertex descriptors.
template < typename Graph >
class sorted_vertex_index
{
public:
    using key_type = typename graph_traits< Graph >::vertex_descriptor;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = readable_property_map_tag;

    sorted_vertex_index() = default;

    explicit sorted_vertex_index(const Graph& g)
        : m_saved(std::make_shared< saved_descriptors< Graph > >())
    {
        for (const auto& v : make_iterator_range(vertices(g)))
            m_saved->vertices.emplace_back(
                v, static_cast< index >(m_saved->vertices.size()));
        std::sort(m_saved->vertices.begin(), m_saved->vertices.end(),
            [](const auto& a, const auto& b)
            { return diversion_detail::precedes(a.first, b.first); });
    }

    std::size_t operator[](const key_type& v) const
    {
        return m_saved->number_of(v);
    }
    friend std::size_t get(
        const sorted_vertex_index& indices, const key_type& v)
    {
        return indices[v];
    }

private:
    std::shared_ptr< saved_descriptors< Graph > > m_saved;
};

template < typename Graph >
auto vertex_indices_of(const Graph& g, std::true_type)
{
    return get(vertex_index, g);
}

template < typename Graph >
sorted_vertex_index< Graph > vertex_indices_of(const Graph& g, std::false_type)
{
    return sorted_vertex_index< Graph >(g);
}

template < typename Edge >
struct view_edge_index
{
    using key_type = Edge;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = readable_property_map_tag;

    std::size_t operator[](const Edge& e) const { return edge_of(e.dart); }
    friend std::size_t get(view_edge_index indices, const Edge& e)
    {
        return indices[e];
    }
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ARC_PAIRS_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ARC_PAIRS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ARC_PAIRS_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>

#include <algorithm>
#include <boost/property_map/function_property_map.hpp>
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

template < typename Graph >
auto vertex_indices_of(const Graph& g, std::true_type)
{
    return get(vertex_index, g);
}

template < typename Graph >
struct saved_number
{
    std::shared_ptr< const saved_descriptors< Graph > > saved;

    std::size_t operator()(
        const typename graph_traits< Graph >::vertex_descriptor& v) const
    {
        return saved->number_of(v);
    }
};

/// Indices for a graph that has none, in the order of its vertices.
template < typename Graph >
auto vertex_indices_of(const Graph& g, std::false_type)
{
    const auto saved = std::make_shared< saved_descriptors< Graph > >();
    saved->save_vertices(g,
        [&](const auto&)
        { return static_cast< index >(saved->numbers.size()); });
    return make_function_property_map<
        typename graph_traits< Graph >::vertex_descriptor >(
        saved_number< Graph > { saved });
}

struct view_edge_number
{
    template < typename Edge >
    std::size_t operator()(const Edge& e) const
    {
        return edge_of(e.dart);
    }
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ARC_PAIRS_HPP

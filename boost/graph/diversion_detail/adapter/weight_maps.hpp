// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WEIGHT_MAPS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WEIGHT_MAPS_HPP

#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/make_void.hpp>

#include <type_traits>

namespace boost
{

template < class, class, class, class, class, class, class >
class adjacency_list;
template < typename, typename, typename, typename, typename >
class adjacency_matrix;
template < typename, typename, typename, typename, typename, typename >
class compressed_sparse_row_graph;
template < typename, typename, typename >
class directed_graph;
template < typename, typename, typename >
class filtered_graph;
template < class, class >
class reverse_graph;
template < typename >
class subgraph;
template < typename, typename, typename >
struct bgl_named_params;
template < typename, typename, typename >
class undirected_graph;

namespace diversion_detail
{

// A wrong weight map is stopped by one static_assert, and then replaced, so
// that no errors from deeper down follow.

template < typename WeightMap, typename = void >
struct weight_map_traits : std::false_type
{
    using weight = int;
};

template < typename WeightMap >
struct weight_map_traits< WeightMap,
    void_t< typename property_traits< WeightMap >::value_type > >
    : std::true_type
{
    using stored
        = std::remove_cv_t< typename property_traits< WeightMap >::value_type >;

    // Sums of bools are counts.
    using weight = std::conditional_t< std::is_same< stored, bool >::value, int,
        stored >;
};

template < typename WeightMap >
using weight_of = typename weight_map_traits< WeightMap >::weight;

template < typename >
struct is_named_parameter : std::false_type
{
};

template < typename Value, typename Tag, typename Rest >
struct is_named_parameter< bgl_named_params< Value, Tag, Rest > >
    : std::true_type
{
};

template < typename WeightMap >
WeightMap usable_weights(WeightMap weight, std::true_type)
{
    return weight;
}

template < typename WeightMap >
static_property_map< int > usable_weights(WeightMap, std::false_type)
{
    static_assert(weight_map_traits< WeightMap >::value
            || is_named_parameter< WeightMap >::value,
        "the weights must be a property map; for a function or a lambda, pass "
        "make_function_property_map<edge_descriptor>(f)");
    static_assert(!is_named_parameter< WeightMap >::value,
        "the weights must be a property map; these algorithms take no named "
        "parameters, so pass w and not weight_map(w)");
    return { 0 };
}

/// Asking one of BGL's containers for a property that it lacks is an error by
/// itself, so those are judged by their types.
template < typename Graph, typename = void >
struct has_weights_by_call : std::false_type
{
};

template < typename Graph >
struct has_weights_by_call< Graph,
    void_t< decltype(get(edge_weight, std::declval< const Graph& >())) > >
    : std::true_type
{
};

/// Hides a graph from BGL's templates, but not from a caller's own `get`.
template < typename Graph >
struct disguised
{
    operator const Graph&() const;
};

template < typename Graph, typename EdgeProperty >
using has_weights_by_type = std::integral_constant< bool,
    lookup_one_property< EdgeProperty, edge_weight_t >::found
        || has_weights_by_call< disguised< Graph > >::value >;

template < typename Graph >
struct has_weights : has_weights_by_call< Graph >
{
};

template < typename Out, typename Vertices, typename Direction, typename Vertex,
    typename Edge, typename Whole, typename Edges >
struct has_weights<
    adjacency_list< Out, Vertices, Direction, Vertex, Edge, Whole, Edges > >
    : has_weights_by_type< adjacency_list< Out, Vertices, Direction, Vertex,
                               Edge, Whole, Edges >,
          Edge >
{
};

template < typename Direction, typename Vertex, typename Edge, typename Whole,
    typename Allocator >
struct has_weights<
    adjacency_matrix< Direction, Vertex, Edge, Whole, Allocator > >
    : has_weights_by_type<
          adjacency_matrix< Direction, Vertex, Edge, Whole, Allocator >, Edge >
{
};

template < typename Direction, typename Vertex, typename Edge, typename Whole,
    typename VertexIndex, typename EdgeIndex >
struct has_weights< compressed_sparse_row_graph< Direction, Vertex, Edge, Whole,
    VertexIndex, EdgeIndex > >
    : has_weights_by_type< compressed_sparse_row_graph< Direction, Vertex, Edge,
                               Whole, VertexIndex, EdgeIndex >,
          Edge >
{
};

template < typename Vertex, typename Edge, typename Whole >
struct has_weights< undirected_graph< Vertex, Edge, Whole > >
    : has_weights_by_type< undirected_graph< Vertex, Edge, Whole >, Edge >
{
};

template < typename Vertex, typename Edge, typename Whole >
struct has_weights< directed_graph< Vertex, Edge, Whole > >
    : has_weights_by_type< directed_graph< Vertex, Edge, Whole >, Edge >
{
};

template < typename Graph, typename Edges, typename Vertices >
struct has_weights< filtered_graph< Graph, Edges, Vertices > >
    : std::integral_constant< bool,
          has_weights< std::remove_const_t< Graph > >::value
              || has_weights_by_call< disguised<
                  filtered_graph< Graph, Edges, Vertices > > >::value >
{
};

template < typename Graph, typename Reference >
struct has_weights< reverse_graph< Graph, Reference > >
    : has_weights< std::remove_const_t< Graph > >
{
};

template < typename Graph >
struct has_weights< subgraph< Graph > > : has_weights< Graph >
{
};

template < typename Graph >
auto default_weights(const Graph& g, std::true_type)
{
    return get(edge_weight, g);
}

template < typename Graph >
static_property_map< int > default_weights(const Graph&, std::false_type)
{
    static_assert(has_weights< Graph >::value,
        "the graph has no edge_weight property; pass a weight map, such as "
        "get(&road::length, g) or static_property_map<int>(1)");
    return { 0 };
}

template < typename Graph >
auto default_weights(const Graph& g)
{
    return diversion_detail::default_weights(
        g, std::integral_constant< bool, has_weights< Graph >::value >());
}

} // namespace diversion_detail
} // namespace boost

#endif

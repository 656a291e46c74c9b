// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GIVEN_MAPS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GIVEN_MAPS_HPP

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

// A wrong or missing map is stopped by one static_assert, and then replaced, so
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

template < typename VertexIndexMap >
VertexIndexMap usable_indices(VertexIndexMap indices, std::true_type)
{
    return indices;
}

template < typename VertexIndexMap >
static_property_map< int > usable_indices(VertexIndexMap, std::false_type)
{
    static_assert(weight_map_traits< VertexIndexMap >::value,
        "this argument must be a vertex index map, or else the options of this "
        "algorithm for the type of its weights");
    return { 0 };
}

/// Leaves an overload out if its argument is meant as those options.
template < typename Argument, typename Options >
using unless_options
    = std::enable_if_t< !std::is_convertible< Argument, Options >::value >;

/// Asking one of BGL's containers for a property that it lacks is an error by
/// itself, so those are judged by their types.
template < typename Graph, typename Tag, typename = void >
struct has_map_by_call : std::false_type
{
};

template < typename Graph, typename Tag >
struct has_map_by_call< Graph, Tag,
    void_t< decltype(get(Tag(), std::declval< const Graph& >())) > >
    : std::true_type
{
};

/// Hides a graph from BGL's templates, but not from a caller's own `get`.
template < typename Graph >
struct disguised
{
    operator const Graph&() const;
};

template < typename Graph, typename Tag, typename Property >
using has_map_by_type = std::integral_constant< bool,
    lookup_one_property< Property, Tag >::found
        || has_map_by_call< disguised< Graph >, Tag >::value >;

template < typename Graph, typename Tag >
struct has_map : has_map_by_call< Graph, Tag >
{
};

template < typename Out, typename Vertices, typename Direction, typename Vertex,
    typename Edge, typename... Rest >
struct has_map<
    adjacency_list< Out, Vertices, Direction, Vertex, Edge, Rest... >,
    edge_weight_t >
    : has_map_by_type<
          adjacency_list< Out, Vertices, Direction, Vertex, Edge, Rest... >,
          edge_weight_t, Edge >
{
};

template < typename Out, typename Vertices, typename Direction, typename Vertex,
    typename... Rest >
struct has_map< adjacency_list< Out, Vertices, Direction, Vertex, Rest... >,
    vertex_index_t >
    : std::integral_constant< bool,
          std::is_integral< typename adjacency_list< Out, Vertices, Direction,
              Vertex, Rest... >::vertex_descriptor >::value
              || has_map_by_type<
                  adjacency_list< Out, Vertices, Direction, Vertex, Rest... >,
                  vertex_index_t, Vertex >::value >
{
};

template < typename Direction, typename Vertex, typename Edge,
    typename... Rest >
struct has_map< adjacency_matrix< Direction, Vertex, Edge, Rest... >,
    edge_weight_t >
    : has_map_by_type< adjacency_matrix< Direction, Vertex, Edge, Rest... >,
          edge_weight_t, Edge >
{
};

template < typename Direction, typename Vertex, typename Edge,
    typename... Rest >
struct has_map< compressed_sparse_row_graph< Direction, Vertex, Edge, Rest... >,
    edge_weight_t >
    : has_map_by_type<
          compressed_sparse_row_graph< Direction, Vertex, Edge, Rest... >,
          edge_weight_t, Edge >
{
};

template < typename Vertex, typename Edge, typename Whole >
struct has_map< undirected_graph< Vertex, Edge, Whole >, edge_weight_t >
    : has_map_by_type< undirected_graph< Vertex, Edge, Whole >, edge_weight_t,
          Edge >
{
};

template < typename Vertex, typename Edge, typename Whole >
struct has_map< directed_graph< Vertex, Edge, Whole >, edge_weight_t >
    : has_map_by_type< directed_graph< Vertex, Edge, Whole >, edge_weight_t,
          Edge >
{
};

template < typename Graph, typename Edges, typename Vertices, typename Tag >
struct has_map< filtered_graph< Graph, Edges, Vertices >, Tag >
    : std::integral_constant< bool,
          has_map< std::remove_const_t< Graph >, Tag >::value
              || has_map_by_call<
                  disguised< filtered_graph< Graph, Edges, Vertices > >,
                  Tag >::value >
{
};

template < typename Graph, typename Reference, typename Tag >
struct has_map< reverse_graph< Graph, Reference >, Tag >
    : has_map< std::remove_const_t< Graph >, Tag >
{
};

template < typename Graph >
struct has_map< subgraph< Graph >, edge_weight_t >
    : has_map< Graph, edge_weight_t >
{
};

template < typename Graph, typename Tag >
auto own_map(const Graph& g, Tag tag, std::true_type)
{
    return get(tag, g);
}

template < typename Graph, typename Tag >
static_property_map< int > own_map(const Graph&, Tag, std::false_type)
{
    static_assert(!std::is_same< Tag, edge_weight_t >::value,
        "the graph has no edge_weight property; pass a weight map, such as "
        "get(&road::length, g) or static_property_map<int>(1)");
    static_assert(!std::is_same< Tag, vertex_index_t >::value,
        "the graph has no vertex_index property, as with listS; pass a map "
        "that numbers the vertices from 0");
    return { 0 };
}

// Of an algorithm's optional last arguments, `weight` and `vertex_index`: the
// one that is given, or else the graph's own.

template < typename Graph >
auto weights_of(const Graph& g)
{
    return diversion_detail::own_map(
        g, edge_weight, has_map< Graph, edge_weight_t >());
}

template < typename Graph, typename WeightMap, typename... Rest >
WeightMap weights_of(const Graph&, WeightMap weight, Rest...)
{
    return weight;
}

template < typename Graph, typename WeightMap = int >
auto indices_of(const Graph& g, WeightMap = {})
{
    return diversion_detail::own_map(
        g, vertex_index, has_map< Graph, vertex_index_t >());
}

template < typename Graph, typename WeightMap, typename VertexIndexMap >
VertexIndexMap indices_of(const Graph&, WeightMap, VertexIndexMap indices)
{
    return indices;
}

} // namespace diversion_detail
} // namespace boost

#endif

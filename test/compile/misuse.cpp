// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/shortest_odd_path.hpp>

// Each of the macros makes a mistake that must stop at one static_assert.
// Without them this compiles.

struct road
{
    int length;
};

#ifdef DIRECTED_GRAPH
using direction = boost::directedS;
#else
using direction = boost::undirectedS;
#endif

using road_graph = boost::adjacency_list< boost::vecS, boost::vecS, direction,
    boost::no_property, road >;

#ifndef NO_WEIGHTS
// Applications give a bundle a default weight in this way.
namespace boost
{
template <>
struct property_map< road_graph, edge_weight_t >
    : property_map< road_graph, int road::* >
{
};

inline auto get(edge_weight_t, const road_graph& g)
{
    return get(&road::length, g);
}
} // namespace boost
#endif

bool has_answer(const road_graph& g,
    const std::vector< road_graph::edge_descriptor >* embedding,
    road_graph::edge_descriptor* out)
{
#if defined(NAMED_PARAMETER)
    return embedding != nullptr
        && boost::shortest_odd_path(
            g, 0, 1, out, boost::weight_map(get(&road::length, g)));
#elif defined(LAMBDA_AS_WEIGHTS)
    return embedding != nullptr
        && boost::shortest_odd_path(g, 0, 1, out,
            [&](road_graph::edge_descriptor e) { return g[e].length; });
#elif defined(CONTAINER_AS_OUTPUT)
    return boost::network_diversion(g, embedding, 0, 1, *out, *embedding)
        .has_value();
#else
    return boost::network_diversion(g, embedding, 0, 1, *edges(g).first, out)
        .has_value();
#endif
}

#ifdef NO_WEIGHTS_IN_ROWS
using arc_property = road;
#else
using arc_property = boost::property< boost::edge_weight_t, int >;
#endif
using row_graph = boost::compressed_sparse_row_graph< boost::directedS,
    boost::no_property, arc_property >;

bool has_answer(const row_graph& g, row_graph::edge_descriptor* out)
{
    return boost::directed_network_diversion(g, 0, 1, *edges(g).first, out)
        .cost.has_value();
}

#if defined(OPTIONS_OF_ANOTHER_ALGORITHM)
using row_options = boost::diverse_cuts_options< int >;
#elif defined(OPTIONS_FOR_OTHER_WEIGHTS)
using row_options = boost::diversion_options< double >;
#else
using row_options = boost::diversion_options< int >;
#endif

bool has_answer(const row_graph& g, row_graph::edge_descriptor* out,
    const row_options& options)
{
    return boost::directed_network_diversion(g, 0, 1, *edges(g).first, out,
        boost::static_property_map< int >(1), options)
        .cost.has_value();
}

#ifdef NO_VERTEX_INDEX
using junction = boost::no_property;
#else
using junction = boost::property< boost::vertex_index_t, int >;
#endif
using list_graph = boost::adjacency_list< boost::listS, boost::listS,
    boost::undirectedS, junction >;

bool has_answer(const list_graph& g, list_graph::vertex_descriptor end,
    list_graph::edge_descriptor* out)
{
    return boost::shortest_odd_path(
        g, end, end, out, boost::static_property_map< int >(1))
        .has_value();
}

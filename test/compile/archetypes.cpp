// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Compiles only if the algorithms ask no more of their arguments than the
// concepts that the manual lists. It is never linked.

#include <boost/concept_archetype.hpp>
#include <boost/graph/diversion.hpp>
#include <boost/graph/graph_archetypes.hpp>

// Users include this too, and it cannot be combined with Boost.Sort.
#include <boost/range/algorithm/sort.hpp>

#include <list>

namespace archetypes
{

using value = boost::default_constructible_archetype<
    boost::sgi_assignable_archetype< boost::equality_comparable_archetype<> > >;

struct vertex : value
{
};

struct edge : value
{
};

/// BGL's own archetypes each model one concept, and do not combine.
struct graph
{
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::edge_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };
    using vertex_descriptor = vertex;
    using edge_descriptor = edge;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_iterator = boost::forward_iterator_archetype< vertex >;
    using edge_iterator = boost::forward_iterator_archetype< edge >;
    using out_edge_iterator = edge_iterator;
    using vertices_size_type = unsigned;
    using edges_size_type = unsigned;
    using degree_size_type = unsigned;

    static vertex null_vertex();
};

std::pair< graph::vertex_iterator, graph::vertex_iterator > vertices(
    const graph&);
std::pair< graph::edge_iterator, graph::edge_iterator > edges(const graph&);
std::pair< graph::edge_iterator, graph::edge_iterator > out_edges(
    const vertex&, const graph&);
unsigned num_vertices(const graph&);
unsigned num_edges(const graph&);
unsigned out_degree(const vertex&, const graph&);
vertex source(const edge&, const graph&);
vertex target(const edge&, const graph&);
/// A directed graph needs no list of edges.
struct digraph : graph
{
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };
    using directed_category = boost::directed_tag;
};
void edges(const digraph&) = delete;
void num_edges(const digraph&) = delete;

vertex add_vertex(graph&);
std::pair< edge, bool > add_edge(const vertex&, const vertex&, graph&);

template < typename Key, typename Value >
using readable = boost::readable_property_map_archetype< Key, Value >;

template < typename Type >
Type& any();

template < typename Weight >
void instantiate()
{
    const graph& g = any< graph >();
    const vertex& s = any< vertex >();
    const edge& b = any< edge >();
    const auto& embedding
        = any< boost::mutable_lvalue_property_map_archetype< vertex,
            std::list< edge > > >();
    const auto& out = any< boost::output_iterator_archetype< edge > >();
    const auto& weight = any< readable< edge, Weight > >();
    const auto& flags = any< readable< edge, bool > >();
    const auto& index = any< readable< vertex, std::size_t > >();
    const auto& to_edge
        = any< boost::writable_property_map_archetype< edge, edge > >();

    boost::left_right_planarity_test(g, embedding, index);
    boost::straight_line_embedding(g,
        any< readable< vertex, std::pair< int, int > > >(), embedding, index);
    boost::planar_dual(g, embedding, any< graph >(), to_edge, to_edge,
        any< boost::writable_property_map_archetype< vertex,
            std::vector< edge > > >(),
        index);
    boost::network_diversion(g, embedding, s, s, b, out,
        boost::make_protected_weight_map(weight, flags), index);
    boost::likeliest_diversion(g, embedding, s, s, b, out, weight, index);
    boost::nonplanar_network_diversion(g, s, s, b, out, weight, index);
    boost::directed_network_diversion(
        any< digraph >(), s, s, b, out, weight, index);
    boost::general_diverse_cuts(g, s, s, weight, index);
    const auto& closed = any< boost::input_iterator_archetype< edge > >();
    boost::is_diversion(g, s, s, b, closed, closed, index);
    boost::is_diversion(any< digraph >(), s, s, b, closed, closed, index);
    boost::diverse_cuts(g, embedding, s, s, weight, index, {},
        any< boost::writable_property_map_archetype< edge, Weight > >());
    boost::make_network_diversion_solver(g, embedding, weight, index)
        .solve(s, s, b, out);
    boost::make_simple_path_solver(graph(), weight, index);
    const auto& distance
        = any< boost::writable_property_map_archetype< vertex, Weight > >();
    boost::parity_shortest_paths(g, s, distance, distance, weight, index)
        .odd_path(s, out);
    boost::parity_shortest_paths(graph(), s, flags, distance,
        boost::dummy_property_map(), weight, index);
    auto changing
        = boost::make_network_diversion_solver(g, embedding, weight, index);
    changing.set_weight(b, 1);
    changing.close(b);
    boost::shortest_odd_path(g, s, s, out, weight, index);
    boost::shortest_even_path(g, s, s, out, weight, index);
    boost::shortest_parity_path(
        g, s, s, flags, boost::path_parity::odd, out, weight, index);
    boost::shortest_detour_path(g, s, s, b, out, weight, index);
    boost::shortest_via_path(g, s, s, s, out, weight, index);
}

template < typename Graph >
void instantiate_general()
{
    const vertex& s = any< vertex >();
    const edge& b = any< edge >();
    const auto& length = any< readable< edge, double > >();
    const auto& run = any< boost::input_iterator_archetype< edge > >();
    auto solver = boost::make_general_diversion_solver(
        any< Graph >(), length, any< readable< vertex, std::size_t > >());
    solver.keep_route_off(b);
    solver.forbid_turn(b, b);
    solver.forbid_run(run, run);
    solver.keep_route_from_turning_round();
    const boost::diversion_query< Graph > query = { { s }, { s }, { b } };
    solver.cut_off(solver.solve(query).cut);
    solver.solve_within(query, length, 2);
    solver.edges_within(s, s, length, 2);
    solver.way_round(query, length);
    solver.explain(query);
    solver.rank(s, s);
}

void instantiate_view()
{
    const auto view = boost::make_undirected_view(any< digraph >());
    using view_type = std::decay_t< decltype(view) >;
    BOOST_CONCEPT_ASSERT((boost::IncidenceGraphConcept< view_type >));
    BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept< view_type >));
    boost::shortest_odd_path(view, any< vertex >(), any< vertex >(),
        any< view_type::edge_descriptor* >(),
        any< readable< edge, double > >());
}

template void instantiate_general< graph >();
template void instantiate_general< digraph >();
template void instantiate< double >();
template void instantiate< unsigned >();
template void instantiate< long long >();

} // namespace archetypes

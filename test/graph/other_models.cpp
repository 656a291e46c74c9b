// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/every_algorithm.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>

using namespace testing;

namespace
{

struct road
{
    long length = 0;
    bool hidden = false;
};

using road_graph = boost::adjacency_list< boost::vecS, boost::vecS,
    boost::undirectedS, boost::no_property, road >;

struct is_shown
{
    const road_graph* g = nullptr;
    bool operator()(road_graph::edge_descriptor e) const
    {
        return !(*g)[e].hidden;
    }
    bool operator()(std::size_t v) const { return v % 2 == 1; }
};

template < typename Graph, typename Check >
void for_each_matrix(Check check)
{
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = random_instance(seed, { 8, 18, false });
        Graph g(p.vertex_count);
        descriptors< Graph > known;
        known.vertex_list.assign(vertices(g).first, vertices(g).second);
        add_edges(p, g, known);
        check(p, g, known);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(other_models)

BOOST_AUTO_TEST_CASE(an_adjacency_matrix_works)
{
    using graph = boost::adjacency_matrix< boost::undirectedS,
        boost::no_property, road >;
    for_each_matrix< graph >(check_model< graph >);
}

BOOST_AUTO_TEST_CASE(
    a_matrix_whose_edges_all_compare_equal_works_with_constant_weights)
{
    for_each_matrix< boost::adjacency_matrix< boost::undirectedS > >(
        [](instance p, const auto& g, const auto& known)
        {
            for (plain_edge& e : p.edges)
                e.weight = 1;
            check_every_algorithm(p, g, known,
                boost::static_property_map< int >(1),
                get(boost::vertex_index, g));
        });
}

BOOST_AUTO_TEST_CASE(
    an_undirected_graph_works_with_bundled_weights_and_a_gap_in_its_indices)
{
    using graph = boost::undirected_graph< boost::no_property, road >;
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = random_instance(seed);
        graph g;
        descriptors< graph > known;
        const auto spare = add_vertex(g);
        for (std::size_t number = 0; number < p.vertex_count; ++number)
            known.vertex_list.push_back(add_vertex(g));
        add_edges(p, g, known);
        for (std::size_t number = 0; number < p.edges.size(); ++number)
            g[known.edge_list[number]].length = p.edges[number].weight;
        remove_vertex(spare, g);
        check_every_algorithm(
            p, g, known, get(&road::length, g), get(boost::vertex_index, g));
        g.renumber_vertex_indices();
        check_model(p, g, known);
    }
}

BOOST_AUTO_TEST_CASE(a_filtered_graph_works_without_what_it_hides)
{
    using view = boost::filtered_graph< road_graph, is_shown, is_shown >;
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = random_instance(seed);
        road_graph whole(2 * p.vertex_count);
        descriptors< view > known;
        for (std::size_t number = 0; number < p.vertex_count; ++number)
            known.vertex_list.push_back(2 * number + 1);
        for (const plain_edge& e : p.edges)
        {
            add_edge(2 * e.u, 2 * e.v + 1, { -1, false }, whole);
            add_edge(2 * e.u + 1, 1, { -1, true }, whole);
            known.edge_list.push_back(
                add_edge(2 * e.u + 1, 2 * e.v + 1, { e.weight, false }, whole)
                    .first);
        }
        const view g(whole, { &whole }, { &whole });
        check_every_algorithm(p, g, known, get(&road::length, whole),
            get(boost::vertex_index, g));
        std::vector< road_graph::edge_descriptor > path;
        BOOST_CHECK_THROW(
            boost::shortest_odd_path(
                g, 0, 1, std::back_inserter(path), get(&road::length, whole)),
            boost::bad_graph);
    }
}

BOOST_AUTO_TEST_CASE(a_subgraph_works)
{
    using graph = boost::subgraph< boost::adjacency_list< boost::vecS,
        boost::vecS, boost::undirectedS, boost::no_property,
        boost::property< boost::edge_index_t, std::size_t > > >;
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = random_instance(seed);
        graph root(p.vertex_count + 1);
        graph& part = root.create_subgraph();
        descriptors< graph > known;
        for (std::size_t number = p.vertex_count; number != 0; --number)
        {
            known.vertex_list.push_back(add_vertex(number, part));
            add_edge(0, number, root);
        }
        add_edges(p, part, known);
        check_model(p, part, known);
    }
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/every_algorithm.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/undirected_view.hpp>

using namespace testing;

BOOST_AUTO_TEST_SUITE(views)

BOOST_AUTO_TEST_CASE(
    opposite_arcs_of_rows_are_one_edge_with_the_value_of_the_first)
{
    struct road
    {
        long weight;
    };
    using rows = boost::compressed_sparse_row_graph< boost::directedS,
        boost::no_property, road >;
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        instance p = random_instance(seed);
        if (p.edges.empty())
            continue;

        // Rows list the arcs by their tails, so one from the lower end comes
        // first.
        for (plain_edge& e : p.edges)
            std::tie(e.u, e.v)
                = std::pair(std::min(e.u, e.v), std::max(e.u, e.v));
        std::stable_sort(p.edges.begin(), p.edges.end(),
            [](const plain_edge& a, const plain_edge& b) { return a.u < b.u; });
        std::vector< std::pair< std::size_t, std::size_t > > arcs;
        std::vector< road > roads;
        for (const plain_edge& e : p.edges)
            for (std::size_t back = 0;
                 back < (e.u != e.v && (e.u + e.v) % 3 != 0 ? 2 : 1); ++back)
            {
                arcs.push_back(
                    back == 0 ? std::pair(e.u, e.v) : std::pair(e.v, e.u));
                roads.push_back({ back == 0 ? e.weight : 99 });
            }
        const rows g(boost::edges_are_unsorted_multi_pass, arcs.begin(),
            arcs.end(), roads.begin(), p.vertex_count);
        const auto view = boost::make_undirected_view(g);
        const descriptors< std::decay_t< decltype(view) > > known
            = { { vertices(view).first, vertices(view).second },
                  { edges(view).first, edges(view).second } };
        BOOST_REQUIRE_MESSAGE(num_edges(view) == p.edges.size()
                && view[known.edge_list[p.b]].weight == p.edges[p.b].weight,
            p);
        check_every_algorithm(p, view, known, get(&road::weight, view),
            get(boost::vertex_index, view));
    }
}

BOOST_AUTO_TEST_CASE(a_grid_graph_is_cut_by_its_own_maps_under_either_embedding)
{
    const boost::grid_graph< 2 > g(boost::array< std::size_t, 2 > { { 4, 3 } });
    const auto view = boost::make_undirected_view(g);
    using view_type = std::decay_t< decltype(view) >;
    const auto indices = get(boost::vertex_index, g);
    boost::flat_planar_embedding< view_type > flat;
    std::vector< std::vector< view_type::edge_descriptor > > lists(
        num_vertices(g));
    const auto listed
        = boost::make_iterator_property_map(lists.begin(), indices);
    BOOST_REQUIRE(boost::left_right_planarity_test(view, flat));
    BOOST_REQUIRE(boost::boyer_myrvold_planarity_test(
        boost::boyer_myrvold_params::graph = view,
        boost::boyer_myrvold_params::embedding = listed));

    std::vector< long > values(num_edges(g));
    for (std::size_t arc = 0; arc < values.size(); ++arc)
        values[arc] = long(arc * arc % 11);
    const auto weight = boost::make_iterator_property_map(
        values.begin(), get(boost::edge_index, g));
    instance p = { 12, {}, 0, 11 };
    const descriptors< view_type > known
        = { {}, { edges(view).first, edges(view).second } };
    for (const auto& e : known.edge_list)
        p.edges.push_back({ get(indices, source(e, view)),
            get(indices, target(e, view)), get(weight, e) });
    BOOST_REQUIRE(p.edges.size() == 17U);
    for (p.b = 0; p.b < p.edges.size(); ++p.b)
    {
        const auto b
            = edge(vertex(p.edges[p.b].v, g), vertex(p.edges[p.b].u, g), view)
                  .first;
        std::vector< view_type::edge_descriptor > cut;
        const auto cost = boost::network_diversion(view, flat, vertex(0, g),
            vertex(11, g), b, std::back_inserter(cut), weight);
        check_diversion(
            p, cost, known.numbers_of(view, cut), exhaustive_diversion(p));
        BOOST_TEST((boost::network_diversion(view, listed, vertex(0, g),
                        vertex(11, g), b, std::back_inserter(cut), weight)
            == cost));
    }
}

BOOST_AUTO_TEST_SUITE_END()

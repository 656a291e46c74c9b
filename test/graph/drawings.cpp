// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/chrobak_payne_drawing.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/make_biconnected_planar.hpp>
#include <boost/graph/make_connected.hpp>
#include <boost/graph/make_maximal_planar.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/planar_canonical_ordering.hpp>
#include <boost/graph/planar_dual.hpp>
#include <boost/graph/straight_line_embedding.hpp>

#include <map>
#include <random>

using namespace testing;

BOOST_AUTO_TEST_SUITE(drawings)

namespace
{

using indexed_graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property< boost::edge_index_t, int > >;

/// A thinned Delaunay graph in a random order, which has many cut vertices.
indexed_graph sparse_planar_graph(unsigned seed)
{
    std::mt19937 random(seed);
    instance p = random_planar_instance(seed, 5 + seed % 30);
    std::shuffle(p.edges.begin(), p.edges.end(), random);
    indexed_graph g(p.vertex_count);
    for (const plain_edge& e : p.edges)
        if (random() % 8 < 4 + seed % 3 && !edge(e.u, e.v, g).second)
            random() % 2 == 0 ? add_edge(e.u, e.v, g) : add_edge(e.v, e.u, g);
    return g;
}

struct grid_point
{
    std::size_t x;
    std::size_t y;
};

} // namespace

BOOST_AUTO_TEST_CASE(the_left_right_embedding_goes_through_boosts_whole_chain)
{
    for (unsigned seed = 0; seed < rounds(3000); ++seed)
    {
        indexed_graph g = sparse_planar_graph(seed);
        std::vector< std::vector< indexed_graph::edge_descriptor > > lists(
            num_vertices(g));
        const auto embedding = boost::make_iterator_property_map(
            lists.begin(), get(boost::vertex_index, g));
        const auto embed = [&]
        {
            int count = 0;
            for (const auto e : boost::make_iterator_range(edges(g)))
                put(boost::edge_index, g, e, count++);
            BOOST_REQUIRE_MESSAGE(
                boost::left_right_planarity_test(g, embedding),
                "seed " << seed);
        };
        boost::make_connected(g);
        embed();
        boost::make_biconnected_planar(g, embedding);
        embed();
        if (seed % 4 != 0)
            continue;
        boost::make_maximal_planar(g, embedding);
        embed();
        std::vector< std::size_t > order;
        boost::planar_canonical_ordering(
            g, embedding, std::back_inserter(order));
        std::vector< grid_point > points(num_vertices(g));
        boost::chrobak_payne_straight_line_drawing(
            g, embedding, order.begin(), order.end(), points.data());
        BOOST_REQUIRE_MESSAGE(num_edges(g) == 3 * num_vertices(g) - 6
                && boost::straight_line_embedding(g, points.data(), embedding),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(
    boundaries_are_chained_and_only_the_outer_face_has_the_other_sign)
{
    using dual_graph = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::directedS, std::vector< model<>::edge >, model<>::edge >;
    for (unsigned seed = 0; seed < rounds(40); seed += 4)
    {
        model<> m(random_planar_instance(seed, 80));
        const auto& at = m.problem.positions;
        BOOST_REQUIRE(
            boost::straight_line_embedding(m.g, at.data(), m.embedding));
        dual_graph dual;
        boost::planar_dual(m.g, m.embedding, dual, boost::dummy_property_map(),
            get(boost::edge_bundle, dual), get(boost::vertex_bundle, dual));
        std::map< int, int > signs;
        for (const auto face : boost::make_iterator_range(vertices(dual)))
        {
            double area = 0;
            std::size_t last = target(dual[face].back(), m.g);
            for (const auto& e : dual[face])
            {
                BOOST_REQUIRE(
                    std::exchange(last, target(e, m.g)) == source(e, m.g));
                area += at[source(e, m.g)].first * at[last].second
                    - at[last].first * at[source(e, m.g)].second;
            }
            ++signs[area < -1e-12 ? -1 : area > 1e-12 ? 1 : 0];
            for (const auto crossing :
                boost::make_iterator_range(out_edges(face, dual)))
                BOOST_REQUIRE(source(*std::find(dual[face].begin(),
                                         dual[face].end(), dual[crossing]),
                                  m.g)
                    == source(dual[crossing], m.g));
        }
        BOOST_TEST(
            (signs[-1] == 1 && signs[1] > 100), signs[-1] << ' ' << signs[1]);
    }
}

BOOST_AUTO_TEST_CASE(a_container_that_is_too_short_for_the_graph_is_refused)
{
    model<> m(grid_instance(2, 0));
    m.embedding.resize(3);
    std::vector< model<>::edge > array[3];
    BOOST_CHECK_EXCEPTION(boost::left_right_planarity_test(m.g, m.embedding),
        boost::bad_graph, mentions("none for vertex 3"));
    BOOST_CHECK_THROW(boost::left_right_planarity_test(m.g, array),
        boost::invalid_planar_embedding);
    BOOST_CHECK_THROW(boost::straight_line_embedding(
                          m.g, m.problem.positions.data(), m.embedding),
        boost::invalid_planar_embedding);
    BOOST_CHECK_EXCEPTION(
        boost::network_diversion(m.g, m.embedding, 0, 1, m.b(), m.out()),
        boost::bad_graph, mentions("3 lists"));
    std::map< std::size_t, std::vector< model<>::edge > > grows;
    BOOST_TEST(boost::left_right_planarity_test(m.g, grows));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/connected_components.hpp>
#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/planar_canonical_ordering.hpp>
#include <boost/graph/planar_dual.hpp>
#include <boost/graph/planar_face_traversal.hpp>
#include <boost/graph/straight_line_embedding.hpp>

#include <fstream>
#include <map>
#include <set>

using namespace testing;

BOOST_AUTO_TEST_SUITE(embeddings)

namespace
{

using edge = model<>::edge;

/// What Euler's formula asks for, with an outer face for each component.
std::size_t planar_face_count(const model<>& m)
{
    std::vector< int > component(num_vertices(m.g));
    const auto components = static_cast< std::size_t >(
        boost::connected_components(m.g, component.data()));
    std::size_t isolated = 0;
    for (std::size_t v = 0; v < num_vertices(m.g); ++v)
        isolated += out_degree(v, m.g) == 0 ? 1 : 0;
    return num_edges(m.g) + 2 * components - num_vertices(m.g) - isolated;
}

struct boasting_graph : weighted_list< int >
{
    friend std::size_t num_edges(const boasting_graph&)
    {
        return std::size_t(1) << 31;
    }
};

struct face_counter : boost::planar_face_traversal_visitor
{
    std::size_t faces = 0;
    void begin_face() { ++faces; }
};

/// Counts with BGL's own traversal, which takes loops side by side.
void check_euler(model<>& m)
{
    std::map< edge, std::size_t > numbers;
    for (const edge& e : m.edge_list)
        numbers.emplace(e, numbers.size());
    face_counter counter;
    boost::planar_face_traversal(m.g, m.embedding.data(), counter,
        boost::make_assoc_property_map(numbers));
    BOOST_REQUIRE_MESSAGE(counter.faces == planar_face_count(m), m.problem);
}

/// From the lines "e u v", whose vertices may count from 0.
instance read_dimacs(const std::filesystem::path& file)
{
    instance problem;
    std::ifstream in(file);
    for (std::string word; in >> word;)
        if (std::size_t u = 0, v = 0; word == "e" && in >> u >> v)
        {
            problem.edges.push_back({ u, v, 1 });
            problem.vertex_count
                = std::max({ problem.vertex_count, u + 1, v + 1 });
        }
    return problem;
}

} // namespace

BOOST_AUTO_TEST_CASE(left_right_agrees_with_boyer_myrvold_near_the_threshold)
{
    unsigned planar = 0;
    const unsigned tried = rounds(12000);
    for (unsigned seed = 0; seed < tried; ++seed)
    {
        instance problem = seed % 10 == 0
            ? random_planar_instance(seed + 3, 10 + seed % 70)
            : random_instance(
                seed, { 8 + seed % 60, 24 + seed % 60, true, 6 + seed % 60 });
        if (seed % 20 == 0)
            problem.edges.push_back({ problem.s, problem.t, 1 });
        model<> m(problem);
        const bool expected = m.embed();
        BOOST_REQUIRE_MESSAGE(
            boost::left_right_planarity_test(m.g) == expected, problem);
        BOOST_REQUIRE_MESSAGE(
            boost::left_right_planarity_test(m.g, m.embedding.data())
                == expected,
            problem);
        if (expected)
            check_euler(m);
        planar += expected ? 1 : 0;
    }
    BOOST_TEST((planar > tried / 10 && planar < tried - tried / 10),
        planar << " planar");
}

BOOST_AUTO_TEST_CASE(
    left_right_agrees_with_the_graphs_of_boost, *needs_shared_data())
{
    const scratch_folder folder;
    BOOST_REQUIRE(shell("tar -xzf '"
                      + shared_path("data/boost-planar-input-graphs.tar.gz")
                      + "' -C '" + folder.path("") + "'")
                      .status
        == 0);
    int count = 0;
    for (const auto& file :
        std::filesystem::directory_iterator(folder.path("planar_input_graphs")))
    {
        model<> m(read_dimacs(file.path()));
        const bool is_planar
            = boost::left_right_planarity_test(m.g, m.embedding);
        BOOST_REQUIRE_MESSAGE(
            is_planar != contains(file.path().filename(), "nonplanar"),
            file.path());
        if (is_planar)
            check_euler(m);
        ++count;
    }
    BOOST_TEST(count == 1155);
}

BOOST_AUTO_TEST_CASE(vertices_of_high_degree_are_embedded)
{
    for (unsigned seed = 0; seed < rounds(20); ++seed)
    {
        // Two hubs joined to a path, with the edges in any order.
        instance problem = { 402, {}, 0, 0, 0, seed };
        for (std::size_t v = 0; v < 400; ++v)
            problem.edges.insert(problem.edges.end(),
                { { v, 400, 1 }, { v, 401, 1 }, { v, (v + 1) % 400, 1 } });
        std::shuffle(
            problem.edges.begin(), problem.edges.end(), std::mt19937(seed));
        problem.edges.resize(problem.edges.size() - 20 * std::size_t(seed));
        model<> m(problem);
        BOOST_REQUIRE_MESSAGE(
            boost::left_right_planarity_test(m.g, m.embedding), problem);
        check_euler(m);
    }
}

BOOST_AUTO_TEST_CASE(a_graph_past_the_indices_is_refused_at_once)
{
    BOOST_CHECK_EXCEPTION(boost::left_right_planarity_test(boasting_graph()),
        boost::graph_too_large, mentions("2147483648 edges"));
}

BOOST_AUTO_TEST_CASE(an_empty_graph_is_planar)
{
    BOOST_TEST(boost::left_right_planarity_test(weighted_list< int >()));
}

BOOST_AUTO_TEST_CASE(
    a_plane_drawing_gives_an_embedding_with_its_loops_and_parallel_edges)
{
    for (unsigned seed = 0; seed < rounds(50); ++seed)
    {
        instance problem = random_planar_instance(seed, 60);
        problem.edges.insert(
            problem.edges.end(), 2, { problem.s, problem.s, 1 });
        problem.edges.push_back({ problem.edges[0].v, problem.edges[0].u, 1 });
        model<> m(problem);
        BOOST_REQUIRE_MESSAGE(boost::straight_line_embedding(
                                  m.g, problem.positions.data(), m.embedding),
            problem);
        check_euler(m);
    }
}

BOOST_AUTO_TEST_CASE(
    a_drawing_is_read_clockwise_and_one_with_a_crossing_says_so)
{
    model<> m({ 4,
        { { 0, 1, 1 }, { 0, 2, 1 }, { 0, 3, 1 }, { 1, 2, 1 }, { 1, 3, 1 },
            { 2, 3, 1 } } });
    std::vector< std::array< int, 2 > > square
        = { { 0, 0 }, { 0, 1 }, { 1, 1 }, { 1, 0 } };
    BOOST_TEST(
        !boost::straight_line_embedding(m.g, square.data(), m.embedding));
    BOOST_TEST(m.embedding[0].empty());

    std::vector< std::pair< double, double > > star
        = { { 0, 0 }, { 0, 2 }, { -2, -1 }, { 2, -1 } };
    BOOST_TEST(boost::straight_line_embedding(m.g, star.data(), m.embedding));
    BOOST_TEST(m.numbers_of(m.g, m.embedding[0]) == (edge_set { 0, 2, 1 }));
    star[1].first = std::nan("");
    BOOST_CHECK_EXCEPTION(
        boost::straight_line_embedding(m.g, star.data(), m.embedding),
        boost::bad_graph, mentions("vertex 1"));
}

BOOST_AUTO_TEST_CASE(the_dual_has_a_vertex_a_face_and_an_edge_an_edge)
{
    using dual_graph = boost::adjacency_list< boost::listS, boost::listS,
        boost::undirectedS, std::vector< edge >, edge >;
    for (unsigned seed = 0; seed < rounds(3000); ++seed)
    {
        model<> m(random_instance(seed));
        if (!m.embed())
            continue;
        dual_graph dual;
        std::map< edge, dual_graph::edge_descriptor > crossing;
        boost::planar_dual(m.g, m.embedding.data(), dual,
            boost::make_assoc_property_map(crossing),
            get(boost::edge_bundle, dual), get(boost::vertex_bundle, dual));
        BOOST_REQUIRE_MESSAGE(num_vertices(dual) == planar_face_count(m)
                && num_edges(dual) == num_edges(m.g),
            m.problem);
        for (std::size_t number = 0; number < m.edge_list.size(); ++number)
        {
            const edge e = m.edge_list[number];
            const auto& boundary = dual[source(crossing[e], dual)];
            instance ends = m.problem;
            ends.s = source(e, m.g);
            ends.t = target(e, m.g);
            const bool is_bridge = !connects(ends, { number });
            BOOST_REQUIRE_MESSAGE(dual[crossing[e]] == e
                    && is_bridge
                        == (source(crossing[e], dual)
                            == target(crossing[e], dual)),
                m.problem);
            BOOST_REQUIRE_MESSAGE(
                std::count(boundary.begin(), boundary.end(), e)
                    == (is_bridge ? 2 : 1),
                m.problem);
        }
    }
}

BOOST_AUTO_TEST_CASE(
    the_dual_of_a_grid_is_a_connected_planar_graph_whose_dual_has_the_grids_size)
{
    model<> m(grid_instance(5, 0));
    BOOST_REQUIRE(m.embed());
    weighted_list< long > dual;
    boost::planar_dual(m.g, m.embedding, dual);
    std::vector< int > component(num_vertices(dual));
    BOOST_TEST(boost::connected_components(dual, component.data()) == 1);
    std::vector< std::vector< edge > > lists(num_vertices(dual));
    BOOST_REQUIRE(boost::left_right_planarity_test(dual, lists));
    boost::adjacency_list<> again;
    boost::planar_dual(dual, lists, again, get(boost::vertex_index, dual));
    BOOST_TEST(num_vertices(dual) == 17U);
    BOOST_TEST(num_vertices(again) == 25U);
}

BOOST_AUTO_TEST_CASE(
    a_flat_embedding_holds_what_vectors_hold_and_may_be_filled_again)
{
    boost::flat_planar_embedding< weighted_list< long > > flat;
    BOOST_TEST(flat[0].empty());
    for (unsigned seed = 0; seed < rounds(50); ++seed)
    {
        const instance p = random_planar_instance(seed, 5 + seed % 7 * 9);
        const model<> m(p);
        std::vector< std::vector< edge > > lists(num_vertices(m.g));
        BOOST_REQUIRE(boost::left_right_planarity_test(m.g, lists.data()));
        BOOST_REQUIRE(boost::left_right_planarity_test(m.g, flat));
        for (std::size_t v = 0; v < lists.size(); ++v)
            BOOST_REQUIRE_MESSAGE(boost::equal(flat[v], lists[v]), p);

        std::vector< edge > cut;
        const auto divert = [&](const auto& embedding)
        {
            return boost::network_diversion(m.g, embedding, p.s, p.t,
                m.edge_list[p.b], std::back_inserter(cut));
        };
        BOOST_TEST((divert(flat) == divert(lists.data())));

        std::map< edge, std::size_t > numbers;
        for (const edge& e : m.edge_list)
            numbers.emplace(e, numbers.size());
        face_counter counter;
        boost::planar_face_traversal(
            m.g, flat, counter, boost::make_assoc_property_map(numbers));
        BOOST_TEST(counter.faces == planar_face_count(m));
    }
}

BOOST_AUTO_TEST_CASE(
    a_flat_embedding_takes_the_order_of_a_drawing_or_of_other_lists)
{
    using graph = boost::adjacency_list< boost::vecS, boost::listS,
        boost::undirectedS >;
    graph g;
    std::map< graph::vertex_descriptor, std::size_t > numbers;
    std::map< graph::vertex_descriptor, std::pair< int, int > > places;
    std::vector< graph::vertex_descriptor > star;
    for (const auto& place :
        { std::make_pair(0, 0), std::make_pair(0, 1), std::make_pair(0, -1),
            std::make_pair(1, 0), std::make_pair(-1, 0) })
    {
        star.push_back(add_vertex(g));
        numbers[star.back()] = 5 - star.size();
        places[star.back()] = place;
        if (star.size() > 1)
            add_edge(star.front(), star.back(), g);
    }
    const auto index = boost::make_assoc_property_map(numbers);
    boost::flat_planar_embedding< graph > drawn;
    BOOST_REQUIRE(boost::straight_line_embedding(
        g, boost::make_assoc_property_map(places), drawn, index));
    const boost::flat_planar_embedding< graph > copied(g, drawn, index);
    for (const auto& embedding : { drawn, copied })
    {
        std::vector< graph::vertex_descriptor > around;
        for (const auto& e : embedding[star[0]])
            around.push_back(target(e, g));
        std::rotate(around.begin(),
            std::find(around.begin(), around.end(), star[1]), around.end());
        BOOST_TEST(
            (around == decltype(star) { star[1], star[3], star[2], star[4] }));
    }
}

BOOST_AUTO_TEST_CASE(a_flat_embedding_serves_the_drawing_algorithms_of_boost)
{
    model<> m(grid_instance(2, 0));
    add_edge(0, 3, m.g);
    add_edge(1, 2, m.g);
    boost::flat_planar_embedding< weighted_list< long > > flat;
    BOOST_CONCEPT_ASSERT(
        (boost::LvaluePropertyMapConcept< decltype(flat), std::size_t >));
    BOOST_REQUIRE(boost::left_right_planarity_test(m.g, flat));
    std::vector< std::size_t > order;
    boost::planar_canonical_ordering(m.g, flat, std::back_inserter(order));
    BOOST_TEST(
        std::set< std::size_t >(order.begin(), order.end()).size() == 4U);
}

BOOST_AUTO_TEST_CASE(a_flat_embedding_of_a_graph_that_has_changed_is_refused)
{
    model<> m(grid_instance(3, 0));
    boost::flat_planar_embedding< weighted_list< long > > flat;
    BOOST_REQUIRE(boost::left_right_planarity_test(m.g, flat));
    remove_edge(m.edge_list.back(), m.g);
    add_edge(0, 4, m.g);
    boost::adjacency_list<> dual;
    BOOST_CHECK_THROW(
        boost::planar_dual(m.g, flat, dual), boost::invalid_planar_embedding);
}

BOOST_AUTO_TEST_SUITE_END()

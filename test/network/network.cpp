// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/embedding.hpp"
#include "network/generators.hpp"
#include "network/layout.hpp"
#include "support/instance.hpp"

#include <boost/test/unit_test.hpp>

#include <map>
#include <set>

using namespace diversion;

namespace
{

double in_circle(const point& a, const point& b, const point& c, const point& d)
{
    const auto cross = [&](const point& p, const point& q)
    { return (p.x - d.x) * (q.y - d.y) - (p.y - d.y) * (q.x - d.x); };
    const auto square = [&](const point& p)
    { return std::pow(p.x - d.x, 2) + std::pow(p.y - d.y, 2); };
    const double turn = cross(a, b) + cross(b, c) + cross(c, a);
    return turn
        * (square(a) * cross(b, c) + square(b) * cross(c, a)
            + square(c) * cross(a, b));
}

} // namespace

BOOST_AUTO_TEST_SUITE(networks)

BOOST_AUTO_TEST_CASE(names_keep_their_numbers_however_they_are_stored)
{
    const std::vector< std::string > names
        = { "3000000", "7", "07", "mill", "", "4294967296", "-7" };
    name_table table;
    for (const std::string& name : names)
        table.intern(name);
    for (int number = 100; number < 3100000; number += 10)
        table.intern(std::to_string(number));
    for (std::uint32_t number = 0; number < names.size(); ++number)
        BOOST_TEST(table.intern(names[number]) == number);
    BOOST_TEST(!table.find("8").has_value());
    BOOST_TEST(table.nearest("Mil", 1).at(0) == "mill");
}

BOOST_AUTO_TEST_CASE(a_grid_has_the_papers_size_and_weights)
{
    const network grid = make_grid(100, 1);
    BOOST_TEST(grid.edges.size() == 19800U);
    double sum = 0;
    for (const auto& e : grid.edges)
    {
        BOOST_REQUIRE((e.weight >= 0 && e.weight <= 1000));
        sum += e.weight;
    }
    BOOST_TEST(sum / 19800 == 500, boost::test_tools::tolerance(0.02));
    BOOST_TEST(make_grid(100, 1).edges[5].weight == grid.edges[5].weight);
    BOOST_TEST(make_grid(100, 2).edges[5].weight != grid.edges[5].weight);
    BOOST_CHECK_THROW(make_grid(30000, 1), std::length_error);
}

BOOST_AUTO_TEST_CASE(
    delaunay_edges_are_those_of_the_triangles_with_empty_circles)
{
    const network net = make_delaunay(40, 3);
    const std::vector< point >& at = net.positions;
    std::set< std::pair< vertex_number, vertex_number > > expected;
    for (vertex_number a = 0; a < 40; ++a)
        for (vertex_number b = a + 1; b < 40; ++b)
            for (vertex_number c = b + 1; c < 40; ++c)
                if (std::none_of(at.begin(), at.end(),
                        [&](const point& d)
                        { return in_circle(at[a], at[b], at[c], d) > 0; }))
                    expected.insert({ { a, b }, { a, c }, { b, c } });
    BOOST_TEST(net.edges.size() == expected.size());
    for (const auto& e : net.edges)
        BOOST_TEST(expected.count({ e.source, e.target }) == 1U);
}

BOOST_AUTO_TEST_CASE(a_kuratowski_subgraph_is_a_subdivision_of_k5_or_k33)
{
    int checked = 0;
    for (unsigned seed = 0; seed < 1500; ++seed)
    {
        const testing::instance p
            = testing::random_instance(seed, { 40, 70, true, 6 });
        network net;
        for (std::size_t v = 0; v < p.vertex_count; ++v)
            net.vertices.intern(std::to_string(v));
        for (const testing::plain_edge& e : p.edges)
            net.edges.push_back({ static_cast< vertex_number >(e.u),
                static_cast< vertex_number >(e.v), 1 });
        const network_graph g(net, net.all_edges());
        if (find_embedding(g, embedding_method::left_right))
            continue;
        const network_graph witness(net, kuratowski_edges(g));
        std::map< std::size_t, int > degrees;
        for (vertex_number v = 0; v < p.vertex_count; ++v)
            ++degrees[out_degree(v, witness)];
        degrees.erase(0);
        degrees.erase(2);
        const bool has_the_degrees
            = degrees == std::map< std::size_t, int > { { 4, 5 } }
            || degrees == std::map< std::size_t, int > { { 3, 6 } };
        BOOST_REQUIRE_MESSAGE(has_the_degrees
                && !find_embedding(witness, embedding_method::boyer_myrvold),
            p);
        ++checked;
    }
    BOOST_TEST(checked > 500);
}

BOOST_AUTO_TEST_CASE(a_layout_unfolds_a_grid)
{
    const network grid = make_grid(6, 0);
    const std::vector< point > at = compute_layout(grid);
    BOOST_TEST(std::hypot(at[0].x - at[35].x, at[0].y - at[35].y) > 7);
    for (const auto& e : grid.edges)
        BOOST_TEST(std::abs(std::hypot(at[e.source].x - at[e.target].x,
                                at[e.source].y - at[e.target].y)
                       - 1.25)
            < 0.4);
}

BOOST_AUTO_TEST_SUITE_END()

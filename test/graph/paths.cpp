// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "../../libs/bench/relabelled_bases.hpp"
#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/shortest_detour_path.hpp>
#include <boost/graph/shortest_even_path.hpp>
#include <boost/property_map/function_property_map.hpp>

using namespace testing;
namespace engine = boost::diversion_detail;

BOOST_AUTO_TEST_SUITE(paths)

BOOST_AUTO_TEST_CASE(odd_and_even_paths_match_exhaustive_search)
{
    for (unsigned seed = 0; seed < rounds(20000); ++seed)
    {
        model< int > m(with_marks(random_instance(seed), true));
        const instance& p = m.problem;
        const auto odd = boost::shortest_odd_path(m.g, p.s, p.t, m.out());
        check_path(p, true, odd, m.result(), exhaustive_path(p, true));
        const auto even = boost::shortest_even_path(m.g, p.s, p.t, m.out());
        check_path(p, false, even, m.result(), exhaustive_path(p, false));
    }
}

BOOST_AUTO_TEST_CASE(parity_paths_match_exhaustive_search)
{
    for (unsigned seed = 0; seed < rounds(20000); ++seed)
    {
        model< double > m(random_instance(seed, { 12, 22 }));
        const instance& p = m.problem;
        const auto marks
            = boost::make_function_property_map< model< double >::edge >(
                [&](const auto& e)
                { return p.edges[m.number_of(m.g, e)].marked; });
        const bool odd = seed % 7 < 4;
        const auto cost = boost::shortest_parity_path(m.g, p.s, p.t, marks,
            odd ? boost::path_parity::odd : boost::path_parity::even, m.out());
        check_path(p, odd, cost, m.result(), exhaustive_path(p, odd));
    }
}

BOOST_AUTO_TEST_CASE(
    detours_through_an_edge_or_a_vertex_match_exhaustive_search)
{
    for (unsigned seed = 0; seed < rounds(20000); ++seed)
    {
        model< int > m(with_marks(random_instance(seed), false));
        instance& p = m.problem;
        const auto cost
            = boost::shortest_detour_path(m.g, p.s, p.t, m.b(), m.out());
        check_path(p, true, cost, m.result(), exhaustive_path(p, true));

        p.edges[p.b].marked = false;
        const std::size_t via = seed % p.vertex_count;
        const auto via_cost
            = boost::shortest_via_path(m.g, p.s, p.t, via, m.out());
        check_path(
            p, false, via_cost, m.result(), exhaustive_path(p, false, via));
        BOOST_REQUIRE(!via_cost || via == p.s
            || std::any_of(m.written.begin(), m.written.end(),
                [&](const auto& e) { return target(e, m.g) == via; }));
    }
}

BOOST_AUTO_TEST_CASE(a_negative_zero_is_a_zero)
{
    model< double > m(
        { 4, { { 0, 1, 0 }, { 1, 2, 0 }, { 2, 3, 0 }, { 0, 3, 1 } } });
    for (std::size_t e = 0; e < 3; ++e)
        put(boost::edge_weight, m.g, m.edge_list[e], -0.0);
    BOOST_TEST(boost::shortest_odd_path(m.g, 0, 3, m.out()) == 0.0);
}

BOOST_AUTO_TEST_CASE(each_edge_of_a_path_starts_where_the_last_ended)
{
    model< int > m({ 4, { { 1, 0, 1 }, { 1, 2, 1 }, { 3, 2, 1 } } });
    BOOST_TEST(boost::shortest_odd_path(m.g, 0, 3, m.out()) == 3);
    for (std::size_t step = 0; step < 3; ++step)
        BOOST_TEST(source(m.written.at(step), m.g) == step);
}

BOOST_AUTO_TEST_CASE(both_ways_to_keep_bases_find_the_same_path)
{
    for (unsigned seed = 0; seed < rounds(3000); ++seed)
    {
        const bool is_large = seed % 20 == 0;
        const model< int > m(is_large ? random_planar_instance(seed / 20, 400)
                                      : random_instance(seed));
        const instance& p = m.problem;
        const engine::numbered_graph graph(m.g, m.indices());
        const auto costs = engine::read_weights(graph, m.weights());
        const auto find = [&](auto bases)
        {
            engine::path_workspace< std::uint64_t, decltype(bases) > memory;
            return engine::prepared_paths< std::uint64_t >(graph.flat(), costs)
                .by_parity(
                    memory, graph.number(p.s), graph.number(p.t),
                    [&](engine::index e)
                    { return is_large ? e == p.b : p.edges[e].marked; },
                    true);
        };
        const auto path = find(diversion::bench::relabelled_bases());
        BOOST_REQUIRE_MESSAGE(path == find(engine::union_find()), p);
        if (!is_large)
            BOOST_REQUIRE_MESSAGE(
                (path ? maybe_cost(cost_of(p, { path->begin(), path->end() }))
                      : std::nullopt)
                    == exhaustive_path(p, true),
                p);
    }
}

BOOST_AUTO_TEST_CASE(deeply_nested_blossoms_need_no_deep_stack, *slow())
{
    // A ladder whose only odd cycle is at its far end: each rung is a blossom.
    constexpr std::size_t rungs = 200000;
    instance ladder = { 2 * rungs + 1, {}, 0, 1 };
    for (std::size_t rung = 0; rung < rungs; ++rung)
    {
        ladder.edges.push_back({ 2 * rung, 2 * rung + 1, 0 });
        ladder.edges.push_back({ 2 * rung, 2 * rung + 2, 1 });
        ladder.edges.push_back(
            { 2 * rung + 1, std::min(2 * rung + 3, 2 * rungs), 1 });
    }
    model< int > m(ladder);
    BOOST_TEST(boost::shortest_even_path(m.g, 0, 1, m.out()) == int(2 * rungs));
}

BOOST_AUTO_TEST_SUITE_END()

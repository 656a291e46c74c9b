// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/is_diversion.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>

#include <map>

using namespace testing;
using boost::diversion_status;

BOOST_AUTO_TEST_SUITE(directed_graphs)

namespace
{

using options = boost::nonplanar_diversion_options< long >;
using digraph = model< long, boost::directedS >;

boost::diversion_result< long > solve(digraph& m, const options& chosen = {})
{
    return boost::directed_network_diversion(m.g, m.problem.s, m.problem.t,
        m.b(), m.out(), m.weights(), m.indices(), chosen);
}

/// Streets in the plane, some of them one-way and some protected one way, and a
/// few overpasses.
instance town(unsigned seed, std::size_t vertex_count)
{
    const instance roads = random_planar_instance(seed, vertex_count);
    std::mt19937 random(seed);
    instance p = directed(roads);
    p.edges.clear();
    for (const plain_edge& e : symmetric(roads).edges)
        if (random() % 10 >= 1 + seed % 4)
            p.edges.push_back({ e.u, e.v,
                seed % 3 == 0 && random() % 8 == 0
                    ? blocked
                    : e.weight + long(random() % 3) });
    for (unsigned overpass = 0; overpass <= seed % 3; ++overpass)
        p.edges.push_back(
            { random() % vertex_count, random() % vertex_count, 2 });
    randomise_query(p, random);
    return p;
}

bool closes_no_spare_arc(const instance& p, const edge_set& cut)
{
    edge_set whole = cut;
    whole.push_back(p.b);
    return is_minimal_cut(p, whole);
}

} // namespace

BOOST_AUTO_TEST_CASE(answers_proofs_and_bounds_agree_with_exhaustive_search)
{
    std::map< diversion_status, int > seen;
    for (unsigned seed = 0; seed < rounds(12000); ++seed)
    {
        digraph m(seed % 5 < 2 ? town(seed, 13)
                               : directed(random_instance(
                                   seed, { 12, 50, true, 1 + seed % 8 })));
        const maybe_cost optimum = exhaustive_diversion(m.problem);
        const auto exact = solve(m);
        check_diversion(m.problem, exact.cost, m.result(), optimum);
        BOOST_REQUIRE_MESSAGE(optimum
                ? exact.status == diversion_status::optimal
                    && closes_no_spare_arc(m.problem, m.result())
                : exact.status == diversion_status::infeasible,
            m.problem);

        options hurried;
        hurried.effort = seed % 2 == 0 ? 0 : 1e-4;
        for (const long budget :
            { blocked, optimum.value_or(3), optimum.value_or(3) - 1 })
        {
            hurried.budget = budget;
            const auto found = solve(m, hurried);
            BOOST_REQUIRE_MESSAGE(
                is_truthful(found, m.problem, m.result(), optimum, budget),
                "budget " << budget << " for " << m.problem);
            ++seen[found.status];
        }
    }
    BOOST_TEST(seen.size() == 4U);
}

BOOST_AUTO_TEST_CASE(graphs_of_25_vertices_are_proved_at_any_density)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < rounds(400, 40); ++seed)
    {
        digraph m(seed % 3 == 0
                ? town(seed / 3, 25)
                : directed(random_instance(seed, { 25, 50 + seed, true, 25 })));
        const diversion_status status = solve(m).status;
        BOOST_REQUIRE_MESSAGE(status == diversion_status::infeasible
                || (status == diversion_status::optimal
                    && is_diversion(m.problem, m.result())),
            m.problem);
        solved += status == diversion_status::optimal ? 1 : 0;
    }
    BOOST_TEST(is_enough(solved, 200));
}

BOOST_AUTO_TEST_CASE(
    the_better_way_through_a_two_way_edge_costs_what_the_undirected_one_does)
{
    for (unsigned seed = 0; seed < rounds(1000); ++seed)
    {
        model<> roads(seed < rounds(30)
                ? random_planar_instance(seed, 200)
                : random_instance(seed, { 16, 40, true, 4 }));
        const auto expected = boost::nonplanar_network_diversion(
            roads.g, roads.problem.s, roads.problem.t, roads.b(), roads.out())
                                  .cost;
        digraph m(symmetric(roads.problem));
        options chosen;
        chosen.effort = seed < rounds(30) ? 0.05 : 1;
        const long forwards = solve(m, chosen).cost.value_or(blocked);
        ++m.problem.b;
        BOOST_REQUIRE_MESSAGE(
            std::min(forwards, solve(m, chosen).cost.value_or(blocked))
                == expected.value_or(blocked),
            roads.problem);
    }
}

BOOST_AUTO_TEST_CASE(
    halves_that_would_cross_are_ruled_out_unless_an_overpass_lets_them)
{
    constexpr std::size_t side = 24;
    instance grid = { side * side, {}, side * (side - 1), side * side - 1 };
    for (const plain_edge& e : grid_instance(side, 1).edges)
    {
        grid.b = e.u == side / 2 && e.v == side / 2 + 1 ? grid.edges.size()
                                                        : grid.b;
        grid.edges.push_back({ e.u, e.v, 1 });
    }
    // The terminals are at the two ends of one rim, and b runs the wrong way
    // along another.
    instance p = symmetric(grid);
    ++p.b;
    digraph plane(p);
    BOOST_TEST((solve(plane).status == diversion_status::infeasible));

    p.edges.push_back({ 5 * side + 3, 7 * side + 5, 1 });
    digraph bridged(p);
    options hurried;
    hurried.effort = 0.2;
    BOOST_TEST(
        (solve(bridged, hurried).cost && is_diversion(p, bridged.result())));
}

BOOST_AUTO_TEST_CASE(a_search_repeats_and_stops_when_told_to)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        digraph m(town(4 * seed, 400));
        options chosen;
        chosen.effort = 0.03;
        const auto first = solve(m, chosen);
        const edge_set cut = m.result();
        BOOST_REQUIRE_MESSAGE(
            solve(m, chosen).cost == first.cost && m.result() == cut,
            m.problem);
        chosen.effort = HUGE_VAL;
        chosen.interrupted = [polls = 0]() mutable { return ++polls > 20; };
        const auto stopped = solve(m, chosen);
        BOOST_REQUIRE_MESSAGE(first.cost
                ? stopped.cost && is_diversion(m.problem, m.result())
                    && stopped.lower_bound <= first.cost
                : !stopped.cost,
            m.problem);
        solved += stopped.cost ? 1 : 0;
    }
    BOOST_TEST(solved >= 3U);
}

BOOST_AUTO_TEST_CASE(
    a_search_that_is_stopped_within_a_long_flow_stays_truthful, *slow())
{
    // The minimum cut is the grid's width, so every flow crosses the grid
    // often.
    constexpr std::size_t side = 150;
    instance grid
        = { side * side + 2, {}, side * side, side * side + 1, side * side };
    for (const plain_edge& e : grid_instance(side, 1).edges)
        grid.edges.push_back({ e.u, e.v, e.weight });
    for (std::size_t column = 0; column < side; ++column)
    {
        grid.edges.push_back({ grid.s, column, 100000 });
        grid.edges.push_back({ grid.t, side * side - 1 - column, 100000 });
    }
    model<> roads(grid);
    const long optimum = boost::nonplanar_network_diversion(
        roads.g, grid.s, grid.t, roads.b(), roads.out())
                             .cost.value();
    digraph m(symmetric(grid));
    for (int polls = 0; polls < 40; polls += 1 + polls / 8)
    {
        options chosen;
        chosen.interrupted = [left = polls]() mutable { return left-- == 0; };
        const auto found = solve(m, chosen);
        BOOST_TEST(
            (found.cost >= optimum && is_diversion(m.problem, m.result())),
            polls << " polls");
        ++m.problem.b;
        chosen.interrupted = [left = polls]() mutable { return left-- == 0; };
        BOOST_TEST(std::min(*found.lower_bound, *solve(m, chosen).lower_bound)
                <= optimum,
            polls << " polls");
        m.problem.b -= 1;
    }
}

BOOST_AUTO_TEST_CASE(any_list_of_closures_is_judged_as_a_plain_search_judges_it)
{
    unsigned diversions = 0;
    const auto check = [&](auto m)
    {
        std::mt19937 random(m.problem.seed);
        for (const auto& e : m.edge_list)
            if (random() % 3 == 0)
                m.written.insert(m.written.end(), 1 + random() % 2, e);
        edge_set closed = m.result();
        const bool has_route = connects(m.problem, closed);
        closed.push_back(m.problem.b);
        const bool expected = has_route && !connects(m.problem, closed);
        BOOST_REQUIRE_MESSAGE(boost::is_diversion(m.g, m.problem.s, m.problem.t,
                                  m.b(), m.written.begin(), m.written.end())
                == expected,
            m.problem);
        diversions += expected ? 1 : 0;
    };
    for (unsigned seed = 0; seed < rounds(4000); ++seed)
    {
        check(model<>(random_instance(seed, { 6, 10 })));
        check(digraph(directed(random_instance(seed, { 6, 14 }))));
    }
    BOOST_TEST(is_enough(diversions, 200));
}

BOOST_AUTO_TEST_CASE(a_closure_from_another_graph_is_refused)
{
    const instance p = directed({ 2, { { 0, 1, 1 } }, 0, 1, 0 });
    const digraph m(p);
    const digraph other(p);
    BOOST_CHECK_EXCEPTION(boost::is_diversion(m.g, 0, 1, m.b(),
                              other.edge_list.begin(), other.edge_list.end()),
        boost::bad_graph, mentions("a closed edge is not an edge"));
}

BOOST_AUTO_TEST_SUITE_END()

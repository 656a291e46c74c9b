// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/ruled_model.hpp"

#include <boost/property_map/property_map.hpp>

#include <random>

using namespace testing;

BOOST_AUTO_TEST_SUITE(large_plans)

namespace
{

/// A grid of streets, some of them one-way, with a few overpasses.
ruled_instance grid_town(std::size_t side, unsigned seed)
{
    std::mt19937 random(seed);
    ruled_instance p = drawn(side * side, {}, {});
    const auto add_street = [&](std::size_t u, std::size_t v)
    {
        const long weight = 1 + long(random() % 9);
        const unsigned ways = random() % 12;
        if (ways != 0)
            p.edges.push_back({ u, v, weight });
        if (ways != 1)
            p.edges.push_back({ v, u, weight });
    };
    for (std::size_t v = 0; v < p.vertex_count; ++v)
    {
        if (v % side + 1 < side)
            add_street(v, v + 1);
        if (v + side < p.vertex_count)
            add_street(v, v + side);
        if (random() % 40 == 0 && v + 2 * side + 3 < p.vertex_count)
            add_street(v, v + 2 * side + 3);
    }
    p.seed = seed;
    randomise_query(p, random);
    p.queries = { { { p.s }, { p.t }, { p.b } } };
    return p;
}

} // namespace

BOOST_AUTO_TEST_CASE(
    a_made_up_town_gets_plans_as_cheap_as_those_on_record, *slow())
{
    // The best that a search of twenty times the effort has found. Odd seeds
    // have rules.
    const std::array< long, 6 > on_record = { 47, 40, 73, 80, 67, 44 };
    for (unsigned seed = 0; seed < on_record.size(); ++seed)
    {
        ruled_instance p = grid_town(30, seed);
        if (seed % 2 != 0)
            add_random_rules(p, 2);
        const ruled_model< boost::directedS > m(p);
        plan_options brief;
        brief.effort = 0.1;
        const auto plan = m.solver.solve(m.queries[0], brief);
        BOOST_TEST(plan.cost.value_or(blocked)
                <= on_record.at(seed) + on_record.at(seed) / 50,
            "seed " << seed << ": " << plan.cost.value_or(-1));
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    rules_hold_at_a_junction_of_high_degree, Direction, directions)
{
    unsigned detours = 0;
    for (unsigned seed = 0; seed < rounds(60); ++seed)
    {
        std::mt19937 random(seed);
        ruled_instance p = map_for< Direction >(seed, 8);
        const std::size_t first = p.edges.size();
        const std::size_t spokes = 14 + seed % 12;
        for (std::size_t spoke = 0; spoke < 2 * spokes; ++spoke)
            p.edges.push_back(spoke < spokes
                    ? plain_edge { p.vertex_count + spoke, 0, 1 }
                    : plain_edge { 0, p.vertex_count + spoke - spokes, 1 });
        p.never_turns_round = seed % 2 == 0;
        for (std::size_t count = 0; count < 8 * spokes; ++count)
            p.rules.push_back({ { first + random() % spokes,
                                    first + spokes + random() % spokes },
                count % 2 == 0 });
        const std::size_t from = p.vertex_count + random() % spokes;
        p.vertex_count += spokes;
        const ruled_model< Direction > m(p);
        for (std::size_t to = 0; to < p.vertex_count; ++to)
            for (const bool is_route : { true, false })
            {
                const boost::static_property_map< int > hops(1);
                const auto found = is_route
                    ? m.solver.route({ { from }, { to } }, hops)
                    : m.solver.way_round({ { from }, { to } }, hops);
                const auto expected
                    = find_walk(p, { from }, { to }, {}, is_route);
                BOOST_REQUIRE_MESSAGE(found
                        ? expected && found->size() == expected->size()
                        : !expected,
                    from << " to " << to << " in " << p);
                detours += to + spokes >= p.vertex_count
                        && (!found || found->size() > 2)
                    ? 1
                    : 0;
            }
    }
    BOOST_TEST((detours > 0 || !std::is_same_v< Direction, boost::directedS >));
}

BOOST_AUTO_TEST_CASE(a_barrier_bans_every_turn_at_its_vertex)
{
    unsigned changed = 0;
    for (unsigned seed = 0; seed < rounds(600); ++seed)
    {
        ruled_instance p = map_for< boost::directedS >(seed, 9);
        add_random_rules(p, 3);
        const maybe_cost before = exhaustive_plan(p);
        ruled_model< boost::directedS > m(p);
        const std::size_t vertex = seed / 2 % p.vertex_count;
        seed % 2 == 0 ? m.solver.forbid_passing(vertex)
                      : m.solver.keep_route_from_passing(vertex);
        add_barrier(m.asked, vertex, seed % 2 == 0);
        const maybe_cost optimum = exhaustive_plan(m.asked);
        BOOST_REQUIRE_MESSAGE(
            is_proved(m, m.solver.solve(m.queries[0]), optimum), m.asked);
        changed += optimum != before ? 1 : 0;
    }
    BOOST_TEST(is_enough(changed, 30));
}

BOOST_AUTO_TEST_CASE(a_banned_run_may_go_round_a_loop_many_times)
{
    ruled_instance p = drawn(
        3, { { 0, 1, 1 }, { 1, 1, 1 }, { 1, 2, 1 } }, { { 0 }, { 2 }, { 0 } });
    p.is_directed = false;

    // Only after the 60th time round may traffic leave.
    for (edge_set run = { 0, 2 }; run.size() < 62;
         run.insert(run.begin() + 1, 1))
        p.rules.push_back({ run, true });
    for (edge_set run = { 0, 0 }; run.size() < 62;
         run.insert(run.begin() + 1, 1))
        p.rules.push_back({ run, true });
    const ruled_model< boost::undirectedS > m(p);
    BOOST_TEST(m.solver.solve(m.queries[0]).routes.at(0).size() == 62U);
}

BOOST_AUTO_TEST_CASE(a_pair_without_a_route_keeps_its_place_in_the_list)
{
    ruled_instance p = drawn(6,
        { { 0, 2, 1 }, { 1, 2, 1 }, { 2, 3, 1 }, { 3, 4, 1 }, { 3, 5, 1 } },
        { { 0, 1 }, { 4, 5 }, { 2 } });
    p.rules = { { { 0, 2, 3 }, true }, { { 1, 2, 4 }, true } };
    ruled_model< boost::directedS > m(p);
    std::vector< edge_set > routes;
    for (const auto& route : m.solver.solve(m.queries[0]).routes)
        routes.push_back(m.numbers(route));
    BOOST_TEST((routes
        == std::vector< edge_set > { {}, { 0, 2, 4 }, { 1, 2, 3 }, {} }));

    m.queries[0].most_routes = 3;
    BOOST_TEST(!m.solver.solve(m.queries[0]).lists_all_routes);
}

BOOST_AUTO_TEST_CASE(
    a_stop_is_heard_however_many_candidates_or_queries_there_are)
{
    // A search for each candidate would raise the bound above 0. Those that are
    // left out must not count as ruled out.
    const ruled_instance town = grid_town(40, 0);
    for (const bool has_many_queries : { false, true })
    {
        ruled_instance p = town;
        for (std::size_t more = 1; more < 3000; ++more)
            if (has_many_queries)
                p.queries.push_back(p.queries[0]);
            else
                p.queries[0].kept.push_back(more);
        const ruled_model< boost::directedS > m(p);
        plan_options stopped;
        stopped.interrupted = [] { return true; };
        const auto plan = m.solver.solve_together(m.queries, stopped);
        BOOST_TEST((plan.status == diversion_status::feasible
            || plan.status == diversion_status::unknown));
        BOOST_TEST((has_many_queries || plan.lower_bound == 0L));
        BOOST_TEST((!plan.cost
            || is_plan(p, m.numbers(plan.kept_by_query), m.numbers(plan.cut))));
    }
}

BOOST_AUTO_TEST_SUITE_END()

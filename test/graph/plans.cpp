// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/ruled_model.hpp"

#include <boost/graph/general_diverse_cuts.hpp>
#include <boost/graph/general_diversion_solver.hpp>
#include <boost/property_map/property_map.hpp>

#include <boost/graph/directed_network_diversion.hpp>
#include <map>
#include <memory>

using namespace testing;
using boost::diversion_reason;

BOOST_AUTO_TEST_SUITE(plans)

namespace
{

/// Returns whether there is a plan.
template < typename Direction >
bool check_against_exhaustive_search(const ruled_instance& p)
{
    const ruled_model< Direction > m(p);
    const maybe_cost optimum = exhaustive_plan(p);
    const auto exact = m.solver.solve_together(m.queries);
    BOOST_REQUIRE_MESSAGE(is_proved(m, exact, optimum),
        "expected " << optimum.value_or(-1) << ", not "
                    << exact.cost.value_or(-1) << ", for " << p);

    plan_options hurried;
    hurried.effort = p.seed % 2 == 0 ? 0 : 1e-3;
    if (p.seed % 3 != 0)
        hurried.budget = optimum.value_or(3) + 1 - p.seed % 3;
    if (p.seed % 5 == 0)
        hurried.interrupted
            = [polls = p.seed % 40]() mutable { return polls-- == 0; };
    BOOST_REQUIRE_MESSAGE(
        is_true(m, m.solver.solve_together(m.queries, hurried), optimum,
            hurried.budget.value_or(blocked)),
        "in a hurry, for " << p);

    // Neither a start, however useless, nor the order of the input moves the
    // optimum.
    ruled_model< Direction > other(reordered(p));
    for (std::size_t edge = p.seed % 4; edge < p.edges.size();
         edge += 2 + p.seed % 3)
        other.queries.front().start.push_back(other.edge_list[edge]);
    BOOST_REQUIRE_MESSAGE(
        is_proved(other, other.solver.solve_together(other.queries), optimum),
        "reordered, " << other.asked);
    return optimum.has_value();
}

/// Some have rules, and some have several terminals or queries.
template < typename Direction >
ruled_instance varied_map_for(unsigned seed, std::size_t most_vertices)
{
    ruled_instance p = map_for< Direction >(seed, most_vertices);
    if (seed % 2 == 0)
        add_random_rules(p, 3);
    if (seed % 3 == 0)
        vary_queries(p);
    return p;
}

/// Whether, counted in edges, no way round is below `factor` times the route.
bool keeps_promise(const ruled_instance& p, const edge_set& kept,
    edge_set closed, double factor)
{
    closed.insert(closed.end(), p.closed.begin(), p.closed.end());
    for (std::size_t number = 0; number < kept.size(); ++number)
    {
        const plain_query& query = p.queries[number];
        edge_set without_kept = closed;
        without_kept.push_back(kept[number]);
        const auto route
            = find_walk(p, query.sources, query.targets, closed, true);
        const auto way
            = find_walk(p, query.sources, query.targets, without_kept, false);
        if (!route
            || (way && double(way->size()) < factor * double(route->size())))
            return false;
    }
    return true;
}

/// Lowers `best` to the cheapest plan for one query that keeps the promise.
/// Each has to close an edge of any way round that is too short.
void seek_cheapest_within(const ruled_instance& p, std::size_t kept,
    const edge_set& cut, double factor, maybe_cost& best)
{
    const plain_query& query = p.queries.front();
    edge_set closed = cut;
    closed.insert(closed.end(), p.closed.begin(), p.closed.end());
    if ((best && cost_of(p, cut) >= *best)
        || !find_walk(p, query.sources, query.targets, closed, true))
        return;
    if (keeps_promise(p, { kept }, cut, factor))
    {
        best = cost_of(p, cut);
        return;
    }
    closed.push_back(kept);
    const auto way = find_walk(p, query.sources, query.targets, closed, false);
    for (const std::size_t edge : *way)
        if (p.edges[edge].weight != blocked
            && std::count(p.protect.begin(), p.protect.end(), edge) == 0)
        {
            edge_set more = cut;
            more.push_back(edge);
            seek_cheapest_within(p, kept, more, factor, best);
        }
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(
    exhaustive_search_agrees_under_rules, Direction, directions)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < rounds(3000); ++seed)
    {
        ruled_instance p = map_for< Direction >(seed, 10);
        add_random_rules(p, seed % 3 == 0 ? 4 : 2);
        solved += check_against_exhaustive_search< Direction >(p) ? 1 : 0;
    }
    BOOST_TEST((is_enough(solved, 600) && solved < rounds(2700)), solved);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    exhaustive_search_agrees_on_every_form_of_query, Direction, directions)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < rounds(4000); ++seed)
    {
        ruled_instance p = map_for< Direction >(seed, 12);
        if (seed % 4 == 0)
            add_random_rules(p, 3);
        vary_queries(p);
        solved += check_against_exhaustive_search< Direction >(p) ? 1 : 0;
    }
    BOOST_TEST((is_enough(solved, 800) && solved < rounds(3600)), solved);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    exhaustive_search_agrees_within_a_study_area, Direction, directions)
{
    unsigned cheaper = 0;
    for (unsigned seed = 0; seed < rounds(2500); ++seed)
    {
        ruled_instance p = varied_map_for< Direction >(seed, 12);
        const ruled_model< Direction > m(p);
        const double factor = 1.1 + 0.2 * (seed % 5);
        const auto plan = m.solver.solve_within(
            m.queries, boost::static_property_map< int >(1), factor);
        const maybe_cost whole = exhaustive_plan(p);
        BOOST_REQUIRE_MESSAGE(plan.cost
                ? keeps_promise(p, m.numbers(plan.kept_by_query),
                    m.numbers(plan.cut), factor)
                : !whole,
            factor << " for " << p);
        if (!plan.cost)
            continue;
        const edge_set inside = m.numbers(plan.study_area);
        for (std::size_t edge = 0; edge < p.edges.size(); ++edge)
            if (std::count(inside.begin(), inside.end(), edge) == 0)
                p.closed.push_back(edge);
        BOOST_REQUIRE_MESSAGE(same_cost(plan.cost, exhaustive_plan(p))
                && plan.study_area_bound == plan.cost,
            factor << " for " << p);
        cheaper += whole && *plan.cost < *whole ? 1 : 0;
    }
    BOOST_TEST(is_enough(cheaper, 50));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    proofs_hold_for_all_plans_that_leave_long_ways_open, Direction, directions)
{
    unsigned proved = 0;
    unsigned beaten = 0;
    unsigned ruled_out = 0;
    for (unsigned seed = 0; seed < rounds(2500); ++seed)
    {
        ruled_instance p = varied_map_for< Direction >(seed, 10);
        p.queries.resize(1);
        plain_query& query = p.queries.front();
        query.sources.resize(1);
        query.targets.resize(1);
        if (query.sources == query.targets)
            continue;
        const double factor = 1.1 + 0.2 * (seed % 5);
        maybe_cost best;
        for (const std::size_t kept : query.kept)
            seek_cheapest_within(p, kept, {}, factor, best);

        const ruled_model< Direction > m(p);
        const auto plan = m.solver.solve_within(
            m.queries, boost::static_property_map< int >(1), factor);
        BOOST_REQUIRE_MESSAGE(
            !best || (plan.lower_bound && *plan.lower_bound <= *best),
            factor << " for " << p);
        BOOST_REQUIRE((plan.status == diversion_status::optimal)
            == (plan.cost && plan.cost == plan.lower_bound));
        proved += plan.status == diversion_status::optimal && *plan.cost > 0
            ? 1
            : 0;
        beaten += plan.cost && best && *best < *plan.cost ? 1 : 0;
        ruled_out += plan.status == diversion_status::infeasible ? 1 : 0;
    }
    BOOST_TEST((is_enough(proved, 200) && is_enough(beaten, 5)
                   && is_enough(ruled_out, 200)),
        proved << ' ' << beaten << ' ' << ruled_out);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    exhaustive_search_agrees_with_the_ranking, Direction, directions)
{
    unsigned ranked = 0;
    for (unsigned seed = 0; seed < rounds(200); ++seed)
    {
        ruled_instance p = map_for< Direction >(seed, 7);
        add_random_rules(p, 3);
        const ruled_model< Direction > m(p);
        for (const auto& row : m.solver.rank(p.s, p.t).ranking)
        {
            p.queries[0].kept = m.numbers({ row.edge });
            const maybe_cost optimum = exhaustive_plan(p);
            BOOST_REQUIRE_MESSAGE(same_cost(row.diversion.cost, optimum)
                    && row.diversion.status
                        == (optimum ? diversion_status::optimal
                                    : diversion_status::infeasible),
                p);
            ranked += optimum ? 1 : 0;
        }
    }
    BOOST_TEST(is_enough(ranked, 300));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    the_top_cuts_under_rules_are_minimal_and_cheapest, Direction, directions)
{
    unsigned listed = 0;
    for (unsigned seed = 0; seed < rounds(600); ++seed)
    {
        ruled_instance p = map_for< Direction >(2 * seed + 1, 7);
        add_random_rules(p, 4);
        const ruled_model< Direction > m(p);
        boost::general_cuts_options< long > few;
        few.top = 3;
        const auto top = m.solver.rank(p.s, p.t, few).cuts;
        const auto all = m.solver.rank(p.s, p.t).cuts;
        BOOST_REQUIRE_MESSAGE(top.empty() == all.empty()
                && (top.empty() || top[0].cost == all[0].cost),
            p);
        for (const auto& cut : top)
        {
            const edge_set edges = m.numbers(cut.edges);
            BOOST_REQUIRE_MESSAGE(
                !find_walk(p, { p.s }, { p.t }, edges, false), p);
            for (const std::size_t opened : edges)
            {
                edge_set rest = edges;
                rest.erase(std::find(rest.begin(), rest.end(), opened));
                BOOST_REQUIRE_MESSAGE(
                    find_walk(p, { p.s }, { p.t }, rest, false),
                    opened << " is spare in " << p);
            }
            for (const auto& e : cut.answer_for)
            {
                p.queries[0].kept = m.numbers({ e });
                BOOST_REQUIRE_MESSAGE(exhaustive_plan(p)
                        == cut.cost - p.edges[p.queries[0].kept[0]].weight,
                    p);
            }
            ++listed;
        }
    }
    BOOST_TEST(is_enough(listed, 600));
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    exhaustive_search_agrees_with_each_reason, Direction, directions)
{
    std::map< diversion_reason, int > seen;
    for (unsigned seed = 0; seed < rounds(600); ++seed)
    {
        ruled_instance p = map_for< Direction >(seed, 7);
        add_random_rules(p, 2);
        for (std::size_t edge = seed % 3; edge < p.edges.size(); edge += 3)
            p.protect.push_back(edge);
        const ruled_model< Direction > m(p);
        plan_options limited;
        limited.budget = 1;
        if (m.solver.solve(m.queries[0], limited).cost)
            continue;
        ruled_instance lifted = p;
        lifted.protect.clear();
        for (plain_edge& e : lifted.edges)
            e.weight = 0;
        const diversion_reason expected
            = !find_walk(p, { p.s }, { p.t }, {}, true)
            ? diversion_reason::no_route
            : !exhaustive_plan(lifted) ? diversion_reason::no_route_through_edge
            : !exhaustive_plan(p)      ? diversion_reason::protected_way_round
                                       : diversion_reason::budget;
        const auto found = m.solver.explain(m.queries[0], limited);
        const edge_set way = m.numbers(found.way_round);
        BOOST_REQUIRE_MESSAGE(found.reason == expected
                && way.empty()
                    == (expected != diversion_reason::protected_way_round)
                && std::count(way.begin(), way.end(), p.b) == 0,
            p);
        ++seen[expected];

        limited.effort = 0;
        limited.interrupted
            = [polls = seed % 50]() mutable { return polls-- == 0; };
        const auto hurried = m.solver.explain(m.queries[0], limited);
        BOOST_REQUIRE_MESSAGE(found.is_proved
                && (hurried.reason == expected || !hurried.is_proved),
            p);
    }
    BOOST_TEST(seen.size() == 4U);
}

BOOST_AUTO_TEST_CASE(
    queries_that_must_keep_different_edges_get_the_cheapest_such_plan)
{
    unsigned changed = 0;
    for (unsigned seed = 0; seed < rounds(6000); ++seed)
    {
        ruled_instance p = map_for< boost::directedS >(seed, 8);
        const edge_set either = { p.b, (p.b + 1 + seed) % p.edges.size() };
        p.queries = { { { p.s }, { p.t }, either },
            { { seed % p.vertex_count }, { p.t }, either } };
        ruled_model< boost::directedS > m(p);
        m.queries[1].keeps_another_edge = true;
        maybe_cost optimum;
        for (std::size_t first = 0; first < 2 && either[0] != either[1];
             ++first)
        {
            p.queries[0].kept = { either[first] };
            p.queries[1].kept = { either[1 - first] };
            if (const maybe_cost cost = exhaustive_plan(p);
                cost && !(optimum && *optimum < *cost))
                optimum = cost;
        }
        const auto plan = m.solver.solve_together(m.queries);
        BOOST_REQUIRE_MESSAGE(is_proved(m, plan, optimum)
                && (!plan.cost
                    || plan.kept_by_query[0] != plan.kept_by_query[1]),
            m.asked);
        changed += optimum != exhaustive_plan(m.asked) ? 1 : 0;
    }
    BOOST_TEST(is_enough(changed, 500), changed);
}

BOOST_AUTO_TEST_CASE(a_loop_round_a_block_replaces_a_banned_turn)
{
    // Arc 4 may not follow arc 0, so the route passes vertex 1 twice.
    ruled_instance p = drawn(5,
        { { 0, 1, 1 }, { 1, 2, 1 }, { 2, 3, 1 }, { 3, 1, 1 }, { 1, 4, 1 },
            { 0, 4, 7 } },
        { { 0 }, { 4 }, { 2 } });
    ruled_model< boost::directedS > m(p);
    BOOST_TEST(!m.solver.solve(0, 4, m.edge_list[2]).cost);
    m.solver.forbid_turn(m.edge_list[0], m.edge_list[4]);
    const auto plan = m.solver.solve(0, 4, m.edge_list[2]);
    BOOST_TEST((plan.cost == 7L));
    BOOST_TEST((m.numbers(plan.routes.at(0)) == edge_set { 0, 1, 2, 3, 4 }));
    BOOST_TEST((plan.is_on_source_side(2) && !plan.is_on_source_side(3)));
}

BOOST_AUTO_TEST_CASE(of_equal_cuts_the_one_that_cuts_off_fewest_is_taken)
{
    // The way round is 0, 3, 4, 1. An arc back from 4 or from 1 makes one of
    // its two cheap arcs harmless to close.
    for (const bool is_last_harmless : { false, true })
    {
        const ruled_model< boost::directedS > m(drawn(5,
            { { 0, 2, 9 }, { 2, 1, 9 }, { 0, 3, 1 }, { 3, 4, 9 }, { 4, 1, 1 },
                { 1, 0, 9 },
                is_last_harmless ? plain_edge { 4, 0, 9 }
                                 : plain_edge { 1, 3, 9 } },
            { { 0 }, { 1 }, { 0 } }));
        const auto plan = m.solver.solve(0, 1, m.edge_list[0]);
        BOOST_TEST(
            (m.numbers(plan.cut) == edge_set { is_last_harmless ? 4U : 2U }));
        decltype(m.written) alone;
        boost::directed_network_diversion(
            m.g, 0, 1, m.edge_list[0], std::back_inserter(alone));
        BOOST_TEST((alone == plan.cut));
        const auto lost
            = m.solver.cut_off(m.edges_of({ is_last_harmless ? 2U : 4U }));
        BOOST_TEST(((is_last_harmless ? lost.unreachable : lost.trapped)
            == edge_set { 3, 4 }));
        BOOST_TEST(
            (is_last_harmless ? lost.trapped : lost.unreachable).empty());
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    a_solver_outlives_a_moved_graph, Direction, directions)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < rounds(200); ++seed)
    {
        const ruled_instance p = map_for< Direction >(seed, 8);
        auto m = std::make_unique< model< long, Direction > >(p);
        const auto edges = m->edge_list;
        const auto solver
            = boost::make_general_diversion_solver(std::move(m->g));
        m.reset();
        const auto plan = solver.solve(p.s, p.t, edges[p.b]);
        edge_set cut;
        for (const auto& e : plan.cut)
            cut.push_back(std::size_t(
                std::find(edges.begin(), edges.end(), e) - edges.begin()));
        BOOST_REQUIRE_MESSAGE(same_cost(plan.cost, exhaustive_plan(p))
                && (!plan.cost
                    || (is_plan(p, { p.b }, cut)
                        && plan.is_on_source_side(p.s))),
            p);
        solved += plan.cost ? 1 : 0;
    }
    BOOST_TEST(is_enough(solved, 30));
}

BOOST_AUTO_TEST_CASE(bad_rules_and_queries_are_refused)
{
    ruled_model< boost::directedS > m(
        drawn(3, { { 0, 1, 1 }, { 1, 2, 1 } }, { { 0 }, { 2 }, { 0 } }));
    BOOST_CHECK_EXCEPTION(m.solver.forbid_turn(m.edge_list[1], m.edge_list[0]),
        boost::bad_graph, mentions("does not begin where"));
    BOOST_CHECK_THROW(m.solver.forbid_run(m.edge_list.end(), m.edge_list.end()),
        std::invalid_argument);
    BOOST_CHECK_EXCEPTION(m.solver.solve({ { 0 }, {}, { m.b() } }),
        std::invalid_argument, mentions("a target"));
    BOOST_CHECK_EXCEPTION(m.solver.solve({ { 0 }, { 2 }, {} }),
        std::invalid_argument, mentions("an edge to keep"));
    BOOST_CHECK_EXCEPTION(m.solver.solve({ { 0, 7 }, { 2 }, { m.b() } }),
        boost::bad_graph, mentions("a source"));
    BOOST_CHECK_EXCEPTION(m.solver.solve_within(m.queries[0], m.weights(), 1.0),
        std::invalid_argument, mentions("above 1"));
    BOOST_CHECK_EXCEPTION(m.solver.solve_within(m.queries[0],
                              boost::static_property_map< int >(-1), 2.0),
        boost::bad_graph, mentions("length"));
    BOOST_TEST((m.solver.solve(m.queries[0]).cost == 0L));
}

BOOST_AUTO_TEST_SUITE_END()

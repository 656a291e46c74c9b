// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>

using namespace testing;
using boost::diversion_status;

BOOST_AUTO_TEST_SUITE(nonplanar)

namespace
{

using options = boost::nonplanar_diversion_options< long >;

boost::diversion_result< long > solve(model<>& m, const options& chosen = {})
{
    return boost::nonplanar_network_diversion(m.g, m.problem.s, m.problem.t,
        m.b(), m.out(), m.weights(), m.indices(), chosen);
}

} // namespace

BOOST_AUTO_TEST_CASE(answers_proofs_and_bounds_agree_with_exhaustive_search)
{
    std::map< diversion_status, int > seen;
    for (unsigned seed = 0, count = 0; count < 4000; ++seed)
    {
        model<> m(random_instance(seed, { 13, 34, true, 7 }));
        if (boost::left_right_planarity_test(m.g))
            continue;
        ++count;
        const maybe_cost optimum = exhaustive_diversion(m.problem);
        const auto exact = solve(m);
        check_diversion(m.problem, exact.cost, m.result(), optimum);
        BOOST_REQUIRE_MESSAGE(exact.status
                == (optimum ? diversion_status::optimal
                            : diversion_status::infeasible),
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
    for (unsigned seed = 0; seed < rounds(300); ++seed)
    {
        model<> m(seed % 3 == 0
                ? with_overpasses(seed, 25)
                : random_instance(seed, { 25, 50 + seed, true, 25 }));
        const diversion_status status = solve(m).status;
        BOOST_REQUIRE_MESSAGE(status == diversion_status::infeasible
                || (status == diversion_status::optimal
                    && is_diversion(m.problem, m.result())),
            m.problem);
        solved += status == diversion_status::optimal ? 1 : 0;
    }
    BOOST_TEST(is_enough(solved, 200));
}

BOOST_AUTO_TEST_CASE(a_planar_block_is_solved_exactly_without_any_effort)
{
    for (unsigned seed = 0; seed < rounds(40); ++seed)
    {
        model<> plane(random_planar_instance(seed, 300));
        BOOST_REQUIRE(plane.embed());
        instance p = plane.problem;
        const auto expected = boost::network_diversion(
            plane.g, plane.embedding, p.s, p.t, plane.b(), plane.out());
        const std::array< std::size_t, 5 > clique = { p.s, 300, 301, 302, 303 };
        for (std::size_t pair = 0; pair < 25; ++pair)
            p.edges.push_back({ clique.at(pair / 5), clique.at(pair % 5), 1 });
        p.vertex_count = 304;
        p.s = p.s == p.t ? p.s : 303;
        model<> m(p);
        options idle;
        idle.effort = 0;
        const auto found = solve(m, idle);
        BOOST_REQUIRE_MESSAGE(found.cost == expected
                && found.status != diversion_status::feasible,
            p);
    }
}

BOOST_AUTO_TEST_CASE(only_an_optimum_that_does_not_fit_is_an_overflow)
{
    unsigned too_dear_at_first = 0;
    for (unsigned seed = 0; seed < rounds(600); ++seed)
    {
        instance p = random_instance(seed, { 11, 40, true, 8 });
        for (plain_edge& e : p.edges)
            e.weight = e.weight == blocked ? 1 : 4 * e.weight;
        model< signed char > m(p);
        const maybe_cost optimum = exhaustive_diversion(p);
        const auto at = [&](double effort)
        {
            boost::nonplanar_diversion_options< signed char > chosen;
            chosen.effort = effort;
            return boost::nonplanar_network_diversion(m.g, p.s, p.t, m.b(),
                m.out(), m.weights(), m.indices(), chosen);
        };
        if (optimum > 127)
            BOOST_CHECK_THROW(at(1), std::overflow_error);
        else if (optimum)
        {
            const auto hurried = at(0);
            BOOST_REQUIRE_MESSAGE(*hurried.lower_bound <= *optimum
                    && same_cost(at(1).cost, optimum),
                p);
            too_dear_at_first
                += hurried.status == diversion_status::unknown ? 1 : 0;
        }
    }
    BOOST_TEST(is_enough(too_dear_at_first, 5));
}

BOOST_AUTO_TEST_CASE(
    a_graph_too_large_to_cut_whole_gets_a_valid_answer, *slow())
{
    constexpr std::size_t side = 170;
    instance p = { side * side, { { 500, 502 + 2 * side, 9 } }, 3 * side + 3,
        160 * side + 20, 30000 };
    for (const plain_edge& e : grid_instance(side, 1).edges)
        p.edges.push_back({ e.u, e.v, e.weight });
    model<> m(p);
    options hurried;
    hurried.effort = 0.02;
    const auto found = solve(m, hurried);
    BOOST_TEST(
        (found.cost == cost_of(p, m.result()) && is_diversion(p, m.result())));
}

BOOST_AUTO_TEST_CASE(
    a_search_repeats_and_stops_with_a_valid_answer_when_told_to)
{
    int unproved = 0;
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        model<> m(with_overpasses(seed, 500));
        options chosen;
        chosen.effort = 0.05;
        const auto first = solve(m, chosen);
        const edge_set cut = m.result();
        BOOST_REQUIRE_MESSAGE(
            solve(m, chosen).cost == first.cost && m.result() == cut,
            m.problem);
        unproved += first.status == diversion_status::feasible ? 1 : 0;

        chosen.effort = HUGE_VAL;
        if (seed % 2 == 0)
            chosen.time_limit = std::chrono::duration< double >(0);
        else
            chosen.interrupted = [polls = 0]() mutable { return ++polls > 20; };
        const auto stopped = solve(m, chosen);
        BOOST_REQUIRE_MESSAGE(!first.cost
                || (is_diversion(m.problem, m.result())
                    && stopped.lower_bound <= first.cost),
            m.problem);
    }
    BOOST_TEST(unproved > 0);
}

BOOST_AUTO_TEST_CASE(statuses_and_reasons_print_as_their_names)
{
    std::ostringstream text;
    text << diversion_status::optimal << ' ' << diversion_status::unknown << ' '
         << boost::diversion_reason::no_route << ' '
         << boost::diversion_reason::access;
    BOOST_TEST(text.str() == "optimal unknown no_route access");
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/ruled_model.hpp"

#include <boost/graph/directed_network_diversion.hpp>

#include <random>
#include <set>

using namespace testing;

BOOST_AUTO_TEST_SUITE(adoptable_plans)

namespace
{

/// A small map with some of the three options, and all its plans.
template < typename Direction >
struct town_problem
{
    using merit = std::pair< std::size_t, long >; // avoided closures, and cost

    static ruled_instance instance_for(unsigned seed)
    {
        ruled_instance p = map_for< Direction >(seed, 8);
        if (seed % 3 == 0)
            add_random_rules(p, 3);
        if (seed % 5 < 2)
            vary_queries(p);
        if (seed % 7 < 2)
        {
            p.queries.front().any_source = true;
            p.queries.front().sources.push_back(seed / 7 % p.vertex_count);
        }
        return p;
    }

    town_problem(unsigned seed, bool keeps_access, bool avoids)
        : m(instance_for(seed))
        , keeps_access(keeps_access)
    {
        std::mt19937 random(seed);
        for (std::size_t edge = 0; edge < m.asked.edges.size(); ++edge)
            if (avoids && random() % 2 == 0)
                avoided.push_back(edge);
        m.queries.front().avoid = m.edges_of(avoided);
        m.queries.back().keep_access = keeps_access;
        usual_plans = minimal_plans(m.asked);
        for (const edge_set& cut : usual_plans)
            if (!keeps_access || stranded(cut) == 0)
                merits.insert(merit_of(cut));
    }

    std::size_t stranded(const edge_set& cut) const
    {
        const auto [unreachable, trapped]
            = m.solver.cut_off(m.edges_of(cut), m.queries.front().closed);
        std::set< std::size_t > either(unreachable.begin(), unreachable.end());
        either.insert(trapped.begin(), trapped.end());
        return either.size();
    }

    merit merit_of(const edge_set& cut) const
    {
        return { std::count_if(cut.begin(), cut.end(),
                     [&](std::size_t edge) {
                         return std::count(avoided.begin(), avoided.end(), edge)
                             != 0;
                     }),
            cost_of(m.asked, cut) };
    }

    /// Whether the plan is valid, and nothing that it claims is false.
    template < typename Plan >
    bool is_truthful(const Plan& plan, long budget) const
    {
        const edge_set cut = m.numbers(plan.cut);
        const merit own = merit_of(cut);
        for (const merit& other : merits)
            if ((plan.status == diversion_status::infeasible
                    && other.second <= budget)
                || (plan.status == diversion_status::optimal && other < own
                    && other.second <= budget)
                || (plan.lower_bound && (!plan.cost || other.first <= own.first)
                    && other.second < *plan.lower_bound))
                return false;
        return !plan.cost
            || (is_plan(m.asked, m.numbers(plan.kept_by_query), cut)
                && own == merit(plan.avoided_closures, *plan.cost)
                && *plan.cost <= budget && (!keeps_access || stranded(cut) == 0)
                && has_true_routes(m, plan));
    }

    ruled_model< Direction > m;
    bool keeps_access;
    edge_set avoided;
    std::vector< edge_set > usual_plans;
    std::set< merit > merits;
};

/// Returns the plan at the default effort.
template < typename Direction >
auto check_town(const town_problem< Direction >& town)
{
    const auto& [m, keeps_access, avoided, usual_plans, merits] = town;
    auto plan = m.solver.solve_together(m.queries);
    BOOST_REQUIRE_MESSAGE(town.is_truthful(plan, blocked)
            && plan.status
                == (merits.empty() ? diversion_status::infeasible
                                   : diversion_status::optimal),
        m.asked);
    if (merits.empty() && keeps_access)
    {
        const auto why = m.solver.explain(m.queries);
        BOOST_REQUIRE_MESSAGE(why.is_proved
                && (why.reason == boost::diversion_reason::access)
                    == !usual_plans.empty(),
            m.asked);
    }

    const unsigned seed = m.asked.seed;
    plan_options hurried;
    hurried.effort = seed % 4 == 0 ? 1 : seed % 4 == 1 ? 0 : 1e-3;
    if (seed % 3 != 1)
        hurried.budget
            = plan.cost.value_or(3) - static_cast< long >(seed / 4 % 2);
    if (seed % 11 == 0)
        hurried.interrupted
            = [polls = seed % 60]() mutable { return polls-- == 0; };
    BOOST_REQUIRE_MESSAGE(
        town.is_truthful(m.solver.solve_together(m.queries, hurried),
            hurried.budget.value_or(blocked)),
        "in a hurry, for " << m.asked);
    return plan;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(
    exhaustive_search_agrees_on_each_mix_of_the_options, Direction, directions)
{
    unsigned dearer = 0; // than the usual plan, or ruled out
    unsigned with_avoided = 0;
    for (unsigned seed = 0; seed < rounds(6000, 600); ++seed)
    {
        const town_problem< Direction > town(
            seed, seed / 2 % 4 != 0, seed / 8 % 2 == 0);
        const auto plan = check_town(town);
        const maybe_cost usual = exhaustive_plan(town.m.asked);
        dearer += usual && plan.cost.value_or(blocked) > *usual ? 1 : 0;
        with_avoided += plan.avoided_closures != 0 ? 1 : 0;
    }
    BOOST_TEST((is_enough(dearer, 100) && is_enough(with_avoided, 200)),
        dearer << ' ' << with_avoided);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    any_source_lists_the_sources_that_are_left_without_a_route, Direction,
    directions)
{
    unsigned listed = 0;
    for (unsigned seed = 0; seed < rounds(7000, 1750); seed += 7)
    {
        const town_problem< Direction > town(seed, false, false);
        const auto plan = check_town(town);
        edge_set closed = town.m.numbers(plan.cut);
        closed.insert(closed.end(), town.m.asked.closed.begin(),
            town.m.asked.closed.end());
        std::set< std::size_t > left;
        const plain_query& query = town.m.asked.queries.front();
        for (const std::size_t source : query.sources)
            if (plan.cost
                && !find_walk(
                    town.m.asked, { source }, query.targets, closed, true))
                left.insert(source);
        BOOST_REQUIRE_MESSAGE(
            plan.without_route == std::vector(left.begin(), left.end()),
            town.m.asked);
        listed += left.empty() ? 0 : 1;
    }
    BOOST_TEST(is_enough(listed, 20));
}

BOOST_AUTO_TEST_CASE(
    of_the_cheapest_plans_one_that_strands_nobody_is_taken_and_mostly_the_least)
{
    unsigned with_a_choice = 0;
    unsigned beaten = 0;
    for (unsigned seed = 0; seed < rounds(10000); seed += 2)
    {
        const town_problem< boost::directedS > town(seed, false, false);
        const auto plan = town.m.solver.solve_together(town.m.queries);
        std::set< std::size_t > counts;
        for (const edge_set& cut : town.usual_plans)
            if (cost_of(town.m.asked, cut) == plan.cost.value())
                counts.insert(town.stranded(cut));
        if (counts.size() < 2)
            continue;
        if (const ruled_instance& p = town.m.asked;
            seed % 3 != 0 && seed % 5 >= 2 && seed % 7 >= 2)
        {
            auto alone = town.m.written;
            boost::directed_network_diversion(
                town.m.g, p.s, p.t, town.m.b(), std::back_inserter(alone));
            BOOST_REQUIRE_MESSAGE(alone == plan.cut, p);
        }

        ++with_a_choice;
        const std::size_t own = town.stranded(town.m.numbers(plan.cut));
        BOOST_REQUIRE_MESSAGE(own == 0 || *counts.begin() != 0, town.m.asked);
        beaten += own > *counts.begin() ? 1 : 0;
    }
    BOOST_TEST((is_enough(with_a_choice, 80) && 20 * beaten <= with_a_choice),
        beaten << " of " << with_a_choice);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    within_any_budget_the_fewest_avoided_edges_are_proved, Direction,
    directions)
{
    unsigned in_between = 0; // neither the best of all plans nor the cheapest
    for (unsigned seed = 0; seed < rounds(4000, 1400); ++seed)
    {
        const town_problem< Direction > town(seed, seed % 4 == 0, true);
        std::set< long > costs;
        for (const auto& merit : town.merits)
            costs.insert(merit.second);
        for (const long budget : costs)
        {
            if (budget > town.merits.begin()->second)
                break;
            plan_options limited;
            limited.budget = budget;
            const auto plan
                = town.m.solver.solve_together(town.m.queries, limited);
            BOOST_REQUIRE_MESSAGE(plan.status == diversion_status::optimal
                    && town.is_truthful(plan, budget),
                "within " << budget << ", " << town.m.asked);
            in_between += *plan.cost != *costs.begin()
                    && *plan.cost != town.merits.begin()->second
                ? 1
                : 0;
        }
    }
    BOOST_TEST(is_enough(in_between, 5), in_between);
}

BOOST_AUTO_TEST_CASE(
    a_plan_that_is_over_the_budget_by_a_rounding_hides_no_other)
{
    using graph = weighted_list< double, boost::undirectedS >;
    graph g;
    boost::diversion_query< graph > query
        = { { 0 }, { 2 }, { add_edge(0, 2, 1, g).first } };
    add_edge(0, 1, 0.1, g);
    add_edge(0, 1, 0.2, g);
    query.avoid = { add_edge(1, 2, 0.05, g).first };
    boost::diversion_options< double > limited;
    limited.budget = 0.3;
    const auto solver = boost::make_general_diversion_solver(g);
    const auto plan = solver.solve(query, limited);
    BOOST_TEST((plan.status == diversion_status::optimal && plan.cost == 0.05));
    BOOST_TEST(
        (solver.solve_within(
                   query, boost::static_property_map< int >(1), 3, limited)
                .cost
            == 0.05));
}

BOOST_AUTO_TEST_CASE(a_toll_beside_tiny_and_huge_weights_loses_no_digit)
{
    using graph = weighted_list< double, boost::undirectedS >;
    graph g;
    const auto kept = add_edge(0, 1, 1, g).first;
    boost::diversion_query< graph > query = { { 0 }, { 1 }, { kept } };
    // Each way round has to lose one edge; the first has only avoided ones.
    query.avoid
        = { add_edge(0, 2, 3e-9, g).first, add_edge(2, 1, 2e-9, g).first };
    add_edge(0, 3, 1e18, g);
    add_edge(3, 4, 5e-9, g);
    add_edge(4, 5, 4e-9, g);
    add_edge(5, 1, 1e18, g);
    const auto plan = boost::make_general_diversion_solver(g).solve(query);
    BOOST_TEST((plan.status == diversion_status::optimal
        && plan.avoided_closures == 1 && plan.cost == 2e-9 + 4e-9));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/ruled_model.hpp"

#include <boost/property_map/property_map.hpp>

#include <random>

using namespace testing;

BOOST_AUTO_TEST_SUITE(areas)

namespace
{

/// The query through one candidate in one direction, with those vertices of the
/// areas that it can serve as terminals; nothing if the named terminals cannot
/// use it.
std::optional< ruled_instance > served_through(
    ruled_instance p, std::size_t edge, std::optional< bool > backwards)
{
    plain_query& query = p.queries[0];
    const plain_query given = query;
    query.kept = { edge };
    if (backwards)
    {
        query.spared_sources.push_back(
            *backwards ? p.edges[edge].v : p.edges[edge].u);
        query.spared_targets.push_back(
            *backwards ? p.edges[edge].u : p.edges[edge].v);
    }
    ruled_instance free = p;
    for (plain_edge& e : free.edges)
        e.weight = 0;
    if (!exhaustive_plan(free))
        return std::nullopt;
    for (const bool is_source : { true, false })
        for (const std::size_t vertex :
            is_source ? given.spared_sources : given.spared_targets)
        {
            ruled_instance alone = free;
            (is_source ? alone.queries[0].sources : alone.queries[0].targets)
                .push_back(vertex);
            if (exhaustive_plan(alone))
                (is_source ? query.sources : query.targets).push_back(vertex);
        }
    return p;
}

std::size_t terminal_count(const ruled_instance& p)
{
    return p.queries[0].sources.size() + p.queries[0].targets.size();
}

/// The most terminals that a candidate serves, and the optimum among such
/// candidates.
std::pair< std::size_t, maybe_cost > exhaustive_area_plan(
    const ruled_instance& p)
{
    using ways = std::vector< std::optional< bool > >;
    std::pair< std::size_t, maybe_cost > best;
    for (const std::size_t edge : p.queries[0].kept)
        for (const auto backwards :
            p.is_directed || !p.rules.empty() || p.never_turns_round
                ? ways(1)
                : ways { false, true })
            if (const auto served = served_through(p, edge, backwards);
                served && terminal_count(*served) >= best.first)
            {
                const maybe_cost cost = exhaustive_plan(*served);
                if (terminal_count(*served) > best.first
                    || cost.value_or(blocked) < best.second.value_or(blocked))
                    best = { terminal_count(*served), cost };
            }
    return best;
}

template < typename Direction >
auto solve_with_areas(const ruled_instance& p, const plan_options& options = {})
{
    ruled_model< Direction > m(p);
    plain_query& asked = m.asked.queries[0];
    m.queries[0].source_area = asked.spared_sources;
    m.queries[0].target_area = asked.spared_targets;
    const auto plan = m.solver.solve(m.queries[0], options);
    for (const bool is_source : { true, false })
        for (const std::size_t vertex :
            is_source ? asked.spared_sources : asked.spared_targets)
            if (std::count(plan.without_route.begin(), plan.without_route.end(),
                    vertex)
                == 0)
                (is_source ? asked.sources : asked.targets).push_back(vertex);
    BOOST_REQUIRE_MESSAGE(!plan.cost || is_true(m, plan, *plan.cost), p);
    return std::tuple(plan.status, plan.cost, terminal_count(m.asked));
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(
    the_candidates_that_serve_most_count, Direction, directions)
{
    unsigned solved = 0;
    unsigned with_excuses = 0;
    for (unsigned seed = 0; seed < rounds(2500); ++seed)
    {
        ruled_instance p = map_for< Direction >(seed, 11);
        if (seed % 2 == 0)
            add_random_rules(p, 3);
        plain_query& query = p.queries[0];
        for (std::size_t v = 0; v < p.vertex_count; ++v)
            if (v != p.s && v != p.t && (v * 7 + seed / 2) % 9 < 2)
                ((v + seed / 18) % 2 == 0 ? query.spared_sources
                                          : query.spared_targets)
                    .push_back(v);
        if (seed % 3 == 0)
            query.kept.push_back(seed / 3 % p.edges.size());

        const auto [most, optimum] = exhaustive_area_plan(p);
        plan_options limited;
        limited.budget = optimum.value_or(2);
        for (const auto& [status, cost, served] :
            { solve_with_areas< Direction >(p),
                solve_with_areas< Direction >(reordered(p), limited) })
            BOOST_REQUIRE_MESSAGE(same_cost(cost, optimum)
                    && (optimum ? status == diversion_status::optimal
                                && served == most
                                : status == diversion_status::infeasible),
                "expected " << optimum.value_or(-1) << ", not "
                            << cost.value_or(-1) << ", for " << p);
        solved += optimum ? 1 : 0;
        with_excuses += optimum
                && most < 2 + query.spared_sources.size()
                        + query.spared_targets.size()
            ? 1
            : 0;
    }
    BOOST_TEST((is_enough(solved, 300) && is_enough(with_excuses, 29)),
        solved << ' ' << with_excuses);
}

BOOST_AUTO_TEST_CASE(
    an_area_alone_is_served_in_the_direction_that_reaches_the_target)
{
    // Vertices 0 and 1 hang from the two ends of b, and only 0 lies before it.
    for (const plain_edge& b :
        { plain_edge { 2, 3, 1 }, plain_edge { 3, 2, 1 } })
    {
        ruled_instance p
            = drawn(5, { b, { 0, 2, 1 }, { 1, 3, 1 }, { 3, 4, 1 } },
                { {}, { 4 }, { 0 }, { 0, 1 } });
        p.is_directed = false;
        const auto [status, cost, served]
            = solve_with_areas< boost::undirectedS >(p);
        BOOST_TEST(
            (status == diversion_status::optimal && cost == 1L && served == 2));
    }
}

BOOST_AUTO_TEST_SUITE_END()

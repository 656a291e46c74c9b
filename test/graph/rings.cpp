// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"
#include "support/ruled_instance.hpp"

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_bound.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/multiprecision/cpp_int.hpp>

// Branching proves a small query before any ring, so these tests call the rings
// themselves.

using namespace testing;
namespace engine = boost::diversion_detail;

BOOST_AUTO_TEST_SUITE(rings)

namespace
{

template < typename Cost >
struct ring_outcome
{
    Cost first; // the cost of the diversion that they started from
    Cost bound;
    Cost best;
    boost::optional< Cost > by_branching = {}; // the optimum, without rings
};

/// The optimum for costs of which some are doubled, which is often near the
/// true one.
template < typename Cost >
engine::side_list fair_sides(engine::diversion_kernel< Cost > kernel,
    const engine::side_list& known, unsigned seed)
{
    std::mt19937 random(seed);
    for (std::size_t dart = 0; dart < kernel.costs.size(); dart += 2)
        if (random() % 3 == 0)
            for (const std::size_t own : { dart, dart + 1 })
                kernel.costs[own] = kernel.costs[own] + kernel.costs[own];
    if (!kernel.is_directed)
        if (auto exact = engine::solve_plane(
                kernel, engine::edge_flags(kernel.graph.edge_count(), 0), {}))
            return *exact;
    engine::work_meter meter(kernel.graph, {});
    engine::best_diversion< Cost > best(kernel);
    best.offer(known);
    for (engine::side_branching< Cost > branching(kernel, best, meter);
         !branching.has_proof();)
        branching.step();
    return best.sides();
}

/// Nothing if there is no diversion. The rings do not start from the optimum,
/// so that a false bound has room to show. From a fair start they also search
/// the tight roads.
template < typename Cost >
std::optional< ring_outcome< Cost > > pack(
    const engine::priced_graph< Cost >& whole, const engine::flat_query& query,
    unsigned seed, int steps, bool also_branches = false)
{
    const engine::deadline never;
    const auto kernel
        = engine::prepared_network(whole, never).kernel_of(query, never);
    if (!kernel)
        return std::nullopt;
    engine::work_meter meter(kernel->graph, never);
    meter.allow(HUGE_VAL);
    engine::best_diversion< Cost > best(*kernel);
    if (!kernel->is_directed)
        best.offer(engine::first_undirected_sides(*kernel));
    engine::side_branching< Cost > branching(*kernel, best, meter);
    branching.seek_diversion();
    if (!best.cost())
        return std::nullopt;

    if (seed % 5 < 2)
        best.offer(fair_sides(*kernel, best.sides(), seed));

    ring_outcome< Cost > found = { *best.cost(), Cost(), *best.cost() };
    if (Cost() < found.first)
    {
        engine::best_diversion< Cost > own = best;
        engine::ring_bound< Cost > bound(*kernel,
            branching.first_sides()[engine::side::source], own, meter, seed);
        for (int step = 0; step < steps && own.is_beaten_by(bound.value());
             ++step)
            bound.step(1);
        bound.finish();
        found.bound = bound.value();
        found.best = *own.cost();
    }
    while (also_branches && !branching.has_proof())
        branching.step();
    if (also_branches)
        found.by_branching = best.cost();
    return found;
}

/// With each weight turned into a cost.
template < typename CostOf >
auto pack(const instance& p, CostOf cost_of, int steps)
{
    engine::flat_graph graph;
    graph.vertex_count = static_cast< engine::index >(p.vertex_count);
    engine::cost_table< decltype(cost_of(0)) > costs;
    for (const plain_edge& e : p.edges)
    {
        graph.add_edge(engine::index(e.u), engine::index(e.v));
        costs.values.push_back(cost_of(e.weight == blocked ? 0 : e.weight));
        costs.is_blocked.push_back(e.weight == blocked ? 1 : 0);
    }
    return pack(engine::priced(graph, p.is_directed, costs),
        { engine::index(p.s), engine::index(p.t), engine::index(p.b) }, p.seed,
        steps);
}

double as_it_is(long weight) { return static_cast< double >(weight); }

instance small_instance(unsigned seed)
{
    const instance p = random_instance(seed / 2, { 12, 30, true, 6 });
    return seed % 2 == 0 ? p : directed(p);
}

/// `cost_of` must keep sums as they are.
template < typename CostOf >
void check_against_exhaustive_search(unsigned count, CostOf cost_of)
{
    unsigned poor_starts = 0;
    unsigned met = 0;
    for (unsigned seed = 0; seed < rounds(count, 300); ++seed)
    {
        const instance p = small_instance(seed);
        const maybe_cost optimum = exhaustive_diversion(p);
        const auto found = pack(p, cost_of, seed % 3 == 0 ? 1 : 30);
        BOOST_REQUIRE_MESSAGE(found.has_value() == optimum.has_value(), p);
        if (!found)
            continue;
        const auto least = cost_of(*optimum);
        BOOST_REQUIRE_MESSAGE(
            !(least < found->bound) && !(found->best < least), p);
        poor_starts += least < found->first ? 1 : 0;
        met += least < found->first && !(found->bound < least) ? 1 : 0;
    }
    BOOST_TEST(is_enough(poor_starts, count / 15));
    BOOST_TEST(3 * met > 2 * poor_starts);
}

/// The highest bound that rings give the relaxation of any one query.
template < typename Direction >
double bound_for_plan(const ruled_instance& p, bool keeps_access)
{
    const model< double, Direction > m(p);
    engine::general_adapter< typename model< double, Direction >::graph, double,
        decltype(m.indices()) >
        solver(m.g, m.weights(), m.indices());
    const auto edges_of = [&](const edge_set& numbers)
    {
        decltype(m.edge_list) edges;
        for (const std::size_t number : numbers)
            edges.push_back(m.edge_list[number]);
        return edges;
    };
    for (const plain_rule& rule : p.rules)
        solver.limit(edges_of(rule.edges),
            rule.binds_all ? engine::admission::nobody
                           : engine::admission::ways_round);
    std::vector< boost::diversion_query< decltype(m.g) > > queries;
    for (const plain_query& next : p.queries)
    {
        auto& query = queries.emplace_back();
        query = { next.sources, next.targets, edges_of(next.kept),
            edges_of(p.closed), edges_of(p.protect) };
        query.source_area = next.spared_sources;
        query.target_area = next.spared_targets;
        query.any_source = next.any_source;
        query.keep_access = keeps_access;
    }
    const engine::plan_request request = solver.request_of(queries);
    const engine::search_options< double > options = { 1, 0, 1, {} };
    const engine::best_plan< double > plan(solver.network(), request, options);
    const engine::turn_graph& turns
        = solver.network().turns_for(engine::admission::ways_round);

    double highest = 0;
    for (const engine::demand& asked : request.demands)
    {
        double lowest = HUGE_VAL;
        for (const engine::index kept : asked.kept)
        {
            std::vector< engine::index > darts
                = turns.darts_of(kept, engine::admission::everyone);
            if (solver.network().needs_no_relaxing(asked) && !darts.empty())
                darts.resize(1);
            engine::edge_decisions decided = plan.settled();
            if (darts.empty() || std::exchange(decided.is_closed[kept], 1) != 0)
                continue;
            engine::relaxed_graph< double > relaxed(
                solver.network(), turns, asked, decided, true);
            const engine::index link
                = relaxed.add_kept_edge(turns.graph, darts);
            relaxed.whole.incidence = engine::incidence_of(relaxed.whole.graph);
            if (const auto found = pack(relaxed.whole,
                    { relaxed.terminals[engine::side::source],
                        relaxed.terminals[engine::side::target], link },
                    p.seed, 20, true))
            {
                BOOST_REQUIRE_MESSAGE(found->bound <= *found->by_branching
                        && *found->by_branching <= found->best,
                    p);
                lowest = std::min(lowest, found->bound);
            }
        }
        highest = std::max(highest, lowest);
    }
    return highest;
}

} // namespace

BOOST_AUTO_TEST_CASE(rings_never_pass_the_optimum_of_exhaustive_search)
{
    check_against_exhaustive_search(6000, as_it_is);
}

BOOST_AUTO_TEST_CASE(rings_hold_for_huge_tiny_and_exact_weights)
{
    for (const int power : { -1074, -40, 970 })
        check_against_exhaustive_search(500,
            [&](long weight) { return std::ldexp(as_it_is(weight), power); });
    check_against_exhaustive_search(500,
        [](long weight)
        {
            return engine::wide_sum< std::uint64_t > { std::uint64_t(weight),
                3 * std::uint64_t(weight) };
        });
}

BOOST_AUTO_TEST_CASE(rings_hold_for_weights_of_no_common_divisor_or_scale)
{
    for (unsigned seed = 0; seed < rounds(2000); ++seed)
    {
        instance p = small_instance(seed);
        std::mt19937_64 random(seed);
        for (plain_edge& e : p.edges)
            if (e.weight != blocked && e.weight != 0)
                e.weight = static_cast< long >(
                    random() >> (17 + (seed % 4 < 2 ? 0 : random() % 46)));
        const maybe_cost optimum = exhaustive_diversion(p);
        if (const auto found = pack(p, as_it_is, 30))
            BOOST_REQUIRE_MESSAGE(found->bound <= as_it_is(optimum.value()), p);
    }
}

BOOST_AUTO_TEST_CASE(rings_never_pass_the_optimum_in_any_form_of_query)
{
    unsigned met = 0;
    for (unsigned seed = 0; seed < rounds(4000); ++seed)
    {
        ruled_instance p = random_map(seed, seed % 2 == 0, 11);
        if (seed % 3 != 0)
            add_random_rules(p, 3);
        if (seed % 5 < 3)
            vary_queries(p);
        plain_query& first = p.queries.front();
        if (seed % 7 == 0)
            (seed % 3 == 0 ? first.spared_sources : first.spared_targets)
                .push_back(seed / 7 % p.vertex_count);
        first.any_source = seed % 11 == 0;
        const auto bound = [&](bool keeps_access)
        {
            return p.is_directed
                ? bound_for_plan< boost::directedS >(p, keeps_access)
                : bound_for_plan< boost::undirectedS >(p, keeps_access);
        };
        if (const maybe_cost optimum = exhaustive_plan(p))
        {
            const double plain = bound(false);
            BOOST_REQUIRE_MESSAGE(plain <= as_it_is(*optimum), p);
            met += *optimum != 0 && plain == as_it_is(*optimum) ? 1 : 0;
            // That protects edges, and is checked against branching alone.
            bound(true);
        }
    }
    BOOST_TEST(is_enough(met, 400));
}

BOOST_AUTO_TEST_CASE(
    rings_meet_the_optimum_of_most_planar_graphs_and_never_pass_it)
{
    unsigned solved = 0;
    unsigned met = 0;
    for (unsigned seed = 0; seed < rounds(80, 8); ++seed)
    {
        instance p = random_planar_instance(seed, 200 + 100 * (seed % 3));
        for (plain_edge& e : p.edges)
            if (seed % 4 == 1 && e.weight != blocked)
                e.weight = 1;
        model<> m(p);
        BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
        const auto optimum = boost::network_diversion(
            m.g, m.embedding, p.s, p.t, m.b(), m.out());
        if (!optimum)
            continue;
        const double bound = pack(p, as_it_is, 100).value().bound;
        BOOST_REQUIRE_MESSAGE(bound <= as_it_is(*optimum), p);
        ++solved;
        met += bound == as_it_is(*optimum) ? 1 : 0;
    }
    BOOST_TEST(is_enough(solved, 50));
    BOOST_TEST(5 * met >= 4 * solved);
}

BOOST_AUTO_TEST_CASE(
    the_grain_is_the_common_divisor_of_the_costs_within_the_limit)
{
    const engine::cost_grain< std::uint64_t > hundreds(
        { 0, 600, 1500, 900, 5001 }, 3000);
    BOOST_TEST(hundreds.floor(1500) == 5U);
    BOOST_TEST(hundreds.ceiling(3000) == 10U);
    BOOST_TEST(hundreds.times(7) == 2100U);

    using fraction = boost::multiprecision::cpp_rational;
    const engine::cost_grain< fraction > twelfths(
        { fraction(1, 4), fraction(5, 6) }, fraction(13, 12));
    BOOST_TEST(twelfths.times(5) == fraction(5, 12));

    // Ten tenths add up to less than 1, and three to more than 0.3.
    const engine::cost_grain< double > tenths({ 0.1, 0.2 }, 2);
    double sum = 0;
    for (std::uint32_t count = 1; count < 20; ++count)
    {
        BOOST_TEST(tenths.ceiling(sum += 0.1) == count);
        BOOST_TEST(fraction(tenths.times(count)) <= fraction(0.1) * count);
        BOOST_TEST(tenths.times(count) > sum - 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(without_a_divisor_the_grain_is_fine_and_rounds_down)
{
    using fraction = boost::multiprecision::cpp_rational;
    for (const double other : { std::sqrt(2.0), 0.3, 1e-300, 5e-324 })
    {
        const engine::cost_grain< double > grain({ 0.7, other, 1 }, 3);
        for (const double cost : { 0.7, other, 1.0 })
        {
            BOOST_TEST(
                fraction(grain.times(grain.floor(cost))) <= fraction(cost));
            BOOST_TEST(grain.times(grain.floor(cost)) > cost - 1e-8);
            BOOST_TEST(grain.ceiling(cost) == grain.floor(cost) + 1);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/network_diversion_solver.hpp>

#include <boost/rational.hpp>
#include <cmath>

using namespace testing;

// The ranking picks its steps by their price, and on a small graph most never
// pay. So these tests set the prices, and count that each step was taken.
BOOST_AUTO_TEST_SUITE(all_edges)

namespace
{

namespace engine = boost::diversion_detail;
using engine::ranking_effort;
using engine::ranking_tuning;

constexpr std::uint64_t never = std::uint64_t(1) << 40;

ranking_tuning passes_then_queries()
{
    ranking_tuning tuning;
    tuning.free_work = 0;
    tuning.local_share = never;
    tuning.least_query_work = never;
    tuning.queries_a_cover_pass = never;
    return tuning;
}

ranking_tuning passes_then_cover()
{
    ranking_tuning tuning = passes_then_queries();
    tuning.queries_a_cover_pass = 0;
    return tuning;
}

ranking_tuning within_a_radius(ranking_tuning tuning)
{
    tuning.free_work = never;
    return tuning;
}

ranking_tuning keeping_nothing(ranking_tuning tuning)
{
    tuning.kept_bytes = 0;
    return tuning;
}

/// A grid with holes, diagonals, doubled edges, loops and blocked edges. Its
/// large faces and its islands of cheap edges make paths cross.
instance ragged_grid(unsigned seed)
{
    std::mt19937 random(seed);
    const std::size_t side = 3 + random() % 6;
    const std::size_t range = std::array { 2U, 4U, 1000U }[random() % 3];
    const std::size_t gaps = random() % 4;
    instance p;
    p.seed = seed;
    p.vertex_count = side * side;
    const auto add = [&](std::size_t u, std::size_t v)
    {
        for (int copies
             = random() % 10 < gaps ? 0 : 1 + int(random() % 12 == 0);
             copies != 0; --copies)
            p.edges.push_back({ u, v,
                seed % 3 == 0 && random() % 12 == 0
                    ? blocked
                    : static_cast< long >(
                        random() % range * (random() % 3 == 0 ? 20 : 1)) });
    };
    for (std::size_t v = 0; v < p.vertex_count; ++v)
    {
        const bool has_right = v % side + 1 < side;
        const bool has_below = v + side < p.vertex_count;
        if (has_right)
            add(v, v + 1);
        if (has_below)
            add(v, v + side);
        if (random() % 4 == 0)
            add(v, has_right && has_below ? v + side + 1 : v);
    }
    p.edges.push_back({ 0, 1, 1 });
    randomise_query(p, random);
    return p;
}

instance any_instance(unsigned seed)
{
    return seed % 2 == 0 ? ragged_grid(seed / 2)
                         : random_instance(seed / 2, { 10, 20 });
}

template < typename Weight >
bool is_same_sum(const Weight& a, const Weight& b)
{
    return a == b;
}

/// Two cuts of one cost may round differently.
bool is_same_sum(double a, double b) { return std::abs(a - b) <= 1e-14 * a; }

/// Holds a ranking with each tuning against a single query for each edge.
template < typename Weight >
void check_ranking(const model< Weight >& m,
    const std::vector< ranking_tuning >& tunings,
    std::vector< ranking_effort >& efforts)
{
    const instance& p = m.problem;
    auto solver = boost::make_network_diversion_solver(m.g, m.embedding);
    std::vector< boost::optional< Weight > > expected;
    std::vector< typename model< Weight >::edge > unused;
    for (const auto& b : m.edge_list)
        expected.push_back(
            solver.solve(p.s, p.t, b, std::back_inserter(unused)));

    const engine::plane_network< typename model< Weight >::graph, Weight,
        decltype(m.indices()) >
        network(m.g, m.embedding, m.weights(), m.indices());
    // By diversion every edge lists its cut, even one that is blocked.
    boost::diverse_cuts_options< Weight > options;
    options.by = boost::cut_order::diversion_cost;
    efforts.resize(tunings.size());
    for (std::size_t run = 0; run < 2 * tunings.size(); ++run)
    {
        const bool keeps_cuts = run % 2 != 0;
        const auto request = engine::request_of(
            network.graph, network.costs, p.s, p.t, options, keeps_cuts);
        engine::cut_ranking< typename decltype(network)::cost > ranking(
            network.graph.flat(), network.graph.incidence(), network.dual,
            request);
        const ranking_effort effort = ranking.run(1, tunings[run / 2]);
        ranking_effort& total = efforts[run / 2];
        total.local_rounds += effort.local_rounds;
        total.whole_rounds += effort.whole_rounds;
        total.cover_passes += effort.cover_passes;
        total.queries_for_doubts += effort.queries_for_doubts;
        total.queries_for_passes += effort.queries_for_passes;

        std::size_t solved = 0;
        bool is_right = true;
        for (engine::index edge = 0; edge < expected.size(); ++edge)
        {
            solved += ranking.is_solved(edge) ? 1 : 0;
            is_right = is_right
                && ranking.is_solved(edge) == bool(expected[edge])
                && (!expected[edge]
                    || is_same_sum(*expected[edge],
                        network.costs.to_weight(ranking.diversion(edge))));
        }
        for (const auto& cut : ranking.cuts())
        {
            instance through = p;
            through.b = cut.answer_for.at(0);
            edge_set rest;
            std::remove_copy(cut.edges.begin(), cut.edges.end(),
                std::back_inserter(rest), through.b);
            is_right = is_right && rest.size() + 1 == cut.edges.size()
                && is_diversion(through, rest);
        }
        BOOST_REQUIRE_MESSAGE(
            is_right && ranking.cuts().size() == (keeps_cuts ? solved : 0),
            "run " << run << ", " << p);
    }
}

/// `weight_of(number, edge)` gives the weights that are not blocked.
template < typename Weight, typename WeightOf >
std::vector< ranking_effort > check_many(unsigned count,
    const std::vector< ranking_tuning >& tunings, WeightOf weight_of)
{
    std::vector< ranking_effort > efforts;
    for (unsigned seed = 0; seed < count; ++seed)
    {
        instance p = any_instance(seed);
        for (plain_edge& e : p.edges)
            if (e.weight == blocked && !engine::has_infinite_weight< Weight >())
                e.weight = 7;
        model< Weight > m(p);
        if (!m.embed())
            continue;
        for (std::size_t e = 0; e < p.edges.size(); ++e)
            if (p.edges[e].weight != blocked)
                put(boost::edge_weight, m.g, m.edge_list[e],
                    weight_of(p.edges[e].weight, e));
        check_ranking(m, tunings, efforts);
    }
    return efforts;
}

std::vector< ranking_effort > check_whole_numbers(
    const std::vector< ranking_tuning >& tunings)
{
    return check_many< long >(
        rounds(3000), tunings, [](long weight, std::size_t) { return weight; });
}

std::vector< ranking_tuning > each_kind_of_step()
{
    return { {}, passes_then_queries(), passes_then_cover(),
        within_a_radius(passes_then_cover()) };
}

} // namespace

BOOST_AUTO_TEST_CASE(passes_on_the_cover_clear_up_every_crossing)
{
    for (const ranking_effort& effort :
        check_whole_numbers({ passes_then_cover(),
            keeping_nothing(within_a_radius(passes_then_cover())) }))
    {
        BOOST_TEST(is_enough(effort.cover_passes, 20));
        BOOST_TEST(effort.queries_for_doubts + effort.queries_for_passes == 0U);
    }
}

BOOST_AUTO_TEST_CASE(single_queries_clear_up_every_crossing)
{
    const auto efforts
        = check_whole_numbers({ keeping_nothing(passes_then_queries()),
            within_a_radius(passes_then_queries()) });
    for (const ranking_effort& effort : efforts)
    {
        BOOST_TEST(is_enough(effort.queries_for_doubts, 20));
        BOOST_TEST(effort.cover_passes + effort.queries_for_passes == 0U);
    }
    BOOST_TEST(efforts[0].local_rounds == 0U);
    BOOST_TEST(efforts[1].whole_rounds == 0U);
}

BOOST_AUTO_TEST_CASE(the_usual_prices_mix_all_the_steps)
{
    const ranking_effort effort = check_whole_numbers({ {} })[0];
    BOOST_TEST(effort.local_rounds != 0U);
    BOOST_TEST(effort.whole_rounds != 0U);
    BOOST_TEST(effort.queries_for_passes != 0U);
}

BOOST_AUTO_TEST_CASE(a_weight_of_one_is_not_lost_beside_a_huge_one)
{
    check_many< double >(rounds(2000), each_kind_of_step(),
        [](long weight, std::size_t e)
        { return e % 5 == 0 ? 1e18 : double(weight); });
}

BOOST_AUTO_TEST_CASE(weights_that_round_give_the_sum_over_the_cut)
{
    check_many< double >(rounds(1000), each_kind_of_step(),
        [](long weight, std::size_t) { return double(weight) / 10; });
}

BOOST_AUTO_TEST_CASE(fractions_stay_exact)
{
    using fraction = boost::rational< long >;
    check_many< fraction >(rounds(500), each_kind_of_step(),
        [](long weight, std::size_t e)
        { return fraction(weight, long(1 + e % 7)); });
}

BOOST_AUTO_TEST_CASE(a_narrow_exact_type_holds_every_answer_that_fits)
{
    // The sums of a pass overflow where those of the answers do not.
    using fraction = boost::rational< int >;
    instance p;
    p.vertex_count = 8;
    for (std::size_t v = 0; v < 8; ++v)
        p.edges.push_back({ v, (v + 1) % 8, 1 });
    p.t = 4;
    model< fraction > m(p);
    BOOST_REQUIRE(m.embed());
    const std::array primes
        = { 1009, 1013, 1019, 1021, 1031, 1033, 1039, 1049 };
    for (std::size_t e = 0; e < 8; ++e)
        put(boost::edge_weight, m.g, m.edge_list[e], fraction(1, primes[e]));
    std::vector< ranking_effort > efforts;
    check_ranking(m, each_kind_of_step(), efforts);
}

BOOST_AUTO_TEST_CASE(
    a_top_or_budget_is_the_front_of_the_whole_list_on_any_threads)
{
    for (unsigned seed = 0; seed < rounds(40); ++seed)
    {
        model<> m(random_planar_instance(seed, 400));
        BOOST_REQUIRE(m.embed());
        boost::diverse_cuts_options< long > options;
        options.by = seed % 2 == 0 ? boost::cut_order::whole_cut
                                   : boost::cut_order::diversion_cost;
        std::size_t last_done = 0;
        bool goes_back = false;
        options.progress = [&](std::size_t done, std::size_t)
        { goes_back = goes_back || done < std::exchange(last_done, done); };
        const auto list = [&]
        {
            last_done = 0;
            std::vector< std::pair< edge_set, edge_set > > cuts;
            for (const auto& cut :
                boost::diverse_cuts(m.g, m.embedding, m.problem.s, m.problem.t,
                    m.weights(), m.indices(), options))
                cuts.emplace_back(m.numbers_of(m.g, cut.edges),
                    m.numbers_of(m.g, cut.answer_for));
            return cuts;
        };
        const auto all = list();
        const auto measure = [&](std::size_t place)
        {
            edge_set paid = all[place].first;
            if (seed % 2 != 0)
                paid.erase(std::find(
                    paid.begin(), paid.end(), all[place].second.at(0)));
            return cost_of(m.problem, paid);
        };
        options.threads = 3;
        BOOST_REQUIRE_MESSAGE(list() == all && !goes_back, "seed " << seed);
        if (all.size() < 100)
            continue;
        options.top = 1 + 2 * seed;
        BOOST_REQUIRE_MESSAGE(list()
                == decltype(all)(all.begin(), all.begin() + 1 + 2 * long(seed)),
            "seed " << seed);
        options.top = boost::none;
        options.budget = measure(seed);
        const auto within = list();
        BOOST_REQUIRE_MESSAGE(within.size() > seed
                && std::equal(within.begin(), within.end(), all.begin())
                && (within.size() == all.size()
                    || measure(within.size()) > *options.budget),
            "seed " << seed);
    }
}

BOOST_AUTO_TEST_CASE(an_interrupted_ranking_gives_fewer_costs_and_no_wrong_one)
{
    model<> m(random_planar_instance(2, 400));
    BOOST_REQUIRE(m.embed());
    const auto costs_after = [&](std::size_t polls)
    {
        std::map< model<>::edge, boost::optional< long > > costs;
        boost::diverse_cuts_options< long > options;
        options.interrupted = [&] { return polls-- == 0; };
        boost::diversion_costs(m.g, m.embedding, m.problem.s, m.problem.t,
            boost::make_assoc_property_map(costs), m.weights(), options);
        return costs;
    };
    const auto all = costs_after(never);
    BOOST_TEST((costs_after(0) != all));
    for (std::size_t polls = 0; polls < 300; polls += 1 + polls / 4)
        for (const auto& [e, cost] : costs_after(polls))
            BOOST_REQUIRE((!cost || cost == all.at(e)));
}

BOOST_AUTO_TEST_SUITE_END()

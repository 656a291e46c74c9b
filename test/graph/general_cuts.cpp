// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/model.hpp"

#include <boost/graph/diversion_detail/general/rank/edge_bounds.hpp>
#include <boost/graph/general_diverse_cuts.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>

#include <set>

using namespace testing;
using boost::diversion_status;
namespace engine = boost::diversion_detail;

namespace
{

using options = boost::general_cuts_options< long >;

template < typename Model >
auto cuts_of(const Model& m, const options& chosen)
{
    return boost::general_diverse_cuts(
        m.g, m.problem.s, m.problem.t, m.weights(), m.indices(), chosen);
}

std::vector< maybe_cost > all_diversions(instance p)
{
    std::vector< maybe_cost > costs;
    for (p.b = 0; p.b < p.edges.size(); ++p.b)
        costs.push_back(exhaustive_diversion(p));
    return costs;
}

/// Checks each cut for each of its edges, and returns the edges that the cuts
/// answer for.
template < typename Model, typename Result >
std::set< std::size_t > check_cuts(const Model& m, const Result& found,
    const std::vector< maybe_cost >& optima)
{
    instance p = m.problem;
    std::set< std::size_t > answered;
    long last = 0;
    for (const auto& cut : found.cuts)
    {
        const edge_set edges = m.numbers_of(m.g, cut.edges);
        BOOST_REQUIRE_MESSAGE(cut.cost == cost_of(p, edges)
                && std::exchange(last, cut.cost) <= cut.cost
                && !cut.answer_for.empty(),
            p);
        for (const std::size_t b : m.numbers_of(m.g, cut.answer_for))
        {
            edge_set rest = edges;
            rest.erase(
                std::remove(rest.begin(), rest.end(), p.b = b), rest.end());
            const long optimum = optima[b].value() + p.edges[b].weight;
            BOOST_REQUIRE_MESSAGE(rest.size() + 1 == edges.size()
                    && is_diversion(p, rest) && answered.insert(b).second,
                p);
            BOOST_REQUIRE_MESSAGE(cut.lower_bound <= optimum
                    && (cut.status != diversion_status::optimal
                        || cut.cost == optimum),
                p);
        }
    }
    return answered;
}

template < typename Model >
void check_full_ranking(
    const Model& m, const std::vector< maybe_cost >& optima, double effort)
{
    options chosen;
    chosen.effort = effort;
    const auto found = cuts_of(m, chosen);
    const std::set< std::size_t > answered = check_cuts(m, found, optima);
    BOOST_REQUIRE_MESSAGE(found.ranking.size() == optima.size()
            && (found.is_complete || effort < 1),
        m.problem);
    for (const auto& [e, diversion] : found.ranking)
    {
        const std::size_t b = m.number_of(m.g, e);
        BOOST_REQUIRE_MESSAGE(!optima[b]
                || (diversion.lower_bound
                    && *diversion.lower_bound <= *optima[b]),
            b << " in " << m.problem);
        BOOST_REQUIRE_MESSAGE(
            !found.is_complete || same_cost(diversion.cost, optima[b]),
            b << " in " << m.problem);
        BOOST_REQUIRE_MESSAGE((answered.count(b) != 0)
                == (diversion.cost && m.problem.edges[b].weight != blocked),
            m.problem);
    }
}

template < typename Model >
void check_front(const Model& m, const std::vector< maybe_cost >& optima,
    const options& chosen)
{
    const auto found = cuts_of(m, chosen);
    const std::set< std::size_t > answered = check_cuts(m, found, optima);
    const long missing_from = chosen.budget ? *chosen.budget + 1
        : found.cuts.size() == *chosen.top  ? found.cuts.back().cost
                                            : blocked;
    BOOST_REQUIRE_MESSAGE(found.is_complete
            && (found.cuts.empty()
                || found.cuts.back().cost <= chosen.budget.value_or(blocked)),
        m.problem);
    for (std::size_t b = 0; b < optima.size(); ++b)
        if (const long own = m.problem.edges[b].weight;
            optima[b] && own != blocked && *optima[b] + own < missing_from)
            BOOST_REQUIRE_MESSAGE(
                answered.count(b) != 0, b << " in " << m.problem);
}

template < typename Model >
void check_ranking(const Model& m)
{
    const std::vector< maybe_cost > optima = all_diversions(m.problem);
    check_full_ranking(m, optima, 1);
    check_full_ranking(m, optima, 0);
    options chosen;
    chosen.top = 1 + m.problem.seed % 4;
    check_front(m, optima, chosen);
    chosen.top = boost::none;
    chosen.budget = m.problem.seed % 20;
    check_front(m, optima, chosen);
}

template < typename Model >
std::optional< long > ring_bound(const Model& m, bool is_around_terminals)
{
    const engine::edge_finder graph(m.g, m.indices(), engine::directed_too());
    const auto costs = engine::read_weights(graph, m.weights());
    const auto kernel
        = engine::reduce_to_kernel(graph.flat(), m.problem.is_directed, costs,
            graph.require_query(m.problem.s, m.problem.t, m.b()));
    if (!kernel)
        return std::nullopt;
    const engine::cost_estimates estimates(*kernel);
    engine::work_meter meter(kernel->graph, {});
    engine::random_source random(m.problem.seed);
    const auto ends = kernel->kept_ends(false);
    const auto& goals = (is_around_terminals ? ends : kernel->terminals).values;
    engine::ring_packing rings(*kernel, estimates, meter, random,
        is_around_terminals ? kernel->terminals : ends,
        { goals.begin(), goals.end() }, 0);
    while (rings.add_ring())
    {
    }
    return costs.to_weight(rings.value());
}

} // namespace

BOOST_AUTO_TEST_SUITE(general_cuts)

BOOST_AUTO_TEST_CASE(cuts_of_any_graph_agree_with_exhaustive_search)
{
    for (unsigned seed = 0; seed < 600; ++seed)
    {
        const instance p
            = random_instance(seed, { 9, 30, true, seed % 2 == 0 ? 6U : 1U });
        check_ranking(model<>(p));
        check_ranking(model< long, boost::bidirectionalS >(directed(p)));
    }
}

BOOST_AUTO_TEST_CASE(rings_never_pass_the_optimum_of_exhaustive_search)
{
    int positive = 0;
    for (unsigned seed = 0; seed < 3000; ++seed)
    {
        const instance p = random_instance(seed, { 12, 30, true, 6 });
        const maybe_cost optimum = exhaustive_diversion(p);
        const maybe_cost with_directions = exhaustive_diversion(directed(p));
        for (const bool is_around_terminals : { false, true })
        {
            const std::optional< long > bound
                = ring_bound(model<>(p), is_around_terminals);
            BOOST_REQUIRE_MESSAGE(!optimum || bound <= optimum, p);
            BOOST_REQUIRE_MESSAGE(!with_directions
                    || ring_bound(
                           model< long, boost::bidirectionalS >(directed(p)),
                           is_around_terminals)
                        <= with_directions,
                directed(p));
            positive += bound > 0 ? 1 : 0;
        }
    }
    BOOST_TEST(positive > 2000);
}

BOOST_AUTO_TEST_CASE(rings_come_close_to_the_optimum_of_a_planar_graph)
{
    long bounds = 0;
    long optima = 0;
    for (unsigned seed = 0; seed < 60; ++seed)
    {
        model<> m(random_planar_instance(seed, 200));
        BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
        const auto optimum = boost::network_diversion(
            m.g, m.embedding, m.problem.s, m.problem.t, m.b(), m.out());
        if (!optimum)
            continue;
        const long bound
            = std::max(ring_bound(m, false), ring_bound(m, true)).value();
        BOOST_REQUIRE_MESSAGE(bound <= *optimum, m.problem);
        bounds += bound;
        optima += *optimum;
    }
    BOOST_TEST(3 * bounds > 2 * optima);
}

BOOST_AUTO_TEST_SUITE_END()

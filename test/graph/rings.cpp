// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/diversion_detail/search/prepared_network.hpp>
#include <boost/graph/diversion_detail/search/prove/ring_packing.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>

using namespace testing;
namespace engine = boost::diversion_detail;

BOOST_AUTO_TEST_SUITE(rings)

namespace
{

template < typename Model >
std::optional< long > ring_bound(const Model& m, bool is_around_terminals)
{
    const engine::edge_finder graph(m.g, m.indices(), engine::directed_too());
    const auto costs = engine::read_weights(graph, m.weights());
    const engine::deadline never;
    const auto whole
        = engine::priced(graph.flat(), m.problem.is_directed, costs);
    const auto kernel
        = engine::prepared_network(whole, never)
              .kernel_of(
                  graph.require_query(m.problem.s, m.problem.t, m.b()), never);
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

BOOST_AUTO_TEST_CASE(rings_never_pass_the_optimum_of_exhaustive_search)
{
    unsigned positive = 0;
    for (unsigned seed = 0; seed < rounds(3000); ++seed)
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
    BOOST_TEST(is_enough(positive, 2000));
}

BOOST_AUTO_TEST_CASE(rings_come_close_to_the_optimum_of_a_planar_graph)
{
    long bounds = 0;
    long optima = 0;
    for (unsigned seed = 0; seed < rounds(60); ++seed)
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

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/network_diversion.hpp>

#include <random>

using namespace testing;

BOOST_AUTO_TEST_SUITE(changes)

namespace
{

/// Changes a solver at random, and holds it to the graph that it then stands
/// for. Returns how many answers differ from those that weight 0 would give a
/// closed edge.
template < typename Weight, typename Oracle >
unsigned check_changes(instance p, int steps, Oracle oracle)
{
    model< Weight > m(p);
    if (p.edges.empty() || !m.embed())
        return 0;
    auto solver = boost::make_network_diversion_solver(m.g, m.embedding);
    std::vector< bool > is_closed(p.edges.size());
    std::mt19937 random(p.seed);
    unsigned unlike_zero = 0;
    for (int step = 0; step < steps; ++step)
    {
        for (std::size_t count = 1 + random() % (1 + p.edges.size() / 12);
             count != 0; --count)
        {
            const std::size_t edge = random() % p.edges.size();
            const auto kind = random() % 6;
            if (kind < 2)
                solver.set_weight(m.edge_list[edge],
                    as_weight< Weight >(p.edges[edge].weight
                        = random() % 5 == 0 ? blocked : long(random() % 9)));
            else if ((is_closed[edge] = kind == 2))
                solver.close(m.edge_list[edge]);
            else
                solver.reopen(m.edge_list[edge]);
        }
        randomise_query(p, random);

        // A loop is as good as no edge, and keeps the others' numbers.
        instance rest = p;
        instance zeroed = p;
        for (std::size_t edge = 0; edge < p.edges.size(); ++edge)
            if (is_closed[edge])
            {
                rest.edges[edge].v = rest.edges[edge].u;
                zeroed.edges[edge].weight = 0;
            }
        const auto cost = (step % 4 == 0 ? decltype(solver)(solver) : solver)
                              .solve(p.s, p.t, m.edge_list[p.b], m.out());
        const edge_set cut = m.result();
        check_diversion(rest, cost, cut, oracle(rest));
        BOOST_REQUIRE_MESSAGE(
            std::none_of(cut.begin(), cut.end(),
                [&](std::size_t edge) { return is_closed[edge]; }),
            rest);
        BOOST_REQUIRE_MESSAGE(
            solver.solve(p.s, p.t, m.edge_list[p.b], m.out(), cost) == cost,
            rest);
        unlike_zero += same_cost(cost, oracle(zeroed)) ? 0 : 1;
    }
    return unlike_zero;
}

} // namespace

BOOST_AUTO_TEST_CASE(exhaustive_search_agrees_after_each_change)
{
    unsigned unlike_zero = 0;
    for (unsigned seed = 0; seed < rounds(1500); ++seed)
        unlike_zero += check_changes< long >(
            random_instance(seed), 12, exhaustive_diversion);
    BOOST_TEST(is_enough(unlike_zero, 300));
}

BOOST_AUTO_TEST_CASE(a_fresh_call_agrees_on_graphs_of_hundreds_of_vertices)
{
    unsigned unlike_zero = 0;
    for (unsigned seed = 0; seed < rounds(20, 1); ++seed)
        unlike_zero
            += check_changes< double >(random_planar_instance(seed, 150), 25,
                [](const instance& p)
                {
                    model<> fresh(p);
                    fresh.embed();
                    const auto cost = boost::network_diversion(fresh.g,
                        fresh.embedding, p.s, p.t, fresh.b(), fresh.out());
                    return cost ? maybe_cost(*cost) : std::nullopt;
                });
    BOOST_TEST(is_enough(unlike_zero, 20));
}

BOOST_AUTO_TEST_CASE(
    a_huge_weight_rescales_the_rest_and_a_bad_one_changes_nothing)
{
    model< double > m({ 2, { { 0, 1, 1 }, { 0, 1, 2 }, { 0, 1, 3 } } });
    BOOST_REQUIRE(m.embed());
    auto solver = boost::make_network_diversion_solver(m.g, m.embedding);
    solver.set_weight(m.b(), 1e308);
    BOOST_CHECK_THROW(
        solver.set_weight(m.edge_list[1], -1), boost::invalid_edge_weight);
    BOOST_TEST((solver.solve(0, 1, m.b(), m.out(), 5.0) == 5.0));
    BOOST_TEST((solver.solve(0, 1, m.edge_list[1], m.out()) == 1e308));
}

BOOST_AUTO_TEST_SUITE_END()

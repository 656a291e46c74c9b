// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion_solver.hpp>
#include <boost/graph/simple_path_solver.hpp>

using namespace testing;

using floating_types = std::tuple< float, double >;

// This is built with x87 arithmetic where there is such.
BOOST_AUTO_TEST_CASE_TEMPLATE(
    a_budget_of_the_cost_that_was_returned_is_enough, Weight, floating_types)
{
    for (unsigned seed = 0; seed < rounds(300); ++seed)
    {
        model< Weight > m(random_planar_instance(2 * seed, 20));
        const instance& p = m.problem;
        for (const auto& e : m.edge_list)
            get(boost::edge_weight, m.g, e) /= 7;
        BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
        auto solver = boost::make_network_diversion_solver(m.g, m.embedding);
        if (const auto cost = solver.solve(p.s, p.t, m.b(), m.out()))
            BOOST_REQUIRE_MESSAGE(
                solver.solve(p.s, p.t, m.b(), m.out(), *cost), p);
        const auto paths = boost::make_simple_path_solver(m.g);
        typename decltype(paths)::workspace memory;
        if (const auto cost = paths.odd_path(memory, p.s, p.t, m.out()))
            BOOST_REQUIRE_MESSAGE(
                paths.odd_path(memory, p.s, p.t, m.out(), *cost), p);
    }
}

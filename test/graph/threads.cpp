// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/model.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/general_diverse_cuts.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion_solver.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>

#include <future>

using namespace testing;

namespace
{
/// Asks on that many threads and on this one at once. All must agree.
template < typename Ask >
auto agreed_by_threads(std::size_t count, const Ask& ask)
{
    std::vector< std::future< decltype(ask()) > > workers(count);
    for (auto& worker : workers)
        worker = std::async(std::launch::async, ask);
    auto expected = ask();
    for (auto& worker : workers)
        BOOST_TEST((worker.get() == expected));
    return expected;
}
} // namespace

BOOST_AUTO_TEST_SUITE(threads)

BOOST_AUTO_TEST_CASE(threads_share_one_solver_and_get_the_same_answers)
{
    model<> m(random_planar_instance(1, 400));
    BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
    const auto solver = boost::make_network_diversion_solver(m.g, m.embedding);
    const auto ask_all = [&]
    {
        decltype(solver)::workspace memory;
        std::vector< model<>::edge > cuts;
        for (std::size_t b = 0; b < 300; ++b)
            solver.solve(
                memory, b, 399 - b, m.edge_list[b], std::back_inserter(cuts));
        return cuts;
    };
    BOOST_TEST(agreed_by_threads(4, ask_all).size() > 300U);
}

BOOST_AUTO_TEST_CASE(cuts_are_the_same_for_any_thread_count)
{
    model<> m(random_planar_instance(1, 300));
    BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
    for (const boost::optional< std::size_t > top :
        { boost::optional< std::size_t >(),
            boost::optional< std::size_t >(30) })
    {
        const auto on = [&](unsigned count)
        {
            boost::diverse_cuts_options< long > options;
            options.top = top;
            options.threads = count;
            std::vector< std::vector< model<>::edge > > lists;
            for (const auto& cut : boost::diverse_cuts(m.g, m.embedding, 3, 200,
                     m.weights(), m.indices(), options))
                lists.insert(lists.end(), { cut.edges, cut.answer_for });
            return lists;
        };
        BOOST_TEST(on(1).size() >= 60U);
        BOOST_TEST((on(1) == on(5)));
    }
}

BOOST_AUTO_TEST_CASE(general_searches_are_the_same_for_any_thread_count)
{
    instance p = random_planar_instance(2, 200);
    for (std::size_t vertex = 0; vertex < 12; ++vertex)
        p.edges.push_back({ vertex, 100 + vertex, 300 });
    model<> m(p);
    const auto on = [&](unsigned count)
    {
        boost::nonplanar_diversion_options< long > one;
        boost::general_cuts_options< long > all;
        one.threads = all.threads = count;
        one.effort = all.effort = 0.03;
        std::vector< boost::optional< long > > numbers;
        std::vector< model<>::edge > edges;
        for (std::size_t b = 0; b < 5; ++b)
            numbers.push_back(
                boost::nonplanar_network_diversion(m.g, 30, 150, m.edge_list[b],
                    std::back_inserter(edges), m.weights(), m.indices(), one)
                    .lower_bound);
        for (const auto& row : boost::general_diverse_cuts(
                 m.g, 30, 150, m.weights(), m.indices(), all)
                                   .ranking)
            numbers.insert(numbers.end(),
                { row.diversion.cost, row.diversion.lower_bound });
        return std::pair(numbers, edges);
    };
    const auto alone = on(1);
    BOOST_TEST(alone.second.size() > 20U);
    BOOST_TEST((alone == on(3)));
}

BOOST_AUTO_TEST_CASE(the_rings_of_a_city_are_the_same_for_any_thread_count)
{
    constexpr std::size_t side = 50;
    instance p = grid_instance(side, 1);
    for (std::size_t vertex = 0; vertex + 4 * side < p.vertex_count;
         vertex += 37)
        p.edges.push_back({ vertex, vertex + 3 * side + 2, 300 });
    model<> m(p);
    const auto on = [&](unsigned count)
    {
        boost::nonplanar_diversion_options< long > options;
        options.threads = count;
        options.effort = 0.06;
        const auto found = boost::nonplanar_network_diversion(m.g, 0, side - 1,
            m.edge_list[p.edges.size() / 2], m.out(), m.weights(), m.indices(),
            options);
        return std::tuple(
            found.cost.value(), found.lower_bound.value(), m.result());
    };
    const auto alone = on(1);
    const auto& [cost, bound, cut] = alone;
    BOOST_TEST((cost / 3 < bound && bound < cost), bound << " for " << cost);
    BOOST_TEST((alone == on(3)));
}

BOOST_AUTO_TEST_CASE(threads_share_one_general_solver_with_rules)
{
    const model<> m(random_planar_instance(3, 120));
    auto solver = boost::make_general_diversion_solver(m.g);
    solver.keep_route_off(m.edge_list[40]);
    solver.keep_route_from_turning_round();
    const auto ask_all = [&]
    {
        boost::nonplanar_diversion_options< long > brief;
        brief.effort = 0.02;
        std::vector< model<>::edge > cuts;
        for (std::size_t b = 0; b < 12; ++b)
            for (const auto& e :
                solver
                    .solve(
                        { { b, 60 }, { 119 - b }, { m.edge_list[b] } }, brief)
                    .cut)
                cuts.push_back(e);
        return cuts;
    };
    BOOST_TEST(agreed_by_threads(3, ask_all).size() > 20U);
}

BOOST_AUTO_TEST_CASE(an_exception_on_any_thread_reaches_the_caller)
{
    model<> m(random_planar_instance(1, 100));
    BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
    boost::diverse_cuts_options< long > options;
    options.threads = 3;
    options.progress = [](std::size_t done, std::size_t)
    {
        if (done > 50)
            throw std::runtime_error("enough");
    };
    BOOST_CHECK_EXCEPTION(boost::diverse_cuts(m.g, m.embedding, 3, 60,
                              m.weights(), m.indices(), options),
        std::runtime_error, mentions("enough"));
}

BOOST_AUTO_TEST_SUITE_END()

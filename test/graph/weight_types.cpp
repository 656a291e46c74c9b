// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/every_algorithm.hpp"

#include <boost/graph/protected_edges.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/multiprecision/cpp_int.hpp>

using namespace testing;
using boost::multiprecision::cpp_rational;

namespace
{

using weight_types = std::tuple< short, unsigned, long long, std::size_t, float,
    double, long double, cpp_rational >;
using bounded_types
    = std::tuple< unsigned char, int, long long, std::size_t, float, double >;

/// A path 0-1-2-3 of three edges beside a path of two that are as heavy as can
/// be.
template < typename Weight >
boost::optional< Weight > odd_path_cost(
    Weight first, Weight second, Weight third, std::size_t& written)
{
    const Weight heavy = std::numeric_limits< Weight >::max()
        - (std::is_integral_v< Weight > ? 1 : 0);
    weighted_list< Weight > g;
    add_edge(0, 1, first, g);
    add_edge(1, 2, second, g);
    add_edge(2, 3, third, g);
    add_edge(0, 4, heavy, g);
    add_edge(4, 3, heavy, g);
    const auto count
        = boost::make_function_output_iterator([&](const auto&) { ++written; });
    return boost::shortest_odd_path(g, 0, 3, count);
}

} // namespace

BOOST_AUTO_TEST_SUITE(weights)

BOOST_AUTO_TEST_CASE_TEMPLATE(every_weight_type_works, Weight, weight_types)
{
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        // Only seeds of the form 4k + 1 block edges, which needs an infinity.
        model< Weight > m(random_instance(
            std::is_arithmetic_v< Weight > ? seed : 2 * seed, { 8, 24 }));
        m.vertex_list.assign(vertices(m.g).first, vertices(m.g).second);
        check_every_algorithm(m.problem, m.g, m, m.weights(), m.indices());
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    an_answer_near_the_limit_is_exact_and_one_past_it_throws, Weight,
    bounded_types)
{
    const Weight most = std::numeric_limits< Weight >::max();
    const auto half = static_cast< Weight >(most / 2);
    std::size_t written = 0;
    BOOST_TEST((odd_path_cost< Weight >(half, 0, half, written)
        == static_cast< Weight >(half + half)));
    BOOST_TEST(written == 3U);
    BOOST_CHECK_THROW(odd_path_cost< Weight >(half, half, half, written),
        std::overflow_error);
    BOOST_TEST(written == 3U);
}

BOOST_AUTO_TEST_CASE(huge_weights_give_the_cuts_that_small_ones_give)
{
    for (unsigned seed = 0; seed < rounds(3000); seed += 2)
    {
        model< std::uint64_t > m(random_instance(seed, { 8, 24 }));
        const instance& p = m.problem;
        const maybe_cost expected = exhaustive_diversion(p);
        constexpr std::uint64_t unit
            = std::numeric_limits< std::uint64_t >::max() / 23;
        for (const auto& e : m.edge_list)
            get(boost::edge_weight, m.g, e) *= unit;
        const auto solve = [&]
        {
            return boost::nonplanar_network_diversion(
                m.g, p.s, p.t, m.b(), m.out())
                .cost;
        };
        if (expected > 23)
            BOOST_REQUIRE_THROW(solve(), std::overflow_error);
        else
        {
            const auto cost = solve();
            check_diversion(p,
                cost.map([](std::uint64_t sum) { return sum / unit; }),
                m.result(), expected);
        }
    }
}

BOOST_AUTO_TEST_CASE(rationals_stay_exact_and_can_be_protected)
{
    model< cpp_rational > m(
        { 3, { { 0, 1, 1 }, { 0, 2, 1 }, { 2, 1, 1 } }, 0, 1, 0 });
    put(boost::edge_weight, m.g, m.edge_list[1], cpp_rational(1, 3));
    put(boost::edge_weight, m.g, m.edge_list[2],
        cpp_rational(1, 3)
            + cpp_rational(1, 1000000007) / 1000000007 / 1000000007);
    BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
    BOOST_TEST((boost::network_diversion(m.g, m.embedding, 0, 1, m.b(), m.out())
        == cpp_rational(1, 3)));
    const auto flags
        = boost::make_function_property_map< model< cpp_rational >::edge >(
            [&](const auto& e) { return e == m.edge_list[1]; });
    boost::network_diversion(m.g, m.embedding, 0, 1, m.b(), m.out(),
        boost::make_protected_weight_map(m.weights(), flags));
    BOOST_TEST(m.result() == edge_set { 2 });
}

BOOST_AUTO_TEST_SUITE_END()

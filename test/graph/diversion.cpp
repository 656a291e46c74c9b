// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/likeliest_diversion.hpp>
#include <boost/graph/protected_edges.hpp>
#include <boost/property_map/function_property_map.hpp>

using namespace testing;

BOOST_AUTO_TEST_SUITE(planar_diversion)

namespace
{

template < typename Weight >
boost::optional< Weight > divert(model< Weight >& m)
{
    return boost::network_diversion(
        m.g, m.embedding.data(), m.problem.s, m.problem.t, m.b(), m.out());
}

void check_known(const instance& problem, const maybe_cost& expected)
{
    model< int > m(problem);
    BOOST_REQUIRE(m.embed());
    const auto cost = divert(m);
    check_diversion(problem, cost, m.result(), expected);
}

instance complete_four()
{
    return { 4,
        { { 0, 1, 1 }, { 0, 2, 2 }, { 0, 3, 3 }, { 1, 2, 4 }, { 1, 3, 5 },
            { 2, 3, 6 } },
        0, 3, 3 };
}

template < typename Exception >
void check_refused(model< double >& m, const char* cause)
{
    BOOST_CHECK_EXCEPTION(divert(m), Exception, mentions(cause));
    BOOST_TEST(m.written.empty());
    static_assert(std::is_base_of_v< boost::bad_graph, Exception >);
}

} // namespace

BOOST_AUTO_TEST_CASE(diversions_match_exhaustive_search_under_both_embeddings)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < rounds(40000); ++seed)
    {
        model< int > m(random_instance(seed, { 10, 20 }));
        if (!(seed % 2 == 0
                    ? m.embed()
                    : boost::left_right_planarity_test(m.g, m.embedding)))
            continue;
        const auto cost = divert(m);
        check_diversion(
            m.problem, cost, m.result(), exhaustive_diversion(m.problem));
        solved += cost ? 1 : 0;
    }
    BOOST_TEST(is_enough(solved, 10000));
}

BOOST_AUTO_TEST_CASE(a_bridge_between_the_terminals_costs_nothing)
{
    check_known({ 3, { { 0, 1, 5 }, { 1, 2, 5 } }, 0, 2, 1 }, 0);
}

BOOST_AUTO_TEST_CASE(edge_parallel_to_the_kept_edge_is_cut)
{
    check_known({ 2, { { 0, 1, 5 }, { 1, 0, 7 } }, 0, 1, 0 }, 7);
}

BOOST_AUTO_TEST_CASE(parallel_dual_edges_of_different_parity_both_count)
{
    check_known(
        { 4, { { 0, 1, 1 }, { 1, 2, 9 }, { 2, 3, 8 }, { 3, 0, 2 } }, 1, 3, 0 },
        8);
}

BOOST_AUTO_TEST_CASE(an_edge_off_every_route_has_no_diversion)
{
    const std::vector< plain_edge > edges = { { 0, 1, 1 }, { 1, 2, 1 },
        { 1, 1, 1 }, { 2, 3, 1 }, { 3, 4, 1 }, { 4, 2, 1 }, { 5, 6, 1 } };
    for (const std::size_t b : { 1, 2, 4, 6 })
        check_known({ 8, edges, 0, 1, b }, std::nullopt);
    check_known({ 8, edges, 2, 2, 3 }, std::nullopt);
    check_known({ 8, edges, 0, 7, 0 }, std::nullopt);
}

BOOST_AUTO_TEST_CASE(negative_and_nan_weights_are_refused)
{
    model< double > m(complete_four());
    BOOST_REQUIRE(m.embed());
    put(boost::edge_weight, m.g, m.edge_list[4], -1.0);
    check_refused< boost::invalid_edge_weight >(m, "edge (1, 3) is negative");
    put(boost::edge_weight, m.g, m.edge_list[4], std::nan(""));
    check_refused< boost::invalid_edge_weight >(m, "NaN");
}

BOOST_AUTO_TEST_CASE(faulty_embeddings_are_refused)
{
    model< double > m(complete_four());
    const auto check = [&](const char* cause, auto damage)
    {
        BOOST_REQUIRE(m.embed());
        damage(m.embedding[0]);
        check_refused< boost::invalid_planar_embedding >(m, cause);
    };
    check("Euler", [](auto& ring) { std::swap(ring[0], ring[1]); });
    check("incomplete", [](auto& ring) { ring.pop_back(); });
    check("too often", [](auto& ring) { ring[1] = ring[0]; });
    check("does not have", [&](auto& ring) { ring[0] = m.edge_list[5]; });
}

BOOST_AUTO_TEST_CASE(loops_that_the_caller_crosses_are_refused)
{
    model< double > m(
        { 2, { { 0, 1, 1 }, { 0, 0, 1 }, { 0, 0, 1 } }, 0, 1, 0 });
    BOOST_REQUIRE(m.embed());
    BOOST_TEST(divert(m) == 0.0);
    std::swap(m.embedding[0][2], m.embedding[0][3]);
    check_refused< boost::invalid_planar_embedding >(m, "Euler");
}

BOOST_AUTO_TEST_CASE(a_planar_component_does_not_hide_one_that_is_not)
{
    instance two = complete_four();
    two.vertex_count = 7;
    two.edges.insert(two.edges.end(), 3, { 4, 5, 1 });
    model< double > m(two);
    BOOST_REQUIRE(m.embed());
    std::swap(m.embedding[4][0], m.embedding[4][1]);
    check_refused< boost::invalid_planar_embedding >(m, "Euler");
}

BOOST_AUTO_TEST_CASE(arguments_from_another_graph_are_refused)
{
    model< double > m(complete_four());
    const model< double > other(complete_four());
    BOOST_REQUIRE(m.embed());
    BOOST_CHECK_EXCEPTION(
        boost::network_diversion(m.g, m.embedding, 0, 3, other.b(), m.out()),
        boost::bad_graph, mentions("b is not"));
    m.problem.t = 4;
    check_refused< boost::bad_graph >(m, "t is not a vertex");
    BOOST_CHECK_EXCEPTION(
        boost::network_diversion(m.g, m.embedding, 0, 3, m.b(), m.out(),
            m.weights(), boost::static_property_map< std::size_t >(0)),
        boost::bad_graph, mentions("index"));
}

BOOST_AUTO_TEST_CASE(a_solver_answers_as_fresh_calls_do_and_keeps_to_a_budget)
{
    for (unsigned seed = 0; seed < rounds(20); ++seed)
    {
        model< float > m(random_planar_instance(seed, 150));
        for (const auto& e : m.edge_list)
            get(boost::edge_weight, m.g, e) /= 7;
        BOOST_REQUIRE(m.embed());
        auto solver
            = boost::make_network_diversion_solver(m.g, m.embedding.data());
        std::mt19937 random(seed);
        for (int round = 0; round < 50; ++round)
        {
            instance& p = m.problem;
            randomise_query(p, random);
            const auto cost = divert(m);
            const edge_set cut = m.result();
            BOOST_REQUIRE_MESSAGE(
                solver.solve(p.s, p.t, m.b(), m.out(), cost.value_or(HUGE_VALF))
                        == cost
                    && m.result() == cut,
                p);
            BOOST_REQUIRE_MESSAGE(!solver.solve(p.s, p.t, m.b(), m.out(),
                                      std::nextafter(cost.value_or(9), -1.0F))
                    && m.written.empty(),
                p);
        }
        BOOST_CHECK_THROW(solver.solve(0, 1, m.b(), m.out(), std::nanf("")),
            boost::bad_graph);
    }
}

BOOST_AUTO_TEST_CASE(a_large_wheel_and_a_large_bundle_are_solved, *slow())
{
    constexpr std::size_t size = 200000;
    instance wheel = { size + 1, {}, 0, size / 2, 1 };
    for (std::size_t rim = 0; rim < size; ++rim)
        wheel.edges.insert(wheel.edges.end(),
            { { rim, (rim + 1) % size, 1 }, { rim, size, 1 } });
    for (const auto& [problem, cost] : { std::pair(wheel, 2),
             std::pair(instance { 2, { size, { 0, 1, 1 } }, 0, 1, 7 },
                 int(size - 1)) })
    {
        model< int > m(problem);
        BOOST_REQUIRE(boost::left_right_planarity_test(m.g, m.embedding));
        BOOST_TEST(divert(m) == cost);
    }
}

BOOST_AUTO_TEST_CASE(protected_edges_and_probabilities_match_exhaustive_search)
{
    for (unsigned seed = 0; seed < rounds(5000); ++seed)
    {
        model< double > m(random_instance(seed));
        instance p = m.problem;
        if (!m.embed())
            continue;
        const auto chances
            = boost::make_function_property_map< model< double >::edge >(
                [&](const auto& e) { return std::exp2(-get(m.weights(), e)); });
        const auto chance = boost::likeliest_diversion(
            m.g, m.embedding, p.s, p.t, m.b(), m.out(), chances);
        const maybe_cost halvings = exhaustive_diversion(p);
        BOOST_REQUIRE_MESSAGE(chance.has_value() == halvings.has_value(), p);
        BOOST_REQUIRE_MESSAGE(!chance
                || (is_diversion(p, m.result())
                    && std::abs(
                           std::ldexp(chance->probability, int(*halvings)) - 1)
                        < 1e-9),
            p);

        for (plain_edge& e : p.edges)
            e.weight = e.marked ? blocked : e.weight;
        const auto flags
            = boost::make_function_property_map< model< double >::edge >(
                [&](const auto& e)
                { return p.edges[m.number_of(m.g, e)].marked; });
        const auto cost
            = boost::network_diversion(m.g, m.embedding, p.s, p.t, m.b(),
                m.out(), boost::make_protected_weight_map(m.weights(), flags));
        check_diversion(p, cost, m.result(), exhaustive_diversion(p));
    }
}

BOOST_AUTO_TEST_CASE(
    the_logarithm_outlives_an_underflow_and_a_bad_probability_is_refused)
{
    model< double > m({ 2, { 5, { 0, 1, 1 } }, 0, 1, 0 });
    BOOST_REQUIRE(m.embed());
    const auto with = [&](double p)
    {
        return boost::likeliest_diversion(m.g, m.embedding, 0, 1, m.b(),
            m.out(), boost::static_property_map< double >(p));
    };
    BOOST_TEST(with(1e-100)->probability == 0);
    BOOST_TEST(with(1e-100)->log_probability == -400 * std::log(10),
        boost::test_tools::tolerance(1e-12));
    BOOST_TEST(with(1)->probability == 1);
    BOOST_TEST(!with(0).has_value());
    for (const double bad : { -0.1, 1.1, std::nan("") })
        BOOST_CHECK_EXCEPTION(
            with(bad), boost::bad_graph, mentions("outside [0, 1]"));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/parity_shortest_paths.hpp>
#include <boost/graph/simple_path_solver.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <optional>

using namespace testing;

BOOST_AUTO_TEST_SUITE(all_paths)

namespace
{

auto marks_of(const model<>& m)
{
    return boost::make_function_property_map< model<>::edge >(
        [&m](const auto& e)
        { return m.problem.edges[m.number_of(m.g, e)].marked; });
}

} // namespace

BOOST_AUTO_TEST_CASE(one_search_agrees_with_exhaustive_search_at_every_vertex)
{
    unsigned with_both = 0;
    for (unsigned seed = 0; seed < rounds(1500); ++seed)
    {
        model<> m(seed % 2 == 0 ? random_instance(seed)
                                : with_marks(random_instance(seed), true));
        instance p = m.problem;
        std::vector< std::optional< long > > odd(p.vertex_count);
        std::vector< long > even(p.vertex_count);
        const auto paths = seed % 2 == 0
            ? boost::parity_shortest_paths(
                m.g, p.s, marks_of(m), odd.data(), even.data())
            : boost::parity_shortest_paths(
                m.g, p.s, odd.data(), even.data(), m.weights());
        for (p.t = 0; p.t < p.vertex_count; ++p.t)
        {
            BOOST_REQUIRE_MESSAGE(odd[p.t] == exhaustive_path(p, true)
                    && even[p.t] == exhaustive_path(p, false).value_or(blocked),
                p);
            auto cost = paths.odd_path(p.t, m.out());
            check_path(p, true, cost, m.result(), odd[p.t]);
            cost = paths.even_path(p.t, m.out());
            check_path(p, false, cost, m.result(), exhaustive_path(p, false));
            with_both += odd[p.t] && cost ? 1 : 0;
        }
    }
    BOOST_TEST(is_enough(with_both, 1500));
}

BOOST_AUTO_TEST_CASE(
    one_search_agrees_with_a_search_for_each_target_and_outlives_its_graph)
{
    for (unsigned seed = 0; seed < rounds(10); ++seed)
    {
        model<> m(random_planar_instance(seed, 300));
        const auto solver = boost::make_simple_path_solver(m.g);
        decltype(solver)::workspace memory;
        std::vector< boost::optional< long > > odd(300);
        const auto paths = boost::parity_shortest_paths(model<>::graph(m.g),
            m.problem.s, odd.data(), boost::dummy_property_map());
        for (std::size_t t = 0; t < odd.size(); ++t)
            BOOST_REQUIRE_MESSAGE(
                odd[t] == solver.odd_path(memory, m.problem.s, t, m.out())
                    && paths.even_path(t, m.out())
                        == solver.even_path(memory, m.problem.s, t, m.out()),
                t << " in " << m.problem);
    }
}

BOOST_AUTO_TEST_CASE(a_distance_that_does_not_fit_throws_before_any_is_written)
{
    const model< unsigned char > m({ 3, { { 0, 1, 200 }, { 1, 2, 200 } } });
    std::vector< unsigned char > odd(3, 7);
    std::vector< unsigned char > even(3, 7);
    BOOST_CHECK_THROW(
        boost::parity_shortest_paths(m.g, 0, odd.data(), even.data()),
        std::overflow_error);
    BOOST_TEST((odd == even && odd[1] == 7));
}

BOOST_AUTO_TEST_CASE(the_solver_takes_marks_and_keeps_to_a_budget)
{
    unsigned solved = 0;
    for (unsigned seed = 0; seed < rounds(1500); ++seed)
    {
        model<> m(random_instance(seed));
        const instance& p = m.problem;
        if (p.edges.empty())
            continue;
        const auto solver = boost::make_simple_path_solver(m.g);
        decltype(solver)::workspace memory;
        const auto check = [&](auto ask)
        {
            const boost::optional< long > cost = ask(boost::none);
            BOOST_REQUIRE_MESSAGE(!cost
                    || (ask(*cost) == cost && !ask(*cost - 1)
                        && m.written.empty()),
                p);
            solved += cost ? 1 : 0;
            return cost;
        };
        using budget = const boost::optional< long >&;
        BOOST_REQUIRE_MESSAGE(
            same_cost(check(
                          [&](budget most)
                          {
                              return solver.parity_path(memory, p.s, p.t,
                                  marks_of(m), boost::path_parity::odd, m.out(),
                                  most);
                          }),
                exhaustive_path(p, true)),
            p);
        check([&](budget most)
            { return solver.even_path(memory, p.s, p.t, m.out(), most); });
        check(
            [&](budget most) {
                return solver.detour_path(
                    memory, p.s, p.t, m.b(), m.out(), most);
            });
        check(
            [&](budget most)
            {
                return solver.via_path(
                    memory, p.s, p.t, seed % p.vertex_count, m.out(), most);
            });
    }
    BOOST_TEST(is_enough(solved, 1500));
}

BOOST_AUTO_TEST_SUITE_END()

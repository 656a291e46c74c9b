// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/general_diverse_cuts.hpp>
#include <boost/graph/is_diversion.hpp>

using namespace testing;

BOOST_AUTO_TEST_SUITE(large_networks)

namespace
{

/// A square of districts, joined by cheap bridges.
instance districts(std::size_t side)
{
    instance p = { side * side, {}, 1, side * side - 2 };
    std::mt19937 random(1);
    for (std::size_t v = 0; v < p.vertex_count; ++v)
        for (const std::size_t step : { std::size_t(1), side })
            if (step == 1 ? (v + 1) % side != 0 : v + side < p.vertex_count)
                p.edges.push_back(
                    { v, v + step, 1 + static_cast< long >(random() % 9) });
    p.b = p.edges.size() / 2;
    return p;
}

/// Each vertex becomes a grid of streets that are too dear to close. The
/// bridges keep their numbers.
instance with_streets(const instance& bridges, std::size_t side)
{
    const std::size_t size = side * side;
    const auto junction = [&](std::size_t district, std::size_t salt)
    { return district * size + (1 + salt % 5) * (side / 7) * (side + 1); };
    instance p = { bridges.vertex_count * size, {}, junction(bridges.s, 0),
        junction(bridges.t, 0), bridges.b };
    for (const plain_edge& e : bridges.edges)
        p.edges.push_back({ junction(e.u, e.v), junction(e.v, e.u), e.weight });
    for (std::size_t v = 0; v < p.vertex_count; ++v)
        for (const std::size_t step : { std::size_t(1), side })
            if (step == 1 ? (v + 1) % side != 0 : v % size + side < size)
                p.edges.push_back({ v, v + step, 1000 });
    return p;
}

} // namespace

BOOST_AUTO_TEST_CASE(a_metropolis_is_cut_between_its_districts, *slow())
{
    const instance bridges = districts(8);
    const model< long, boost::directedS > plan(symmetric(bridges));
    std::vector< model< long, boost::directedS >::edge > cut;
    const auto exact = boost::directed_network_diversion(plan.g, bridges.s,
        bridges.t, plan.edge_list[2 * bridges.b], std::back_inserter(cut));
    BOOST_REQUIRE(exact.status == boost::diversion_status::optimal);

    const instance p = with_streets(bridges, 40);
    const model< long, boost::directedS > m(symmetric(p));
    boost::nonplanar_diversion_options< long > options;
    options.threads = 2;
    std::vector< long > heard;
    options.progress = [&](long cost) { heard.push_back(cost); };
    cut.clear();
    const auto found = boost::directed_network_diversion(m.g, p.s, p.t,
        m.edge_list[2 * p.b], std::back_inserter(cut),
        get(boost::edge_weight, m.g), get(boost::vertex_index, m.g), options);
    BOOST_TEST(boost::is_diversion(
        m.g, p.s, p.t, m.edge_list[2 * p.b], cut.begin(), cut.end()));
    BOOST_TEST(*found.cost == *exact.cost);
    BOOST_TEST(*found.lower_bound <= *exact.cost);
    BOOST_TEST_REQUIRE(heard.size() > 1);
    BOOST_TEST(heard.back() == *found.cost);
    BOOST_TEST(
        (std::adjacent_find(heard.begin(), heard.end(), std::less_equal<>())
            == heard.end()));
}

BOOST_AUTO_TEST_CASE(
    the_top_cuts_of_a_city_are_those_of_its_bridges_and_are_proved, *slow())
{
    const auto costs_of = [](const instance& p)
    {
        const model< long, boost::directedS > m(symmetric(p));
        boost::general_cuts_options< long > options;
        options.top = 6;
        const auto result = boost::general_diverse_cuts(m.g, p.s, p.t,
            get(boost::edge_weight, m.g), get(boost::vertex_index, m.g),
            options);
        BOOST_TEST(result.is_complete);
        std::vector< long > costs;
        costs.reserve(result.cuts.size());
        for (const auto& cut : result.cuts)
            costs.push_back(cut.cost);
        return costs;
    };
    const std::vector< long > costs = costs_of(with_streets(districts(5), 20));
    BOOST_TEST(costs.size() == 6);
    BOOST_TEST(costs == costs_of(districts(5)));
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>

#include <map>
#include <set>

using namespace testing;

BOOST_AUTO_TEST_SUITE(cuts)

namespace
{

using options = boost::diverse_cuts_options< long >;
using plain_cut = std::tuple< long, edge_set, edge_set >;

std::vector< plain_cut > cuts_of(const model<>& m, const options& chosen = {})
{
    std::vector< plain_cut > cuts;
    for (const auto& cut : boost::diverse_cuts(m.g, m.embedding, m.problem.s,
             m.problem.t, m.weights(), m.indices(), chosen))
        cuts.emplace_back(cut.cost, m.numbers_of(m.g, cut.edges),
            m.numbers_of(m.g, cut.answer_for));
    return cuts;
}

long max_flow(const instance& p)
{
    using traits = boost::adjacency_list_traits< boost::vecS, boost::vecS,
        boost::directedS >;
    using flow_graph = boost::adjacency_list< boost::vecS, boost::vecS,
        boost::directedS, boost::no_property,
        boost::property< boost::edge_capacity_t, long,
            boost::property< boost::edge_residual_capacity_t, long,
                boost::property< boost::edge_reverse_t,
                    traits::edge_descriptor > > > >;
    flow_graph g(p.vertex_count);
    for (const plain_edge& e : p.edges)
        for (const auto& [from, to] :
            { std::pair(e.u, e.v), std::pair(e.v, e.u) })
        {
            const auto there = add_edge(from, to, e.weight, g).first;
            const auto back = add_edge(to, from, 0, g).first;
            put(boost::edge_reverse, g, there, back);
            put(boost::edge_reverse, g, back, there);
        }
    return boost::push_relabel_max_flow(g, p.s, p.t);
}

} // namespace

BOOST_AUTO_TEST_CASE(each_edge_gets_its_cheapest_cut_once_and_in_order)
{
    for (unsigned seed = 0; seed < rounds(4000); ++seed)
    {
        model<> m(random_instance(seed));
        if (!m.embed())
            continue;
        instance p = m.problem;
        const std::vector< plain_cut > cuts = cuts_of(m);
        std::map< std::size_t, long > cost_through;
        std::set< edge_set > distinct;
        for (const auto& [cost, edges, answer_for] : cuts)
        {
            BOOST_REQUIRE_MESSAGE(is_minimal_cut(p, edges)
                    && cost == cost_of(p, edges)
                    && distinct.insert(edges).second,
                p);
            BOOST_REQUIRE_MESSAGE(!answer_for.empty()
                    && std::includes(edges.begin(), edges.end(),
                        answer_for.begin(), answer_for.end()),
                p);
            for (const std::size_t e : answer_for)
                BOOST_REQUIRE_MESSAGE(cost_through.emplace(e, cost).second, p);
        }
        BOOST_REQUIRE_MESSAGE(std::is_sorted(cuts.begin(), cuts.end()), p);

        std::map< model<>::edge, boost::optional< long > > ranking;
        std::map< model<>::edge, long > plain_ranking;
        boost::diversion_costs(m.g, m.embedding, p.s, p.t,
            boost::make_assoc_property_map(ranking));
        boost::diversion_costs(m.g, m.embedding, p.s, p.t,
            boost::make_assoc_property_map(plain_ranking));
        for (p.b = 0; p.b < p.edges.size(); ++p.b)
        {
            const maybe_cost expected = exhaustive_diversion(p);
            const long own = p.edges[p.b].weight;
            BOOST_REQUIRE_MESSAGE(
                same_cost(ranking.at(m.edge_list[p.b]), expected)
                    && plain_ranking.at(m.edge_list[p.b])
                        == expected.value_or(blocked),
                p);
            BOOST_REQUIRE_MESSAGE(expected && own != blocked
                    ? cost_through[p.b] == *expected + own
                    : cost_through.count(p.b) == 0,
                p);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_first_cut_is_a_minimum_cut)
{
    for (unsigned seed = 0; seed < rounds(40); ++seed)
    {
        model<> m(random_planar_instance(seed, 120));
        BOOST_REQUIRE(m.embed());
        const std::vector< plain_cut > cuts = cuts_of(m);
        if (m.problem.s != m.problem.t && connects(m.problem, {}))
            BOOST_REQUIRE_MESSAGE(
                std::get< 0 >(cuts.at(0)) == max_flow(m.problem), m.problem);
    }
}

BOOST_AUTO_TEST_CASE(pruning_keeps_exactly_the_front_of_the_full_list)
{
    for (unsigned seed = 0; seed < rounds(4000); ++seed)
    {
        model<> m(seed % 25 == 0 ? random_planar_instance(seed / 25, 100)
                                 : random_instance(seed, { 10, 20 }));
        if (!m.embed())
            continue;
        const std::vector< plain_cut > all = cuts_of(m);
        options chosen;
        chosen.top = seed % 13;
        std::vector< plain_cut > front = all;
        front.resize(std::min(all.size(), *chosen.top));
        BOOST_REQUIRE_MESSAGE(cuts_of(m, chosen) == front, m.problem);

        chosen.top = boost::none;
        chosen.budget = all.empty() ? 5 : std::get< 0 >(all[all.size() / 3]);
        front.assign(all.begin(),
            std::find_if(all.begin(), all.end(),
                [&](const plain_cut& cut)
                { return std::get< 0 >(cut) > *chosen.budget; }));
        BOOST_REQUIRE_MESSAGE(cuts_of(m, chosen) == front, m.problem);
    }
}

BOOST_AUTO_TEST_CASE(shares_add_up_to_the_whole)
{
    model<> m(random_planar_instance(1, 100));
    BOOST_REQUIRE(m.embed());
    options share;
    share.shard_count = 3;
    std::map< std::pair< long, edge_set >, std::set< std::size_t > > merged;
    for (; share.shard_index < share.shard_count; ++share.shard_index)
        for (const auto& [cost, edges, answer_for] : cuts_of(m, share))
            merged[{ cost, edges }].insert(
                answer_for.begin(), answer_for.end());
    std::vector< plain_cut > whole;
    whole.reserve(merged.size());
    for (const auto& [cut, answer_for] : merged)
        whole.emplace_back(cut.first, cut.second,
            edge_set(answer_for.begin(), answer_for.end()));
    BOOST_TEST(whole.size() > 50U);
    BOOST_TEST((whole == cuts_of(m)));
    BOOST_CHECK_THROW(cuts_of(m, share), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

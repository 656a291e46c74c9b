// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/general_diverse_cuts.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>

#include <map>
#include <set>

using namespace testing;
using boost::diversion_status;

BOOST_AUTO_TEST_SUITE(general_cuts)

namespace
{

/// Exact sums stand in for doubles, in which a heavy edge weighs 1e18.
constexpr long heavy = 1000000000;

template < typename Weight >
Weight real(long exact)
{
    const long heavy_edges = exact / heavy;
    return std::is_integral_v< Weight >
        ? Weight(exact)
        : Weight(1e18) * Weight(heavy_edges) + Weight(exact % heavy);
}

bool is_at_most(double a, double b) { return a <= b * (1 + 1e-13); }
bool is_about(double a, double b)
{
    return is_at_most(a, b) && is_at_most(b, a);
}

/// Whether the terminal and its side are joined, the way that traffic goes.
bool is_joined(const instance& p, unsigned side, bool is_source)
{
    unsigned reached = 1U << (is_source ? p.s : p.t);
    for (unsigned before = 0; std::exchange(before, reached) != reached;)
        for (const plain_edge& e : p.edges)
        {
            if ((is_source || !p.is_directed) && (reached >> e.u & 1) != 0)
                reached |= side & 1U << e.v;
            if ((!is_source || !p.is_directed) && (reached >> e.v & 1) != 0)
                reached |= side & 1U << e.u;
        }
    return reached == side;
}

/// Each edge's diversion, from a list of all minimal cuts.
std::vector< maybe_cost > exhaustive_ranking(const instance& p)
{
    std::vector< maybe_cost > optima(p.edges.size());
    const unsigned all = (1U << p.vertex_count) - 1;
    for (unsigned side = 0; side <= all; ++side)
    {
        if ((side >> p.s & 1) == 0 || (side >> p.t & 1) != 0
            || !is_joined(p, side, true))
            continue;
        edge_set cut;
        for (std::size_t e = 0; e < p.edges.size(); ++e)
            if (const unsigned from = side >> p.edges[e].u & 1;
                from != (side >> p.edges[e].v & 1)
                && (from != 0 || !p.is_directed))
                cut.push_back(e);
        for (const std::size_t b : cut)
        {
            edge_set rest = cut;
            rest.erase(std::find(rest.begin(), rest.end(), b));
            if (std::none_of(rest.begin(), rest.end(),
                    [&](std::size_t e) { return p.edges[e].weight == blocked; })
                && cost_of(p, rest) < optima[b].value_or(blocked)
                && connects(p, rest))
                optima[b] = cost_of(p, rest);
        }
    }
    return optima;
}

template < typename Weight, typename Direction >
class ranking_check
{
public:
    using options = boost::general_cuts_options< Weight >;

    explicit ranking_check(const instance& given)
        : m(given)
        , p(m.problem)
        , optima(exhaustive_ranking(given))
    {
        BOOST_REQUIRE_MESSAGE(
            p.vertex_count > 9 || optima[p.b] == exhaustive_diversion(p), p);
        for (std::size_t e = 0; e < p.edges.size(); ++e)
            if (p.edges[e].weight != blocked)
                put(boost::edge_weight, m.g, m.edge_list[e],
                    real< Weight >(p.edges[e].weight));
    }

    void run(std::map< diversion_status, int >& seen)
    {
        for (unsigned form = 0; form < 8; ++form)
        {
            options chosen;
            chosen.effort = form % 2;
            if (form / 2 == 1 || (form / 2 == 3 && p.seed % 2 == 0))
                chosen.top = 1 + p.seed % 5;
            if (form / 2 == 2)
                chosen.budget = real< Weight >(
                    p.seed % 7 == 0 ? 3 * heavy / 2 : p.seed % 40);
            if (form / 2 == 3)
                chosen.shard_index = p.seed % (chosen.shard_count = 3);
            if (p.seed % 3 == 1 && form >= 2)
                chosen.by = boost::cut_order::diversion_cost;
            BOOST_TEST_CONTEXT("form " << form << " of " << p)
            check(chosen, seen);
        }
    }

private:
    using result
        = boost::general_cuts_result< typename model< Weight, Direction >::edge,
            Weight >;

    Weight whole_optimum(std::size_t b) const
    {
        return real< Weight >(optima[b].value() + own_weight(b));
    }

    long own_weight(std::size_t b) const
    {
        return p.edges[b].weight == blocked ? 0 : p.edges[b].weight;
    }

    static bool is_by_edge(const options& chosen)
    {
        return chosen.by == boost::cut_order::diversion_cost;
    }

    /// What the ranking goes by.
    template < typename Cut >
    Weight measure_of(const Cut& cut, const options& chosen) const
    {
        long sum = 0;
        for (const std::size_t e : m.numbers_of(m.g, cut.edges))
            if (!is_by_edge(chosen)
                || e != m.number_of(m.g, cut.answer_for.at(0)))
                sum += own_weight(e);
        return real< Weight >(sum);
    }

    void check(const options& chosen, std::map< diversion_status, int >& seen)
    {
        const result found = boost::general_diverse_cuts(
            m.g, p.s, p.t, m.weights(), m.indices(), chosen);
        BOOST_REQUIRE(found.is_complete || chosen.effort < 1);
        BOOST_REQUIRE(found.cuts.size() <= chosen.top.value_or(p.edges.size()));
        const std::set< std::size_t > answered = check_cuts(found, chosen);

        std::size_t b = chosen.shard_index;
        for (const auto& [e, diversion] : found.ranking)
        {
            BOOST_REQUIRE(m.number_of(m.g, e) == b);
            BOOST_TEST_CONTEXT("edge " << b)
            check_row(b, diversion, found, chosen, answered.count(b) != 0);
            ++seen[diversion.status];
            b += chosen.shard_count;
        }
        BOOST_REQUIRE(b >= p.edges.size());
    }

    /// Returns the edges that the cuts answer for.
    std::set< std::size_t > check_cuts(
        const result& found, const options& chosen) const
    {
        std::set< std::size_t > answered;
        instance asked = p;
        Weight last = 0;
        for (const auto& cut : found.cuts)
        {
            const edge_set edges = m.numbers_of(m.g, cut.edges);
            const Weight measure = measure_of(cut, chosen);
            BOOST_REQUIRE(is_about(cut.cost, measure_of(cut, {}))
                && is_at_most(std::exchange(last, measure), measure)
                && measure <= chosen.budget.value_or(measure)
                && (is_by_edge(chosen) ? cut.answer_for.size() == 1
                                       : !cut.answer_for.empty()));
            for (const std::size_t b : m.numbers_of(m.g, cut.answer_for))
            {
                edge_set rest = edges;
                rest.erase(std::remove(rest.begin(), rest.end(), asked.b = b),
                    rest.end());
                BOOST_REQUIRE(rest.size() + 1 == edges.size()
                    && is_diversion(asked, rest)
                    && b % chosen.shard_count == chosen.shard_index
                    && answered.insert(b).second);
                BOOST_REQUIRE(is_at_most(cut.lower_bound, whole_optimum(b)));
                BOOST_REQUIRE(cut.status != diversion_status::optimal
                    || is_about(real< Weight >(cost_of(p, rest)),
                        real< Weight >(*optima[b])));
            }
        }
        return answered;
    }

    void check_row(std::size_t b, const boost::diversion_result< Weight >& row,
        const result& found, const options& chosen, bool is_answered) const
    {
        const bool is_blocked
            = p.edges[b].weight == blocked && !is_by_edge(chosen);
        const Weight least = !optima[b] ? 0
            : is_by_edge(chosen)        ? real< Weight >(*optima[b])
                                        : whole_optimum(b);
        const bool is_full
            = optima[b] && !is_blocked && found.cuts.size() == chosen.top;
        const bool is_dearer = is_full
            && is_at_most(measure_of(found.cuts.back(), chosen), least);
        const bool is_beyond_top = is_dearer || (is_full && !found.is_complete);
        if (row.status == diversion_status::infeasible)
        {
            BOOST_REQUIRE(!row.cost && !row.lower_bound && !is_answered);
            BOOST_REQUIRE(!optima[b]
                || (is_blocked && (chosen.top || chosen.budget))
                || (chosen.budget && *chosen.budget < least) || is_dearer);
            return;
        }
        BOOST_REQUIRE(
            row.status == diversion_status::optimal || !found.is_complete);
        BOOST_REQUIRE(!optima[b]
            || is_at_most(row.lower_bound.value(), real< Weight >(*optima[b])));
        BOOST_REQUIRE(
            row.cost.has_value() == (row.status != diversion_status::unknown));
        if (!row.cost)
            return;
        BOOST_REQUIRE(is_at_most(real< Weight >(optima[b].value()), *row.cost));
        BOOST_REQUIRE(row.status != diversion_status::optimal
            || is_about(*row.cost, real< Weight >(*optima[b])));
        BOOST_REQUIRE(is_answered == !is_blocked || is_beyond_top);
    }

    model< Weight, Direction > m;
    const instance& p;
    std::vector< maybe_cost > optima;
};

instance with_heavy_edges(instance p)
{
    std::mt19937 random(p.seed);
    for (plain_edge& e : p.edges)
        if (e.weight != blocked && random() % (2 + p.seed % 11) == 0)
            e.weight = heavy;
    return p;
}

/// Returns how many rows were compared.
template < typename Model, typename Solve >
int compare_with_single_queries(Model m, Solve solve)
{
    int compared = 0;
    for (const auto& [e, row] :
        boost::general_diverse_cuts(m.g, m.problem.s, m.problem.t).ranking)
    {
        const auto single = solve(m.g, m.problem.s, m.problem.t, e, m.out());
        BOOST_TEST_CONTEXT("edge " << e << " of " << m.problem)
        {
            BOOST_REQUIRE(!single.cost
                || (row.lower_bound && *row.lower_bound <= *single.cost));
            BOOST_REQUIRE(!row.cost
                || (single.lower_bound && *single.lower_bound <= *row.cost));
        }
        compared += row.status == diversion_status::optimal
                && single.status == row.status
            ? 1
            : 0;
    }
    return compared;
}

} // namespace

BOOST_AUTO_TEST_CASE(cuts_of_any_graph_agree_with_exhaustive_search)
{
    std::map< diversion_status, int > seen;
    for (unsigned seed = 0; seed < rounds(360); ++seed)
    {
        const instance p = random_instance(seed,
            seed % 5 < 2 ? instance_shape { 14, 44, true, 11 }
                         : instance_shape { 10, 30, true, 1 + seed % 7 });
        ranking_check< long, boost::undirectedS >(p).run(seen);
        ranking_check< long, boost::bidirectionalS >(directed(p)).run(seen);
        ranking_check< double, boost::undirectedS >(with_heavy_edges(p))
            .run(seen);
        ranking_check< double, boost::bidirectionalS >(
            directed(with_heavy_edges(p)))
            .run(seen);
    }
    BOOST_TEST(seen.size() == 4U);
}

BOOST_AUTO_TEST_CASE(
    proved_rows_of_larger_graphs_cost_what_single_queries_do, *slow())
{
    int compared = 0;
    for (unsigned seed = 0; seed < 4; ++seed)
    {
        const instance p = with_overpasses(seed, 45);
        compared += compare_with_single_queries(model<>(p),
            [](auto&&... all)
            { return boost::nonplanar_network_diversion(all...); });
        compared += compare_with_single_queries(
            model< long, boost::bidirectionalS >(symmetric(p)),
            [](auto&&... all)
            { return boost::directed_network_diversion(all...); });
    }
    BOOST_TEST(compared > 500);
}

BOOST_AUTO_TEST_CASE(
    an_endless_effort_reaches_every_edge_and_then_proves_it, *slow())
{
    const model<> m(with_overpasses(1, 110));
    boost::general_cuts_options< long > chosen;
    const auto rank = [&]
    {
        return boost::general_diverse_cuts(
            m.g, m.problem.s, m.problem.t, m.weights(), m.indices(), chosen);
    };
    const auto usual = rank();
    BOOST_TEST(!usual.is_complete);
    chosen.effort = HUGE_VAL;
    BOOST_TEST(rank().is_complete);

    bool is_first_pass_done = false;
    chosen.progress = [&](std::size_t done, std::size_t total)
    { is_first_pass_done = done == total; };
    chosen.interrupted = [&] { return is_first_pass_done; };
    const auto glance = rank();
    BOOST_TEST(!glance.is_complete);
    for (const auto& row : glance.ranking)
        BOOST_TEST((row.diversion.status != diversion_status::unknown));
}

BOOST_AUTO_TEST_CASE(a_planar_block_beside_an_overpass_is_ranked_exactly)
{
    instance p = random_planar_instance(3, 300);
    const model<> plane = [&]
    {
        model<> made(p);
        made.embed();
        return made;
    }();
    std::map< model<>::edge, boost::optional< long > > expected;
    boost::diversion_costs(plane.g, plane.embedding, p.s, p.t,
        boost::make_assoc_property_map(expected));

    // The target moves to the far side of a K5.
    const std::size_t plane_edges = p.edges.size();
    const std::array< std::size_t, 5 > clique = { p.t, p.vertex_count,
        p.vertex_count + 1, p.vertex_count + 2, p.vertex_count + 3 };
    for (std::size_t a = 0; a < 5; ++a)
        for (std::size_t b = 0; b < a; ++b)
            p.edges.push_back({ clique[a], clique[b], 1 });
    p.vertex_count += 4;
    const model<> m(p);
    boost::general_cuts_options< long > idle;
    idle.effort = 0;
    const auto found = boost::general_diverse_cuts(
        m.g, p.s, clique[4], m.weights(), m.indices(), idle);
    std::size_t proved = 0;
    for (std::size_t e = 0; e < plane_edges; ++e)
    {
        const auto& row = found.ranking[e].diversion;
        BOOST_REQUIRE(row.cost == expected[plane.edge_list[e]]);
        BOOST_REQUIRE(row.status
            == (row.cost ? diversion_status::optimal
                         : diversion_status::infeasible));
        proved += row.cost ? 1 : 0;
    }
    BOOST_TEST(proved > plane_edges / 2);
}

BOOST_AUTO_TEST_CASE(a_cut_that_is_too_dear_to_state_is_left_unknown)
{
    int unknown = 0;
    for (unsigned seed = 0; seed < rounds(300, 300); ++seed)
    {
        instance p = random_instance(seed, { 10, 30, true, 8 });
        for (plain_edge& e : p.edges)
            e.weight = e.weight == blocked ? 1 : 2 * e.weight;
        const std::vector< maybe_cost > optima = exhaustive_ranking(p);
        bool all_fit = true;
        for (std::size_t b = 0; b < optima.size(); ++b)
            all_fit
                = all_fit && optima[b].value_or(0) + p.edges[b].weight <= 127;
        if (!all_fit)
            continue;
        const model< signed char > m(p);
        boost::general_cuts_options< signed char > idle;
        idle.effort = 0;
        for (const auto& row : boost::general_diverse_cuts(
                 m.g, p.s, p.t, m.weights(), m.indices(), idle)
                                   .ranking)
            unknown
                += row.diversion.status == diversion_status::unknown ? 1 : 0;
    }
    BOOST_TEST(is_enough(unknown, 0));
}

BOOST_AUTO_TEST_SUITE_END()

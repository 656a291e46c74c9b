// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXATION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXATION_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_check.hpp>
#include <boost/graph/diversion_detail/plan/relaxed_graph.hpp>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// One way to pass a candidate. A route may pass it more than once, so it
/// enters by one of its darts in the turn graph and leaves by one; these are
/// their places among the candidate's darts.
struct passing
{
    index edge;
    std::size_t entry;
    std::size_t exit;
};

/// What the engine makes of one demand.
template < typename Cost >
struct relaxed_answer
{
    optional< std::vector< index > > cut; // the caller's edges, in order
    std::vector< index > unpaid; // of those, the ones that it got for nothing
    Cost cost {};
    optional< Cost > bound; // none if the answer, or its absence, is proved
    index kept = no_index;
};

/// Lets the engine answer a demand under rules that it does not know. It may
/// find closures that are no plan, but if copies are free, it misses none.
template < typename Cost >
class relaxation
{
public:
    struct task
    {
        const demand& asked;
        const edge_decisions& decided;
        bool copies_are_free;
        search_options< Cost > options; // with the caller's edges

        /// Hears of each answer.
        std::function< void(const std::vector< index >&) > on_cut = {};
    };

    explicit relaxation(const ruled_network< Cost >& network)
        : m_network(network)
        , m_graph(network.whole().graph)
        , m_check(network)
        , m_turns(&network.turns_for(admission::ways_round))
        , m_minds_turning_round(network.rules().minds_turning_round())
        , m_is_strict(m_graph.vertex_count)
    {
    }

    double effort_spent() const { return m_effort_spent; }

    /// The cheapest over all ways to pass a candidate.
    relaxed_answer< Cost > solve(task work)
    {
        std::vector< attempt > attempts;
        for (const passing& way : passings(work))
            attempts.push_back({ way, { none, {}, Cost(), Cost() } });
        relaxed_answer< Cost > best;
        const auto callers_test = work.options.rules_out;
        work.options.rules_out = [&](const Cost& bound)
        { return callers_test(bound) || (best.cut && !(bound < best.cost)); };

        const double effort = work.options.effort;
        if ((attempts.size() > 1 || m_minds_turning_round)
            && work.options.share == 1)
            try_all(work, attempts, effort * tuning::effort_of_a_preview, best);
        try_all(work, attempts, effort, best);

        best.bound = none;
        for (const attempt& next : attempts)
            if (next.found.bound && (!best.cut || *next.found.bound < best.cost)
                && (!best.bound || *next.found.bound < *best.bound))
                best.bound = next.found.bound;
        return best;
    }

private:
    struct attempt
    {
        passing way;
        relaxed_answer< Cost > found;
    };

    /// Strict junctions change neither their count nor their order.
    std::vector< index > darts_of(index edge) const
    {
        return m_turns->darts_of(edge, admission::ways_round);
    }

    std::vector< passing > passings(const task& work) const
    {
        const bool is_directed
            = relaxed_graph< Cost >::is_directed(m_network, work.asked.ends());
        std::vector< passing > ways;
        for (const index edge : work.asked.kept)
        {
            if (work.decided.is_closed[edge] != 0)
                continue;
            const std::size_t count = is_directed ? darts_of(edge).size() : 1;
            for (std::size_t entry = 0; entry < count; ++entry)
                for (std::size_t exit = 0; exit < count; ++exit)
                    if (entry == exit
                        || (work.copies_are_free && !m_network.rules().empty()))
                        ways.push_back({ edge, entry, exit });
        }
        return ways;
    }

    /// Those that promise most go first, and so rule others out.
    void try_all(const task& work, std::vector< attempt >& attempts,
        double effort, relaxed_answer< Cost >& best)
    {
        std::stable_sort(attempts.begin(), attempts.end(),
            [](const attempt& a, const attempt& b) {
                return a.found.cut
                    && (!b.found.cut || a.found.cost < b.found.cost);
            });
        for (attempt& next : attempts)
        {
            if (!next.found.bound || work.options.rules_out(*next.found.bound))
                continue;
            refine(work, next, effort);
            if (!next.found.cut)
                continue;
            if (work.on_cut)
                work.on_cut(*next.found.cut);
            // An earlier answer may have turned round where none can now.
            if (!best.cut || !(best.cost < next.found.cost))
                best = next.found;
        }
    }

    /// Searches until the route turns round nowhere that matters.
    void refine(const task& work, attempt& next, double effort)
    {
        search_options< Cost > options = work.options;
        const double last = m_effort_spent + effort;
        for (options.effort = effort;;
             options.effort = (std::max)(
                 last - m_effort_spent, effort * tuning::effort_of_a_repair))
        {
            const Cost known = next.found.bound.value_or(next.found.cost);
            options.start = next.found.cut.value_or(options.start);
            next.found = search(work, next.way, options);
            next.found.kept = next.way.edge;
            if (next.found.bound)
                next.found.bound = (std::max)(*next.found.bound, known);
            if (!next.found.cut
                || (next.found.bound && options.rules_out(*next.found.bound))
                || !stop_turning_round(work, *next.found.cut))
                return;
        }
    }

    relaxed_answer< Cost > search(
        const task& work, const passing& way, search_options< Cost > options)
    {
        const side_pair< std::vector< index > > ends = work.asked.ends();
        if (is_plain(work))
            return answer_of(
                find_general_diversion(*m_network.prepared(options.interrupted),
                    { ends[side::source][0], ends[side::target][0], way.edge },
                    options),
                [](index edge) { return edge; }, [](index) { return false; });

        const std::vector< index > darts = darts_of(way.edge);
        if ((std::min)(m_turns->admits[darts[way.entry]],
                m_turns->admits[darts[way.exit]])
            != admission::everyone)
            return {};
        edge_decisions decided = work.decided;
        decided.is_closed[way.edge] = 1;
        relaxed_graph< Cost > relaxed(
            m_network, *m_turns, ends, decided, work.copies_are_free);
        const index kept
            = relaxed.add_link(m_turns->graph.tail(darts[way.entry]),
                m_turns->graph.head(darts[way.exit]), true);
        relaxed.whole.incidence = incidence_of(relaxed.whole.graph);

        const auto origin_of = [&](index edge) { return relaxed.origin[edge]; };
        const edge_flags starts
            = m_network.flags_of(std::exchange(options.start, {}));
        for (index edge = 0; edge < relaxed.origin.size(); ++edge)
            if (origin_of(edge) != no_index && starts[origin_of(edge)] != 0)
                options.start.push_back(edge);
        if (options.harm)
            options.harm = [&](std::vector< index > cut)
            {
                std::transform(cut.begin(), cut.end(), cut.begin(), origin_of);
                return work.options.harm(cut);
            };
        return answer_of(
            find_general_diversion(
                prepared_network< Cost >(relaxed.whole, options.interrupted),
                { relaxed.terminals[side::source],
                    relaxed.terminals[side::target], kept },
                options),
            origin_of,
            [&](index edge) -> bool { return relaxed.is_free[edge]; });
    }

    bool is_plain(const task& work) const
    {
        const auto has_none = [](const edge_flags& flags)
        { return std::count(flags.begin(), flags.end(), 1) == 0; };
        return m_network.rules().empty() && work.asked.has_one_pair()
            && has_none(work.decided.is_closed)
            && has_none(work.decided.is_protected);
    }

    template < typename OriginOf, typename IsFree >
    relaxed_answer< Cost > answer_of(
        const bounded< std::vector< index >, Cost >& found, OriginOf origin_of,
        IsFree is_free)
    {
        m_effort_spent += found.effort_spent
            + (tuning::work_around_a_search
                  + tuning::passes_around_a_search * m_graph.dart_count())
                / usual_work(m_network.whole());
        relaxed_answer< Cost > result = { none, {}, Cost(), found.lower_bound };
        if (!found.answer)
            return result;
        std::vector< std::pair< index, bool > > edges;
        for (const index edge : *found.answer)
            edges.emplace_back(origin_of(edge), is_free(edge));
        std::sort(edges.begin(), edges.end());
        result.cut.emplace();
        for (const auto& edge : edges)
        {
            if (!result.cut->empty() && result.cut->back() == edge.first)
                continue;
            result.cut->push_back(edge.first);
            if (edge.second)
                result.unpaid.push_back(edge.first);
            else
                result.cost
                    = result.cost + m_network.whole().costs[2 * edge.first];
        }
        return result;
    }

    /// If the closures leave the first terminals only routes that turn round,
    /// makes the junctions around those places strict, and returns true.
    bool stop_turning_round(const task& work, const std::vector< index >& cut)
    {
        if (!m_minds_turning_round)
            return false;
        edge_flags is_closed = work.decided.is_closed;
        set_flags(is_closed, cut);
        const index source = work.asked.terminals[side::source].front();
        const index target = work.asked.terminals[side::target].front();
        const traffic loose(
            *m_turns, admission::everyone, side::source, { source }, is_closed);
        if (!loose.meets(target)
            || m_check.has_routes(
                request_for({ source, target, no_index }).demands, is_closed))
            return false;

        const std::vector< index > walk = loose.walk_to(target);
        breadth_first around(m_graph, m_network.whole().incidence);
        for (std::size_t next = 1; next < walk.size(); ++next)
            if (m_graph.head(walk[next]) == m_graph.tail(walk[next - 1])
                && !m_is_strict[m_graph.tail(walk[next])])
                around.add_start(m_graph.tail(walk[next]));
        if (around.order().empty())
            return false;
        around.resume(no_index,
            [&](index) { return around.order().size() < m_strict_growth; });
        m_strict_growth += around.order().size();
        for (const index junction : around.order())
            m_is_strict[junction] = true;
        m_refined = m_network.turn_graph_with(m_is_strict);
        m_turns = &m_refined;
        return true;
    }

    const ruled_network< Cost >& m_network;
    const flat_graph& m_graph;
    plan_check m_check;
    const turn_graph* m_turns;
    turn_graph m_refined;
    bool m_minds_turning_round;
    std::vector< bool > m_is_strict; // by junction
    std::size_t m_strict_growth = tuning::first_strict_junctions;
    double m_effort_spent = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif

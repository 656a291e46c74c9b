// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXATION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXATION_HPP

#include <boost/graph/diversion_detail/plan/plan_check.hpp>
#include <boost/graph/diversion_detail/plan/relaxed_graph.hpp>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// What the search for one pair makes of a demand.
template < typename Cost >
struct relaxed_answer
{
    optional< std::vector< index > > cut; // the caller's edges, in order
    std::vector< index > unpaid; // of those, the ones that it got for nothing
    Cost cost {};
    optional< Cost > bound; // none if the answer, or its absence, is proved
    index kept = no_index;
};

/// Lets the search for one pair answer a demand under rules that it does not
/// know. It may find closures that are no plan.
template < typename Cost >
class relaxation
{
public:
    struct task
    {
        const demand& asked;
        const edge_decisions& decided;

        /// If so, no plan is missed: an edge's further copies cost nothing, and
        /// a route may pass the kept edge more than once.
        bool gives_bound;

        search_options< Cost > options; // with the caller's edges

        /// Hears of each answer.
        std::function< void(const std::vector< index >&) > on_cut = {};
    };

    relaxation(const ruled_network< Cost >& network, const plan_check& check)
        : m_network(network)
        , m_graph(network.graph())
        , m_check(check)
        , m_turns(&network.turns_for(admission::ways_round))
        , m_bans_u_turns(m_graph.vertex_count)
    {
    }

    double effort_spent() const { return m_effort_spent; }

    /// The cheapest over all ways to pass a candidate.
    relaxed_answer< Cost > solve(task work)
    {
        std::vector< attempt > attempts = attempts_for(work);
        relaxed_answer< Cost > best;
        const auto callers_test = work.options.rules_out;
        work.options.rules_out = [&](const Cost& bound)
        { return callers_test(bound) || (best.cut && !(bound < best.cost)); };
        const double effort = work.options.effort;
        if ((attempts.size() > 1 || m_network.rules().bans_u_turns())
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
    /// One way to pass a candidate, and what is known of it.
    struct attempt
    {
        index edge;

        /// Among the edge's darts in the turn graph, whose count and order no
        /// ban on U-turns changes; `no_index` for all of them.
        index place;

        relaxed_answer< Cost > found = { none, {}, Cost(), Cost() };
    };

    std::vector< attempt > attempts_for(const task& work) const
    {
        std::vector< attempt > attempts;
        for (const index edge : work.asked.kept)
        {
            if (work.decided.is_closed[edge] != 0)
                continue;
            const std::vector< index > darts
                = m_turns->darts_of(edge, admission::ways_round);
            if (work.gives_bound && !m_network.rules().empty())
                attempts.push_back({ edge, no_index });
            else if (m_network.needs_no_relaxing(work.asked))
                attempts.push_back({ edge, 0 });
            else
                for (index place = 0; place < darts.size(); ++place)
                    attempts.push_back({ edge, place });
        }
        return attempts;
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
            // The grace is for a first answer, which other demands may need
            // too.
            if (best.cut ? work.options.stop.has_passed()
                         : work.options.stop.refuses_search(m_graph))
                return;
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
            next.found = search(work, next, options);
            next.found.kept = next.edge;
            if (next.found.bound)
                next.found.bound = (std::max)(*next.found.bound, known);
            if (!next.found.cut
                || (next.found.bound && options.rules_out(*next.found.bound))
                || !ban_more_u_turns(work, *next.found.cut)
                || options.stop.refuses_search(m_graph))
                return;
        }
    }

    std::vector< index > route_darts_of(const attempt& way) const
    {
        std::vector< index > darts
            = m_turns->darts_of(way.edge, admission::ways_round);
        if (way.place != no_index)
            darts = std::vector< index >(1, darts[way.place]);
        darts.erase(std::remove_if(darts.begin(), darts.end(),
                        [&](index dart) {
                            return m_turns->admits[dart] != admission::everyone;
                        }),
            darts.end());
        return darts;
    }

    relaxed_answer< Cost > search(
        const task& work, const attempt& way, search_options< Cost > options)
    {
        const auto has_none = [](const edge_flags& flags)
        { return std::find(flags.begin(), flags.end(), 1) == flags.end(); };
        if (m_network.needs_no_relaxing(work.asked)
            && has_none(work.decided.is_closed)
            && has_none(work.decided.is_protected))
            return answer_of(
                diversion_detail::find_general_diversion(
                    *m_network.prepared(options.stop),
                    work.asked.query_through(way.edge), options),
                [](index edge) { return edge; }, [](index) { return false; });

        const std::vector< index > darts = route_darts_of(way);
        if (darts.empty())
            return {};
        edge_decisions decided = work.decided;
        decided.is_closed[way.edge] = 1;
        relaxed_graph< Cost > relaxed(
            m_network, *m_turns, work.asked, decided, work.gives_bound);
        const index kept = relaxed.add_kept_edge(m_turns->graph, darts);
        relaxed.whole.incidence = incidence_of(relaxed.whole.graph);

        const auto origin_of = [&](index edge) { return relaxed.origin[edge]; };
        const edge_flags starts
            = m_network.flags_of(std::exchange(options.start, {}));
        for (index edge = 0; edge < relaxed.origin.size(); ++edge)
            if (origin_of(edge) != no_index && starts[origin_of(edge)] != 0)
                options.start.push_back(edge);
        return answer_of(
            diversion_detail::find_general_diversion(
                prepared_network< Cost >(relaxed.whole, options.stop),
                { relaxed.terminals[side::source],
                    relaxed.terminals[side::target], kept },
                options),
            origin_of,
            [&](index edge) -> bool { return relaxed.is_free[edge]; });
    }

    template < typename OriginOf, typename IsFree >
    relaxed_answer< Cost > answer_of(
        const bounded< std::vector< index >, Cost >& found, OriginOf origin_of,
        IsFree is_free)
    {
        m_effort_spent += found.effort_spent
            + (tuning::work_around_a_search
                  + tuning::passes_around_a_search * m_graph.dart_count())
                / diversion_detail::usual_work(m_network.whole());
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
    /// makes the bans count around those places, and returns true.
    bool ban_more_u_turns(const task& work, const std::vector< index >& cut)
    {
        if (!m_network.rules().bans_u_turns())
            return false;
        edge_flags is_closed = work.decided.is_closed;
        set_flags(is_closed, cut);
        const std::vector< index > sources
            = work.asked.routed_first(side::source);
        const std::vector< index > targets
            = work.asked.routed_first(side::target);
        const traffic loose(
            *m_turns, admission::everyone, side::source, sources, is_closed);
        const auto met = std::find_if(targets.begin(), targets.end(),
            [&](index target) { return loose.meets(target); });
        if (met == targets.end()
            || m_check.has_routes(demand { { { { sources, targets } } }, {}, {},
                                      work.asked.one_suffices },
                is_closed))
            return false;

        const std::vector< index > walk = loose.walk_to(*met);
        breadth_first around(m_graph, m_network.whole().incidence);
        for (std::size_t next = 1; next < walk.size(); ++next)
            if (m_graph.head(walk[next]) == m_graph.tail(walk[next - 1])
                && !m_bans_u_turns[m_graph.tail(walk[next])])
                around.add_start(m_graph.tail(walk[next]));
        if (around.order().empty())
            return false;
        around.resume(no_index,
            [&](index) { return around.order().size() < m_junctions_to_ban; });
        m_junctions_to_ban += around.order().size();
        for (const index junction : around.order())
            m_bans_u_turns[junction] = true;
        m_refined = m_network.turn_graph_with(m_bans_u_turns);
        m_turns = &m_refined;
        return true;
    }

    const ruled_network< Cost >& m_network;
    const flat_graph& m_graph;
    const plan_check& m_check;

    const turn_graph* m_turns;
    turn_graph m_refined;
    std::vector< bool > m_bans_u_turns; // by junction
    std::size_t m_junctions_to_ban = tuning::first_junctions_without_u_turns;
    double m_effort_spent = 0;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXATION_HPP

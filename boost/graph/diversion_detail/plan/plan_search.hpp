// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_SEARCH_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_guesses.hpp>
#include <cmath>
#include <queue>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The smallest graphs are, at the usual effort.
inline bool is_searched_to_the_end(const ruled_graph& network, double effort)
{
    return std::isinf(effort)
        || (effort >= 1
            && network.graph().vertex_count
                <= tuning::always_planned_vertex_count);
}

/// Branch and bound over the edges. The answer to a relaxation is most often a
/// plan. If it is none, guesses make one of it, and branching closes or
/// protects one of its edges at a time, lowest bound first.
template < typename Cost >
class plan_search
{
public:
    using answer = typename ruled_network< Cost >::answer;

    /// Each demand must have a source and a target.
    static answer run(const ruled_network< Cost >& network,
        const plan_request& request, const search_options< Cost >& options)
    {
        // One pair on the graph as it was prepared needs no turn graph and no
        // check.
        const demand& first = request.demands.front();
        if (request.demands.size() == 1 && network.needs_no_relaxing(first)
            && first.kept.size() == 1 && request.closed.empty()
            && request.protect.empty() && request.start.empty()
            && request.avoid.empty() && !request.keeps_access)
        {
            auto found = diversion_detail::find_general_diversion(
                *network.prepared(options.stop),
                first.query_through(first.kept.front()), options);
            if (!found.answer)
                return { none, found.lower_bound, found.effort_spent };
            return { flat_plan { std::move(*found.answer), first.kept },
                found.lower_bound, found.effort_spent };
        }
        plan_search search(network, request, options);
        if (request.demands.size() > 1)
            search.join_separate_plans();
        return search.finish();
    }

private:
    struct branch
    {
        Cost bound {};
        std::vector< index > closed;
        std::vector< index > protect;
        std::vector< demand >
            demands; // the request's, with their terminals reordered
        std::vector< index > closures; // of the relaxation
        index pivot = no_index; // none if branching cannot raise the bound

        friend bool operator<(const branch& a, const branch& b)
        {
            return b.bound < a.bound
                || (!(a.bound < b.bound) && a.closed.size() < b.closed.size());
        }
    };

    plan_search(const ruled_network< Cost >& network,
        const plan_request& request, const search_options< Cost >& options)
        : m_network(network)
        , m_request(request)
        , m_options(options)
        , m_best(network, request, options)
        , m_check(m_best.check())
        , m_relaxed(network, m_check)
        , m_is_endless(is_searched_to_the_end(network, options.effort))
    {
        const bool finds_only_plans = request.demands.size() == 1
            && !request.keeps_access
            && network.needs_no_relaxing(request.demands.front());
        if (!finds_only_plans)
            m_options.on_answer = nullptr;

        // One search alone can use an endless effort. Others take it in passes.
        if (std::isinf(options.effort)
            && (!finds_only_plans || request.demands.front().kept.size() > 1))
            m_options.effort = 1;
        if (!options.start.empty())
            m_best.offer(options.start);
    }

    bool is_settled() const { return !m_bound || m_best.rules_out(*m_bound); }

    /// Each demand by itself bounds all of them together.
    void join_separate_plans()
    {
        std::vector< index > closures;
        for (const demand& asked : m_request.demands)
        {
            if (m_options.stop.refuses_search(m_network.graph()))
                return;
            const plan_request single
                = { { asked }, m_request.closed, m_request.protect };
            const answer found
                = plan_search(m_network, single, m_options).finish();
            if (found.answer)
                closures.insert(closures.end(), found.answer->cut.begin(),
                    found.answer->cut.end());
            if (!found.answer && !found.lower_bound)
                m_bound = none;
            else
                m_bound = (std::max)(*m_bound,
                    found.lower_bound ? *found.lower_bound
                                      : m_best.cost_of(found.answer->cut));
            m_may_branch = m_may_branch && !found.lower_bound;
            if (is_settled())
                return;
        }
        m_best.offer(closures);
        if (!is_settled())
            guess(m_request.demands, std::move(closures));
    }

    answer finish()
    {
        while (!is_settled() && (m_may_branch || m_is_endless))
        {
            run_pass();
            if (!m_is_endless || m_options.stop.has_passed())
                break;
            m_options.effort *= tuning::growth_of_passes;
            ++m_options.seed;
        }
        return { m_best.plan(),
            m_bound && m_best.is_beaten_by(*m_bound) ? m_bound : none,
            m_relaxed.effort_spent() };
    }

    void guess(
        const std::vector< demand >& demands, std::vector< index > closures)
    {
        plan_guesses< Cost >(m_network, m_relaxed, m_best, m_options)
            .run(demands, std::move(closures));
    }

    void run_pass()
    {
        const double last = m_relaxed.effort_spent() + m_options.effort;
        std::priority_queue< branch > open;
        const auto visit = [&](branch next)
        {
            if (evaluate(
                    next, (std::max)(0.0, last - m_relaxed.effort_spent())))
                open.push(std::move(next));
        };
        visit({ *m_bound, {}, {}, m_request.demands,
            m_best.plan() ? m_best.plan()->cut : m_options.start });
        if (!open.empty() && !m_best.rules_out(open.top().bound)
            && !open.top().closures.empty() && !m_relaxed_cut_is_a_plan)
            guess(m_request.demands, open.top().closures);

        while (!open.empty() && !m_best.rules_out(open.top().bound)
            && open.top().pivot != no_index && !m_options.stop.has_passed()
            && m_relaxed.effort_spent() < last)
        {
            branch closing = open.top();
            open.pop();
            BOOST_ASSERT(m_best.settled().is_protected[closing.pivot] == 0
                && std::count(closing.protect.begin(), closing.protect.end(),
                       closing.pivot)
                    == 0);
            branch protecting = closing;
            protecting.protect.push_back(closing.pivot);
            closing.closed.push_back(closing.pivot);
            visit(std::move(closing));
            visit(std::move(protecting));
        }
        m_bound = open.empty() ? none : optional< Cost >(open.top().bound);
    }

    /// Gives a branch its bound and its pivot. False if it holds no plan that
    /// is cheaper than the best one.
    bool evaluate(branch& node, double effort)
    {
        edge_decisions decided = m_best.settled();
        set_flags(decided.is_closed, node.closed);
        set_flags(decided.is_protected, node.protect);
        node.pivot = no_index;
        if (!m_check.has_routes(node.demands, decided.is_closed))
            return m_check.has_given_up();
        if (m_best.access() && !node.closed.empty()
            && !m_best.access()->protect_vital_edges(
                node.closed, decided.is_protected))
            return false;
        const Cost paid = m_best.cost_of(node.closed);
        search_options< Cost > options = m_options;
        options.effort = effort;
        options.start = std::exchange(node.closures, {});
        options.rules_out
            = [&](const Cost& bound) { return m_best.rules_out(paid + bound); };

        const auto offer = [&](std::vector< index > cut)
        {
            cut.insert(cut.end(), node.closed.begin(), node.closed.end());
            return m_best.offer(cut);
        };

        std::vector< index > unpaid;
        bool is_proved = true;
        for (const demand& asked : node.demands)
        {
            const relaxed_answer< Cost > found
                = m_relaxed.solve({ asked, decided, true, options, offer });
            if (!found.cut && !found.bound)
                return false;
            node.bound = (std::max)(
                node.bound, paid + found.bound.value_or(found.cost));
            is_proved = is_proved && !found.bound;
            if (!found.cut)
                continue;
            unpaid.insert(
                unpaid.end(), found.unpaid.begin(), found.unpaid.end());
            node.closures.insert(
                node.closures.end(), found.cut->begin(), found.cut->end());
        }
        m_relaxed_cut_is_a_plan = offer(node.closures) && unpaid.empty();
        if (m_check.has_given_up())
            return true;
        if (is_proved
            && (node.closures.empty()
                || (m_relaxed_cut_is_a_plan && node.demands.size() == 1)))
            return false;
        if (is_proved && !m_best.rules_out(node.bound))
            node.pivot = unpaid.empty() ? edge_in_the_way(node, decided)
                                        : unpaid.front();
        return m_best.is_beaten_by(node.bound);
    }

    /// A closure that strands a terminal, which then comes first; else one that
    /// strands other junctions; else the dearest.
    index edge_in_the_way(branch& node, const edge_decisions& decided) const
    {
        edge_flags is_closed = decided.is_closed;
        set_flags(is_closed, node.closures);
        const route_repairer repairer(
            m_network, m_check, is_closed, decided.is_closed);
        for (demand& asked : node.demands)
        {
            if (m_check.has_given_up())
                break;
            route_repair found = repairer.repair(asked);
            asked = std::move(found.farthest_first);
            for (const index edge : found.edges)
                if (is_closed[edge] != 0)
                    return edge;
        }
        if (m_best.access())
        {
            std::vector< index > cut = node.closed;
            cut.insert(cut.end(), node.closures.begin(), node.closures.end());
            cut = m_best.access()->stranding(cut, decided.is_closed, 0,
                [&] { return m_check.has_given_up(); });
            if (!cut.empty())
                return cut.front();
        }
        const large_vector< Cost >& costs = m_network.whole().costs;
        return *std::max_element(node.closures.begin(), node.closures.end(),
            [&](index a, index b) { return costs[2 * a] < costs[2 * b]; });
    }

    const ruled_network< Cost >& m_network;
    const plan_request& m_request;
    search_options< Cost > m_options;
    best_plan< Cost > m_best;
    const plan_check& m_check;
    relaxation< Cost > m_relaxed;
    bool m_is_endless;
    bool m_may_branch = true;
    bool m_relaxed_cut_is_a_plan
        = true; // and at its true cost, in the latest branch
    optional< Cost > m_bound = Cost(); // none once nothing cheaper is left
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AVOIDING_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AVOIDING_SEARCH_HPP

#include <boost/graph/diversion_detail/plan/tie_break.hpp>

#include <algorithm>
#include <cmath>
#include <deque>
#include <set>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Closes as few avoided edges as possible, and then pays least. Its bound
/// holds for the plans with no more of them than its answer has.
template < typename Cost >
class avoiding_search
{
public:
    using answer = bounded< flat_plan, Cost >;

    static answer run(const ruled_network< Cost >& network,
        const plan_request& request, const search_options< Cost >& options)
    {
        answer found = request.avoid.empty()
            ? plan_search< Cost >::run(network, request, options)
            : avoiding_search(network, request, options).search();
        if (found.answer && request.breaks_ties && !request.keeps_access)
            tie_break< Cost >(network, request, options, *found.answer).run();
        return found;
    }

private:
    avoiding_search(const ruled_network< Cost >& network,
        const plan_request& request, const search_options< Cost >& options)
        : m_network(network)
        , m_request(request)
        , m_options(options)
        , m_is_avoided(network.flags_of(request.avoid))
    {
        m_options.on_answer = nullptr;
    }

    Cost cost_of(const flat_plan& plan) const
    {
        return m_network.whole().cost_of(plan.cut);
    }

    static Cost times(std::size_t count, const Cost& each)
    {
        Cost sum {};
        for (; count != 0; --count)
            sum = sum + each;
        return sum;
    }

    answer search()
    {
        // An endless effort would leave no time for the later searches.
        const double effort = m_options.effort;
        m_options.effort = std::isinf(effort) ? 1 : effort;
        plan_request sparing = m_request;
        sparing.protect.insert(sparing.protect.end(), m_request.avoid.begin(),
            m_request.avoid.end());
        answer found = plan_search< Cost >::run(m_network, sparing, m_options);
        if (m_network.is_affordable(found, m_options))
            return std::isinf(effort) && found.lower_bound
                ? resumed(sparing, *found.answer)
                : found;
        m_fewest = !found.lower_bound || m_options.rules_out(*found.lower_bound)
            ? 1
            : 0;

        found = fewest_at_any_cost();
        if (!found.answer)
            return found;
        found = cheapest_with_no_more(std::move(*found.answer), effort);
        if (!m_network.is_affordable(found, m_options))
        {
            if (!found.lower_bound && found.answer->avoided <= m_fewest)
                m_fewest = found.answer->avoided + 1;
            found = fewest_within_budget(effort);
        }
        if (found.answer && found.answer->avoided > m_fewest)
        {
            found.answer->may_avoid_more = true;
            found.lower_bound
                = found.lower_bound.value_or(cost_of(*found.answer));
        }
        return found;
    }

    /// The plans that spare some avoided edges and close some others.
    struct branch
    {
        std::vector< index > spared;
        std::set< index > closed;
    };

    /// No toll tells how few will do within a budget. So it branches, as Lawler
    /// does: a plan that is better than a branch's cheapest spares an avoided
    /// edge of that one, and the first such edge names its child.
    answer fewest_within_budget(double effort)
    {
        const bool is_endless = is_searched_to_the_end(m_network, effort);
        answer best;
        bool is_proved = true;
        for (std::deque< branch > open(1); !open.empty(); open.pop_front())
        {
            branch node = open.front();
            if (best.answer && node.closed.size() > best.answer->avoided)
                continue;
            if (best.answer
                && (m_options.stop.has_passed() || (!is_endless && effort < 0)))
                return best;
            plan_request request = m_request;
            request.protect.insert(
                request.protect.end(), node.spared.begin(), node.spared.end());
            answer found
                = plan_search< Cost >::run(m_network, request, m_options);
            effort -= found.effort_spent;
            is_proved = is_proved
                && (!found.lower_bound
                    || m_options.rules_out(*found.lower_bound));
            const bool is_affordable
                = m_network.is_affordable(found, m_options);
            if (node.spared.empty()
                && (!is_affordable || found.answer->avoided <= m_fewest))
                return found;
            if (!is_affordable)
                continue;
            // Until it is proved, only the bound for all plans holds.
            if (node.spared.empty())
                best.lower_bound
                    = found.lower_bound.value_or(cost_of(*found.answer));
            if (m_network.is_worse(best, found, m_options))
                best.answer = found.answer;
            for (const index edge : found.answer->cut)
                if (m_is_avoided[edge] != 0 && node.closed.count(edge) == 0)
                {
                    open.push_back(node);
                    open.back().spared.push_back(edge);
                    node.closed.insert(edge);
                }
        }
        if (!is_proved)
            return best;
        m_fewest = best.answer->avoided;
        return { best.answer, none };
    }

    answer resumed(const plan_request& request, const flat_plan& plan)
    {
        m_options.effort = HUGE_VAL;
        m_options.start = plan.cut;
        answer found = plan_search< Cost >::run(m_network, request, m_options);
        if (!found.answer || cost_of(plan) < cost_of(*found.answer))
            found.answer = plan;
        return found;
    }

    search_options< Cost > without_budget() const
    {
        search_options< Cost > options = m_options;
        options.rules_out = [](const Cost&) { return false; };
        return options;
    }

    answer fewest_at_any_cost()
    {
        const Cost& one = m_options.one;
        search_options< Cost > options = without_budget();

        answer found = plan_search< Cost >::run(
            m_network.repriced([&](index edge)
                { return m_is_avoided[edge] != 0 ? one : Cost(); },
                false),
            m_request, options);
        if (found.answer && Cost() < one
            && (!found.lower_bound || found.answer->avoided == 0
                || times(found.answer->avoided - 1, one) < *found.lower_bound))
            m_fewest = (std::max)(m_fewest, found.answer->avoided);
        if (found.lower_bound)
            found.lower_bound = Cost();
        return found;
    }

    /// Whether the engine's sums have room for that on every avoided edge.
    bool has_room_for(const Cost& toll) const
    {
        const Cost step = times(tuning::largest_sum_in_totals, toll);
        Cost sum {};
        for (std::size_t added = 0; added <= m_request.avoid.size(); ++added)
        {
            if (!(sum < sum + step))
                return false;
            sum = sum + step;
        }
        return true;
    }

    /// Each avoided edge gets a toll above the plan's whole cost, so that no
    /// cheaper answer can have more of them. A toll far above the answer blurs
    /// it, and is then lowered.
    answer cheapest_with_no_more(flat_plan plan, double effort)
    {
        const large_vector< Cost >& costs = m_network.whole().costs;
        search_options< Cost > options = without_budget();
        for (;;)
        {
            const Cost toll = times(tuning::toll_in_plans, cost_of(plan));
            if (!(Cost() < toll))
                return { std::move(plan), none };
            if (!has_room_for(toll))
                return { std::move(plan), Cost() };
            options.start = plan.cut;
            answer found = plan_search< Cost >::run(
                m_network.repriced(
                    [&](index edge)
                    {
                        return m_is_avoided[edge] != 0
                            ? Cost(costs[2 * edge] + toll)
                            : costs[2 * edge];
                    },
                    false),
                m_request, options);
            if (found.answer
                && (found.answer->avoided < plan.avoided
                    || (found.answer->avoided == plan.avoided
                        && !(cost_of(plan) < cost_of(*found.answer)))))
                plan = std::move(*found.answer);
            const bool is_blurred = diversion_detail::is_lost_beside(
                cost_of(plan), toll, sums_round< Cost >());
            if (!found.lower_bound && !is_blurred)
                return { std::move(plan), none };
            const bool is_too_high
                = times(tuning::blurring_toll_in_plans, cost_of(plan)) < toll;
            if (!(is_too_high || options.effort < effort)
                || options.stop.has_passed())
                return { plan,
                    is_blurred
                        ? Cost()
                        : diversion_detail::bound_without(
                            *found.lower_bound, times(plan.avoided, toll)) };
            options.effort = is_too_high ? options.effort : effort;
        }
    }

    const ruled_network< Cost >& m_network;
    const plan_request& m_request;
    search_options< Cost > m_options;
    edge_flags m_is_avoided;
    std::size_t m_fewest = 0; // avoided closures that a plan is proved to need
};

} // namespace diversion_detail
} // namespace boost

#endif

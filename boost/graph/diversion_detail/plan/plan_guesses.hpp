// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_GUESSES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_GUESSES_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/best_plan.hpp>
#include <boost/graph/diversion_detail/plan/relaxation.hpp>
#include <boost/graph/diversion_detail/plan/route_repair.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Turns closures that strand a terminal, or other junctions, into a plan:
/// it protects a way for those, and solves the relaxation again. That proves
/// nothing.
template < typename Cost >
class plan_guesses
{
public:
    plan_guesses(const ruled_network< Cost >& network,
        relaxation< Cost >& relaxed, best_plan< Cost >& best,
        search_options< Cost > options)
        : m_network(network)
        , m_relaxed(relaxed)
        , m_best(best)
        , m_options(std::move(options))
    {
        m_options.rules_out
            = [&best](const Cost& cost) { return best.rules_out(cost); };
    }

    /// A relaxation routes only the first terminals, and only later demands can
    /// use the closures of earlier ones. So a few other orders are tried.
    void run(std::vector< demand > demands, std::vector< index > closures)
    {
        using namespace tuning;
        const double effort = m_options.effort;
        const double last
            = m_relaxed.effort_spent() + effort_of_guesses * effort;
        const auto has_work_left = [&] {
            return !m_options.stop.has_passed()
                && m_relaxed.effort_spent() < last;
        };
        m_closures = std::move(closures);
        m_next_order = demands;
        for (std::size_t order = 0; order < most_orders && !is_too_late();
             ++order)
        {
            edge_decisions decided = m_best.settled();
            if (order == 0)
                protect_routes(demands, decided);
            if (repair(demands, decided, effort * effort_of_a_repair)
                && order == 0 && demands.size() == 1 && has_work_left())
                repair(demands, decided, effort * effort_of_a_polish);
            std::rotate(m_next_order.begin(), m_next_order.begin() + 1,
                m_next_order.end());
            if (std::equal(demands.begin(), demands.end(), m_next_order.begin(),
                    has_same_first_pair)
                || (m_best.plan() && !has_work_left()))
                return;
            demands = m_next_order;
        }
    }

private:
    /// A city's access takes more repairs than there is grace for.
    bool is_too_late() const
    {
        return m_best.access() && !diversion_detail::is_town(m_network.whole())
            && m_options.stop.has_passed();
    }

    static bool has_same_first_pair(const demand& a, const demand& b)
    {
        return a.terminals[side::source][0] == b.terminals[side::source][0]
            && a.terminals[side::target][0] == b.terminals[side::target][0];
    }

    /// Returns whether it came to a plan.
    bool repair(const std::vector< demand >& demands, edge_decisions& decided,
        double effort)
    {
        for (int round = 0;
             round < (m_best.access() ? tuning::most_repairs_of_access
                                      : tuning::most_repairs);
             ++round)
        {
            if (!cut_in_turn(demands, decided, effort))
                return false;
            if (m_best.offer(m_closures))
                return true;
            if (is_too_late() || m_best.rules_out(m_best.cost_of(m_closures))
                || !protect_routes(demands, decided))
                return false;
            effort = (std::min)(
                effort, m_options.effort * tuning::effort_of_a_repair);
        }
        return false;
    }

    bool cut_in_turn(const std::vector< demand >& demands,
        edge_decisions decided, double effort)
    {
        search_options< Cost > options = m_options;
        options.effort = effort;
        options.start = m_best.plan() ? m_best.plan()->cut : m_closures;
        m_closures.clear();
        for (const demand& asked : demands)
        {
            const relaxed_answer< Cost > found
                = m_relaxed.solve({ asked, decided, false, options });
            if (!found.cut)
                return false;
            set_flags(decided.is_closed, *found.cut);
            set_flags(decided.is_protected, { found.kept });
            m_closures.insert(
                m_closures.end(), found.cut->begin(), found.cut->end());
        }
        return true;
    }

    /// Returns whether that protects anything new. The ways keep clear of the
    /// best plan's closures, so that this plan stays possible.
    bool protect_routes(
        const std::vector< demand >& demands, edge_decisions& decided)
    {
        edge_flags is_closed = decided.is_closed;
        set_flags(is_closed, m_closures);
        edge_flags is_barred = decided.is_closed;
        if (m_best.plan())
            set_flags(is_barred, m_best.plan()->cut);
        const route_repairer repairer(
            m_network, m_best.check(), is_closed, is_barred);
        bool is_new = false;
        std::size_t length = 0;
        std::vector< demand > reordered;
        for (const demand& asked : demands)
        {
            if (m_best.check().has_given_up())
                return false;
            route_repair found = repairer.repair(asked);
            for (const index edge : found.edges)
                is_new = std::exchange(decided.is_protected[edge], 1) == 0
                    || is_new;
            length += found.edges.size();
            reordered.push_back(std::move(found.farthest_first));
        }
        if (length != 0
            && std::equal(demands.begin(), demands.end(), m_next_order.begin(),
                has_same_first_pair))
            m_next_order = std::move(reordered);
        if (m_best.access())
            for (const index edge : m_best.access()->stranding(m_closures,
                     is_barred, m_options.seed,
                     [&] { return m_best.check().has_given_up(); }))
                is_new = std::exchange(decided.is_protected[edge], 1) == 0
                    || is_new;
        return is_new;
    }

    const ruled_network< Cost >& m_network;
    relaxation< Cost >& m_relaxed;
    best_plan< Cost >& m_best;
    search_options< Cost > m_options;
    std::vector< index > m_closures; // of the latest relaxation
    std::vector< demand > m_next_order;
};

} // namespace diversion_detail
} // namespace boost

#endif

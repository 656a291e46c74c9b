// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_CHECK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_CHECK_HPP

#include <boost/graph/diversion_detail/plan/plan_request.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>

#include <algorithm>
#include <boost/graph/diversion_detail/rules/ruled_graph.hpp>
#include <boost/graph/diversion_detail/search/deadline.hpp>
#include <iterator>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Drives the traffic of some demands, to see whether closures are a plan. Soon
/// after an interruption it gives up, and then accepts nothing.
class plan_check
{
public:
    plan_check(const ruled_graph& network, deadline stop)
        : m_ways(network.turns_for(admission::ways_round))
        , m_routes(network.turns_for(admission::everyone))
        , m_deadline(std::move(stop))
    {
    }

    /// If so, a refusal proves nothing.
    bool has_given_up() const
    {
        return m_deadline.refuses_passes(m_ways.graph);
    }

    /// The terminals of a side that need a route, and have none to or from any
    /// of the other.
    std::vector< index > without_route(
        const demand& asked, side role, const edge_flags& is_closed) const
    {
        const traffic routes(m_routes, admission::everyone, opposite(role),
            asked.terminals[opposite(role)], is_closed);
        std::vector< index > found;
        if (!(asked.one_suffices[role]
                && routes.meets_any(asked.terminals[role])))
            std::copy_if(asked.terminals[role].begin(),
                asked.terminals[role].end(), std::back_inserter(found),
                [&](index terminal) { return !routes.meets(terminal); });
        return found;
    }

    bool has_routes(const demand& asked, const edge_flags& is_closed) const
    {
        return without_route(asked, side::target, is_closed).empty()
            && (asked.terminals[side::source].size() == 1
                || without_route(asked, side::source, is_closed).empty());
    }

    bool has_routes(
        const std::vector< demand >& demands, const edge_flags& is_closed) const
    {
        return std::all_of(demands.begin(), demands.end(),
            [&](const demand& asked)
            { return !has_given_up() && has_routes(asked, is_closed); });
    }

    /// The first candidate that leaves no way round; `no_index` if none does.
    index kept_edge(const demand& asked, edge_flags is_closed) const
    {
        const std::vector< index > targets = asked.ends()[side::target];
        std::vector< index > left = asked.kept;
        left.erase(std::remove_if(left.begin(), left.end(),
                       [&](index edge) { return is_closed[edge] != 0; }),
            left.end());
        while (!left.empty() && !has_given_up())
        {
            is_closed[left.front()] = 1;
            const traffic round = ways(asked, side::source, is_closed);
            is_closed[left.front()] = 0;
            const auto met = std::find_if(targets.begin(), targets.end(),
                [&](index target) { return round.meets(target); });
            if (met == targets.end())
                return left.front();

            // The kept edge lies on every way, and so on this one.
            edge_flags is_on_way(is_closed.size(), 0);
            for (const index dart : round.walk_to(*met))
                is_on_way[edge_of(dart)] = 1;
            left.erase(std::remove_if(left.begin(), left.end(),
                           [&](index edge) { return is_on_way[edge] == 0; }),
                left.end());
        }
        return no_index;
    }

    /// Opens the closures of a plan that stop no way round. A kept edge may be
    /// `no_index`.
    void trim(const std::vector< demand >& demands, flat_plan& plan,
        edge_flags& is_closed) const
    {
        edge_flags is_needed(is_closed.size(), 0);
        for (std::size_t number = 0; number < demands.size() && !has_given_up();
             ++number)
            mark_needed(demands[number],
                with_closed(is_closed, plan.kept[number]), is_needed);
        const auto opens = [&](index edge)
        {
            is_closed[edge] = is_needed[edge];
            for (std::size_t number = 0;
                 number < demands.size() && is_closed[edge] == 0; ++number)
                if (has_given_up()
                    || ways(demands[number], side::source,
                        with_closed(is_closed, plan.kept[number]))
                           .meets_any(demands[number].ends()[side::target]))
                    is_closed[edge] = 1;
            return is_closed[edge] == 0;
        };
        plan.cut.erase(std::remove_if(plan.cut.begin(), plan.cut.end(), opens),
            plan.cut.end());
    }

private:
    static edge_flags with_closed(edge_flags is_closed, index edge)
    {
        if (edge != no_index)
            is_closed[edge] = 1;
        return is_closed;
    }

    traffic ways(
        const demand& asked, side role, const edge_flags& is_closed) const
    {
        return { m_ways, admission::ways_round, role, asked.ends()[role],
            is_closed };
    }

    /// The edges that lead straight from the sources' side to the targets'.
    void mark_needed(const demand& asked, const edge_flags& is_closed,
        edge_flags& is_needed) const
    {
        const traffic from = ways(asked, side::source, is_closed);
        const traffic to = ways(asked, side::target, is_closed);
        for (index dart = 0; dart < m_ways.graph.dart_count(); ++dart)
            if (m_ways.admits[dart] != admission::nobody
                && from.reached(m_ways.graph.tail(dart))
                && to.reached(m_ways.graph.head(dart)))
            {
                BOOST_ASSERT_MSG(
                    m_ways.dart_of(dart) != no_index, "a way round is open");
                is_needed[edge_of(m_ways.dart_of(dart))] = 1;
            }
    }

    const turn_graph& m_ways;
    const turn_graph& m_routes;
    deadline m_deadline;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_CHECK_HPP

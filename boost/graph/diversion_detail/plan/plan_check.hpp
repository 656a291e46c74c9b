// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_CHECK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_CHECK_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/ruled_network.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>
#include <iterator>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Drives the traffic of some demands, to see whether closures are a plan.
class plan_check
{
public:
    template < typename Cost >
    explicit plan_check(const ruled_network< Cost >& network)
        : m_ways(network.turns_for(admission::ways_round))
        , m_routes(network.turns_for(admission::everyone))
    {
    }

    /// The terminals of a side that have no route to or from any of the other.
    std::vector< index > stranded(
        const demand& asked, side own, const edge_flags& is_closed) const
    {
        const traffic routes(m_routes, admission::everyone, opposite(own),
            asked.terminals[opposite(own)], is_closed);
        std::vector< index > found;
        std::copy_if(asked.terminals[own].begin(), asked.terminals[own].end(),
            std::back_inserter(found),
            [&](index terminal) { return !routes.meets(terminal); });
        return found;
    }

    bool has_routes(const demand& asked, const edge_flags& is_closed) const
    {
        return !asked.terminals[side::target].empty()
            && stranded(asked, side::target, is_closed).empty()
            && (asked.terminals[side::source].size() == 1
                || stranded(asked, side::source, is_closed).empty());
    }

    bool has_routes(
        const std::vector< demand >& demands, const edge_flags& is_closed) const
    {
        return std::all_of(demands.begin(), demands.end(),
            [&](const demand& asked) { return has_routes(asked, is_closed); });
    }

    /// The first candidate that leaves no way round; `no_index` if none does.
    index kept_edge(const demand& asked, edge_flags is_closed) const
    {
        for (const index edge : asked.kept)
        {
            if (std::exchange(is_closed[edge], 1) != 0)
                continue;
            if (!ways(asked, side::source, is_closed)
                     .meets_any(asked.ends()[side::target]))
                return edge;
            is_closed[edge] = 0;
        }
        return no_index;
    }

    /// Opens the closures of a plan that stop no way round.
    void trim(const std::vector< demand >& demands, flat_plan& plan,
        edge_flags& is_closed) const
    {
        edge_flags is_needed(is_closed.size(), 0);
        for (std::size_t number = 0; number < demands.size(); ++number)
            mark_needed(
                demands[number], plan.kept[number], is_closed, is_needed);
        std::vector< demand > settled = demands;
        for (std::size_t number = 0; number < demands.size(); ++number)
            settled[number].kept = { plan.kept[number] };
        const auto opens = [&](index edge)
        {
            is_closed[edge] = is_needed[edge];
            for (const demand& asked : settled)
                if (is_closed[edge] == 0
                    && kept_edge(asked, is_closed) == no_index)
                    is_closed[edge] = 1;
            return is_closed[edge] == 0;
        };
        plan.cut.erase(std::remove_if(plan.cut.begin(), plan.cut.end(), opens),
            plan.cut.end());
    }

private:
    traffic ways(
        const demand& asked, side own, const edge_flags& is_closed) const
    {
        return { m_ways, admission::ways_round, own, asked.ends()[own],
            is_closed };
    }

    void mark_needed(const demand& asked, index kept, edge_flags is_closed,
        edge_flags& is_needed) const
    {
        is_closed[kept] = 1;
        const traffic from = ways(asked, side::source, is_closed);
        const traffic to = ways(asked, side::target, is_closed);
        for (index dart = 0; dart < m_ways.graph.dart_count(); ++dart)
            if (m_ways.admits[dart] != admission::nobody
                && from.reached(m_ways.graph.tail(dart))
                && to.reached(m_ways.graph.head(dart)))
                is_needed[edge_of(m_ways.dart_of(dart))] = 1;
    }

    const turn_graph& m_ways;
    const turn_graph& m_routes;
};

} // namespace diversion_detail
} // namespace boost

#endif

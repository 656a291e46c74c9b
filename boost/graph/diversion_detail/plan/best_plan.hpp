// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_BEST_PLAN_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_BEST_PLAN_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_check.hpp>
#include <boost/graph/diversion_detail/plan/ruled_network.hpp>
#include <boost/graph/diversion_detail/rules/access_limit.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The cheapest plan for a request that has been seen so far.
template < typename Cost >
class best_plan
{
public:
    best_plan(const ruled_network< Cost >& network, const plan_request& request,
        const search_options< Cost >& options)
        : m_whole(network.whole())
        , m_demands(request.demands)
        , m_is_avoided(network.flags_of(request.avoid))
        , m_options(options)
        , m_check(network, options.stop)
        , m_settled { network.flags_of(request.closed),
            network.flags_of(request.protect) }
    {
        for (const demand& asked : m_demands)
            if (asked.kept.size() == 1 && m_demands.size() > 1)
                set_flags(m_settled.is_protected, asked.kept);
        if (!request.keeps_access)
            return;
        m_access.emplace(network.turns_for(admission::ways_round),
            network.flags_of(request.closed_in_truth));
        m_access->protect_vital_edges({}, m_settled.is_protected);
    }

    /// What holds for every plan.
    const edge_decisions& settled() const { return m_settled; }

    const plan_check& check() const { return m_check; }
    const optional< access_limit >& access() const { return m_access; }
    const optional< flat_plan >& plan() const { return m_plan; }
    bool is_beaten_by(const Cost& cost) const
    {
        return !m_plan || cost < m_cost;
    }

    /// Whether neither this nor the caller needs a plan that costs so much.
    bool rules_out(const Cost& cost) const
    {
        return !is_beaten_by(cost) || m_options.rules_out(cost);
    }

    /// One order of summing gives a set of edges one cost.
    Cost cost_of(std::vector< index > edges) const
    {
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
        return m_whole.cost_of(edges);
    }

    /// Takes any edges. Returns whether some of them are a plan.
    bool offer(const std::vector< index >& closures)
    {
        flat_plan offered;
        edge_flags is_closed = m_settled.is_closed;
        for (const index edge : closures)
            if (m_whole.passages[2 * edge] == passage::closable
                && m_settled.is_protected[edge] == 0
                && std::exchange(is_closed[edge], 1) == 0)
                offered.cut.push_back(edge);
        std::sort(offered.cut.begin(), offered.cut.end());
        if (m_plan && m_plan->cut == offered.cut)
            return true;
        for (const demand& asked : m_demands)
        {
            offered.kept.push_back(m_check.kept_edge(asked, is_closed));
            if (offered.kept.back() == no_index)
                return false;
        }
        m_check.trim(m_demands, offered, is_closed);
        if (!m_check.has_routes(m_demands, is_closed)
            || (m_access && !m_access->admits(offered.cut)))
            return false;
        const Cost cost = cost_of(offered.cut);
        if (is_beaten_by(cost))
        {
            for (const index edge : offered.cut)
                offered.avoided += m_is_avoided[edge];
            m_cost = cost;
            m_plan = std::move(offered);
            if (m_options.on_answer)
                m_options.on_answer(cost);
        }
        return true;
    }

private:
    const priced_graph< Cost >& m_whole;
    const std::vector< demand >& m_demands;
    edge_flags m_is_avoided;
    const search_options< Cost >& m_options;
    plan_check m_check;
    edge_decisions m_settled;
    optional< access_limit > m_access;
    optional< flat_plan > m_plan;
    Cost m_cost {};
};

} // namespace diversion_detail
} // namespace boost

#endif

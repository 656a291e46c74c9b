// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RULED_NETWORK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RULED_NETWORK_HPP

#include <boost/graph/diversion_detail/plan/plan_request.hpp>
#include <boost/graph/diversion_detail/rules/ruled_graph.hpp>
#include <boost/graph/diversion_detail/search/general_diversion.hpp>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A graph with its rules and its costs. Threads may use it at once.
template < typename Cost >
class ruled_network : public ruled_graph
{
public:
    using answer = bounded< flat_plan, Cost >;

    ruled_network(ruled_graph roads, priced_graph< Cost > whole)
        : ruled_graph(std::move(roads))
        , m_whole(
              std::make_shared< const priced_graph< Cost > >(std::move(whole)))
    {
    }

    /// The same graph and rules, with each edge at `cost_of(edge)`, and if
    /// `all_can_be_cut`, closable.
    template < typename CostOf >
    ruled_network repriced(CostOf cost_of, bool all_can_be_cut = true) const
    {
        priced_graph< Cost > whole = *m_whole;
        for (index dart = 0; dart < whole.graph.dart_count(); ++dart)
            if (whole.passages[dart] == passage::closable
                || (all_can_be_cut && whole.passages[dart] != passage::absent))
            {
                whole.passages[dart] = passage::closable;
                whole.costs[dart] = cost_of(edge_of(dart));
            }
        return { *this, std::move(whole) };
    }

    /// Every edge can be closed for nothing, so any plan is the cheapest.
    ruled_network costless(bool all_can_be_cut = true) const
    {
        return repriced([](index) { return Cost(); }, all_can_be_cut);
    }

    const priced_graph< Cost >& whole() const { return *m_whole; }

    std::shared_ptr< const prepared_network< Cost > > prepared(
        const deadline& stop) const
    {
        return m_prepared.get(
            [&] {
                return std::make_shared< prepared_network< Cost > >(
                    *m_whole, stop);
            },
            [&] { return stop.has_passed(); });
    }

    bool is_affordable(
        const answer& found, const search_options< Cost >& options) const
    {
        return found.answer
            && options.is_within_budget(m_whole->cost_of(found.answer->cut));
    }

    /// Whether it is worse than another: without a plan, over the budget, with
    /// more avoided closures, or else dearer.
    bool is_worse(const answer& found, const answer& other,
        const search_options< Cost >& options) const
    {
        const auto merit = [&](const answer& own)
        {
            return std::make_tuple(!is_affordable(own, options),
                own.answer->avoided, m_whole->cost_of(own.answer->cut));
        };
        return !found.answer || (other.answer && merit(other) < merit(found));
    }

    /// Whether every answer of the search under `search/` is a plan for it.
    bool needs_no_relaxing(const demand& asked) const
    {
        return rules().empty() && asked.is_single_pair();
    }

private:
    std::shared_ptr< const priced_graph< Cost > > m_whole;
    on_demand< prepared_network< Cost > > m_prepared;
};

} // namespace diversion_detail
} // namespace boost

#endif

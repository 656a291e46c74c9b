// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_LEAST_STRANDING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_LEAST_STRANDING_HPP

#include <boost/graph/diversion_detail/plan/plan_search.hpp>

#include <algorithm>
#include <utility>

namespace boost
{
namespace diversion_detail
{

/// The cheapest plan that is found, and of those that cost the same, one that
/// strands as few junctions as can be found.
template < typename Cost >
bounded< flat_plan, Cost > least_stranding_plan(
    const ruled_network< Cost >& network, plan_request request,
    search_options< Cost > options)
{
    auto found = plan_search< Cost >::run(network, request, options);
    if (!found.answer || found.answer->cut.empty() || !options.harm
        || !options.lessens_harm || request.most_stranded
        || options.stop.has_passed())
        return found;
    const Cost cost = network.whole().cost_of(found.answer->cut);
    std::size_t harm
        = options.rules_out(cost) ? 0 : options.harm(found.answer->cut);

    // The smallest graphs are searched to the end, here too.
    const bool is_exhausted = options.effort >= 1
        && network.graph().vertex_count <= tuning::always_planned_vertex_count;
    const double effort = (std::min)(options.effort,
        tuning::least_effort_for_no_harm
            + (std::min)(found.effort_spent, tuning::most_effort_for_no_harm));
    options.rules_out = [&](const Cost& bound) { return cost < bound; };
    options.on_answer = nullptr;
    const auto finds_one_with = [&](std::size_t most_stranded)
    {
        request.most_stranded = most_stranded;
        options.effort = is_exhausted ? 1
            : most_stranded == 0      ? effort
                                      : effort * tuning::share_for_less_harm;
        options.start = found.answer->cut;
        auto other = plan_search< Cost >::run(network, request, options);
        found.effort_spent += other.effort_spent;
        if (!other.answer || cost < network.whole().cost_of(other.answer->cut))
            return false;
        found.answer = std::move(other.answer);
        harm = options.harm(found.answer->cut);
        return true;
    };
    if (harm != 0 && !finds_one_with(0) && !found.lower_bound)
        while (
            harm > 1 && !options.stop.has_passed() && finds_one_with(harm - 1))
        {
        }
    return found;
}

} // namespace diversion_detail
} // namespace boost

#endif

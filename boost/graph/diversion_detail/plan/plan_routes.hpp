// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_ROUTES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_ROUTES_HPP

#include <boost/graph/diversion_detail/plan/plan_check.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Calls `add(darts)` for each source and each of its targets in turn, up to
/// `most` times, with no darts for a pair that has no route. Returns whether
/// that was all.
template < typename Add >
bool list_routes(const turn_graph& routes, const demand& asked,
    const edge_flags& is_closed, std::size_t most, const deadline& stop,
    Add add)
{
    const std::vector< index >& sources = asked.terminals[side::source];
    const std::vector< index >& targets = asked.terminals[side::target];
    const bool goes_backwards = targets.size() <= tuning::few_targets
        && targets.size() < sources.size();
    const side searched_from = goes_backwards ? side::target : side::source;
    const std::size_t kept_searches = goes_backwards ? targets.size() : 1;

    const std::size_t darts_between_polls
        = routes.graph.dart_count() / tuning::cost_of_listing;

    std::vector< traffic > searches;

    std::size_t listed = 0; // darts since the last poll

    for (const index source : sources)
    {
        if (!goes_backwards)
            searches.clear();
        for (std::size_t place = 0; place < targets.size(); ++place)
        {
            const auto ends = goes_backwards
                ? std::make_pair(targets[place], source)
                : std::make_pair(source, targets[place]);
            const bool needs_search = searches.size() < kept_searches;
            const bool must_poll = needs_search || listed > darts_between_polls;
            if (most == 0 || (must_poll && stop.refuses_passes(routes.graph)))
                return false;
            if (needs_search)
                searches.emplace_back(routes, admission::everyone,
                    searched_from, std::vector< index > { ends.first },
                    is_closed);
            const traffic& search = searches[place % kept_searches];
            const std::vector< index > darts = search.walk_to(ends.second);
            listed = (must_poll ? 0 : listed) + 1 + darts.size();
            add(darts);
            --most;
        }
    }
    return true;
}

/// The terminals that were excused from a route, and have none.
inline void add_unrouted(const ruled_graph& network, demand asked,
    const edge_flags& is_closed, std::vector< index >& unrouted)
{
    for (const side role : { side::source, side::target })
    {
        unrouted.insert(unrouted.end(), asked.unrouted[role].begin(),
            asked.unrouted[role].end());
        if (!std::exchange(asked.one_suffices[role], false))
            continue;
        const plan_check check(network, deadline());
        for (const index junction : check.without_route(asked, role, is_closed))
            unrouted.push_back(junction);
    }
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_ROUTES_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_ROUTES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_ROUTES_HPP

#include <boost/graph/diversion_detail/plan/plan_check.hpp>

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
    const edge_flags& is_closed, std::size_t most, const stop_request& gives_up,
    Add add)
{
    // Searches from so few targets are kept, and save one for each of many
    // sources.
    constexpr std::size_t few_targets = 16;
    const std::vector< index >& sources = asked.terminals[side::source];
    const std::vector< index >& targets = asked.terminals[side::target];
    const bool goes_backwards
        = targets.size() <= few_targets && targets.size() < sources.size();

    std::vector< traffic > searches;
    for (const index source : sources)
        for (std::size_t place = 0; place < targets.size(); ++place)
        {
            const bool needs_search
                = goes_backwards ? place == searches.size() : place == 0;
            if (most-- == 0 || (needs_search && gives_up()))
                return false;
            if (needs_search && !goes_backwards)
                searches.clear();
            if (needs_search)
                searches.emplace_back(routes, admission::everyone,
                    goes_backwards ? side::target : side::source,
                    std::vector< index > {
                        goes_backwards ? targets[place] : source },
                    is_closed);
            const traffic& search = searches[goes_backwards ? place : 0];
            const index end = goes_backwards ? source : targets[place];
            add(search.meets(end) ? search.walk_to(end)
                                  : std::vector< index >());
        }
    return true;
}

/// The terminals that were excused from a route, and have none.
template < typename Cost >
void add_unrouted(const ruled_network< Cost >& network, demand asked,
    const edge_flags& is_closed, std::vector< index >& unrouted)
{
    for (const side role : { side::source, side::target })
    {
        unrouted.insert(unrouted.end(), asked.unrouted[role].begin(),
            asked.unrouted[role].end());
        if (std::exchange(asked.one_suffices[role], false))
            for (const index junction : plan_check(network,
                     []
                     { return false; }).without_route(asked, role, is_closed))
                unrouted.push_back(junction);
    }
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_ROUTES_HPP

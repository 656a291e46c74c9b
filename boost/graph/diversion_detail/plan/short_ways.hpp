// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_SHORT_WAYS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_SHORT_WAYS_HPP

#include <boost/graph/diversion_detail/plan/trip_lengths.hpp>

#include <algorithm>
#include <boost/graph/diversion_detail/plan/ruled_network.hpp>
#include <cmath>
#include <set>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The most that all the closable edges of a way have left; none if it has no
/// such edge.
template < typename Cost >
optional< Cost > take_share(const priced_graph< Cost >& whole,
    const std::vector< index >& way, const edge_flags& is_protected,
    edge_flags& is_spent, large_vector< Cost >& left)
{
    std::set< index > closable;
    for (const index dart : way)
        if (whole.passages[dart] == passage::closable
            && is_protected[edge_of(dart)] == 0)
            closable.insert(edge_of(dart));
    if (closable.empty())
        return none;
    Cost share = left[2 * *closable.begin()];
    for (const index edge : closable)
        share = (std::min)(share, left[2 * edge]);
    for (const index edge : closable)
    {
        is_spent[edge] = share < left[2 * edge] ? 0 : 1;
        left[2 * edge] = left[2 * edge] - share;
    }
    return share;
}

/// A lower bound for every plan that may leave long ways round open; nothing if
/// there is no such plan. Closures only lengthen a route, so each plan cuts the
/// ways round that are too short beside the shortest route. Those ways share
/// out the costs of their edges, the shortest way first.
template < typename Cost >
optional< Cost > cost_of_short_ways(const ruled_network< Cost >& network,
    const plan_request& request, const deadline& stop)
{
    const edge_flags is_closed = network.flags_of(request.closed);
    const edge_flags is_protected = network.flags_of(request.protect);
    edge_flags is_spent = is_closed;
    large_vector< Cost > left = network.whole().costs; // by dart
    Cost sum {};
    for (const demand& asked : request.demands)
    {
        if (stop.has_passed())
            break;
        const trip_lengths trip(network, request.length_of, asked, is_closed);
        if (!trip.has_route())
            return none;
        const edge_flags is_kept = network.flags_of(asked.kept);
        const auto length_of = [&](index dart)
        {
            const index edge = edge_of(dart);
            return is_spent[edge] != 0 || is_kept[edge] != 0
                ? HUGE_VAL
                : request.length_of(edge);
        };
        for (int count = 0;
             count < tuning::most_short_ways && !stop.has_passed(); ++count)
        {
            const auto way = diversion_detail::shortest_walk(
                network.turns_for(admission::ways_round), admission::ways_round,
                asked.ends(), length_of);
            if (!way)
                break;
            double length = 0;
            for (const index dart : *way)
                length += length_of(dart);
            if (!trip.is_short_in_any_case(length, request.factor))
                break;

            const optional< Cost > share = diversion_detail::take_share(
                network.whole(), *way, is_protected, is_spent, left);
            if (!share)
                return none;
            sum = sum + *share;
        }
    }
    return sum;
}

} // namespace diversion_detail
} // namespace boost

#endif

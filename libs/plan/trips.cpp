// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "plan/trips.hpp"

#include <algorithm>

namespace diversion
{

namespace
{

/// The first named terminals. An area's route is the shortest that any of its
/// vertices has.
std::pair< vertex_number, vertex_number > main_ends(
    const planner& plans, const answer& found)
{
    const query& asked = found.asked;
    const auto first_of = [](const terminal_list& all) {
        return all.named.empty() ? all
                                 : terminal_list { { all.named.front() } };
    };
    if (!asked.has_one_pair())
        for (const query& ends :
            { query { first_of(asked.sources), first_of(asked.targets) },
                asked })
            if (const std::optional< walk > way = plans.route(ends, found.cut))
                return { way->start,
                    way->vertices(plans.graph().whole()).back() };
    return { asked.sources.front(), asked.targets.front() };
}

void add_trip(const planner& plans, trip made, bool is_by_length, answer& found)
{
    const network& net = plans.graph().whole();
    const auto shortest
        = [&](const planner& on, const std::vector< edge_number >& cut,
              route_wish wish)
    {
        return on.route(query::between(made.source, made.target), cut, wish)
            .value_or(walk());
    };
    walk route = shortest(plans, found.cut, { is_by_length, true });
    const bool is_legal = net.is_directed || !net.has_directions()
        || std::count(route.edges.begin(), route.edges.end(), *made.kept_edge)
            != 0;
    if (!is_legal)
        route = shortest(plans, found.cut, { is_by_length, false });
    if (route.edges.empty())
        return;
    made.route = route.edges;

    const route_wish by_length = { true, is_legal };
    walk before = {};
    if (route.measured || net.positions_are_computed)
        before = shortest(plans, {}, by_length);
    if (route.measured)
    {
        made.by_distance = is_by_length
            ? route.measured
            : shortest(plans, found.cut, by_length).measured;
        made.by_distance.value().length_before = before.length();
    }
    if (!net.is_closed.empty() && !before.edges.empty())
    {
        before = shortest(plans.reopened(), {}, by_length);
        if (made.by_distance)
            made.by_distance->length_before_all = before.length();
    }
    made.route_before = std::move(before.edges);
    found.trips.push_back(std::move(made));
}

std::optional< walk > shortest_way_round(const planner& plans,
    const query& asked, const std::vector< edge_number >& cut)
{
    const auto way_round = [&](query taken)
    {
        taken.opposite_edge.reset();
        return plans.way_round(taken, cut);
    };
    std::optional< walk > there = way_round(asked);
    std::optional< walk > back
        = asked.return_edge ? way_round(asked.reversed()) : std::nullopt;
    return !there || (back && back->length() < there->length())
        ? std::move(back)
        : std::move(there);
}

} // namespace

void add_trips(const planner& plans, answer& found, bool leaves_ways_round)
{
    const network& net = plans.graph().whole();
    const auto add_all = [&](const query& asked, vertex_number source,
                             vertex_number target, bool is_way_back)
    {
        // A way round that stays open is longer than the route, but may have
        // fewer edges.
        const auto add = [&](vertex_number from, vertex_number to)
        {
            add_trip(plans, { from, to, asked.edge, is_way_back },
                leaves_ways_round || net.rules, found);
        };
        add(source, target);
        for (const terminal& other : asked.sources.named)
            if (other.vertex != source)
                add(other.vertex, target);
        for (const terminal& other : asked.targets.named)
            if (other.vertex != target)
                add(source, other.vertex);
    };
    const auto [first, last] = main_ends(plans, found);
    add_all(found.asked, first, last, false);
    if (found.asked.return_edge)
        add_all(found.asked.reversed(), last, first, true);

    if (leaves_ways_round)
        found.effects.way_round
            = shortest_way_round(plans, found.asked, found.cut);
    if (net.is_closed.empty())
        return;
    if (!found.cut.empty())
        found.effects.way_round_before
            = shortest_way_round(plans, found.asked, {});
    std::vector< edge_number > all = marked_edges(net.is_closed);
    all.insert(all.end(), found.cut.begin(), found.cut.end());
    found.effects.cut_off_by_all = plans.reopened().cut_off(all);
}

} // namespace diversion

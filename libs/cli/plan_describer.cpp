// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/plan_describer.hpp"

namespace diversion::cli
{

const general_planner& plan_describer::planner()
{
    const std::lock_guard lock(m_mutex);
    if (!m_planner)
        m_planner = general_planner::make(m_given.g, m_given.measure);
    return *m_planner;
}

void plan_describer::describe(answer& found)
{
    choose_first_terminals(found);
    add_route(found, found.cut);
    add_trips(found, found.asked, false);
    if (found.asked.return_edge)
        add_trips(found, found.asked.reversed(), true);
    for (const answer& trip : found.further_trips)
        if (!trip.has_legal_route.value_or(true))
            found.has_legal_route = false;
    if (m_given.within)
        found.way_round = shortest_way_round(found.asked, found.cut);
    if (!found.cut.empty() && !m_given.g.whole().is_closed.empty())
        found.way_round_before = shortest_way_round(found.asked, {});
}

/// An area's route is the shortest that any of its vertices has.
void plan_describer::choose_first_terminals(answer& found)
{
    query& asked = found.asked;
    if (asked.has_one_pair())
        return;
    query firsts = asked;
    for (terminal_group* group : { &firsts.more_sources, &firsts.more_targets })
    {
        group->named.clear();
        if (!group->holds_first)
            group->in_areas.clear();
    }
    const std::optional< walk > way = planner().route(firsts, found.cut);
    if (!way)
        return;
    asked.source = asked.target = way->start;
    for (const edge_number edge : way->edges)
        asked.target = m_given.g.whole().edges[edge].other_end(asked.target);
}

void plan_describer::add_trips(
    answer& found, const query& asked, bool is_way_back)
{
    const auto add = [&](vertex_number source, vertex_number target)
    {
        answer trip = { { source, target, asked.edge, {} }, found.status,
            found.cost, {}, {}, {}, {} };
        trip.is_way_back = is_way_back;
        if (add_route(trip, found.cut))
            found.further_trips.push_back(std::move(trip));
    };
    if (is_way_back)
        add(asked.source, asked.target);
    for (const terminal& source : asked.more_sources.named)
        add(source.vertex, asked.target);
    for (const terminal& target : asked.more_targets.named)
        add(asked.source, target.vertex);
}

/// By distance if it is asked for and known, and else by the count of edges.
std::vector< edge_number > plan_describer::shortest(const query& ends,
    const std::vector< edge_number >& cut, bool obeys_directions,
    bool by_distance)
{
    if (m_given.g.whole().rules)
        return planner().route(ends, cut).value_or(walk()).edges;
    if (by_distance && m_given.measure != nullptr)
        return m_given.measure->shortest(ends, cut, obeys_directions);
    return shortest_route(
        m_given.g, ends.source, ends.target, cut, obeys_directions);
}

bool plan_describer::add_route(
    answer& trip, const std::vector< edge_number >& cut)
{
    const network& net = m_given.g.whole();
    const query ends = { trip.asked.source, trip.asked.target, {}, {} };
    // A way round that stays open is longer, but may have fewer edges.
    const bool is_by_distance = m_given.within || net.rules;
    bool obeys_directions = true;
    trip.route = shortest(ends, cut, true, is_by_distance);
    if (net.has_directions() && !net.is_directed)
        trip.has_legal_route = obeys_directions = trip.asked.edge
            && std::count(
                   trip.route.begin(), trip.route.end(), *trip.asked.edge)
                != 0;
    if (!obeys_directions)
        trip.route = shortest(ends, cut, false, is_by_distance);
    if (trip.route.empty())
        return false;
    if (m_given.measure != nullptr || net.positions_are_computed)
        trip.route_before = shortest(ends, {}, obeys_directions, true);
    if (m_given.measure == nullptr)
        return true;
    trip.by_distance = m_given.measure->along(is_by_distance
            ? trip.route
            : shortest(ends, cut, obeys_directions, true));
    trip.by_distance->length_before
        = m_given.measure->along(trip.route_before).length;
    return true;
}

std::optional< walk > plan_describer::shortest_way_round(
    const query& asked, const std::vector< edge_number >& cut)
{
    const auto way_round = [&](query taken)
    {
        taken.opposite_edge.reset();
        return planner().way_round(taken, cut);
    };
    std::optional< walk > there = way_round(asked);
    std::optional< walk > back
        = asked.return_edge ? way_round(asked.reversed()) : std::nullopt;
    return !there || (back && back->length() < there->length())
        ? std::move(back)
        : std::move(there);
}

} // namespace diversion::cli

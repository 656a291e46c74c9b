// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "plan/trips.hpp"

#include <algorithm>

namespace diversion
{

namespace
{

class trip_finder
{
public:
    // A way round that stays open is longer than the route, but may have fewer
    // edges.
    trip_finder(const planner& plans, answer& found, bool leaves_ways_round)
        : m_plans(plans)
        , m_net(plans.graph().whole())
        , m_found(found)
        , m_goes_by_length(leaves_ways_round || m_net.rules)
    {
    }

    void add_all()
    {
        const query& asked = m_found.asked;
        const auto [source, target] = main_ends();
        add_trips(asked, source, target, false);
        if (asked.return_edge)
            add_trips(asked.reversed(), target, source, true);
    }

private:
    /// The first named terminals. An area's route is the shortest that any of
    /// its vertices has.
    std::pair< vertex_number, vertex_number > main_ends() const
    {
        const query& asked = m_found.asked;
        const auto first_of = [](const terminal_list& all) {
            return all.named.empty() ? all
                                     : terminal_list { { all.named.front() } };
        };
        if (!asked.has_one_pair())
            for (const query& ends :
                { query { first_of(asked.sources), first_of(asked.targets) },
                    asked })
                if (const std::optional< walk > way
                    = m_plans.route(ends, m_found.cut))
                    return { way->start, way->vertices(m_net).back() };
        return { asked.sources.front(), asked.targets.front() };
    }

    void add_trips(const query& asked, vertex_number source,
        vertex_number target, bool is_way_back)
    {
        add({ source, target, asked.edge, is_way_back });
        for (const terminal& other : asked.sources.named)
            if (other.vertex != source)
                add({ other.vertex, target, asked.edge, is_way_back });
        for (const terminal& other : asked.targets.named)
            if (other.vertex != target)
                add({ source, other.vertex, asked.edge, is_way_back });
    }

    void add(trip made)
    {
        const auto shortest
            = [&](const planner& plans, const std::vector< edge_number >& cut,
                  route_wish wish)
        {
            return plans
                .route(query::between(made.source, made.target), cut, wish)
                .value_or(walk());
        };
        walk route = shortest(m_plans, m_found.cut, { m_goes_by_length, true });
        const bool is_legal = m_net.is_directed || !m_net.has_directions()
            || std::count(
                   route.edges.begin(), route.edges.end(), *made.kept_edge)
                != 0;
        if (!is_legal)
            route = shortest(m_plans, m_found.cut, { m_goes_by_length, false });
        if (route.edges.empty())
            return;
        made.route = route.edges;

        const route_wish by_length = { true, is_legal };
        walk before = {};
        if (route.measured || m_net.positions_are_computed)
            before = shortest(m_plans, {}, by_length);
        if (route.measured)
        {
            made.by_distance = m_goes_by_length
                ? route.measured
                : shortest(m_plans, m_found.cut, by_length).measured;
            made.by_distance.value().length_before = before.length();
        }
        if (!m_net.is_closed.empty() && !before.edges.empty())
        {
            before = shortest(m_plans.reopened(), {}, by_length);
            if (made.by_distance)
                made.by_distance->length_before_all = before.length();
        }
        made.route_before = std::move(before.edges);
        m_found.trips.push_back(std::move(made));
    }

    const planner& m_plans;
    const network& m_net;
    answer& m_found;
    bool m_goes_by_length;
};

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
    trip_finder(plans, found, leaves_ways_round).add_all();
    if (leaves_ways_round)
        found.effects.way_round
            = shortest_way_round(plans, found.asked, found.cut);
    const network& net = plans.graph().whole();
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

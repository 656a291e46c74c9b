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

    static std::vector< edge_number > shortest_on(const planner& plans,
        const trip& taken, const std::vector< edge_number >& cut,
        bool obeys_directions, bool by_length)
    {
        if (plans.graph().whole().rules)
            return plans.route(query::between(taken.source, taken.target), cut)
                .value_or(walk())
                .edges;
        return plans.routes().shortest(
            taken.source, taken.target, cut, obeys_directions, by_length);
    }

    void add(trip made)
    {
        const auto shortest = [&](const std::vector< edge_number >& cut,
                                  bool obeys_directions, bool by_length) {
            return shortest_on(m_plans, made, cut, obeys_directions, by_length);
        };
        made.route = shortest(m_found.cut, true, m_goes_by_length);
        const bool ignores_directions
            = m_net.has_directions() && !m_net.is_directed;
        const bool is_legal = !ignores_directions
            || std::count(made.route.begin(), made.route.end(), *made.kept_edge)
                != 0;
        if (!is_legal)
            made.route = shortest(m_found.cut, false, m_goes_by_length);
        if (made.route.empty())
            return;

        const route_finder& routes = m_plans.routes();
        if (routes.has_lengths() || m_net.positions_are_computed)
            made.route_before = shortest({}, is_legal, true);
        if (routes.has_lengths())
        {
            made.by_distance = routes.measure(m_goes_by_length
                    ? made.route
                    : shortest(m_found.cut, is_legal, true));
            made.by_distance->length_before
                = routes.measure(made.route_before)->length;
        }
        if (!m_net.is_closed.empty() && !made.route_before.empty())
        {
            const planner& reopened = m_plans.reopened();
            made.route_before = shortest_on(reopened, made, {}, is_legal, true);
            if (made.by_distance)
                made.by_distance->length_before_all
                    = reopened.routes().measure(made.route_before)->length;
        }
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

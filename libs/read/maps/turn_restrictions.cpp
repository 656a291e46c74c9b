// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/turn_restrictions.hpp"

#include "network/network_graph.hpp"
#include "read/maps/osm_source.hpp"
#include "text/text.hpp"

#include <set>

namespace diversion::formats
{

namespace
{

using link_run = std::vector< directed_link >;

/// Follows restrictions over a network's arcs.
class restriction_tracer
{
public:
    explicit restriction_tracer(const network& net)
        : m_net(net)
        , m_graph(net, net.all_edges())
        , m_directory(net)
    {
    }

    /// The moves from a `from` way, by the `via` members, into a `to` way.
    std::vector< link_run > moves(const turn_restriction& rule) const
    {
        // A few via ways allow a few moves; a tangle of them is no restriction.
        constexpr std::size_t most_steps = 10'000;
        std::vector< link_run > found;
        std::vector< link_run > open = first_steps(rule);
        for (std::size_t steps = 0; !open.empty(); ++steps)
        {
            if (steps == most_steps)
                return {};
            const link_run run = std::move(open.back());
            open.pop_back();
            for (const directed_link next : steps_after(run.back()))
            {
                link_run longer = run;
                longer.push_back(next);
                if (is_on(next, rule.to) && has_passed_via(rule, run))
                    found.push_back(std::move(longer));
                else if (is_on(next, rule.via_ways)
                    && !reverses(run.back(), next)
                    && std::count(run.begin(), run.end(), next) == 0)
                    open.push_back(std::move(longer));
            }
        }
        // On one way, only the move that comes back is a U-turn.
        if (rule.is_about_u_turn && rule.from == rule.to)
            found.erase(std::remove_if(found.begin(), found.end(),
                            [&](const link_run& run)
                            { return !reverses(run.front(), run.back()); }),
                found.end());
        return found;
    }

    /// Each move that begins as one of the allowed ones, and then leaves them.
    std::vector< link_run > departures(
        const std::vector< link_run >& allowed) const
    {
        std::set< link_run > beginnings;
        for (const link_run& run : allowed)
            for (auto end = run.begin() + 1; end != run.end(); ++end)
                beginnings.emplace(run.begin(), end);
        std::vector< link_run > found;
        for (const link_run& run : beginnings)
            for (const directed_link next : steps_after(run.back()))
            {
                link_run longer = run;
                longer.push_back(next);
                if (beginnings.count(longer) == 0
                    && std::count(allowed.begin(), allowed.end(), longer) == 0)
                    found.push_back(std::move(longer));
            }
        return found;
    }

private:
    bool may_take(directed_link step) const
    {
        return !step.is_reversed()
            && m_net.grade(step.edge()) != road_grade::shut;
    }

    std::vector< link_run > first_steps(const turn_restriction& rule) const
    {
        std::vector< link_run > steps;
        for (const osmium::object_id_type way : rule.from)
            for (const edge_number piece :
                m_directory.find_all(std::to_string(way)))
            {
                steps.push_back({ directed_link::forwards(piece) });
                if (const std::optional< edge_number > other
                    = m_directory.namesake(piece))
                    steps.push_back({ directed_link::forwards(*other) });
            }
        return steps;
    }

    link_run steps_after(directed_link step) const
    {
        const auto [first, last] = out_edges(target(step, m_graph), m_graph);
        link_run steps;
        std::copy_if(first, last, std::back_inserter(steps),
            [&](directed_link next) { return may_take(next); });
        return steps;
    }

    static bool is_among(
        std::string_view id, const turn_restriction::id_list& ids)
    {
        return std::any_of(ids.begin(), ids.end(),
            [&](osmium::object_id_type next)
            { return std::to_string(next) == id; });
    }

    bool is_on(directed_link step, const turn_restriction::id_list& ways) const
    {
        return is_among(m_net.line_id(step.edge()), ways);
    }

    bool has_passed_via(const turn_restriction& rule, const link_run& run) const
    {
        if (rule.via_ways.empty())
            return is_among(
                m_net.vertices[target(run.back(), m_graph)], rule.via_nodes);
        return std::all_of(rule.via_ways.begin(), rule.via_ways.end(),
            [&](osmium::object_id_type way)
            {
                return std::any_of(run.begin() + 1, run.end(),
                    [&](directed_link step) { return is_on(step, { way }); });
            });
    }

    bool reverses(directed_link step, directed_link next) const
    {
        return m_net.opposite_arcs[step.edge()] == next.edge();
    }

    const network& m_net;
    network_graph m_graph;
    edge_directory m_directory;
};

} // namespace

std::optional< turn_restriction > restriction_of(
    const osmium::Relation& relation)
{
    const std::optional< restriction_kind > kind
        = restriction_kind_of(tags_of(relation));
    if (!kind)
        return std::nullopt;
    turn_restriction rule = { *kind };
    for (const osmium::RelationMember& member : relation.members())
    {
        const std::string_view role = member.role();
        if (member.type() == osmium::item_type::node && role == "via")
            rule.via_nodes.push_back(member.ref());
        else if (member.type() == osmium::item_type::way
            && is_one_of(role, { "from", "via", "to" }))
            (role == "from"        ? rule.from
                    : role == "to" ? rule.to
                                   : rule.via_ways)
                .push_back(member.ref());
    }
    return rule;
}

std::size_t add_restrictions(
    network& net, const std::vector< turn_restriction >& restrictions)
{
    road_rules& rules = net.rules.value();
    const restriction_tracer tracer(net);
    for (const turn_restriction& rule : restrictions)
    {
        const std::vector< link_run > moves = tracer.moves(rule);
        rules.restriction_count += moves.empty() ? 0 : 1;
        for (const link_run& run :
            rule.is_the_only_way ? tracer.departures(moves) : moves)
            rules.bans.push_back({ edge_numbers(run), rule.is_certain });
    }
    return restrictions.size() - rules.restriction_count;
}

} // namespace diversion::formats

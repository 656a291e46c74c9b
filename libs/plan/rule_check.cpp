// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "plan/rule_check.hpp"

#include "plan/planner.hpp"
#include "text/text.hpp"
#include "write/landmarks.hpp"
#include "write/wording.hpp"

namespace diversion
{

namespace
{

class rule_check
{
public:
    rule_check(const network& planned, const ruled_pieces& pieces,
        std::optional< double > within)
        : m_planned(planned)
        , m_pieces(pieces)
        , m_ruled(pieces.net)
        , m_within(within)
        , m_planner(m_ruled, m_ruled.all_edges(), within.has_value())
    {
    }

    std::string fault_of(const answer& found) const
    {
        std::vector< edge_number > shut;
        std::vector< edge_number > barricades;
        for (const edge_number edge : marked_edges(m_planned.is_closed))
            for (const std::vector< edge_number >& stretch : stretches_of(edge))
                barricades.insert(
                    barricades.end(), stretch.begin(), stretch.end());
        shut = barricades;
        for (const edge_number edge : found.cut)
        {
            for (const std::vector< edge_number >& stretch : stretches_of(edge))
                shut.insert(shut.end(), stretch.begin(), stretch.end());
            add_barricades(edge, barricades);
        }
        for (const trip& taken : found.trips)
        {
            const query pair = query::between(
                vertex_of(taken.source), vertex_of(taken.target));
            const std::optional< walk > route = m_planner.route(pair, shut);
            std::vector< edge_number > blocked = barricades;
            add_barricades(taken.kept_edge.value(), blocked);
            const std::optional< walk > way = m_planner.way_round(m_within
                    ? pair
                    : all_terminals_of(taken.is_way_back
                            ? found.asked.reversed()
                            : found.asked),
                blocked);
            if (way
                && (!m_within || !route
                    || way->length() < *m_within * route->length()))
                return "a driver can go round, by "
                    + formats::landmarks(m_ruled).way(*way);
            if (!route)
                return "no route remains: " + banned_move(taken);
        }
        return "";
    }

private:
    /// One barricade cannot shut a stretch on both sides of a side road.
    void add_barricades(
        edge_number edge, std::vector< edge_number >& barricades) const
    {
        for (const std::vector< edge_number >& stretch : stretches_of(edge))
            barricades.push_back(stretch[stretch.size() / 2]);
    }

    query all_terminals_of(const query& asked) const
    {
        query made;
        for (const vertex_number source : asked.sources.all())
            made.sources.in_areas.push_back(vertex_of(source));
        for (const vertex_number target : asked.targets.all())
            made.targets.in_areas.push_back(vertex_of(target));
        return made;
    }

    vertex_number vertex_of(vertex_number planned) const
    {
        return m_ruled.vertices.find(m_planned.vertices[planned]).value();
    }

    /// The arcs along an edge in one direction, in the order of travel.
    std::vector< edge_number > arcs_along(
        edge_number edge, bool backwards) const
    {
        const record_pair own = m_planned.records.empty()
            ? record_pair { edge, no_number }
            : m_planned.records[edge];
        const bool takes_opposite = backwards && own.opposite != no_number;
        const std::uint32_t record = takes_opposite ? own.opposite : own.first;
        const bool is_reversed
            = !takes_opposite && backwards != own.is_reversed;
        const auto [first, last] = m_pieces.of_record.empty()
            ? std::pair(record, record + 1)
            : m_pieces.of_record[record];

        std::vector< edge_number > arcs;
        for (edge_number arc = m_ruled.first_edge_of(first);
             arc < m_ruled.first_edge_of(last); ++arc)
            if (m_ruled.records[arc].is_reversed == is_reversed)
                arcs.push_back(arc);
        if (is_reversed)
            std::reverse(arcs.begin(), arcs.end());
        return arcs;
    }

    /// One for each direction that closing the edge shuts.
    std::vector< std::vector< edge_number > > stretches_of(
        edge_number edge) const
    {
        std::vector< std::vector< edge_number > > found;
        for (const bool backwards : { false, true })
            if (auto stretch = arcs_along(edge, backwards);
                !stretch.empty() && !(backwards && m_planned.is_directed))
                found.push_back(std::move(stretch));
        return found;
    }

    /// The first on the plan's own route.
    std::string banned_move(const trip& taken) const
    {
        std::vector< edge_number > driven;
        vertex_number at = taken.source;
        for (const edge_number edge : taken.route)
        {
            const link& ends = m_planned.edges[edge];
            const std::vector< edge_number > stretch = arcs_along(
                edge, std::exchange(at, ends.other_end(at)) != ends.source);
            if (stretch.empty())
                return "the plan's goes the wrong way along "
                    + formats::edge_phrase(m_planned, edge);
            for (const edge_number arc : stretch)
            {
                driven.push_back(arc);
                if (std::string fault = fault_of_last(driven); !fault.empty())
                    return "the plan's " + fault;
            }
        }
        return "the plan's is not open to every car";
    }

    std::string fault_of_last(const std::vector< edge_number >& driven) const
    {
        const std::string street = formats::edge_phrase(m_ruled, driven.back());
        const vertex_number junction = m_ruled.edges[driven.back()].source;
        if (m_ruled.grade(driven.back()) != road_grade::through)
            return "uses " + street
                + (m_ruled.grade(driven.back()) == road_grade::shut
                        ? ", which is closed to cars"
                        : ", which is not open to every car at all times");
        if (driven.size() > 1
            && m_ruled.rules.value().at(junction) != road_grade::through)
            return "passes the barrier at "
                + formats::printable(m_ruled.display_name(junction)) + " on "
                + street;
        for (const banned_run& ban : m_ruled.rules.value().bans)
            if (ban.arcs.size() <= driven.size()
                && std::equal(
                    ban.arcs.rbegin(), ban.arcs.rend(), driven.rbegin()))
                return "takes the banned turn from "
                    + formats::edge_phrase(m_ruled, ban.arcs.front()) + " into "
                    + street;
        return "";
    }

    const network& m_planned;
    const ruled_pieces& m_pieces;
    const network& m_ruled;
    std::optional< double > m_within;
    planner m_planner;
};

} // namespace

void check_road_rules(
    const network& planned, const ruled_pieces& pieces, results& all)
{
    if (std::none_of(all.answers.begin(), all.answers.end(),
            [](const answer& found) { return found.cost.has_value(); }))
        return;
    const rule_check check(planned, pieces, all.within);
    for (answer& found : all.answers)
        if (found.cost)
            found.effects.rule_fault = check.fault_of(found);
}

} // namespace diversion

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/rule_check.hpp"

#include "cli/general_planner.hpp"
#include "network/stretches.hpp"
#include "write/landmarks.hpp"
#include "write/wording.hpp"

namespace diversion::cli
{

namespace
{

class rule_check
{
public:
    rule_check(
        const network& planned, network ruled, std::optional< double > within)
        : m_planned(planned)
        , m_ruled(std::move(ruled))
        , m_graph(m_ruled, m_ruled.all_edges())
        , m_stretches(planned, m_ruled)
        , m_within(within)
        , m_measure(within ? route_measure::of(m_graph) : std::nullopt)
        , m_planner(
              general_planner::make(m_graph, m_measure ? &*m_measure : nullptr))
    {
    }

    std::string fault_of(const answer& found) const
    {
        std::vector< edge_number > shut;
        std::vector< edge_number > barricades;
        for (const edge_number edge : m_planned.closed_edges())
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
        for (const answer* trip : trips_of(found))
        {
            const query pair = { vertex_of(trip->asked.source),
                vertex_of(trip->asked.target), {}, {} };
            const std::optional< walk > route = m_planner->route(pair, shut);
            const query asked
                = trip->is_way_back ? found.asked.reversed() : found.asked;
            std::vector< edge_number > blocked = barricades;
            add_barricades(asked.edge.value(), blocked);
            const std::optional< walk > way = m_planner->way_round(
                m_within ? pair : with_all_terminals(pair, asked), blocked);
            if (way
                && (!m_within || !route
                    || way->length() < *m_within * route->length()))
                return "a driver can go round, by "
                    + formats::landmarks(m_ruled).way(*way);
            if (!route)
                return "no route remains: " + banned_move(*trip);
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

    query with_all_terminals(query pair, const query& asked) const
    {
        for (const vertex_number source :
            asked.more_sources.all_with(asked.source))
            pair.more_sources.in_areas.push_back(vertex_of(source));
        for (const vertex_number target :
            asked.more_targets.all_with(asked.target))
            pair.more_targets.in_areas.push_back(vertex_of(target));
        return pair;
    }

    vertex_number vertex_of(vertex_number planned) const
    {
        return m_ruled.vertices.find(m_planned.vertices[planned]).value();
    }

    /// One for each direction that closing the edge shuts.
    std::vector< std::vector< edge_number > > stretches_of(
        edge_number edge) const
    {
        std::vector< std::vector< edge_number > > found;
        for (const bool backwards : { false, true })
            if (auto stretch = m_stretches.along(edge, backwards);
                !stretch.empty() && !(backwards && m_planned.is_directed))
                found.push_back(std::move(stretch));
        return found;
    }

    /// The first on the plan's own route.
    std::string banned_move(const answer& found) const
    {
        std::vector< edge_number > driven;
        vertex_number at = found.asked.source;
        for (const edge_number edge : found.route)
        {
            const link& ends = m_planned.edges[edge];
            const std::vector< edge_number > stretch = m_stretches.along(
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
    network m_ruled;
    network_graph m_graph;
    stretch_finder m_stretches;
    std::optional< double > m_within;
    std::optional< route_measure > m_measure;
    std::unique_ptr< const general_planner > m_planner;
};

} // namespace

void check_road_rules(invocation& run, const network& planned, results& all)
{
    if (std::none_of(all.answers.begin(), all.answers.end(),
            [](const answer& found) { return found.cost.has_value(); }))
        return;
    run.progress().begin("checking the road rules");
    const rule_check check(
        planned, run.reload_network(formats::rule_use::check), all.within);
    for (answer& found : all.answers)
        if (found.cost)
            found.rule_fault = check.fault_of(found);
}

} // namespace diversion::cli

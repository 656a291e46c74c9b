// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "plan/planner.hpp"

#include "plan/trips.hpp"

#include <boost/graph/general_diversion_solver.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/network_diversion_solver.hpp>

#include <mutex>
#include <variant>

namespace diversion
{

namespace
{

using vertex_numbers = boost::typed_identity_property_map< vertex_number >;
template < typename Graph >
using general_solver
    = boost::general_diversion_solver< Graph, double, vertex_numbers >;
using planar_solver
    = boost::network_diversion_solver< network_graph, double, vertex_numbers >;

void add_road_rules(const arc_graph& g, const route_grades& grades,
    general_solver< arc_graph >& solver)
{
    const network& net = g.whole();
    std::vector< bool > is_shown(net.edges.size());
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        is_shown[e.edge()] = true;
    const auto ban
        = [&](const std::vector< edge_number >& arcs, bool is_certain)
    {
        if (!std::all_of(arcs.begin(), arcs.end(),
                [&](edge_number arc) { return is_shown[arc]; }))
            return;
        const std::vector< directed_link > run = links_of(arcs);
        is_certain ? solver.forbid_run(run.begin(), run.end())
                   : solver.keep_route_off(run.begin(), run.end());
    };
    for (const directed_link e : boost::make_iterator_range(edges(g)))
    {
        const edge_number arc = e.edge();
        if (const road_grade own = grades.of_edge(arc);
            own != road_grade::through)
            ban({ arc }, own == road_grade::shut);

        // A second street back to the same junction is no U-turn.
        if (!net.is_one_way(arc) && net.rules->loop_arcs.count(arc) == 0)
            ban({ arc, net.opposite_arcs[arc] }, false);
    }
    for (vertex_number vertex = 0; vertex < num_vertices(g); ++vertex)
        if (grades.of_vertex(vertex) == road_grade::shut)
            solver.forbid_passing(vertex);
        else if (grades.of_vertex(vertex) == road_grade::minor)
            solver.keep_route_from_passing(vertex);
    for (const banned_run& run : net.rules->bans)
        ban(run.arcs, run.is_certain);
}

template < typename Graph >
boost::diversion_query< Graph > query_for(const general_solver< Graph >&,
    const query& asked, const std::vector< edge_number >& closed = {})
{
    boost::diversion_query< Graph > made
        = { asked.sources.named_vertices(), asked.targets.named_vertices() };
    made.source_area = asked.sources.in_areas;
    made.target_area = asked.targets.in_areas;
    for (const std::optional< edge_number >& edge :
        { asked.edge, asked.opposite_edge })
        if (edge)
            made.kept.push_back(directed_link::forwards(*edge));

    made.closed = links_of(closed);
    made.most_routes = 0;
    made.keep_access = asked.keeps_access;
    made.any_source = asked.sources.one_suffices;
    made.any_target = asked.targets.one_suffices;
    return made;
}

/// Without directions, the way back through the same edge needs no more.
template < typename Graph >
std::vector< boost::diversion_query< Graph > > queries_for(
    const general_solver< Graph >& solver, const query& asked,
    const std::vector< edge_number >& avoided)
{
    std::vector queries = { query_for(solver, asked) };
    queries.front().avoid = links_of(avoided);
    if (asked.return_edge
        && (boost::is_directed_graph< Graph >::value
            || asked.return_edge != asked.edge))
        queries.push_back(query_for(solver, asked.reversed()));
    // Left to choose, both trips could take one direction of a road.
    queries.back().keeps_another_edge = asked.opposite_return_edge
        && asked.return_edge == asked.opposite_edge;
    return queries;
}

} // namespace

struct planner::solvers
{
    std::once_flag has_meter;
    std::optional< route_meter > meter;

    std::once_flag has_reopened;
    std::unique_ptr< planner > reopened;

    std::once_flag has_legal;
    std::optional< general_solver< arc_graph > >
        legal; // for routes where directions are ignored

    std::once_flag has_general;
    std::optional< arc_graph > arcs;
    std::optional< std::variant< general_solver< network_graph >,
        general_solver< arc_graph > > >
        general;

    std::optional< network_embedding >
        embedding; // unless the planar solver is prepared
    std::optional< planar_solver > planar;
};

planner::planner(const network& net, const std::vector< edge_number >& open,
    yard_terminals yards)
    : m_net(net)
    , m_graph(net, open)
    , m_yards(std::move(yards))
    , m_solvers(std::make_unique< solvers >())
{
    if (!net.is_avoided.empty())
        std::copy_if(open.begin(), open.end(), std::back_inserter(m_avoided),
            [&](edge_number edge) { return net.is_avoided[edge]; });
}

planner::~planner() = default;

const route_meter& planner::meter() const
{
    std::call_once(
        m_solvers->has_meter, [&] { m_solvers->meter.emplace(m_graph); });
    return *m_solvers->meter;
}

const planner& planner::reopened() const
{
    std::call_once(m_solvers->has_reopened,
        [&]
        {
            // A zone that has open edges here is a terminal.
            std::vector< vertex_number > zones;
            for (vertex_number vertex = 0; vertex < m_net.is_zone.size();
                 ++vertex)
                if (m_net.is_zone[vertex] && out_degree(vertex, m_graph) != 0)
                    zones.push_back(vertex);
            std::vector< edge_number > open;
            for (edge_number edge = 0; edge < m_net.edge_count(); ++edge)
                if (m_net.keeps_clear_of_zones(edge, zones))
                    open.push_back(edge);
            m_solvers->reopened
                = std::make_unique< planner >(m_net, open, m_yards);
        });
    return *m_solvers->reopened;
}

template < typename Use >
auto planner::with_solver(Use use) const
{
    auto& general = m_solvers->general;
    std::call_once(m_solvers->has_general,
        [&]
        {
            if (!m_net.is_directed)
            {
                general.emplace(std::in_place_index< 0 >, m_graph,
                    m_graph.cut_weights(), vertex_numbers());
                return;
            }
            const arc_graph& arcs = m_solvers->arcs.emplace(m_graph);
            general.emplace(std::in_place_index< 1 >, arcs,
                m_graph.cut_weights(), vertex_numbers());
            if (m_net.rules)
                add_road_rules(
                    arcs, { m_net, m_yards }, std::get< 1 >(*general));
        });
    return std::visit(use, std::as_const(*general));
}

auto planner::lengths() const
{
    return boost::make_function_property_map< directed_link >(
        [&known = meter()](directed_link e) { return known.length(e.edge()); });
}

std::optional< walk > planner::walk_of(
    const boost::optional< std::vector< directed_link > >& links) const
{
    if (!links)
        return std::nullopt;
    const std::vector< edge_number > edges = edge_numbers(*links);
    return walk { links->empty() ? no_number : source(links->front(), m_graph),
        edges, meter().measure(edges) };
}

bool planner::suits_the_plane(
    const query& asked, std::optional< double > within)
{
    return !within && asked.has_one_pair()
        && asked.return_edge.value_or(*asked.edge) == asked.edge;
}

void planner::use_embedding(network_embedding embedding, bool is_for_one_query)
{
    if (is_for_one_query || !m_avoided.empty())
        m_solvers->embedding = std::move(embedding);
    else
        m_solvers->planar.emplace(boost::make_network_diversion_solver(
            m_graph, embedding, m_graph.cut_weights()));
}

const std::optional< network_embedding >& planner::embedding() const
{
    return m_solvers->embedding;
}

// Avoided edges take several searches, which the general solver runs.
bool planner::diverts_in_the_plane() const
{
    return m_avoided.empty() && (m_solvers->embedding || m_solvers->planar);
}

answer planner::divert(const query& asked, const search_options& given,
    std::optional< double > within) const
{
    const search_options options = with_deadline(given);
    const bool is_planar = diverts_in_the_plane();
    answer found = is_planar ? solve_in_the_plane(asked, options.budget)
                             : solve(asked, options, within);
    if (found.cost)
        add_trips(*this, found, within.has_value());
    else if (found.status == answer_status::infeasible && !found.why_not)
        found.why_not = explain(asked, is_planar ? search_options() : options);
    if (asked.keeps_access && !found.cost && !is_planar
        && (!found.why_not || found.why_not->reason == answer_reason::access))
    {
        query usual = asked;
        usual.keeps_access = false;
        if (answer other = solve(usual, options, within); other.cost)
            found.usual_plan
                = std::make_shared< const answer >(std::move(other));
    }
    return found;
}

answer planner::solve_in_the_plane(
    const query& asked, const boost::optional< double >& budget) const
{
    const directed_link kept = directed_link::forwards(*asked.edge);
    std::vector< directed_link > cut;
    boost::optional< double > cost;
    if (m_solvers->embedding)
        cost = boost::network_diversion(m_graph, *m_solvers->embedding,
            asked.sources.front(), asked.targets.front(), kept,
            std::back_inserter(cut), m_graph.cut_weights());
    else
    {
        thread_local planar_solver::workspace memory;
        cost = m_solvers->planar->solve(memory, asked.sources.front(),
            asked.targets.front(), kept, std::back_inserter(cut));
    }

    // To tell a budget from other reasons takes the whole search in any case.
    answer found = { asked };
    if (cost && budget && *budget < *cost)
        found.why_not = { answer_reason::budget };
    else if (cost)
        found = { asked, answer_status::optimal, *cost, std::nullopt,
            edge_numbers(cut) };
    return found;
}

cut_off_vertices planner::cut_off(
    const std::vector< edge_number >& closed) const
{
    std::vector< bool > is_shown(m_net.edges.size());
    for (const directed_link e : boost::make_iterator_range(edges(m_graph)))
        is_shown[e.edge()] = true;
    std::vector< directed_link > cut;
    for (const edge_number edge : closed)
        if (is_shown[edge])
            cut.push_back(directed_link::forwards(edge));
    return { with_solver(
        [&](const auto& solver) { return solver.cut_off(cut); }) };
}

answer planner::solve(const query& asked, const search_options& options,
    std::optional< double > within) const
{
    return with_solver(
        [&](const auto& solver)
        {
            answer found = { asked };
            const auto record = [&](const auto& plan)
            {
                found.status = plan.status;
                if (plan.lower_bound)
                    found.lower_bound = *plan.lower_bound;
                if (!plan.cost)
                    return;
                found.cost = *plan.cost;
                found.cut = edge_numbers(plan.cut);
                found.effects.without_route = plan.without_route;
                found.effects.avoided_closures = plan.avoided_closures;
                if (asked.edge != plan.kept.edge())
                    std::swap(found.asked.edge, found.asked.opposite_edge);
                if (plan.kept_by_query.size() > 1
                    && asked.return_edge != plan.kept_by_query.back().edge())
                    std::swap(found.asked.return_edge,
                        found.asked.opposite_return_edge);

                // Without directions, the cut of one pair leaves the network
                // joined.
                if (m_net.is_directed || !asked.has_one_pair())
                    found.effects.cut_off = cut_off(found.cut);
            };
            if (within)
            {
                const auto plan
                    = solver.solve_within(queries_for(solver, asked, m_avoided),
                        lengths(), *within, options);
                found.study_area = std::make_shared< const edge_area >(
                    m_net, edge_numbers(plan.study_area));
                if (plan.study_area_bound)
                    found.study_area_bound = *plan.study_area_bound;
                record(plan);
            }
            else
                record(solver.solve_together(
                    queries_for(solver, asked, m_avoided), options));
            return found;
        });
}

obstacle planner::explain(
    const query& asked, const search_options& options) const
{
    const auto found = with_solver(
        [&](const auto& solver) {
            return solver.explain(
                queries_for(solver, asked, m_avoided), options);
        });
    return { found.reason,
        found.way_round.empty() ? std::nullopt : walk_of(found.way_round),
        found.is_proved };
}

ranked_cuts planner::rank(const query& asked, const cut_options& options) const
{
    return with_solver(
        [&](const auto& solver) {
            return solver.rank(
                asked.sources.front(), asked.targets.front(), options);
        });
}

std::vector< edge_number > planner::edges_within(
    const query& asked, double factor) const
{
    return edge_numbers(with_solver(
        [&](const auto& solver)
        {
            return solver.edges_within(asked.sources.front(),
                asked.targets.front(), lengths(), factor);
        }));
}

std::optional< walk > planner::route(const query& asked,
    const std::vector< edge_number >& closed, route_wish wish) const
{
    std::vector< bool > is_closed(m_net.edges.size());
    for (const edge_number edge : closed)
        is_closed[edge] = true;
    const auto length = boost::make_function_property_map< directed_link >(
        [&, &known = meter()](directed_link e)
        {
            return is_closed[e.edge()] ? HUGE_VAL
                : wish.is_by_length    ? known.length(e.edge())
                                       : 1;
        });
    const auto find = [&](const auto& solver)
    { return solver.route(query_for(solver, asked), length); };
    if (!wish.heeds_ignored_directions || m_net.is_directed
        || !m_net.has_directions())
        return walk_of(with_solver(find));
    std::call_once(m_solvers->has_legal,
        [&]
        {
            m_solvers->legal.emplace(m_solvers->arcs.emplace(m_graph),
                m_graph.cut_weights(), vertex_numbers());
        });
    return walk_of(find(*m_solvers->legal));
}

std::optional< walk > planner::way_round(
    const query& asked, const std::vector< edge_number >& closed) const
{
    return walk_of(with_solver(
        [&](const auto& solver) {
            return solver.way_round(
                query_for(solver, asked, closed), lengths());
        }));
}

} // namespace diversion

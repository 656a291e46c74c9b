// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/general_planner.hpp"

#include <boost/graph/diversion_effects.hpp>
#include <boost/graph/diversion_obstacle.hpp>
#include <boost/graph/local_diversion.hpp>

namespace diversion::cli
{

namespace
{

std::vector< directed_link > links_of(const std::vector< edge_number >& edges)
{
    std::vector< directed_link > links(edges.size());
    std::transform(
        edges.begin(), edges.end(), links.begin(), directed_link::forwards);
    return links;
}

template < typename Solver >
void add_road_rules(const arc_graph& g, Solver& solver)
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
        if (net.grade(arc) != road_grade::through)
            ban({ arc }, net.grade(arc) == road_grade::shut);
        // A second street back to the same junction is no U-turn.
        if (!net.is_one_way(arc))
            ban({ arc, net.opposite_arcs[arc] }, false);
        if (const road_grade barrier = net.rules->at(target(e, g));
            barrier != road_grade::through)
            for (const directed_link next :
                boost::make_iterator_range(out_edges(target(e, g), g)))
                ban({ arc, next.edge() }, barrier == road_grade::shut);
    }
    for (const banned_run& run : net.rules->bans)
        ban(run.arcs, run.is_certain);
}

template < typename Graph >
class planner_on : public general_planner
{
public:
    planner_on(const network_graph& g, const route_measure* measure)
        : m_graph(g)
        , m_measure(measure)
        , m_solver(m_graph, g.cut_weights(), {})
    {
        if constexpr (std::is_same_v< Graph, arc_graph >)
            if (g.whole().rules)
                add_road_rules(m_graph, m_solver);
    }

    void solve(answer& found, const search_options& options,
        std::optional< double > within) const override
    {
        const plan_type plan = plan_for(found.asked, options, within);
        if (within)
            found.study_area = std::make_shared< const edge_area >(
                m_graph.whole(), edge_numbers(plan.study_area));
        found.status = plan.status;
        if (plan.lower_bound)
            found.lower_bound = *plan.lower_bound;
        if (plan.status == answer_status::infeasible)
            explain(found, options);
        if (!plan.cost)
            return;
        found.cost = *plan.cost;
        found.cut = edge_numbers(plan.cut);
        if (found.asked.edge != plan.kept.edge())
            std::swap(found.asked.edge, found.asked.opposite_edge);
        if (found.asked.return_edge
            && found.asked.return_edge != plan.kept_by_query.back().edge()
            && plan.kept_by_query.size() > 1)
            std::swap(
                found.asked.return_edge, found.asked.opposite_return_edge);
        found.without_route = plan.without_route;
        // Without directions, the cut of one pair leaves the network joined.
        if (m_graph.whole().is_directed || !found.asked.has_one_pair())
        {
            auto [unreachable, trapped] = boost::cut_off_by(m_solver, plan.cut);
            found.cut_off = { std::move(unreachable), std::move(trapped) };
        }
    }

    void explain(answer& found, const search_options& options) const override
    {
        const auto obstacle = boost::find_diversion_obstacle(
            m_solver, queries_of(found.asked), options);
        found.reason = obstacle.reason;
        if (!obstacle.way_round.empty())
            found.protected_way = walk_of(obstacle.way_round);
    }

    boost::general_cuts_result< directed_link, double > rank(
        const query& asked, const cut_options& options) const override
    {
        return boost::diverse_cuts_under_rules(
            m_solver, asked.source, asked.target, options);
    }

    std::vector< edge_number > edges_within(
        const query& asked, double factor) const override
    {
        return edge_numbers(boost::edges_within(
            m_solver, asked.source, asked.target, lengths(), factor));
    }

    std::optional< walk > route(const query& asked,
        const std::vector< edge_number >& closed) const override
    {
        return walk_of(boost::shortest_remaining_route(
            m_solver, query_of(asked, closed), lengths()));
    }

    std::optional< walk > way_round(const query& asked,
        const std::vector< edge_number >& closed) const override
    {
        return walk_of(boost::shortest_way_round(
            m_solver, query_of(asked, closed), lengths()));
    }

private:
    using plan_type = boost::local_diversion_plan< Graph, double >;

    plan_type any_plan_for(const query& asked, const search_options& options,
        std::optional< double > within) const
    {
        if (within)
            return boost::solve_within(
                m_solver, queries_of(asked), lengths(), *within, options);
        return { m_solver.solve_together(queries_of(asked), options), {} };
    }

    /// Left to choose, both trips could take one direction of a road.
    plan_type plan_for(const query& asked, const search_options& options,
        std::optional< double > within) const
    {
        plan_type plan = any_plan_for(asked, options, within);
        if (!plan.cost || asked.return_edge != asked.opposite_edge
            || !asked.opposite_return_edge
            || plan.kept_by_query.front() != plan.kept_by_query.back())
            return plan;
        const auto with_kept = [&](edge_number there, edge_number back)
        {
            query fixed = asked;
            fixed.edge = there;
            fixed.return_edge = back;
            fixed.opposite_edge = fixed.opposite_return_edge = std::nullopt;
            return any_plan_for(fixed, options, within);
        };
        plan = with_kept(*asked.edge, *asked.return_edge);
        plan_type other = with_kept(*asked.return_edge, *asked.edge);
        if (other.cost.value_or(HUGE_VAL) < plan.cost.value_or(HUGE_VAL))
            std::swap(plan, other);
        if (other.lower_bound.value_or(HUGE_VAL)
            < plan.lower_bound.value_or(HUGE_VAL))
        {
            plan.lower_bound = other.lower_bound;
            plan.status
                = plan.cost ? answer_status::feasible : answer_status::unknown;
        }
        return plan;
    }

    /// Without directions, the way back through the same edge needs no more.
    std::vector< boost::diversion_query< Graph > > queries_of(
        const query& asked) const
    {
        if (!asked.return_edge
            || (!m_graph.whole().is_directed
                && asked.return_edge == asked.edge))
            return { query_of(asked) };
        return { query_of(asked), query_of(asked.reversed()) };
    }

    static boost::diversion_query< Graph > query_of(
        const query& asked, const std::vector< edge_number >& closed = {})
    {
        boost::diversion_query< Graph > made
            = { asked.more_sources.named_with(asked.source),
                  asked.more_targets.named_with(asked.target) };
        made.source_area = asked.more_sources.in_areas;
        made.target_area = asked.more_targets.in_areas;
        for (const std::optional< edge_number >& edge :
            { asked.edge, asked.opposite_edge })
            if (edge)
                made.kept.push_back(directed_link::forwards(*edge));
        made.closed = links_of(closed);
        made.most_routes = 0;
        return made;
    }

    auto lengths() const
    {
        return boost::make_function_property_map< directed_link >(
            [this](directed_link e)
            { return m_measure != nullptr ? m_measure->length(e.edge()) : 1; });
    }

    std::optional< walk > walk_of(
        const boost::optional< std::vector< directed_link > >& links) const
    {
        if (!links)
            return std::nullopt;
        walk made
            = { links->empty() ? no_number : source(links->front(), m_graph),
                  edge_numbers(*links) };
        if (m_measure != nullptr)
            made.measured = m_measure->along(made.edges);
        return made;
    }

    Graph m_graph;
    const route_measure* m_measure;
    boost::general_diversion_solver< Graph, double,
        boost::typed_identity_property_map< vertex_number > >
        m_solver;
};

} // namespace

std::unique_ptr< const general_planner > general_planner::make(
    const network_graph& g, const route_measure* measure)
{
    if (g.whole().is_directed)
        return std::make_unique< planner_on< arc_graph > >(g, measure);
    return std::make_unique< planner_on< network_graph > >(g, measure);
}

} // namespace diversion::cli

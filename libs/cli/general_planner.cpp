// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/general_planner.hpp"

#include <boost/graph/diversion_effects.hpp>
#include <boost/graph/diversion_obstacle.hpp>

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

    void solve(answer& found, const search_options& options) const override
    {
        const auto plan = m_solver.solve(query_of(found.asked), options);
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
        if (m_graph.whole().is_directed)
        {
            auto [unreachable, trapped] = boost::cut_off_by(m_solver, plan.cut);
            found.cut_off = { std::move(unreachable), std::move(trapped) };
        }
        if (m_graph.whole().rules)
            found.route = edge_numbers(*boost::shortest_remaining_route(
                m_solver, query_of(found.asked, found.cut),
                boost::static_property_map(1)));
    }

    void explain(answer& found, const search_options& options) const override
    {
        const auto obstacle = boost::find_diversion_obstacle(
            m_solver, query_of(found.asked), options);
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
    static boost::diversion_query< Graph > query_of(
        const query& asked, const std::vector< edge_number >& closed = {})
    {
        boost::diversion_query< Graph > made
            = { { asked.source }, { asked.target } };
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

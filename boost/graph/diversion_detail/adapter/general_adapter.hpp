// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GENERAL_ADAPTER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GENERAL_ADAPTER_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/adapter/outlive_graph.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/adapter/run_search.hpp>
#include <boost/graph/diversion_detail/plan/area_routes.hpp>
#include <boost/graph/diversion_detail/plan/ruled_network.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>
#include <boost/graph/diversion_plan.hpp>
#include <memory>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Translates between the caller's graph and the general solver.
template < typename Graph, typename Weight, typename VertexIndexMap >
class general_adapter
{
public:
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    using edge = typename graph_traits< Graph >::edge_descriptor;
    using cost = typename edge_costs< Weight >::cost;
    using finder = edge_finder< Graph, VertexIndexMap >;
    using options_type = nonplanar_diversion_options< Weight >;
    using plan_type = diversion_plan< Graph, Weight >;

    template < typename WeightMap >
    general_adapter(
        const Graph& g, WeightMap weight, VertexIndexMap vertex_index)
        : m_graph(std::make_shared< finder >(g, vertex_index, directed_too()))
        , m_costs(read_weights(*m_graph, weight, no_index))
        , m_network(priced(
              m_graph->flat(), is_directed_graph< Graph >::value, m_costs))
    {
    }

    void outlive() { outlive_graph(*m_graph); }

    const finder& graph() const { return *m_graph; }
    const edge_costs< Weight >& costs() const { return m_costs; }
    const ruled_network< cost >& network() const { return m_network; }
    ruled_network< cost >& network() { return m_network; }

    std::vector< index > numbers_of(
        const std::vector< edge >& edges, const char* role) const
    {
        return edges.empty() ? std::vector< index >()
                             : require_edges(*m_graph, edges, role);
    }

    /// The vertices of its areas are still unrouted.
    demand demand_of(const diversion_query< Graph >& query) const
    {
        demand asked = { {}, {}, query.most_routes };
        add_terminals(query.sources, query.source_area, side::source, asked);
        add_terminals(query.targets, query.target_area, side::target, asked);
        for (const edge& e : query.kept)
            asked.kept.push_back(m_graph->require_edge(e, "a kept edge"));
        return asked;
    }

    template < typename QueryRange >
    plan_request request_of(const QueryRange& queries) const
    {
        plan_request request;
        for (const diversion_query< Graph >& query : queries)
            add_query(query, request);
        if (request.demands.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("there is no query to solve"));
        for (demand& asked : request.demands)
            if (!asked.unrouted[side::source].empty()
                || !asked.unrouted[side::target].empty())
                area_routes(m_network, m_network.flags_of(request.closed))
                    .route(asked);
        return request;
    }

    void add_query(
        const diversion_query< Graph >& query, plan_request& request) const
    {
        if (query.kept.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("a query needs an edge to keep"));
        request.demands.push_back(demand_of(query));
        const auto append
            = [&](std::vector< index >& to, const std::vector< edge >& edges,
                  const char* role)
        {
            for (const index number : numbers_of(edges, role))
                to.push_back(number);
        };
        append(request.closed, query.closed, "a closed edge");
        append(request.protect, query.protect, "a protected edge");
        append(request.start, query.start, "an edge to start from");
    }

    /// The ways to drive some edges in a row, of which there are at most two
    /// unless loops are among them.
    std::vector< std::vector< index > > runs_of(
        const std::vector< edge >& edges) const
    {
        const flat_graph& flat = m_graph->flat();
        std::vector< std::vector< index > > runs(1);
        for (const edge& e : edges)
        {
            const index even
                = 2 * m_graph->require_edge(e, "an edge of a rule");
            std::vector< std::vector< index > > longer;
            for (const std::vector< index >& run : runs)
                for (index dart = even;
                     dart < even + (is_directed_graph< Graph >::value ? 1 : 2);
                     ++dart)
                    if (run.empty() || flat.head(run.back()) == flat.tail(dart))
                    {
                        longer.push_back(run);
                        longer.back().push_back(dart);
                    }
            if (longer.empty())
                BOOST_THROW_EXCEPTION(
                    bad_graph("in a rule, " + m_graph->describe(edge_of(even))
                        + " does not begin where the edge before it ends"));
            runs = std::move(longer);
        }
        if (edges.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("a rule needs an edge"));
        return runs;
    }

    std::vector< edge > edges_along(const std::vector< index >& darts) const
    {
        std::vector< edge > edges;
        edges.reserve(darts.size());
        for (const index dart : darts)
            edges.push_back(edge_along(dart, std::integral_constant < bool,
                is_undirected_graph< Graph >::value&&
                        is_incidence_graph< Graph >::value
                    > ()));
        return edges;
    }

    plan_type solve(const flat_query& query, const options_type& options) const
    {
        return solve(request_for(query), options,
            [&](const auto&, const auto& engine)
            { return m_network.solve(query, engine); });
    }

    /// Runs `search(request, engine's options)`, which may close further edges
    /// of the request to the plan's routes.
    template < typename Search >
    plan_type solve(
        plan_request request, const options_type& options, Search search) const
    {
        plan_type plan;
        static_cast< diversion_result< Weight >& >(plan) = run_search(
            m_costs, options,
            [&](search_options< cost >& engine)
            {
                engine.start = request.start;
                engine.harm = m_network.harm_after(request.closed);
                return search(request, engine);
            },
            [&](const flat_plan& found) { describe(request, found, plan); });
        return plan;
    }

private:
    void add_terminals(const std::vector< vertex >& named,
        const std::vector< vertex >& area, side own, demand& asked) const
    {
        if (named.empty() && area.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("a query needs a source and a target"));
        const char* const role = own == side::source ? "a source" : "a target";
        for (const vertex& v : named)
            asked.terminals[own].push_back(m_graph->require_vertex(v, role));
        std::vector< index >& rest = asked.unrouted[own];
        for (const vertex& v : area)
            if (std::find(named.begin(), named.end(), v) == named.end())
                rest.push_back(m_graph->require_vertex(v, role));
        std::sort(rest.begin(), rest.end());
        rest.erase(std::unique(rest.begin(), rest.end()), rest.end());
    }

    edge edge_along(index dart, std::true_type) const
    {
        return m_graph->leaving(dart);
    }
    edge edge_along(index dart, std::false_type) const
    {
        return m_graph->descriptor(edge_of(dart));
    }

    void describe(const plan_request& request, const flat_plan& found,
        plan_type& plan) const
    {
        m_graph->write_edges(found.cut, std::back_inserter(plan.cut));
        m_graph->write_edges(
            found.kept, std::back_inserter(plan.kept_by_query));
        plan.kept = plan.kept_by_query.front();
        edge_flags is_closed = m_network.flags_of(request.closed);
        set_flags(is_closed, found.cut);
        std::vector< index > unrouted;
        for (const demand& asked : request.demands)
        {
            add_routes(asked, is_closed, plan);
            for (const std::vector< index >& junctions : asked.unrouted.values)
                unrouted.insert(
                    unrouted.end(), junctions.begin(), junctions.end());
        }
        std::sort(unrouted.begin(), unrouted.end());
        unrouted.erase(
            std::unique(unrouted.begin(), unrouted.end()), unrouted.end());
        plan.without_route = m_graph->vertices_at(unrouted);

        is_closed[found.kept.front()] = 1;
        auto is_reached
            = std::make_shared< std::vector< bool > >(m_network.reached_from(
                request.demands.front().ends()[side::source], is_closed));
        plan.m_is_on_source_side
            = [graph = m_graph, is_reached](const vertex& v) -> bool
        { return (*is_reached)[graph->require_vertex(v, "v")]; };
    }

    void add_routes(
        const demand& asked, const edge_flags& is_closed, plan_type& plan) const
    {
        std::size_t left = asked.most_routes;
        for (auto source = asked.terminals[side::source].begin();
             left != 0 && source != asked.terminals[side::source].end();
             ++source)
        {
            const traffic routes(m_network.turns_for(admission::everyone),
                admission::everyone, side::source, { *source }, is_closed);
            for (auto target = asked.terminals[side::target].begin();
                 left != 0 && target != asked.terminals[side::target].end();
                 ++target)
                if (routes.meets(*target))
                {
                    plan.routes.push_back(edges_along(routes.walk_to(*target)));
                    --left;
                }
        }
    }

    std::shared_ptr< finder > m_graph; // which the plans share
    edge_costs< Weight > m_costs;
    ruled_network< cost > m_network;
};

} // namespace diversion_detail
} // namespace boost

#endif

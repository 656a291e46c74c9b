// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GENERAL_ADAPTER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GENERAL_ADAPTER_HPP

#include <boost/graph/diversion_detail/adapter/outlive_graph.hpp>
#include <boost/graph/diversion_detail/adapter/read_weights.hpp>
#include <boost/graph/diversion_detail/plan/find_obstacle.hpp>
#include <boost/graph/diversion_detail/plan/plan_routes.hpp>
#include <boost/graph/diversion_types.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename WeightMap >
using options_of = diversion_options< weight_of< WeightMap > >;

/// The time limit counts from this call. The options must outlive the deadline.
template < typename Options >
deadline deadline_of(const Options& options)
{
    return deadline(
        [&options, started = std::chrono::steady_clock::now()]
        {
            return (options.interrupted && options.interrupted())
                || (options.time_limit
                    && std::chrono::steady_clock::now() - started
                        >= *options.time_limit);
        });
}

template < typename Cost, typename Options >
search_options< Cost > search_options_of(
    const Options& options, const deadline& stop)
{
    if (!(options.effort >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the effort must not be negative or NaN"));
    return { options.effort, options.seed, options.threads, stop };
}

/// Translates between the caller's graph and the general solver.
template < typename Graph, typename Weight, typename VertexIndexMap >
class general_adapter
{
public:
    using vertex = typename graph_traits< Graph >::vertex_descriptor;
    using edge = typename graph_traits< Graph >::edge_descriptor;
    using cost = typename edge_costs< Weight >::cost;
    using finder = edge_finder< Graph, VertexIndexMap >;
    using plan_type = local_diversion_plan< Graph, Weight >;

    /// The weight of the edge `unread`, if any, is not looked at.
    template < typename WeightMap >
    general_adapter(const Graph& g, WeightMap weight,
        VertexIndexMap vertex_index, const edge* unread = nullptr)
        : m_graph(std::make_shared< finder >(g, vertex_index, directed_too()))
        , m_costs(diversion_detail::read_weights(*m_graph, weight,
              unread != nullptr ? m_graph->require_edge(*unread, "b")
                                : no_index))
        , m_roads(m_graph->flat(), m_graph->incidence(),
              is_directed_graph< Graph >::value)
    {
    }

    void outlive() { diversion_detail::outlive_graph(*m_graph); }

    const finder& graph() const { return *m_graph; }
    const edge_costs< Weight >& costs() const { return m_costs; }

    /// Routes and effects need no costs, and so do not pay for this.
    const ruled_network< cost >& network() const
    {
        return *m_network.get(
            [&]
            {
                return std::make_shared< ruled_network< cost > >(m_roads,
                    diversion_detail::priced(
                        m_roads.graph(), m_roads.is_directed(), m_costs));
            });
    }

    turn_rules& rules()
    {
        m_network.forget();
        return m_roads.change_rules();
    }

    /// Some edges in a row can be driven in two ways at most.
    void limit(const std::vector< edge >& edges, admission admits)
    {
        if (edges.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("a rule needs an edge"));
        const flat_graph& flat = m_graph->flat();
        std::vector< std::vector< index > > runs(2);
        for (const edge& e : edges)
        {
            const index even
                = 2 * m_graph->require_edge(e, "an edge of a rule");
            for (std::size_t way = runs.size(); way-- != 0;)
            {
                std::vector< index >& run = runs[way];
                const index dart = even
                    + index(run.empty()
                            ? way != 0
                            : flat.head(run.back()) != flat.tail(even));
                if (m_roads.rules().exists(dart)
                    && (run.empty()
                        || flat.head(run.back()) == flat.tail(dart)))
                    run.push_back(dart);
                else
                    runs.erase(
                        runs.begin() + static_cast< std::ptrdiff_t >(way));
            }
            if (runs.empty())
                BOOST_THROW_EXCEPTION(
                    bad_graph("in a rule, " + m_graph->describe(edge_of(even))
                        + " does not begin where the edge before it ends"));
        }
        for (const std::vector< index >& run : runs)
            rules().limit(run, admits);
    }

    void limit_passing(const vertex& v, admission admits)
    {
        rules().limit_passing(
            m_graph->require_vertex(v, "the vertex of a rule"), admits);
    }

    demand demand_of(const diversion_query< Graph >& query) const
    {
        demand asked;
        asked.one_suffices = { { { query.any_source, query.any_target } } };
        add_terminals(query.sources, query.source_area, side::source, asked);
        add_terminals(query.targets, query.target_area, side::target, asked);
        for (const edge& e : query.kept)
            asked.kept.push_back(m_graph->require_edge(e, "a kept edge"));
        asked.most_routes = query.most_routes;
        asked.keeps_another_edge = query.keeps_another_edge;
        return asked;
    }

    template < typename QueryRange >
    plan_request request_of(const QueryRange& queries) const
    {
        plan_request request;
        for (const diversion_query< Graph >& query : queries)
        {
            if (query.kept.empty())
                BOOST_THROW_EXCEPTION(
                    std::invalid_argument("a query needs an edge to keep"));
            request.demands.push_back(demand_of(query));
            append(request.closed, query.closed, "a closed edge");
            append(request.protect, query.protect, "a protected edge");
            append(request.start, query.start, "an edge to start from");
            append(request.avoid, query.avoid, "an avoided edge");
            if (query.keep_access)
                request.keeps_access = true;
        }
        if (request.demands.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("there is no query to solve"));
        return request;
    }

    template < typename LengthMap >
    length_function lengths_of(LengthMap length) const
    {
        return [this, length](index number)
        {
            const auto value = static_cast< double >(
                get(length, m_graph->descriptor(number)));
            if (!(value >= 0))
                BOOST_THROW_EXCEPTION(invalid_edge_weight("the length of "
                    + m_graph->describe(number) + " is negative or NaN"));
            return value;
        };
    }

    template < typename LengthMap >
    plan_request within(
        plan_request request, LengthMap length, double factor) const
    {
        if (!(factor > 1) || std::isinf(factor))
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("the factor must be finite and above 1"));
        request.length_of = lengths_of(length);
        request.factor = factor;
        return request;
    }

    plan_type solve(const plan_request& request,
        const diversion_options< Weight >& options) const
    {
        const deadline stop = diversion_detail::deadline_of(options);
        return solve(request, options, stop,
            [&](const auto& found, plan_type& plan)
            { this->describe(request, found, stop, plan); });
    }

    /// `on_plan(found, plan)` adds all but the status and the costs.
    template < typename OnPlan >
    plan_type solve(plan_request request,
        const diversion_options< Weight >& options, const deadline& stop,
        OnPlan on_plan) const
    {
        auto engine
            = diversion_detail::search_options_of< cost >(options, stop);
        plan_type plan;
        if (!diversion_detail::budget_can_be_met(options.budget))
            return plan;
        request.breaks_ties = true;
        if (!request.avoid.empty())
            engine.one = m_costs.one();
        engine.rules_out
            = [limit = m_costs.search_limit(options.budget)](const cost& bound)
        { return limit && *limit < bound; };
        engine.is_within_budget = [&](const cost& sum)
        { return m_costs.within(sum, options.budget); };
        optional< cost > reported;
        if (options.progress)
            engine.on_answer = [&](const cost& sum)
            {
                if ((reported && !(sum < *reported)) || !m_costs.fits(sum))
                    return;
                reported = sum;
                options.progress(m_costs.to_weight(sum));
            };

        const plan_answer< cost > found
            = diversion_detail::find_plan(network(), request, engine);
        plan.study_area = marked_edges(found.study_area);
        const cost sum = found.answer
            ? network().whole().cost_of(found.answer->cut)
            : cost();
        const auto bound_below_sum = [&](const optional< cost >& bound) {
            return m_costs.bound_to_weight(
                bound && *bound < sum ? *bound : sum);
        };
        const bool is_proved = !found.lower_bound
            || (found.answer && !(*found.lower_bound < sum));
        if (found.answer && engine.is_within_budget(sum)
            && (is_proved || m_costs.fits(sum)))
        {
            plan.status = is_proved && !found.answer->may_avoid_more
                ? diversion_status::optimal
                : diversion_status::feasible;
            plan.cost = m_costs.to_weight(sum);
            plan.lower_bound = bound_below_sum(found.lower_bound);
            plan.study_area_bound = bound_below_sum(found.study_area_bound);
            on_plan(found, plan);
        }
        else if (!is_proved && !engine.rules_out(*found.lower_bound))
        {
            plan.status = diversion_status::unknown;
            plan.lower_bound = m_costs.bound_to_weight(*found.lower_bound);
        }
        return plan;
    }

    std::vector< edge > edges_within(const plan_request& request) const
    {
        edge_flags is_inside = m_roads.flags_of({});
        const trip_lengths trip(
            m_roads, request.length_of, request.demands.front(), is_inside);
        if (trip.has_route())
            trip.mark_area(request.factor, is_inside);
        return marked_edges(is_inside);
    }

    diversion_obstacle< edge > explain(const plan_request& request,
        const diversion_options< Weight >& options) const
    {
        auto engine = diversion_detail::search_options_of< cost >(
            options, diversion_detail::deadline_of(options));
        engine.one = m_costs.one();
        const flat_obstacle found
            = diversion_detail::find_obstacle(network(), request, engine,
                options.budget
                    && (diversion_detail::is_negative(*options.budget)
                        || cost() < engine.one));
        return { found.reason, edges_along(found.way_round), found.is_proved };
    }

    optional< std::vector< edge > > shortest_trip(admission who,
        const diversion_query< Graph >& query,
        const length_function& length_of) const
    {
        edge_flags is_closed = flags_of(query.closed, "a closed edge");
        const demand asked = demand_of(query);
        if (who == admission::ways_round)
            set_flags(is_closed, asked.kept);
        const auto darts = diversion_detail::shortest_walk(
            m_roads.turns_for(who), who, asked.ends(),
            [&](index dart)
            {
                return is_closed[edge_of(dart)] != 0 ? HUGE_VAL
                                                     : length_of(edge_of(dart));
            });
        if (!darts)
            return none;
        return edges_along(*darts);
    }

    cut_off_vertices< vertex > cut_off(const std::vector< edge >& cut,
        const std::vector< edge >& closed_before) const
    {
        if (cut.empty())
            return {};
        edge_flags is_closed = flags_of(closed_before, "a closed edge");
        const turn_graph& ways = m_roads.turns_for(admission::ways_round);
        const std::vector< index > closures = diversion_detail::require_edges(
            *m_graph, cut, "an edge of the cut");
        const main_part before(
            ways, is_closed, ways.graph.source(closures.front()));
        set_flags(is_closed, closures);
        const main_part after(ways, is_closed, before.centre());
        return { m_graph->vertices_at(before.losers(after, side::source)),
            m_graph->vertices_at(before.losers(after, side::target)) };
    }

private:
    void append(std::vector< index >& numbers, const std::vector< edge >& edges,
        const char* role) const
    {
        if (!edges.empty())
            for (const index number :
                diversion_detail::require_edges(*m_graph, edges, role))
                numbers.push_back(number);
    }

    edge_flags flags_of(
        const std::vector< edge >& edges, const char* role) const
    {
        std::vector< index > numbers;
        append(numbers, edges, role);
        return m_roads.flags_of(numbers);
    }

    std::vector< edge > marked_edges(const edge_flags& is_marked) const
    {
        std::vector< edge > marked;
        for (index number = 0; number < is_marked.size(); ++number)
            if (is_marked[number] != 0)
                marked.push_back(m_graph->descriptor(number));
        return marked;
    }

    static std::vector< index > as_set(std::vector< index > numbers)
    {
        std::sort(numbers.begin(), numbers.end());
        numbers.erase(
            std::unique(numbers.begin(), numbers.end()), numbers.end());
        return numbers;
    }

    void add_terminals(const std::vector< vertex >& named,
        const std::vector< vertex >& area, side role, demand& asked) const
    {
        if (named.empty() && area.empty())
            BOOST_THROW_EXCEPTION(
                std::invalid_argument("a query needs a source and a target"));
        const auto numbers_of = [&](const std::vector< vertex >& vertices)
        {
            std::vector< index > numbers;
            numbers.reserve(vertices.size());
            for (const vertex& v : vertices)
                numbers.push_back(m_graph->require_vertex(
                    v, role == side::source ? "a source" : "a target"));
            return numbers;
        };
        asked.terminals[role] = numbers_of(named);
        const std::vector< index > all = as_set(numbers_of(area));
        const std::vector< index > routed = as_set(asked.terminals[role]);
        std::set_difference(all.begin(), all.end(), routed.begin(),
            routed.end(),
            std::back_inserter(asked.one_suffices[role]
                    ? asked.terminals[role]
                    : asked.unrouted[role]));
    }

    std::vector< edge > edges_along(const std::vector< index >& darts) const
    {
        std::vector< edge > edges;
        edges.reserve(darts.size());
        for (const index dart : darts)
            edges.push_back(is_undirected_graph< Graph >::value
                    ? m_graph->leaving(dart)
                    : m_graph->descriptor(edge_of(dart)));
        return edges;
    }

    void describe(const plan_request& request, const plan_answer< cost >& found,
        const deadline& stop, plan_type& plan) const
    {
        m_graph->write_edges(found.answer->cut, std::back_inserter(plan.cut));
        m_graph->write_edges(
            found.answer->kept, std::back_inserter(plan.kept_by_query));
        plan.kept = plan.kept_by_query.front();
        plan.avoided_closures = found.answer->avoided;

        edge_flags is_closed = m_roads.flags_of(found.solved.closed);
        set_flags(is_closed, found.answer->cut);
        std::vector< index > unrouted;
        for (std::size_t number = 0; number < request.demands.size(); ++number)
        {
            const demand& asked = found.solved.demands[number];
            const std::size_t most = request.demands[number].most_routes;
            if (most == 0
                || !diversion_detail::list_routes(
                    m_roads.turns_for(admission::everyone), asked, is_closed,
                    most, stop,
                    [&](const std::vector< index >& darts)
                    { plan.routes.push_back(edges_along(darts)); }))
                plan.lists_all_routes = false;
            add_unrouted(m_roads, asked, is_closed, unrouted);
        }
        plan.without_route = m_graph->vertices_at(as_set(std::move(unrouted)));

        is_closed[found.answer->kept.front()] = 1;
        const traffic ways(m_roads.turns_for(admission::ways_round),
            admission::ways_round, side::source,
            request.demands.front().ends()[side::source], is_closed);
        std::vector< bool > is_reached(m_roads.graph().vertex_count);
        for (index junction = 0; junction < is_reached.size(); ++junction)
            is_reached[junction] = ways.meets(junction);
        plan.m_is_on_source_side
            = [graph = m_graph, is_reached = std::move(is_reached)](
                  const vertex& v) -> bool
        { return is_reached[graph->require_vertex(v, "v")]; };
    }

    std::shared_ptr< finder > m_graph; // which the plans share
    edge_costs< Weight > m_costs;
    ruled_graph m_roads;
    on_demand< ruled_network< cost > > m_network;
};

/// One query on a solver that is prepared for it alone. Its time limit covers
/// the preparation, and b's weight is not read.
template < typename Graph, typename Vertex, typename Edge,
    typename OutputIterator, typename WeightMap, typename VertexIndexMap,
    typename Weight >
diversion_result< Weight > search_diversion(const Graph& g, Vertex s, Vertex t,
    const Edge& b, OutputIterator out, WeightMap weight,
    VertexIndexMap vertex_index,
    const nonplanar_diversion_options< Weight >& options)
{
    const deadline stop = diversion_detail::deadline_of(options);
    const general_adapter< Graph, Weight, VertexIndexMap > solver(
        g, weight, vertex_index, &b);
    return solver.solve(request_for(solver.graph().require_query(s, t, b)),
        options, stop,
        [&](const auto& found, const auto&)
        { solver.graph().write_edges(found.answer->cut, out); });
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_GENERAL_ADAPTER_HPP

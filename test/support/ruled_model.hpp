// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef TEST_SUPPORT_RULED_MODEL_HPP
#define TEST_SUPPORT_RULED_MODEL_HPP

#include "support/model.hpp"
#include "support/ruled_instance.hpp"

#include <boost/graph/general_diversion_solver.hpp>

#include <algorithm>
#include <tuple>

namespace testing
{

using boost::diversion_status;
using plan_options = boost::diversion_options< long >;
using directions = std::tuple< boost::directedS, boost::undirectedS >;

/// A solver that knows an instance's rules.
template < typename Direction >
struct ruled_model : model< long, Direction >
{
    using graph = weighted_list< long, Direction >;
    using edge_list_type = std::vector< typename graph::edge_descriptor >;
    using query = boost::diversion_query< graph >;

    explicit ruled_model(const ruled_instance& given)
        : model< long, Direction >(given)
        , asked(given)
    {
        for (const plain_rule& rule : given.rules)
        {
            const edge_list_type run = edges_of(rule.edges);
            if (!rule.binds_all && run.size() == 1)
                solver.keep_route_off(run[0]);
            else if (!rule.binds_all)
                solver.keep_route_off(run.begin(), run.end());
            else if (run.size() == 2)
                solver.forbid_turn(run[0], run[1]);
            else
                solver.forbid_run(run.begin(), run.end());
        }
        if (given.never_turns_round)
            solver.keep_route_from_turning_round();
        for (const plain_query& next : given.queries)
            queries
                .emplace_back(
                    query { next.sources, next.targets, edges_of(next.kept) })
                .any_source
                = next.any_source;
        queries.front().closed = edges_of(given.closed);
        queries.back().protect = edges_of(given.protect);
    }

    edge_list_type edges_of(const edge_set& numbers) const
    {
        edge_list_type edges;
        for (const std::size_t number : numbers)
            edges.push_back(this->edge_list[number]);
        return edges;
    }

    edge_set numbers(const edge_list_type& edges) const
    {
        return this->numbers_of(this->g, edges);
    }

    ruled_instance asked;
    decltype(boost::make_general_diversion_solver(
        std::declval< graph& >())) solver
        = boost::make_general_diversion_solver(this->g);
    std::vector< query > queries;
};

template < typename Direction >
ruled_instance map_for(unsigned seed, std::size_t most_vertices)
{
    return random_map(
        seed, std::is_same_v< Direction, boost::directedS >, most_vertices);
}

inline ruled_instance drawn(
    std::size_t vertex_count, std::vector< plain_edge > arcs, plain_query query)
{
    ruled_instance p;
    p.is_directed = true;
    p.vertex_count = vertex_count;
    p.edges = std::move(arcs);
    p.queries = { std::move(query) };
    return p;
}

/// Each pair of a source and a target has its route, by the rules, or else none
/// exists.
template < typename Model, typename Plan >
bool has_true_routes(const Model& m, const Plan& plan)
{
    edge_set closed = m.numbers(plan.cut);
    closed.insert(closed.end(), m.asked.closed.begin(), m.asked.closed.end());
    std::size_t listed = 0;
    for (std::size_t number = 0; number < m.asked.queries.size(); ++number)
        for (const std::size_t source : m.asked.queries[number].sources)
            for (const std::size_t target : m.asked.queries[number].targets)
            {
                if (listed == plan.routes.size())
                    return !plan.lists_all_routes;
                const edge_set route = m.numbers(plan.routes[listed++]);
                const auto uses = [&](const edge_set& edges)
                {
                    return std::find_first_of(route.begin(), route.end(),
                               edges.begin(), edges.end())
                        != route.end();
                };
                if (route.empty()
                        ? find_walk(
                            m.asked, { source }, { target }, closed, true)
                              .has_value()
                        : end_of_route(m.asked, source, route) != target
                            || uses(closed)
                            || !uses(m.numbers({ plan.kept_by_query[number] })))
                    return false;
            }
    return listed == plan.routes.size() && plan.lists_all_routes;
}

template < typename Model, typename Plan >
bool is_true(const Model& m, const Plan& plan, const maybe_cost& optimum,
    long budget = blocked)
{
    if (plan.status == diversion_status::infeasible)
        return !plan.cost && plan.cut.empty()
            && (!optimum || *optimum > budget);
    if (optimum && *plan.lower_bound > *optimum)
        return false;
    if (plan.status == diversion_status::unknown)
        return !plan.cost && plan.cut.empty();
    return is_plan(m.asked, m.numbers(plan.kept_by_query), m.numbers(plan.cut))
        && *plan.cost == cost_of(m.asked, m.numbers(plan.cut))
        && *plan.cost <= budget
        && (plan.status == diversion_status::optimal)
        == (*plan.cost == *plan.lower_bound)
        && has_true_routes(m, plan);
}

template < typename Model, typename Plan >
bool is_proved(const Model& m, const Plan& plan, const maybe_cost& optimum)
{
    return same_cost(plan.cost, optimum) && is_true(m, plan, optimum)
        && plan.status
        == (optimum ? diversion_status::optimal : diversion_status::infeasible);
}

} // namespace testing

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_OBSTACLE_HPP
#define BOOST_GRAPH_DIVERSION_OBSTACLE_HPP

#include <boost/graph/diversion_reason.hpp>
#include <boost/graph/general_diversion_solver.hpp>

#include <algorithm>
#include <vector>

namespace boost
{

template < typename Edge >
struct diversion_obstacle
{
    diversion_reason reason;

    /// With `protected_way_round`: one whose edges are all protected, or else
    /// needed by a route. Empty if the search has found none.
    std::vector< Edge > way_round = {};
};

namespace diversion_detail
{
/// Prefers a way round of protected edges alone to one that a plan leaves.
template < typename Cost >
std::vector< index > protected_way_round(const ruled_network< Cost >& network,
    const plan_request& request, const flat_plan& plan,
    const edge_flags& is_protected)
{
    for (const bool is_wholly_protected : { true, false })
        for (std::size_t number = 0; number < plan.kept.size(); ++number)
        {
            edge_flags is_closed = network.flags_of(request.closed);
            for (index edge = 0; edge < is_closed.size(); ++edge)
                if (is_protected[edge] == 0
                    && (is_wholly_protected
                        || std::binary_search(
                            plan.cut.begin(), plan.cut.end(), edge)))
                    is_closed[edge] = 1;
            is_closed[plan.kept[number]] = 1;
            if (auto darts
                = shortest_walk(network.turns_for(admission::ways_round),
                    admission::ways_round, request.demands[number].ends(),
                    [&](index dart)
                    { return is_closed[edge_of(dart)] != 0 ? HUGE_VAL : 1; }))
                return std::move(*darts);
        }
    return {};
}
} // namespace diversion_detail

/// Says why `solve_together` has proved a range of queries infeasible under
/// those options. It seeks the plan that closes the fewest protected edges.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename QueryRange >
diversion_obstacle< typename graph_traits< Graph >::edge_descriptor >
find_diversion_obstacle(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const QueryRange& queries,
    const nonplanar_diversion_options< Weight >& options = {})
{
    using namespace diversion_detail;
    using cost = typename edge_costs< Weight >::cost;
    const auto& inside = solver_access::inside(solver);
    const ruled_network< cost >& network = inside.network();
    plan_request request = inside.request_of(queries);
    const edge_flags is_closed = network.flags_of(request.closed);
    for (const demand& asked : request.demands)
        if (!plan_check(network).has_routes(asked, is_closed))
        {
            const bool lacks_terminals = asked.terminals[side::source].empty()
                || asked.terminals[side::target].empty();
            return { lacks_terminals
                        && traffic(network.turns_for(admission::everyone),
                            admission::everyone, side::source,
                            asked.ends()[side::source], is_closed)
                               .meets_any(asked.ends()[side::target])
                    ? diversion_reason::no_route_through_edge
                    : diversion_reason::no_route };
        }

    edge_flags is_protected
        = network.flags_of(std::exchange(request.protect, {}));
    edge_costs< Weight > breaches;
    for (diversion_detail::index edge = 0; edge < is_protected.size(); ++edge)
    {
        is_protected[edge] |= inside.costs().blocked(edge) ? 1 : 0;
        breaches.push_back(Weight(is_protected[edge] != 0 ? 1 : 0), false);
    }
    const bool has_protected
        = std::count(is_protected.begin(), is_protected.end(), 1) != 0;
    if (!has_protected && !options.budget)
        return { diversion_reason::no_route_through_edge };

    const ruled_network< cost > unprotected(network,
        priced(inside.graph().flat(), is_directed_graph< Graph >::value,
            breaches));
    auto engine = search_options_of< cost >(options);
    engine.effort = (std::min)(engine.effort, 1.0);
    const auto found = plan_search< cost >::run(unprotected, request, engine);
    if (!found.answer && !found.lower_bound)
        return { diversion_reason::no_route_through_edge };
    const cost least = found.lower_bound
        ? *found.lower_bound
        : total_cost(breaches, found.answer->cut);
    if (options.budget && !(cost() < least))
        return { diversion_reason::budget };
    return { diversion_reason::protected_way_round,
        inside.edges_along(found.answer
                ? protected_way_round(
                    network, request, *found.answer, is_protected)
                : std::vector< diversion_detail::index >()) };
}

/// The same for one query.
template < typename Graph, typename Weight, typename VertexIndexMap >
diversion_obstacle< typename graph_traits< Graph >::edge_descriptor >
find_diversion_obstacle(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query,
    const nonplanar_diversion_options< Weight >& options = {})
{
    return find_diversion_obstacle(
        solver, make_iterator_range(&query, &query + 1), options);
}

} // namespace boost

#endif

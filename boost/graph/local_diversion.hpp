// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_LOCAL_DIVERSION_HPP
#define BOOST_GRAPH_LOCAL_DIVERSION_HPP

#include <boost/graph/diversion_detail/plan/local_search.hpp>
#include <boost/graph/diversion_effects.hpp>
#include <initializer_list>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{

/// Its status and its bound speak of the study area.
template < typename Graph, typename Weight >
struct local_diversion_plan : diversion_plan< Graph, Weight >
{
    /// In the order of `edges(g)`.
    std::vector< typename graph_traits< Graph >::edge_descriptor > study_area;
};

namespace diversion_detail
{
inline void require_factor(double factor)
{
    if (!(factor > 1) || std::isinf(factor))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the factor must be finite and above 1"));
}

template < typename Adapter >
std::vector< typename Adapter::edge > marked_edges(
    const Adapter& inside, const edge_flags& is_marked)
{
    std::vector< typename Adapter::edge > marked;
    for (index edge = 0; edge < is_marked.size(); ++edge)
        if (is_marked[edge] != 0)
            marked.push_back(inside.graph().descriptor(edge));
    return marked;
}
} // namespace diversion_detail

/// `solve_together`, but a way round may stay open if it is at least `factor`
/// times as long as the shortest route that remains between the same terminals.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap,
    typename QueryRange = std::initializer_list< diversion_query< Graph > > >
local_diversion_plan< Graph, Weight > solve_within(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const QueryRange& queries, LengthMap length, double factor,
    const nonplanar_diversion_options< Weight >& options = {})
{
    using namespace diversion_detail;
    require_factor(factor);
    const auto& inside = solver_access::inside(solver);
    local_search< typename edge_costs< Weight >::cost > search(
        inside.network(), checked_lengths(inside, length), factor);
    local_diversion_plan< Graph, Weight > plan;
    static_cast< diversion_plan< Graph, Weight >& >(plan) = inside.solve(
        inside.request_of(queries), options,
        [&](plan_request& request, auto engine)
        {
            engine.on_answer = nullptr; // an area's plan may fail outside it
            return search.run(request, engine);
        });
    plan.study_area = marked_edges(inside, search.study_area());
    return plan;
}

/// The same for one query.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
local_diversion_plan< Graph, Weight > solve_within(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query, LengthMap length, double factor,
    const nonplanar_diversion_options< Weight >& options = {})
{
    return solve_within(solver, make_iterator_range(&query, &query + 1), length,
        factor, options);
}

/// The edges on ways from s to t that are at most `factor` times as long as
/// the shortest route, in the order of `edges(g)`.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
std::vector< typename graph_traits< Graph >::edge_descriptor > edges_within(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    typename graph_traits< Graph >::vertex_descriptor s,
    typename graph_traits< Graph >::vertex_descriptor t, LengthMap length,
    double factor)
{
    using namespace diversion_detail;
    require_factor(factor);
    const auto& inside = solver_access::inside(solver);
    const trip_lengths::length_function length_of
        = checked_lengths(inside, length);
    const trip_lengths trip(inside.network(), length_of,
        inside.demand_of({ { s }, { t } }), inside.network().flags_of({}));
    edge_flags is_inside = inside.network().flags_of({});
    if (trip.has_route())
        trip.mark_area(factor, is_inside);
    return marked_edges(inside, is_inside);
}

} // namespace boost

#endif

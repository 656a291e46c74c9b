// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_GENERAL_DIVERSION_SOLVER_HPP
#define BOOST_GRAPH_GENERAL_DIVERSION_SOLVER_HPP

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>
#include <boost/graph/diversion_detail/adapter/ranked_answers.hpp>
#include <boost/graph/diversion_types.hpp>

#include <initializer_list>
#include <iterator>
#include <utility>
#include <vector>

// N. D. Curet, "The network diversion problem", Military Operations Research 6
// (2001).

namespace boost
{

/// Prepares any graph once, directed or not, and answers diversion queries by a
/// search that says what it has proved. It copies the weights. The graph and
/// its index map must outlive it and its plans unchanged, unless the graph is a
/// temporary or is moved.
///
/// Rules tell two kinds of traffic apart. The *route* is what must remain, and
/// a *way round* is what the closures must stop.
template < typename Graph, typename Weight, typename VertexIndexMap >
class general_diversion_solver
{
    using adapter
        = diversion_detail::general_adapter< Graph, Weight, VertexIndexMap >;

    using admission = diversion_detail::admission;

public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using weight_type = Weight;
    using options_type = diversion_options< Weight >;
    using query_type = diversion_query< Graph >;
    using edge_list = std::vector< edge_descriptor >;
    using plan_type = diversion_plan< Graph, Weight >;

    template < typename WeightMap >
    general_diversion_solver(
        const Graph& g, WeightMap weight, VertexIndexMap vertex_index)
        : m_adapter(g, weight, vertex_index)
    {
    }

    template < typename WeightMap >
    general_diversion_solver(
        const Graph&& g, WeightMap weight, VertexIndexMap vertex_index)
        : m_adapter(g, weight, vertex_index)
    {
        m_adapter.outlive();
    }

    /// A way round may use e; the route may not.
    void keep_route_off(const edge_descriptor& e)
    {
        m_adapter.limit({ e }, admission::ways_round);
    }

    /// The same for a run of edges in a row. The route may use any part of it.
    template < typename InputIterator >
    void keep_route_off(InputIterator first, InputIterator last)
    {
        m_adapter.limit(edge_list(first, last), admission::ways_round);
    }

    /// Nobody takes f straight after e.
    void forbid_turn(const edge_descriptor& e, const edge_descriptor& f)
    {
        m_adapter.limit({ e, f }, admission::nobody);
    }

    /// Nobody takes all these edges in a row.
    template < typename InputIterator >
    void forbid_run(InputIterator first, InputIterator last)
    {
        m_adapter.limit(edge_list(first, last), admission::nobody);
    }

    /// A way round may pass v; the route may only start or end there.
    void keep_route_from_passing(const vertex_descriptor& v)
    {
        m_adapter.limit_passing(v, admission::ways_round);
    }

    /// Anybody may only start or end at v.
    void forbid_passing(const vertex_descriptor& v)
    {
        m_adapter.limit_passing(v, admission::nobody);
    }

    /// After an arc, the route takes none straight back to its source; without
    /// directions, it takes no edge twice in a row.
    void keep_route_from_turning_round() { m_adapter.rules().ban_u_turns(); }

    // Threads may call all of the following at once.

    plan_type solve(vertex_descriptor s, vertex_descriptor t,
        const edge_descriptor& b, const options_type& options = {}) const
    {
        m_adapter.graph().require_query(s, t, b);
        return solve(query_type { { s }, { t }, { b } }, options);
    }

    plan_type solve(
        const query_type& query, const options_type& options = {}) const
    {
        return solve_together(alone(query), options);
    }

    /// One set of closures that serves each query of a range. What any of them
    /// closes or protects holds for all.
    template < typename QueryRange = std::initializer_list< query_type > >
    plan_type solve_together(
        const QueryRange& queries, const options_type& options = {}) const
    {
        return m_adapter.solve(m_adapter.request_of(queries), options);
    }

    /// `solve_together`, but a way round may stay open if it is at least
    /// `factor` times as long as the shortest route that remains between the
    /// same terminals.
    template < typename LengthMap,
        typename QueryRange = std::initializer_list< query_type > >
    local_diversion_plan< Graph, Weight > solve_within(
        const QueryRange& queries, LengthMap length, double factor,
        const options_type& options = {}) const
    {
        return m_adapter.solve(
            m_adapter.within(m_adapter.request_of(queries), length, factor),
            options);
    }

    template < typename LengthMap >
    local_diversion_plan< Graph, Weight > solve_within(const query_type& query,
        LengthMap length, double factor, const options_type& options = {}) const
    {
        return solve_within(alone(query), length, factor, options);
    }

    /// The edges on ways from s to t that are at most `factor` times as long as
    /// the shortest route, in the order of `edges(g)`.
    template < typename LengthMap >
    edge_list edges_within(vertex_descriptor s, vertex_descriptor t,
        LengthMap length, double factor) const
    {
        return m_adapter.edges_within(m_adapter.within(
            { { m_adapter.demand_of({ { s }, { t } }) } }, length, factor));
    }

    /// Why queries have no plan, once that is proved under those options.
    template < typename QueryRange >
    diversion_obstacle< edge_descriptor > explain(
        const QueryRange& queries, const options_type& options = {}) const
    {
        return m_adapter.explain(m_adapter.request_of(queries), options);
    }

    diversion_obstacle< edge_descriptor > explain(
        const query_type& query, const options_type& options = {}) const
    {
        return explain(alone(query), options);
    }

    /// As `general_diverse_cuts`. A cut stops every way round, and opening an
    /// edge that it answers for leaves a route.
    general_cuts_result< edge_descriptor, Weight > rank(vertex_descriptor s,
        vertex_descriptor t,
        const general_cuts_options< Weight >& options = {}) const
    {
        return diversion_detail::rank_any_cuts(
            m_adapter, s, t, options, diversion_detail::deadline_of(options));
    }

    /// The shortest route from any source to any target that avoids the query's
    /// closed edges.
    template < typename LengthMap >
    optional< edge_list > route(const query_type& query, LengthMap length) const
    {
        return m_adapter.shortest_trip(
            admission::everyone, query, m_adapter.lengths_of(length));
    }

    /// The same for a way round, which avoids the kept edges too.
    template < typename LengthMap >
    optional< edge_list > way_round(
        const query_type& query, LengthMap length) const
    {
        return m_adapter.shortest_trip(
            admission::ways_round, query, m_adapter.lengths_of(length));
    }

    /// The vertices that a cut leaves without a way in from, or out to, the
    /// largest strongly connected part, and that had one before. Linear time.
    cut_off_vertices< vertex_descriptor > cut_off(
        const edge_list& cut, const edge_list& closed_before = {}) const
    {
        return m_adapter.cut_off(cut, closed_before);
    }

private:
    static iterator_range< const query_type* > alone(const query_type& query)
    {
        return { &query, &query + 1 };
    }

    adapter m_adapter;
};

/// `maps` are `[weight [, vertex_index]]`.
template < typename Graph, typename... Maps >
auto make_general_diversion_solver(Graph&& g, Maps... maps)
{
    auto weight = diversion_detail::weights_of(g, maps...);
    auto indices = diversion_detail::indices_of(g, maps...);
    return general_diversion_solver< std::decay_t< Graph >,
        diversion_detail::weight_of< decltype(weight) >, decltype(indices) >(
        std::forward< Graph >(g), weight, indices);
}

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_GENERAL_DIVERSION_SOLVER_HPP
#define BOOST_GRAPH_GENERAL_DIVERSION_SOLVER_HPP

#include <boost/graph/diversion_detail/adapter/general_adapter.hpp>
#include <boost/graph/diversion_detail/plan/plan_search.hpp>
#include <boost/graph/diversion_plan.hpp>
#include <boost/graph/properties.hpp>

#include <initializer_list>
#include <iterator>
#include <vector>

// N. D. Curet, "The network diversion problem", Military Operations Research 6
// (2001).

namespace boost
{

namespace diversion_detail
{
/// Lets this library's other functions work on a solver.
struct solver_access
{
    template < typename Solver >
    static const auto& inside(const Solver& solver)
    {
        return solver.m_adapter;
    }
};
} // namespace diversion_detail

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
    using search = diversion_detail::plan_search< typename adapter::cost >;
    using admission = diversion_detail::admission;

public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using weight_type = Weight;
    using options_type = nonplanar_diversion_options< Weight >;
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
        limit({ e }, admission::ways_round);
    }

    /// The same for a run of edges in a row. The route may use any part of it.
    template < typename InputIterator >
    void keep_route_off(InputIterator first, InputIterator last)
    {
        limit(
            std::vector< edge_descriptor >(first, last), admission::ways_round);
    }

    /// Nobody takes f straight after e.
    void forbid_turn(const edge_descriptor& e, const edge_descriptor& f)
    {
        limit({ e, f }, admission::nobody);
    }

    /// Nobody takes all these edges in a row.
    template < typename InputIterator >
    void forbid_run(InputIterator first, InputIterator last)
    {
        limit(std::vector< edge_descriptor >(first, last), admission::nobody);
    }

    /// After an arc, the route takes none straight back to its source; without
    /// directions, it takes no edge twice in a row.
    void keep_route_from_turning_round()
    {
        m_adapter.network()
            .change_rules(search::run)
            .keep_route_from_turning_round();
    }

    // Threads may call these at once.

    plan_type solve(vertex_descriptor s, vertex_descriptor t,
        const edge_descriptor& b, const options_type& options = {}) const
    {
        return m_adapter.solve(
            m_adapter.graph().require_query(s, t, b), options);
    }

    plan_type solve(const diversion_query< Graph >& query,
        const options_type& options = {}) const
    {
        return solve_together(make_iterator_range(&query, &query + 1), options);
    }

    /// One set of closures that serves each query of a range. What any of them
    /// closes or protects holds for all.
    template < typename QueryRange
        = std::initializer_list< diversion_query< Graph > > >
    plan_type solve_together(
        const QueryRange& queries, const options_type& options = {}) const
    {
        return m_adapter.solve(m_adapter.request_of(queries), options,
            [&](const auto& request, const auto& engine)
            { return search::run(m_adapter.network(), request, engine); });
    }

private:
    friend struct diversion_detail::solver_access;

    void limit(const std::vector< edge_descriptor >& edges, admission admits)
    {
        for (const auto& darts : m_adapter.runs_of(edges))
            m_adapter.network().change_rules(search::run).limit(darts, admits);
    }

    adapter m_adapter;
};

template < typename Graph, typename WeightMap, typename VertexIndexMap >
general_diversion_solver< Graph, diversion_detail::weight_of< WeightMap >,
    VertexIndexMap >
make_general_diversion_solver(
    const Graph& g, WeightMap weight, VertexIndexMap vertex_index)
{
    return { g, weight, vertex_index };
}

template < typename Graph, typename WeightMap >
auto make_general_diversion_solver(const Graph& g, WeightMap weight)
{
    return make_general_diversion_solver(g, weight, get(vertex_index, g));
}

template < typename Graph >
auto make_general_diversion_solver(const Graph& g)
{
    return make_general_diversion_solver(
        g, diversion_detail::default_weights(g));
}

// The same for a temporary or moved graph.

template < typename Graph, typename WeightMap, typename VertexIndexMap >
general_diversion_solver< Graph, diversion_detail::weight_of< WeightMap >,
    VertexIndexMap >
make_general_diversion_solver(
    const Graph&& g, WeightMap weight, VertexIndexMap vertex_index)
{
    return { static_cast< const Graph&& >(g), weight, vertex_index };
}

template < typename Graph, typename WeightMap >
auto make_general_diversion_solver(const Graph&& g, WeightMap weight)
{
    return make_general_diversion_solver(
        static_cast< const Graph&& >(g), weight, get(vertex_index, g));
}

template < typename Graph >
auto make_general_diversion_solver(const Graph&& g)
{
    return make_general_diversion_solver(
        static_cast< const Graph&& >(g), diversion_detail::default_weights(g));
}

} // namespace boost

#endif

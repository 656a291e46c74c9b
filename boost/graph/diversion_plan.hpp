// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_PLAN_HPP
#define BOOST_GRAPH_DIVERSION_PLAN_HPP

#include <boost/graph/diversion_reason.hpp>
#include <boost/graph/diversion_result.hpp>
#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <functional>
#include <limits>
#include <vector>

namespace boost
{

namespace diversion_detail
{
template < typename, typename, typename >
class general_adapter;
}

/// All traffic from the sources to the targets shall pass one edge. Every
/// source keeps a route, and every target stays reachable.
template < typename Graph >
struct diversion_query
{
    using vertex_list
        = std::vector< typename graph_traits< Graph >::vertex_descriptor >;
    using edge_list
        = std::vector< typename graph_traits< Graph >::edge_descriptor >;

    vertex_list sources = {};
    vertex_list targets = {};
    edge_list kept = {}; ///< candidates for b; the cheapest is taken
    edge_list closed = {}; ///< shut already, at no cost
    edge_list protect = {}; ///< never to be shut
    edge_list start = {}; ///< closures to start the search from

    /// Further sources and targets, of which those need no route that have none
    /// through b.
    vertex_list source_area = {};
    vertex_list target_area = {};

    /// For the plan to list; two large areas have very many pairs.
    std::size_t most_routes = (std::numeric_limits< std::size_t >::max)();

    /// Only plans that cut nobody off.
    bool keep_access = false;

    /// As few of these as possible are closed, and then the cost counts.
    edge_list avoid = {};

    /// No source has a way round, and one that keeps a route is enough.
    bool any_source = false;
    bool any_target = false;
};

/// Without a cost, the lists are empty and no vertex is on the source's side.
template < typename Graph, typename Weight >
class diversion_plan : public diversion_result< Weight >
{
public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    diversion_plan()
        : diversion_result< Weight > { diversion_status::infeasible, none,
            none }
    {
    }

    edge_descriptor kept {}; ///< the b taken, by the first query
    std::vector< edge_descriptor > kept_by_query;
    std::vector< edge_descriptor > cut; ///< the closures

    /// Edges in order. For each query, and each of its sources, a route to each
    /// of its targets; empty for a pair that has none.
    std::vector< std::vector< edge_descriptor > > routes;

    /// False if `most_routes` or a stop has ended some query's list early.
    bool lists_all_routes = true;

    /// Of the cut, those that a query avoids. The lower bound holds for plans
    /// with no more of them.
    std::size_t avoided_closures = 0;

    /// The vertices of the areas that have no route through b, and the
    /// terminals that `any_source` or `any_target` leaves without one.
    std::vector< vertex_descriptor > without_route;

    /// Whether a source of the first query still reaches v without b.
    bool is_on_source_side(const vertex_descriptor& v) const
    {
        return m_is_on_source_side && m_is_on_source_side(v);
    }

private:
    template < typename, typename, typename >
    friend class diversion_detail::general_adapter;

    std::function< bool(const vertex_descriptor&) > m_is_on_source_side;
};

/// Its status and its `lower_bound` speak of all plans that leave only long
/// ways round open.
template < typename Graph, typename Weight >
struct local_diversion_plan : diversion_plan< Graph, Weight >
{
    /// In the order of `edges(g)`.
    std::vector< typename graph_traits< Graph >::edge_descriptor > study_area;

    /// With a cost: no plan that cuts every way round in the area costs less.
    optional< Weight > study_area_bound;
};

/// In the order of their indices.
template < typename Vertex >
struct cut_off_vertices
{
    std::vector< Vertex > unreachable;
    std::vector< Vertex > trapped;
};

template < typename Edge >
struct diversion_obstacle
{
    diversion_reason reason;

    /// With `protected_way_round`: one whose edges are all protected, or else
    /// needed by a route.
    std::vector< Edge > way_round = {};

    /// If not, the search has ended in doubt, and the reason is its best guess.
    bool is_proved = true;
};

} // namespace boost

#endif

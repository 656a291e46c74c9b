// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_TYPES_HPP
#define BOOST_GRAPH_DIVERSION_TYPES_HPP

#include <array>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/network_diversion_version.hpp>
#include <boost/optional.hpp>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <limits>
#include <vector>

// What the searches and the rankings take and return.
namespace boost
{

enum class diversion_status
{
    optimal, ///< a solution, proved cheapest
    feasible, ///< a solution, not proved cheapest
    infeasible, ///< proved: there is none, or none within the budget
    unknown ///< none found, within the budget if any, and none ruled out
};

/// Why a query has no plan. Each holds only if those before it do not.
enum class diversion_reason
{
    no_route, ///< some terminal has none even without closures
    no_route_through_edge, ///< that closures could make the only way
    protected_way_round,
    budget,
    access ///< plans exist, but each strands someone; it comes before `budget`
};

// Both print as their names.

template < typename Char, typename Traits >
std::basic_ostream< Char, Traits >& operator<<(
    std::basic_ostream< Char, Traits >& out, diversion_status status)
{
    constexpr std::array< const char*, 4 > names
        = { { "optimal", "feasible", "infeasible", "unknown" } };
    return out << names.at(static_cast< std::size_t >(status));
}

template < typename Char, typename Traits >
std::basic_ostream< Char, Traits >& operator<<(
    std::basic_ostream< Char, Traits >& out, diversion_reason reason)
{
    constexpr std::array< const char*, 5 > names = { { "no_route",
        "no_route_through_edge", "protected_way_round", "budget", "access" } };
    return out << names.at(static_cast< std::size_t >(reason));
}

template < typename Weight >
struct diversion_result
{
    diversion_status status;
    optional< Weight > cost; ///< when optimal or feasible
    optional< Weight >
        lower_bound; ///< on every diversion; none when infeasible
};

/// For `nonplanar_network_diversion` and `directed_network_diversion`.
template < typename Weight >
struct nonplanar_diversion_options
{
    optional< Weight > budget;
    double effort = 1; ///< a multiple of the default count of work
    std::uint64_t seed = 0;
    /// Either of these ends the search early with its best answer so far.
    optional< std::chrono::duration< double > > time_limit;
    std::function< bool() > interrupted;

    unsigned threads
        = 1; ///< 0 for one a core; the result does not depend on it

    /// Hears the cost of each better diversion, from one thread at a time.
    std::function< void(const Weight&) > progress = {};
};

/// The options of the general solver.
template < typename Weight >
using diversion_options = nonplanar_diversion_options< Weight >;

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
    /// Among queries that are solved together, its b is none that an earlier
    /// one keeps, as for the way back along a road.
    bool keeps_another_edge = false;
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

/// A minimal s-t cut. Both lists are in the order of `edges(g)`.
template < typename Edge, typename Weight >
struct diverse_cut
{
    Weight cost;
    std::vector< Edge > edges;
    std::vector< Edge > answer_for; ///< the edges whose cheapest cut this is
};

/// What a ranking goes by, and what its `top` and `budget` speak of.
enum class cut_order
{
    whole_cut, ///< each distinct cut once, by the cost of all its edges
    diversion_cost ///< each edge with its cut, by the cost of the other edges
};

template < typename Weight >
struct diverse_cuts_options
{
    optional< std::size_t > top; ///< only this many of the cheapest cuts
    optional< Weight > budget; ///< only cuts that cost at most this in all
    unsigned threads = 1; ///< 0 for one a core
    /// Only the edges whose position in `edges(g)` is `shard_index` modulo
    /// `shard_count`.
    std::size_t shard_index = 0;
    std::size_t shard_count = 1;
    /// Called with the work done and its total, both counted in edges, by one
    /// thread at a time.
    std::function< void(std::size_t, std::size_t) > progress;
    cut_order by = cut_order::whole_cut;

    /// Ends the ranking early with what it has found.
    std::function< bool() > interrupted = {};
};

/// A minimal s-t cut. It is `optimal` if it is proved cheapest for all the
/// edges in `answer_for`, and none of them has a cut below `lower_bound`.
template < typename Edge, typename Weight >
struct bounded_cut : diverse_cut< Edge, Weight >
{
    diversion_status status = diversion_status::optimal;
    Weight lower_bound {};
};

/// The diversion through one edge, whose own weight plays no part.
template < typename Edge, typename Weight >
struct ranked_edge
{
    Edge edge;
    diversion_result< Weight > diversion;
};

template < typename Edge, typename Weight >
struct general_cuts_result
{
    std::vector< bounded_cut< Edge, Weight > > cuts; ///< cheapest first
    std::vector< ranked_edge< Edge, Weight > >
        ranking; ///< the shard's edges, in the graph's order
    bool is_complete = true; ///< proved: no cheaper cut is missing
};

template < typename Weight >
struct general_cuts_options : diverse_cuts_options< Weight >
{
    double effort = 1; ///< a multiple of the default count of work
    std::uint64_t seed = 0;

    optional< std::chrono::duration< double > > time_limit;
};

} // namespace boost

#endif

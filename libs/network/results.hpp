// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_RESULTS_HPP
#define NETWORK_DIVERSION_NETWORK_RESULTS_HPP

#include "network/query.hpp"

#include <boost/graph/diversion_types.hpp>

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace diversion
{

/// Edges in a row that have one name.
struct street_stretch
{
    std::string name;
    double length;
    std::size_t edge_count;
};

struct measured_route
{
    std::vector< edge_number > edges;
    std::vector< street_stretch > streets;
    double length = 0;
    std::optional< double >
        length_before; // of the shortest route without the closures
    bool is_metric = false;

    /// The same without those that exist already, where there are any.
    std::optional< double > length_before_all;
};

using answer_status = boost::diversion_status;
using answer_reason = boost::diversion_reason;

/// Edges in a row.
struct walk
{
    vertex_number start;
    std::vector< edge_number > edges;
    std::optional< measured_route > measured = std::nullopt; // with geometry

    std::vector< vertex_number > vertices(const network& net) const;

    /// Without geometry, its count of edges.
    double length() const
    {
        return measured ? measured->length
                        : static_cast< double >(edges.size());
    }
};

/// The vertices that closures leave without a way in, or out.
struct cut_off_vertices : boost::cut_off_vertices< vertex_number >
{

    /// Those that lose either way, in order.
    std::vector< vertex_number > all() const;
};

/// A part of a network.
struct edge_area
{
    edge_area(const network& net, std::vector< edge_number > chosen);

    std::vector< edge_number > edges;
    std::size_t vertex_count;
};

/// The diversion through one edge.
struct ranking_row
{
    edge_number edge;
    answer_status status;
    std::optional< double > cost;
    std::optional< double > lower_bound;
};

/// A path, or how traffic gets from one source to one target after the
/// closures.
struct trip
{
    vertex_number source;
    vertex_number target;
    std::optional< edge_number > kept_edge = std::nullopt;
    bool is_way_back = false;
    std::vector< edge_number > route = {};

    /// Where there is geometry: the path, or the shortest route that remains.
    std::optional< measured_route > by_distance = std::nullopt;

    /// The shortest without any closures, where it is measured or drawn.
    std::vector< edge_number > route_before = {};

    /// For people: the shortest by distance, where there is geometry.
    const std::vector< edge_number >& shown_route() const
    {
        return by_distance ? by_distance->edges : route;
    }
};

/// What a plan does besides diverting its trips.
struct plan_effects
{
    cut_off_vertices cut_off;
    std::vector< vertex_number > without_route; // of the terminals
    std::size_t avoided_closures = 0;

    /// By its closures together with those that exist already, where there are
    /// any.
    std::optional< cut_off_vertices > cut_off_by_all;

    const cut_off_vertices& all_cut_off() const
    {
        return cut_off_by_all ? *cut_off_by_all : cut_off;
    }

    /// Where long ways round stay open, the shortest.
    std::optional< walk > way_round;

    /// The shortest that the closures which exist already leave open.
    std::optional< walk > way_round_before;
};

/// Why there is no solution.
struct obstacle
{
    answer_reason reason;
    std::optional< walk > protected_way = std::nullopt;
    bool is_proved = true;
};

struct answer
{
    query asked;
    answer_status status = answer_status::infeasible;
    std::optional< double > cost = std::nullopt;
    std::optional< double > lower_bound = std::nullopt;
    std::vector< edge_number > cut = {};

    /// Of a plan or a path. The main one is first; then come those of the other
    /// named terminals, and the ways back.
    std::vector< trip > trips = {};

    plan_effects effects = {};
    std::optional< obstacle > why_not = std::nullopt;

    /// Where long ways round stay open: the part in which all are cut, and the
    /// least that this costs.
    std::shared_ptr< const edge_area > study_area = nullptr;
    std::optional< double > study_area_bound = std::nullopt;

    /// Where no plan that keeps access is found, the one that need not.
    std::shared_ptr< const answer > usual_plan = nullptr;

    // Of a cut in a ranking:
    std::vector< edge_number > answer_for = {};
    std::optional< ranking_row > diversion
        = std::nullopt; // of its one edge, if that is what ranks it

    double ranked_cost() const
    {
        return (diversion ? diversion->cost : cost).value();
    }

    /// The main trip's ends, or without one the first terminals.
    vertex_number source() const
    {
        return trips.empty() ? asked.sources.front() : trips.front().source;
    }
    vertex_number target() const
    {
        return trips.empty() ? asked.targets.front() : trips.front().target;
    }
};

enum class result_kind
{
    network, ///< no query: the network alone
    diversions,
    paths,
    cuts
};

// People get no more cuts than these, unless they ask for more with --top.
constexpr std::size_t most_cuts_in_a_report = 100;
constexpr std::size_t most_cuts_on_a_page = 1000;

struct results
{
    result_kind kind = result_kind::network;
    std::string_view subject; // such as "odd path"
    bool from_table = false;
    std::optional< double > budget;
    std::optional< double >
        within; // the factor from which a way round stays open
    std::vector< answer > answers;

    // For cuts.
    std::vector< ranking_row > ranking; // cheapest first
    bool is_complete = true; // proved: no cheaper cut is missing
    bool is_exact = true; // by the planar algorithm
    std::optional< std::size_t > top;
    bool lists_all_cuts = true; // that were asked for; else only the first

    /// The edges that an answer's cost is the sum of.
    const std::vector< edge_number >& paid_edges(const answer& found) const
    {
        return kind == result_kind::paths && found.cost
            ? found.trips.front().route
            : found.cut;
    }
};

std::string_view obedience_name(obedience obeyed);

/// A closure, with the other direction of its road if that is closed too.
struct closed_road
{
    edge_number edge;
    std::optional< edge_number > opposite;
};

std::vector< closed_road > closed_roads(
    const network& net, const answer& found);

struct edge_role
{
    edge_number edge;
    std::string_view role; // "cut", "kept" or "route"
};

/// Each edge of an answer once: the cut, the asked edges, then the routes.
std::vector< edge_role > edge_roles(const answer& found);

} // namespace diversion

#endif

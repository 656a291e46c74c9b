// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_RESULTS_HPP
#define NETWORK_DIVERSION_NETWORK_RESULTS_HPP

#include "network/area.hpp"
#include "network/network.hpp"

#include <boost/graph/diversion_status.hpp>

#include <boost/graph/diversion_reason.hpp>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace diversion
{

/// A place that stood for the nearest vertex or edge.
struct pick
{
    point asked;
    double distance;
    edge_number street; // the edge, or one at the vertex
    std::optional< vertex_number > passed_over = std::nullopt; // on an island
};

struct terminal
{
    vertex_number vertex;
    std::optional< pick > picked = std::nullopt;
};

/// The sources, or the targets, besides a query's first.
struct terminal_group
{
    std::vector< terminal > named;
    std::vector< area > areas;
    std::vector< vertex_number > in_areas;
    bool holds_first = false; // which then only stands for the areas

    bool empty() const { return named.empty() && areas.empty(); }

    /// Those that need a route in any case.
    std::vector< vertex_number > named_with(vertex_number first) const;
    std::vector< vertex_number > all_with(vertex_number first) const;
};

struct query
{
    vertex_number source = no_number;
    vertex_number target = no_number;
    std::optional< edge_number > edge;
    std::optional< vertex_number > via;
    /// The other direction of a road, if traffic may take either.
    std::optional< edge_number > opposite_edge = std::nullopt;

    std::optional< pick > source_pick = std::nullopt;
    std::optional< pick > target_pick = std::nullopt;
    std::optional< pick > edge_pick = std::nullopt;

    terminal_group more_sources = {};
    terminal_group more_targets = {};

    /// For traffic from the targets to the sources, if that is diverted too.
    std::optional< edge_number > return_edge = std::nullopt;
    std::optional< edge_number > opposite_return_edge = std::nullopt;

    bool has_one_pair() const
    {
        return more_sources.empty() && more_targets.empty();
    }
    std::vector< vertex_number > terminals() const;

    /// That of the traffic on its way back.
    query reversed() const;
};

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
};

using answer_status = boost::diversion_status;
using answer_reason = boost::diversion_reason;

/// Edges in a row.
struct walk
{
    vertex_number start;
    std::vector< edge_number > edges;
    std::optional< measured_route > measured = std::nullopt; // with geometry

    /// Without geometry, its count of edges.
    double length() const
    {
        return measured ? measured->length
                        : static_cast< double >(edges.size());
    }
};

/// The vertices that closures leave without a way in, or out.
struct cut_off_vertices
{
    std::vector< vertex_number > unreachable;
    std::vector< vertex_number > trapped;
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

struct answer
{
    query asked;
    answer_status status = answer_status::infeasible;
    std::optional< double > cost;
    std::optional< double > lower_bound;
    std::vector< edge_number > cut;
    std::vector< edge_number > route;
    std::vector< edge_number > answer_for;
    /// Whether the route obeys the directions that the search ignored.
    std::optional< bool > has_legal_route = std::nullopt;

    /// Where there is geometry: the path, or the shortest route that remains.
    std::optional< measured_route > by_distance = std::nullopt;

    cut_off_vertices cut_off = {};

    /// Why there is no solution, with the way round that it may name.
    std::optional< answer_reason > reason = std::nullopt;
    std::optional< walk > protected_way = std::nullopt;

    /// What is wrong with the plan by road rules that the search ignored; empty
    /// if it obeys them.
    std::optional< std::string > rule_fault = std::nullopt;

    /// The shortest without the closures, where it is measured or drawn.
    std::vector< edge_number > route_before = {};

    /// The routes of the other named terminals, and the ways back.
    std::vector< answer > further_trips = {};
    bool is_way_back = false;
    std::vector< vertex_number > without_route = {}; // of the areas

    /// Where long ways round stay open: the part that the proofs speak of,
    /// and the shortest such way.
    std::shared_ptr< const edge_area > study_area = nullptr;
    std::optional< walk > way_round = std::nullopt;

    /// The shortest that the closures which exist already leave open.
    std::optional< walk > way_round_before = std::nullopt;

    /// In a ranking by diversion cost: that of the cut's one `answer_for`.
    std::optional< ranking_row > diversion = std::nullopt;

    double ranked_cost() const
    {
        return (diversion ? diversion->cost : cost).value();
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
        return kind == result_kind::paths ? found.route : found.cut;
    }
};

std::string_view status_name(answer_status status);
std::string_view reason_name(answer_reason reason);

/// The vertices along an answer's route; empty without a solution.
std::vector< vertex_number > route_vertices(
    const network& net, const answer& found);

/// For people: the shortest by distance, where there is geometry.
inline const std::vector< edge_number >& shown_route(const answer& trip)
{
    return trip.by_distance ? trip.by_distance->edges : trip.route;
}

/// The answer itself, and its further trips.
std::vector< const answer* > trips_of(const answer& found);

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

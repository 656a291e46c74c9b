// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_RESULTS_HPP
#define NETWORK_DIVERSION_NETWORK_RESULTS_HPP

#include "network/network.hpp"

#include <boost/graph/diversion_status.hpp>

#include <boost/graph/diversion_reason.hpp>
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
};

/// The vertices that closures leave without a way in, or out.
struct cut_off_vertices
{
    std::vector< vertex_number > unreachable;
    std::vector< vertex_number > trapped;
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
};

/// The diversion through one edge.
struct ranking_row
{
    edge_number edge;
    answer_status status;
    std::optional< double > cost;
    std::optional< double > lower_bound;
};

enum class result_kind
{
    network, ///< no query: the network alone
    diversions,
    paths,
    cuts
};

struct results
{
    result_kind kind = result_kind::network;
    std::string_view subject; // such as "odd path"
    bool from_table = false;
    std::optional< double > budget;
    std::vector< answer > answers;

    // For cuts.
    std::vector< ranking_row > ranking; // cheapest first
    bool is_complete = true; // proved: no cheaper cut is missing
    bool is_exact = true; // by the planar algorithm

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

struct edge_role
{
    edge_number edge;
    std::string_view role; // "cut", "kept" or "route"
};

/// Each edge of an answer once: the cut, the asked edge, then the route.
std::vector< edge_role > edge_roles(const answer& found);

} // namespace diversion

#endif

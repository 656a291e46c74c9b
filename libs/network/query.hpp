// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_QUERY_HPP
#define NETWORK_DIVERSION_NETWORK_QUERY_HPP

#include "network/area.hpp"
#include "network/network.hpp"

#include <optional>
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

/// A query's sources, or its targets.
struct terminal_list
{
    std::vector< terminal > named;
    std::vector< area > areas = {};
    std::vector< vertex_number > in_areas = {};
    bool one_suffices = false; // that keeps a route

    bool is_single() const { return named.size() == 1 && in_areas.empty(); }

    /// Those that need a route in any case.
    std::vector< vertex_number > named_vertices() const;

    /// The named ones, and then the others.
    std::vector< vertex_number > all() const;

    vertex_number front() const
    {
        return named.empty() ? in_areas.front() : named.front().vertex;
    }
    std::optional< pick > front_pick() const
    {
        return named.empty() ? std::nullopt : named.front().picked;
    }
};

struct query
{
    terminal_list sources;
    terminal_list targets;
    std::optional< edge_number > edge = std::nullopt;
    std::optional< vertex_number > via = std::nullopt;

    /// The other direction of a road, if traffic may take either.
    std::optional< edge_number > opposite_edge = std::nullopt;
    std::optional< pick > edge_pick = std::nullopt;

    /// For traffic from the targets to the sources, if that is diverted too.
    std::optional< edge_number > return_edge = std::nullopt;
    std::optional< edge_number > opposite_return_edge = std::nullopt;

    bool keeps_access = false;

    static query between(vertex_number source, vertex_number target)
    {
        return { { { { source } } }, { { { target } } } };
    }

    bool has_one_pair() const
    {
        return sources.is_single() && targets.is_single();
    }
    bool has_areas() const
    {
        return !sources.in_areas.empty() || !targets.in_areas.empty();
    }
    std::vector< vertex_number > terminals() const;

    /// That of the traffic on its way back.
    query reversed() const;
};

} // namespace diversion

#endif

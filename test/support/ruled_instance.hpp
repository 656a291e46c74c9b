// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef TEST_SUPPORT_RULED_INSTANCE_HPP
#define TEST_SUPPORT_RULED_INSTANCE_HPP

#include "support/instance.hpp"

// Problems with turn rules and several terminals, and slow answers to them that
// share no code with the library.

namespace testing
{

/// Edges in a row, which the route may not take; or nobody may.
struct plain_rule
{
    edge_set edges;
    bool binds_all;
};

struct plain_query
{
    std::vector< std::size_t > sources;
    std::vector< std::size_t > targets;
    edge_set kept;

    /// They need no route, and may have no way round.
    std::vector< std::size_t > spared_sources = {};
    std::vector< std::size_t > spared_targets = {};

    bool any_source = false;
};

struct ruled_instance : instance
{
    std::vector< plain_rule > rules = {};
    bool never_turns_round = false;
    std::vector< plain_query > queries = {};
    edge_set closed = {};
    edge_set protect = {};
};

std::ostream& operator<<(std::ostream& out, const ruled_instance& problem);

/// A small town with one-way streets if it is directed, and one plain query.
ruled_instance random_map(
    unsigned seed, bool is_directed, std::size_t most_vertices);

/// Bans each turn from an edge that ends at the vertex.
void add_barrier(ruled_instance& problem, std::size_t vertex, bool is_solid);

/// Minor roads, barriers, banned turns, and bans on runs of up to that length.
void add_random_rules(ruled_instance& problem, std::size_t longest_run);

/// Further terminals, candidates and queries, and closed and protected edges.
void vary_queries(ruled_instance& problem);

/// The same problem with its edges, terminals and candidates in another order,
/// and without directions, the edges' ends swapped.
ruled_instance reordered(ruled_instance problem);

/// A walk of the fewest edges from any of some vertices to any of others.
std::optional< edge_set > find_walk(const ruled_instance& problem,
    const std::vector< std::size_t >& from,
    const std::vector< std::size_t >& to, const edge_set& closed,
    bool is_route);

/// Where a route ends; nothing if it may not be driven.
std::optional< std::size_t > end_of_route(
    const ruled_instance& problem, std::size_t start, const edge_set& route);

/// `kept` has an edge for each query.
bool is_plan(
    const ruled_instance& problem, const edge_set& kept, const edge_set& cut);

maybe_cost exhaustive_plan(const ruled_instance& problem);

/// The cuts of all plans that close nothing that they could leave open.
std::vector< edge_set > minimal_plans(const ruled_instance& problem);

} // namespace testing

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_INSTANCE_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_INSTANCE_HPP

#include <cstddef>
#include <limits>
#include <optional>
#include <ostream>
#include <random>
#include <utility>
#include <vector>

// Problems in plain numbers, and slow answers to them that share no code with
// the library.

namespace testing
{

using edge_set = std::vector< std::size_t >;
using maybe_cost = std::optional< long >;

constexpr long blocked = std::numeric_limits< long >::max();

struct plain_edge
{
    std::size_t u;
    std::size_t v;
    long weight;
    bool marked = false;
};

struct instance
{
    std::size_t vertex_count = 0;
    std::vector< plain_edge > edges;
    std::size_t s = 0;
    std::size_t t = 0;
    std::size_t b = 0;
    unsigned seed = 0;
    bool is_directed = false;
    std::vector< std::pair< double, double > > positions
        = {}; // of a grid or a Delaunay graph
};

std::ostream& operator<<(std::ostream& out, const instance& problem);

struct instance_shape
{
    std::size_t most_vertices = 9;
    std::size_t most_edges = 16;
    bool allows_parallel = true;
    std::size_t fewest_vertices = 1;
};

/// A multigraph with loops, ties, zeros and now and then a blocked edge.
instance random_instance(unsigned seed, const instance_shape& shape = {});

/// A Delaunay graph with some edges removed and some doubled.
instance random_planar_instance(unsigned seed, std::size_t vertex_count);

/// With weights up to 1000, and no query.
instance grid_instance(std::size_t side, unsigned seed);

/// A plane network with short overpasses.
instance with_overpasses(unsigned seed, std::size_t vertex_count);

/// Arc 2e is edge e, and arc 2e + 1 its opposite.
instance symmetric(const instance& roads);

inline instance directed(instance problem)
{
    problem.is_directed = true;
    return problem;
}

void randomise_query(instance& problem, std::mt19937& random);
instance with_marks(instance problem, bool on_every_edge);

/// The cheapest simple s-t path with that parity of marked edges.
maybe_cost exhaustive_path(
    const instance& problem, bool odd, std::optional< std::size_t > via = {});
maybe_cost exhaustive_diversion(const instance& problem);

long cost_of(const instance& problem, const edge_set& edges);
bool is_simple_path(const instance& problem, const edge_set& path, bool odd);
bool connects(const instance& problem, const edge_set& removed);
bool is_diversion(const instance& problem, const edge_set& cut);
bool is_minimal_cut(const instance& problem, const edge_set& cut);

} // namespace testing

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_PLANE_FAMILIES_HPP
#define NETWORK_DIVERSION_NETWORK_PLANE_FAMILIES_HPP

#include <boost/polygon/voronoi.hpp>

#include <cmath>
#include <cstdint>
#include <random>
#include <unordered_set>

namespace diversion
{

// The paper's families, with nothing but Boost, so that the library's tests can
// use them too. Each calls `add_point(x, y)` for the vertices 0, 1, ... and
// `add_edge(u, v, weight)`.

// The standard fixes the engine's output but not that of its distributions.
inline double random_weight(std::mt19937_64& random)
{
    return std::ldexp(static_cast< double >(random() >> 11), -53) * 1000;
}

template < typename AddPoint, typename AddEdge >
void generate_grid(std::uint32_t side, std::uint64_t seed, AddPoint add_point,
    AddEdge add_edge)
{
    std::mt19937_64 random(seed);
    for (std::uint32_t row = 0; row < side; ++row)
        for (std::uint32_t column = 0; column < side; ++column)
        {
            const std::uint32_t vertex = row * side + column;
            add_point(
                static_cast< double >(column), static_cast< double >(row));
            if (column + 1 < side)
                add_edge(vertex, vertex + 1, random_weight(random));
            if (row + 1 < side)
                add_edge(vertex, vertex + side, random_weight(random));
        }
}

template < typename AddPoint, typename AddEdge >
void generate_delaunay(std::uint64_t point_count, std::uint64_t seed,
    AddPoint add_point, AddEdge add_edge)
{
    constexpr int coordinate_bits = 30;
    std::mt19937_64 random(seed);

    boost::polygon::default_voronoi_builder builder;
    for (std::unordered_set< std::uint64_t > taken; taken.size() < point_count;)
    {
        const std::uint64_t bits = random() >> (64 - 2 * coordinate_bits);
        if (!taken.insert(bits).second)
            continue;
        const auto x = static_cast< std::int32_t >(bits >> coordinate_bits);
        const auto y = static_cast< std::int32_t >(
            bits % (std::uint64_t(1) << coordinate_bits));
        builder.insert_point(x, y);
        add_point(
            std::ldexp(x, -coordinate_bits), std::ldexp(y, -coordinate_bits));
    }

    boost::polygon::voronoi_diagram< double > diagram;
    builder.construct(&diagram);
    for (const auto& border : diagram.edges())
    {
        const auto near
            = static_cast< std::uint32_t >(border.cell()->source_index());
        const auto far = static_cast< std::uint32_t >(
            border.twin()->cell()->source_index());
        if (near < far)
            add_edge(near, far, random_weight(random));
    }
}

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/generators.hpp"

#include "network/geometry.hpp"

#include <boost/polygon/voronoi.hpp>

#include <random>
#include <stdexcept>
#include <unordered_set>

namespace diversion
{

namespace
{

// The standard fixes the engine's output but not that of its distributions.
double random_weight(std::mt19937_64& random)
{
    return std::ldexp(static_cast< double >(random() >> 11), -53) * 1000;
}

network numbered_vertices(double vertex_count, double edge_count)
{
    if (edge_count > max_network_size)
        throw std::length_error("that network would have more than "
            + std::to_string(max_network_size) + " edges, which is the limit");
    network net;
    net.weight_column = "weight";
    net.edges.reserve(static_cast< std::size_t >(edge_count));
    for (vertex_number vertex = 0; vertex < vertex_count; ++vertex)
        net.vertices.intern(std::to_string(vertex));
    return net;
}

} // namespace

network make_grid(std::uint64_t side, std::uint64_t seed)
{
    const auto length = static_cast< double >(side);
    network net = numbered_vertices(length * length, 2 * length * (length - 1));
    std::mt19937_64 random(seed);
    const auto width = static_cast< vertex_number >(side);
    for (vertex_number row = 0; row < width; ++row)
        for (vertex_number column = 0; column < width; ++column)
        {
            const vertex_number vertex = row * width + column;
            net.positions.push_back(
                { static_cast< double >(column), static_cast< double >(row) });
            if (column + 1 < width)
                net.edges.push_back(
                    { vertex, vertex + 1, random_weight(random) });
            if (row + 1 < width)
                net.edges.push_back(
                    { vertex, vertex + width, random_weight(random) });
        }
    return net;
}

network make_delaunay(std::uint64_t point_count, std::uint64_t seed)
{
    constexpr int coordinate_bits = 30;
    const auto count = static_cast< double >(point_count);
    network net = numbered_vertices(count, 3 * count);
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
        net.positions.push_back({ std::ldexp(x, -coordinate_bits),
            std::ldexp(y, -coordinate_bits) });
    }

    boost::polygon::voronoi_diagram< double > diagram;
    builder.construct(&diagram);
    for (const auto& border : diagram.edges())
    {
        const auto near
            = static_cast< vertex_number >(border.cell()->source_index());
        const auto far = static_cast< vertex_number >(
            border.twin()->cell()->source_index());
        if (near < far)
            net.edges.push_back({ near, far, random_weight(random) });
    }
    return net;
}

void weigh_by_inverse_length(network& generated)
{
    for (link& edge : generated.edges)
        edge.weight = 1
            / length_of({ generated.positions[edge.source],
                generated.positions[edge.target] });
}

} // namespace diversion

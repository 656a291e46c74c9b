// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/generators.hpp"

#include "network/geometry.hpp"
#include "network/plane_families.hpp"

#include <stdexcept>

namespace diversion
{

namespace
{

auto point_adder(network& net)
{
    return [&net](double x, double y) { net.positions.push_back({ x, y }); };
}

auto edge_adder(network& net)
{
    return [&net](vertex_number u, vertex_number v, double weight) {
        net.edges.push_back({ u, v, weight });
    };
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
    generate_grid(static_cast< std::uint32_t >(side), seed, point_adder(net),
        edge_adder(net));
    return net;
}

network make_delaunay(std::uint64_t point_count, std::uint64_t seed)
{
    const auto count = static_cast< double >(point_count);
    network net = numbered_vertices(count, 3 * count);
    generate_delaunay(point_count, seed, point_adder(net), edge_adder(net));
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

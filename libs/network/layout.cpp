// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/layout.hpp"

#include "network/network_graph.hpp"

#include <boost/graph/breadth_first_search.hpp>

#include <algorithm>
#include <random>

// Stress minimisation by stochastic gradient descent (Zheng, Pawar and
// Goodman). BGL's Kamada-Kawai layout needs a connected graph and has no step
// limit.

namespace diversion
{

namespace
{

struct spring
{
    vertex_number a;
    vertex_number b;
    double length;
};

std::vector< spring > springs_between_all(const network& net)
{
    const network_graph g(net, net.all_edges());
    const double between_components = std::sqrt(net.vertices.size()) + 1;

    std::vector< spring > springs;
    std::vector< unsigned > hops(net.vertices.size());
    std::vector< boost::default_color_type > colors(hops.size());
    for (vertex_number a = 0; a < hops.size(); ++a)
    {
        std::fill(hops.begin(), hops.end(), 0);
        boost::queue< vertex_number > queue;
        boost::breadth_first_search(g, a, queue,
            boost::make_bfs_visitor(
                boost::record_distances(hops.data(), boost::on_tree_edge())),
            colors.data());
        for (vertex_number b = 0; b < a; ++b)
            springs.push_back(
                { a, b, hops[b] == 0 ? between_components : hops[b] });
    }
    return springs;
}

void relax(const spring& pair, double rate, std::vector< point >& places)
{
    point& a = places[pair.a];
    point& b = places[pair.b];
    const double distance = std::max(1e-9, std::hypot(a.x - b.x, a.y - b.y));
    const double share = std::min(1.0, rate / (pair.length * pair.length))
        * (distance - pair.length) / (2 * distance);
    const point shift = { share * (a.x - b.x), share * (a.y - b.y) };
    a = { a.x - shift.x, a.y - shift.y };
    b = { b.x + shift.x, b.y + shift.y };
}

} // namespace

std::vector< point > compute_layout(const network& net)
{
    constexpr int sweeps = 30;
    constexpr double final_rate = 0.05;
    std::vector< spring > springs = springs_between_all(net);
    double longest = 1;
    for (const spring& pair : springs)
        longest = std::max(longest, pair.length);

    std::vector< point > places;
    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
        places.push_back({ std::cos(vertex), std::sin(vertex) });
    std::mt19937_64 random(net.vertices.size());
    for (int sweep = 0; sweep <= sweeps; ++sweep)
    {
        std::shuffle(springs.begin(), springs.end(), random);
        const double rate = longest * longest
            * std::pow(
                final_rate / (longest * longest), double(sweep) / sweeps);
        for (const spring& pair : springs)
            relax(pair, rate, places);
    }
    return places;
}

} // namespace diversion

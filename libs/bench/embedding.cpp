// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <lemon/planarity.h>
#include <lemon/smart_graph.h>

#include <numeric>

namespace diversion::bench
{

namespace
{

void add_ring(graph& g, std::size_t first, std::size_t size)
{
    for (std::size_t step = 0; step < size; ++step)
        add_edge(first + step, first + (step + 1) % size, g);
}

void make_cycle(graph& g) { add_ring(g, 0, num_vertices(g)); }

void make_wheel(graph& g)
{
    add_ring(g, 1, num_vertices(g) - 1);
    for (std::size_t rim = 1; rim < num_vertices(g); ++rim)
        add_edge(0, rim, g);
}

void make_prism(graph& g)
{
    const std::size_t half = num_vertices(g) / 2;
    add_ring(g, 0, half);
    add_ring(g, half, half);
    for (std::size_t rung = 0; rung < half; ++rung)
        add_edge(rung, half + rung, g);
}

// The generator numbers the points as it draws them, so they come shuffled.
void make_triangulation(graph& g)
{
    for (const link& ends : make_delaunay(num_vertices(g), 1).edges)
        add_edge(ends.source, ends.target, g);
}

/// Filling empty lists is part of the work; making and freeing them is not.
double embedding_seconds(const graph& g)
{
    embedding lists(num_vertices(g));
    return seconds(
        [&]
        {
            if (!boost::left_right_planarity_test(g, lists.data()))
                throw std::runtime_error("a planar graph was refused");
        });
}

void compare_with_lemon()
{
    const network net = make_grid(1000, 1);
    const test_bed bed(net);
    lemon::SmartGraph theirs;
    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
        theirs.addNode();
    for (const link& ends : net.edges)
        theirs.addEdge(
            lemon::SmartGraph::nodeFromId(static_cast< int >(ends.source)),
            lemon::SmartGraph::nodeFromId(static_cast< int >(ends.target)));

    std::vector< double > flat_ratios;
    std::vector< double > list_ratios;
    while (flat_ratios.size() < 9)
    {
        const double unit = seconds(
            [&]
            {
                if (!lemon::PlanarEmbedding< lemon::SmartGraph >(theirs).run(
                        false))
                    throw std::runtime_error("LEMON refused the grid");
            });
        boost::flat_planar_embedding< graph > flat;
        flat_ratios.push_back(
            seconds([&] { boost::left_right_planarity_test(bed.g, flat); })
            / unit);
        list_ratios.push_back(embedding_seconds(bed.g) / unit);
    }
    print_at_most("Embedding the grid into a `flat_planar_embedding`, against "
                  "LEMON's `PlanarEmbedding`",
        median(flat_ratios), 0.7);
    print_row({ "The same into a vector for each vertex",
        figure(median(list_ratios)), "", "" });
}

} // namespace

void embedding_section(const settings&)
{
    print_target_header();
    compare_with_lemon();
    for (const auto& [name, make] : { std::pair("prism", &make_prism),
             std::pair("wheel", &make_wheel), std::pair("cycle", &make_cycle),
             std::pair("shuffled Delaunay graph", &make_triangulation) })
    {
        graph small(100'000);
        graph large(1'000'000);
        make(small);
        make(large);
        std::vector< double > ratios(7);
        std::generate(ratios.begin(), ratios.end(),
            [&]
            { return embedding_seconds(large) / embedding_seconds(small); });
        print_at_most(std::string("Embedding a ") + name
                + ": 1,000,000 vertices against 100,000",
            median(ratios), 20);
    }
}

} // namespace diversion::bench

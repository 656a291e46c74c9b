// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/network_diversion.hpp>

namespace diversion::bench
{

void cuts_section(const settings& given)
{
    print_target_header();
    const auto rank = [](test_bed& bed, const embedding& lists,
                          const test_bed::question& asked,
                          const boost::diverse_cuts_options< double >& options)
    {
        boost::diverse_cuts(bed.g, lists.data(), asked.s, asked.t,
            get(boost::edge_weight, bed.g), get(boost::vertex_index, bed.g),
            options);
    };

    test_bed grid(make_grid(1000, 1));
    const embedding grid_lists = grid.planar_embedding();
    boost::diverse_cuts_options< double > top_twenty;
    top_twenty.top = 20;
    print_at_most(
        "The 20 cheapest cuts of the grid on one thread, in Dijkstras",
        in_dijkstras(grid.g, 9,
            [&]
            { rank(grid, grid_lists, grid.random_question(), top_twenty); }),
        20);

    test_bed roads(load(given.data / "roads/california.in"));
    const embedding road_lists = roads.planar_embedding();
    const test_bed::question asked = roads.random_question();
    boost::diverse_cuts_options< double > two_threads;
    two_threads.threads = 2;
    const double ranking
        = seconds([&] { rank(roads, road_lists, asked, two_threads); });
    const double one_by_one = seconds(
        [&]
        {
            for (const edge b : boost::make_iterator_range(edges(roads.g)))
            {
                std::vector< edge > cut;
                boost::network_diversion(roads.g, road_lists.data(), asked.s,
                    asked.t, b, std::back_inserter(cut));
            }
        });
    print_at_most("The full ranking of California on two threads, against one "
                  "call an edge",
        ranking / one_by_one, 0.2);
}

} // namespace diversion::bench

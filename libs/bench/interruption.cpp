// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"
#include "network/network_graph.hpp"

#include <boost/graph/directed_network_diversion.hpp>

namespace diversion::bench
{

/// Each street of the grid runs both ways, at a weight of its own.
void interruption_section(const settings&)
{
    using clock = std::chrono::steady_clock;
    using span = std::chrono::duration< double >;
    constexpr int runs = 5;
    network net = make_grid(700, 1);
    for (const link& e : make_grid(700, 2).edges)
        net.edges.push_back({ e.target, e.source, e.weight });
    test_bed bed(net);
    const arc_graph g(network_graph(net, net.all_edges()));

    std::vector< double > units;
    std::vector< double > waits;
    std::vector< double > early;
    for (int run = 0; run < runs; ++run)
    {
        const test_bed::question asked = bed.random_question();
        boost::nonplanar_diversion_options< double > options;
        const auto solve = [&]
        {
            std::vector< directed_link > cut;
            return boost::directed_network_diversion(g, asked.s, asked.t,
                directed_link::forwards(asked.b_number),
                std::back_inserter(cut), g.cut_weights(),
                get(boost::vertex_index, g), options)
                .cost.value();
        };
        units.push_back(dijkstra_seconds(bed.g, bed.random));
        waits.push_back(0);
        clock::time_point last = clock::now();
        options.interrupted = [&]
        {
            const clock::time_point before = std::exchange(last, clock::now());
            waits.back() = std::max(waits.back(), span(last - before).count());
            return false;
        };
        const double usual = solve();
        options.interrupted();

        options = {};
        options.effort = HUGE_VAL;
        options.time_limit = span(1);
        early.push_back(solve() / usual);
    }
    print_target_header();
    print_at_most("The longest wait for a poll on a directed 700 x 700 grid, "
                  "in Dijkstras on it",
        quantile(waits, 1) / median(units), 4);
    print_row({ "Its cost after one second, against that of the default "
                "effort: the median",
        figure(median(early)), "", "" });
}

} // namespace diversion::bench

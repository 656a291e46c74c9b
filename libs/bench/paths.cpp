// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "bench/relabelled_bases.hpp"
#include "network/generators.hpp"

#include <boost/graph/parity_shortest_paths.hpp>
#include <boost/graph/shortest_odd_path.hpp>
#include <boost/graph/simple_path_solver.hpp>

namespace diversion::bench
{

namespace
{

namespace engine = boost::diversion_detail;

/// The paper's odd-path table, with the same queries for both ways to keep
/// bases.
void compare_bases(
    const std::string& name, const network& net, const std::string& paper)
{
    test_bed bed(net);
    const engine::numbered_graph numbered(
        bed.g, get(boost::vertex_index, bed.g));
    const auto costs
        = engine::read_weights(numbered, get(boost::edge_weight, bed.g));
    std::vector< double > relabelling;
    std::vector< double > union_find;
    for (int run = 0; run < 101; ++run)
    {
        const test_bed::question asked = bed.random_question();
        const auto milliseconds = [&](auto bases)
        {
            return 1000
                * seconds(
                    [&]
                    {
                        engine::path_workspace< double, decltype(bases) >
                            memory;
                        engine::prepared_paths< double >(numbered.flat(), costs)
                            .by_parity(
                                memory, numbered.number(asked.s),
                                numbered.number(asked.t),
                                [](engine::index) { return true; }, true);
                    });
        };
        // The second search of a query finds the caches warm, so they take
        // turns.
        if (run % 2 == 0)
            relabelling.push_back(milliseconds(relabelled_bases()));
        union_find.push_back(milliseconds(engine::union_find()));
        if (run % 2 != 0)
            relabelling.push_back(milliseconds(relabelled_bases()));
    }
    print_row({ name, std::to_string(num_vertices(bed.g)),
        std::to_string(num_edges(bed.g)), figure(median(relabelling)),
        figure(median(union_find)), paper });
}

double short_query_seconds(std::size_t size)
{
    graph chain(size);
    for (std::size_t vertex = 1; vertex < size; ++vertex)
        add_edge(vertex - 1, vertex, 1, chain);
    const auto solver = boost::make_simple_path_solver(chain);
    decltype(solver)::workspace memory;
    std::vector< edge > path;
    return median_seconds(5,
        [&]
        {
            path.clear();
            for (std::size_t vertex = 1; vertex <= 40'000; ++vertex)
                solver.odd_path(
                    memory, vertex - 1, vertex, std::back_inserter(path));
        });
}

} // namespace

void paths_section(const settings& given)
{
    print_target_header();
    for (const std::filesystem::path file :
        { "roads/north-america.in", "musae-github.in" })
    {
        test_bed bed(load(given.data / file));
        print_at_most(
            "`shortest_odd_path` on " + file.stem().string() + ", in Dijkstras",
            in_dijkstras(bed.g, 101,
                [&]
                {
                    const test_bed::question asked = bed.random_question();
                    std::vector< edge > path;
                    boost::shortest_odd_path(
                        bed.g, asked.s, asked.t, std::back_inserter(path));
                }),
            1.5);
        std::vector< double > odd(num_vertices(bed.g));
        std::vector< double > even(num_vertices(bed.g));
        print_at_most("`parity_shortest_paths` on " + file.stem().string()
                + ", in Dijkstras",
            in_dijkstras(bed.g, 31,
                [&]
                {
                    boost::parity_shortest_paths(bed.g, bed.random_question().s,
                        odd.data(), even.data());
                }),
            2.5);
    }
    print_at_most("Short prepared path queries on a chain: 1,000,000 vertices "
                  "against 100,000, for each",
        short_query_seconds(1'000'000) / short_query_seconds(100'000), 2);

    print_header({ "Graph", "n", "m", "Relabelling, ms", "Union-find, ms",
        "The paper's two, ms" });
    for (const auto& [file, paper] : { std::pair("power-bcspwr09.in", "2 / 2"),
             std::pair("roads/oldenburg.in", "6 / 5"),
             std::pair("roads/san-joaquin.in", "22 / 18"),
             std::pair("roads/california.in", "21 / 18"),
             std::pair("musae-github.in", "125 / 123"),
             std::pair("roads/north-america.in", "") })
        compare_bases(
            std::filesystem::path(file).stem(), load(given.data / file), paper);
    for (const auto& [size, paper] :
        { std::pair(50'000, "106 / 96"), std::pair(100'000, "219 / 205"),
            std::pair(150'000, "346 / 315"), std::pair(200'000, "476 / 449") })
        compare_bases("Delaunay", make_delaunay(size, 1), paper);
}

} // namespace diversion::bench

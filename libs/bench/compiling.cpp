// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"

#include <fstream>

namespace diversion::bench
{

void compiling_section(const settings& given)
{
    const std::filesystem::path dijkstra = given.scratch / "dijkstra.cpp";
    std::ofstream(dijkstra) << R"(#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <iostream>
int main()
{
    using namespace boost;
    adjacency_list< vecS, vecS, directedS, no_property, property< edge_weight_t, int > > g;
    add_edge(0, 1, 3, g);
    std::vector< int > distances(2);
    dijkstra_shortest_paths(g, 0, distance_map(distances.data()));
    std::cout << distances[1];
})";
    const auto compile
        = [&](const std::string& source, const std::string& option)
    {
        const std::filesystem::path object = given.scratch / "program.o";
        std::filesystem::remove(object);
        const double time
            = run_process({ COMPILER_PATH, "-O2", option, "-I", SOURCE_FOLDER,
                              "-c", source, "-o", object },
                given.scratch / "log")
                  .seconds;
        if (!std::filesystem::exists(object))
            throw std::runtime_error(source + " did not compile");
        return time;
    };
    const auto ratio = [&](const std::string& option)
    {
        std::vector< double > ratios(3);
        std::generate(ratios.begin(), ratios.end(),
            [&]
            {
                return compile(SOURCE_FOLDER
                           "/example/directed_network_diversion.cpp",
                           option)
                    / compile(dijkstra, option);
            });
        return median(ratios);
    };
    print_target_header();
    print_at_most("Compiling a call of `directed_network_diversion` at `-O2` "
                  "with the compiled engine, against one of Dijkstra",
        ratio("-DBOOST_GRAPH_DIVERSION_COMPILED"), 2);
    print_row({ "The same with the headers alone",
        figure(ratio("-UBOOST_GRAPH_DIVERSION_COMPILED")), "", "" });
}

} // namespace diversion::bench

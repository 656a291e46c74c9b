// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

namespace diversion::bench
{

namespace
{

std::string generate_grid(const settings& given, std::uint64_t side)
{
    std::string file = given.scratch / "grid.csv";
    run_process({ given.command, "generate", "grid", std::to_string(side),
                    "--seed", "1", "-o", file },
        given.scratch / "log");
    return file;
}

process_cost divert(const settings& given, const std::string& file,
    std::uint64_t side, std::mt19937_64& random)
{
    const auto below
        = [&](std::uint64_t bound) { return std::to_string(random() % bound); };
    return run_process({ given.command, "divert", file, "--json", "-s",
                           below(side * side), "-t", below(side * side),
                           "--edge-id", below(2 * side * (side - 1)) },
        given.scratch / "answer.json");
}

} // namespace

void city_map_section(const settings& given)
{
    const std::string file = given.data / "maps/porto_portugal.osm.pbf";
    const std::string page = given.scratch / "map.html";
    std::vector< double > ratios;
    double megabytes = 0;
    for (int run = 0; run < 11; ++run)
    {
        const process_cost own
            = run_process({ given.command, "info", file, "--weight", "length" },
                given.scratch / "log");
        ratios.push_back(own.seconds
            / run_process(
                { "osmium", "fileinfo", "-e", file }, given.scratch / "log")
                  .seconds);
        megabytes = std::max(megabytes, own.megabytes);
    }
    run_process(
        { given.command, "info", file, "-o", page }, given.scratch / "log");
    print_target_header();
    print_at_most(
        "`info --weight length` on Porto, against `osmium fileinfo -e`",
        median(ratios), 4);
    print_at_most("Its peak memory, in MB", megabytes, 200);
    print_at_most("Its page, in MB",
        static_cast< double >(std::filesystem::file_size(page)) / 1e6, 10);
}

void command_section(const settings& given)
{
    print_target_header();
    test_bed bed(make_grid(1000, 1));
    const std::string file = generate_grid(given, 1000);
    double megabytes = 0;
    const double ratio = in_dijkstras(bed.g, 11,
        [&]
        {
            megabytes = std::max(
                megabytes, divert(given, file, 1000, bed.random).megabytes);
        });
    print_at_most(
        "The command, from the grid's CSV file to the answer, in Dijkstras",
        ratio, 5);
    print_at_most("Its peak memory, in MB", megabytes, 600);

    const process_cost large
        = divert(given, generate_grid(given, 4000), 4000, bed.random);
    print_at_most("The command on a 4000 x 4000 grid: peak memory, in MB",
        large.megabytes, 8000);
    print_row({ "Its time, in seconds", figure(large.seconds), "", "" });
}

} // namespace diversion::bench

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"
#include "text/input_file.hpp"
#include "write/writers.hpp"

#include <fstream>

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
    return run_process(
        { given.command, "divert", file, "--json", "--threads", "1", "-s",
            below(side * side), "-t", below(side * side), "--edge-id",
            below(2 * side * (side - 1)) },
        given.scratch / "answer.json");
}

/// One overpass for 5,000 vertices, each across two to five blocks both ways.
std::string write_grid_with_overpasses(
    const settings& given, std::uint64_t side)
{
    network net = make_grid(side, 1);
    std::mt19937_64 random(side);
    for (std::uint64_t count = side * side / 5000; count != 0; --count)
    {
        const std::uint64_t from
            = random() % (side - 5) * side + random() % (side - 5);
        const std::uint64_t to
            = from + (2 + random() % 4) * side + 2 + random() % 4;
        net.edges.push_back({ static_cast< vertex_number >(from),
            static_cast< vertex_number >(to),
            static_cast< double >(random() % 1000) });
    }
    std::string file = given.scratch / "overpasses.csv";
    std::ofstream out(file);
    formats::write_edge_table(out, net);
    return file;
}

double last_cost(const settings& given)
{
    const std::string answer
        = formats::input_file(given.scratch / "answer.json").text().text;
    return std::stod(answer.substr(answer.find("\"cost\":") + 7));
}

} // namespace

void overpass_grid_section(const settings& given)
{
    constexpr int runs = 5;
    test_bed bed(make_grid(1000, 1));
    std::mt19937_64 random(bed.random());
    const std::mt19937_64 first_state = random;
    std::string file = write_grid_with_overpasses(given, 1000);
    std::vector< double > times;
    std::vector< double > costs;
    const double ratio = in_dijkstras(bed.g, runs,
        [&]
        {
            times.push_back(divert(given, file, 1000, random).seconds);
            costs.push_back(last_cost(given));
        });

    const std::string plain = generate_grid(given, 1000);
    random = first_state;
    double worst = 0;
    for (const double cost : costs)
    {
        divert(given, plain, 1000, random);
        worst = std::max(worst, 100 * (cost / last_cost(given) - 1));
    }

    file = write_grid_with_overpasses(given, 316);
    print_target_header();
    print_at_most(
        "The command on the grid with 200 overpasses, in Dijkstras", ratio, 30);
    print_at_most("Most above the plain grid's optimum, in %", worst, 2);
    print_at_most("Its time against that for a tenth of the vertices",
        median(times)
            / median_seconds(runs, [&] { divert(given, file, 316, random); }),
        15);
}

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
        ratio, 3);
    print_at_most("Its peak memory, in MB", megabytes, 280);

    const process_cost large
        = divert(given, generate_grid(given, 4000), 4000, bed.random);
    print_at_most("The command on a 4000 x 4000 grid: peak memory, in MB",
        large.megabytes, 8000);
    print_row({ "Its time, in seconds", figure(large.seconds), "", "" });
}

} // namespace diversion::bench

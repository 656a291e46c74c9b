// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

#include <nlohmann/json.hpp>

#include <fstream>
#include <iostream>

namespace diversion::bench
{

namespace
{

struct timed_table
{
    double seconds;
    double cost; // of all its answers
};

timed_table divert(const settings& given, const std::string& program,
    std::vector< std::string > words)
{
    words.insert(
        words.begin(), { program, "divert", "--json", "--threads", "1" });
    timed_table table
        = { run_process(words, given.scratch / "plans.json").seconds, 0 };
    std::ifstream plans(given.scratch / "plans.json");
    for (std::string line; std::getline(plans, line);)
        if (const nlohmann::json cost = nlohmann::json::parse(line)["cost"];
            !cost.is_null())
            table.cost += cost.get< double >();
    return table;
}

void compare(const settings& given, const std::string& name,
    const std::vector< std::string >& words, int runs)
{
    std::vector< double > times;
    double cost = 0;
    for (int run = 0; run < runs; ++run)
    {
        const timed_table before = divert(given, given.earlier, words);
        const timed_table now = divert(given, given.command, words);
        times.push_back(now.seconds / before.seconds);
        cost = now.cost / before.cost;
    }
    print_row({ name, figure(median(times)), figure(cost) });
}

std::string write_grid_of_lines(const settings& given)
{
    const network grid = make_grid(400, 1);
    std::string file = given.scratch / "lines.csv";
    std::ofstream out(file);
    out << "weight,wkt\n";
    for (const link& street : grid.edges)
    {
        const point& from = grid.positions[street.source];
        const point& to = grid.positions[street.target];
        out << street.weight << ",\"LINESTRING(" << from.x << ' ' << from.y
            << ',' << to.x << ' ' << to.y << ")\"\n";
    }
    return file;
}

} // namespace

void earlier_section(const settings& given)
{
    if (given.earlier.empty())
    {
        std::cout << "Skipped, for want of --earlier.\n";
        return;
    }
    print_header({ "Against the earlier release", "Time", "Cost" });
    for (const std::string name : { "grid.in", "grid.csv", "grid.geojson" })
    {
        const std::string file = given.scratch / name;
        const bool has_lines = name == "grid.geojson";
        run_process({ given.command, "generate", "grid",
                        has_lines ? "400" : "1000", "--seed", "1", "-o", file },
            given.scratch / "log");
        compare(given, "A planar `" + name + "`, from file to answer",
            { file, "-s", "1234", "-t", "150321", "--edge-id", "200000" }, 11);
    }
    compare(given, "A planar grid of lines that join by position",
        { write_grid_of_lines(given), "-s", "3,3", "-t", "300,300", "--edge-id",
            "200000" },
        11);
    compare(given, "roads/california.in",
        { given.data / "roads/california.in", "-s", "100", "-t", "20000",
            "--edge-id", "9000" },
        21);
    compare(given, "A `divert` on Porto, at a low effort",
        { given.data / "maps/porto_portugal.osm.pbf", "--road-rules",
            "--source-at", "-8.6291,41.1579", "--target-at", "-8.6060,41.1240",
            "--edge-at", "-8.6403,41.1472", "--effort", "0.01" },
        5);
    for (const std::string map :
        { "Helsinki.osm.pbf", "monaco.osm.gz", "moscow.osm.gz",
            "north-bayreuth.osm.gz", "andorra.osm.pbf", "baltimore.osm.pbf" })
    {
        const std::string table
            = "road-rules/" + map.substr(0, map.find('.')) + ".road-rules.csv";
        compare(given, table,
            { given.data / "maps" / map, "--road-rules", "--queries",
                given.data / ".." / table },
            1);
    }
    for (const std::string town :
        { "Anaheim_net", "berlin-mitte-center_net", "berlin-tiergarten_net" })
    {
        const std::string table = "one-way/" + town + ".one-way.csv";
        compare(given, table,
            { given.data / "tntp" / (town + ".tntp"), "--one-way", "--queries",
                given.data / ".." / table },
            3);
    }
}

} // namespace diversion::bench

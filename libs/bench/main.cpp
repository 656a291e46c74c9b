// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "cli/arguments.hpp"

#include <iostream>
#include <unistd.h>

namespace
{

using namespace diversion;
using namespace diversion::bench;

using section = std::pair< std::string, void (*)(const settings&) >;

void run_sections(const cli::arguments& args,
    const std::vector< section >& sections, const settings& given)
{
    std::vector< section > chosen;
    for (const std::string& name : args.operands())
    {
        const auto found = std::find_if(sections.begin(), sections.end(),
            [&](const section& next) { return next.first == name; });
        if (found == sections.end())
            throw cli::input_error(name + " is not a section; see --help");
        chosen.push_back(*found);
    }
    for (const auto& [name, run] : chosen.empty() ? sections : chosen)
    {
        std::cout << "\n## " << name << '\n';
        run(given);
    }
}

} // namespace

int main(int argc, char** argv)
{
    settings given;
    int status = 0;
    try
    {
        const std::vector< section > sections = { { "planar", planar_section },
            { "threads", threads_section }, { "changes", changes_section },
            { "views", views_section }, { "embedding", embedding_section },
            { "command", command_section }, { "readers", readers_section },
            { "city-map", city_map_section }, { "cuts", cuts_section },
            { "ranking", ranking_section }, { "paths", paths_section },
            { "paper", paper_section }, { "bounds", bounds_section },
            { "overpasses", overpass_section },
            { "overpass-grid", overpass_grid_section },
            { "general-cuts", general_cuts_section }, { "cbc", cbc_section },
            { "one-way", one_way_section },
            { "one-way-cbc", one_way_cbc_section },
            { "road-rules", road_rules_section },
            { "questions", questions_section }, { "access", access_section },
            { "metropolis", metropolis_section },
            { "top-cuts", top_cuts_section },
            { "time-limits", time_limits_section },
            { "compiling", compiling_section } };
        constexpr cli::option data = { "data", "FOLDER", "the real networks" };
        constexpr cli::option plot
            = { "plot", "FILE", "where the section paper draws its SVG" };
        constexpr cli::option help = { "help,h", "", "show this help" };
        const std::vector< cli::option_group > options
            = { { "Options", { data, plot, help } } };
        const cli::arguments args({ argv + 1, argv + argc }, options);
        if (args.has(help))
        {
            std::cout << "Usage: libs/bench/run [SECTION...]\nSections "
                         "(default: all):";
            for (const section& next : sections)
                std::cout << ' ' << next.first;
            std::cout << '\n' << cli::options_help(options);
            return 0;
        }
        given = { args.has(data) ? args.text(data) : SHARED_FOLDER "/data",
            COMMAND_PATH,
            std::filesystem::temp_directory_path()
                / ("network-diversion-bench-" + std::to_string(getpid())),
            args.text(plot) };
        std::filesystem::create_directory(given.scratch);
        run_sections(args, sections, given);
    }
    catch (const std::exception& error)
    {
        std::cerr << "benchmark: " << error.what() << '\n';
        status = 2;
    }
    std::error_code ignored;
    std::filesystem::remove_all(given.scratch, ignored);
    return status;
}

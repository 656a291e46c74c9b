// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "draw/svg_canvas.hpp"
#include "network/generators.hpp"
#include "write/palette.hpp"

#include <boost/graph/network_diversion.hpp>

#include <fstream>

namespace diversion::bench
{

namespace
{

struct series
{
    std::string name;
    formats::pen style;
    polyline seconds_by_size = {};
};

/// As in the paper: the embedding is given, and each query builds its dual.
std::vector< double > query_seconds(const network& net)
{
    test_bed bed(net);
    const embedding lists = bed.planar_embedding();
    std::vector< double > times(net.vertices.size() > 250'000 ? 21 : 101);
    std::generate(times.begin(), times.end(),
        [&]
        {
            const test_bed::question asked = bed.random_question();
            std::vector< edge > cut;
            return seconds(
                [&]
                {
                    boost::network_diversion(bed.g, lists.data(), asked.s,
                        asked.t, asked.b, std::back_inserter(cut));
                });
        });
    return times;
}

void measure(const std::string& name, const network& net, double paper_seconds,
    series& here, series& paper)
{
    const std::vector< double > times = query_seconds(net);
    const double size = net.vertices.size();
    print_row({ name, figure(size), figure(1000 * quantile(times, 0.25)),
        figure(1000 * median(times)), figure(1000 * quantile(times, 0.75)),
        paper_seconds > 0 ? figure(1000 * paper_seconds) : "under 5" });
    here.seconds_by_size.push_back({ size, median(times) });
    if (paper_seconds > 0)
        paper.seconds_by_size.push_back({ size, paper_seconds });
}

void plot(const std::filesystem::path& file, const std::vector< series >& all)
{
    const auto place = [](const point& value)
    {
        return point { 80 + 130 * (std::log10(value.x) - 2),
            420 - 50 * (std::log10(value.y) + 5) };
    };
    std::ofstream out(file);
    const std::string title = "Median time of one diversion, dual included";
    formats::svg_canvas canvas(out, 780, 480, title);
    canvas.text({ 80, 35 }, title, 17, "start", true);
    double size = 100;
    for (const char* label :
        { "100", "1,000", "10,000", "100,000", "1,000,000", "10,000,000" })
    {
        canvas.lines({ { place({ size, 1e-5 }), place({ size, 100 }) } },
            { "#E0E0E0", 1 });
        canvas.text({ place({ size, 1 }).x, 440 }, label, 12, "middle");
        size *= 10;
    }
    for (int exponent = -5; exponent <= 2; ++exponent)
    {
        const double time = std::pow(10, exponent);
        canvas.lines({ { place({ 100, time }), place({ 1e7, time }) } },
            { "#E0E0E0", 1 });
        canvas.text({ 72, place({ 1, time }).y + 4 },
            exponent < 0 ? figure(1000 * time) + " ms" : figure(time) + " s",
            12, "end");
    }
    canvas.text({ 405, 465 }, "vertices", 13, "middle");
    double key_y = 88;
    for (const series& next : all)
    {
        polyline line = next.seconds_by_size;
        std::transform(line.begin(), line.end(), line.begin(), place);
        canvas.lines({ line, { { 95, key_y }, { 130, key_y } } }, next.style);
        canvas.text({ 138, key_y + 4 }, next.name, 12);
        key_y += 19;
    }
    canvas.finish();
    if (!out.flush())
        throw std::runtime_error("cannot write " + file.string());
}

} // namespace

void paper_section(const settings& given)
{
    // Sides of the paper's grids, with its median times in seconds.
    const std::vector< std::pair< int, double > > grids
        = { { 10, 0 }, { 20, 0 }, { 30, 0 }, { 40, 0 }, { 50, 0.01 },
              { 60, 0.01 }, { 70, 0.02 }, { 80, 0.02 }, { 90, 0.03 },
              { 100, 0.04 }, { 200, 0.16 }, { 300, 0.38 }, { 400, 0.74 },
              { 500, 1.23 }, { 600, 1.84 }, { 700, 2.55 }, { 800, 3.50 },
              { 900, 4.71 }, { 1000, 5.81 }, { 2000, 28.88 } };
    std::vector< series > all = { { "grids, the paper (another machine)",
                                      { formats::route_color, 2, "6 4" } },
        { "Delaunay, the paper's fit (another machine)",
            { formats::cut_color, 2, "6 4" } },
        { "grids, this library", { formats::route_color, 3 } },
        { "Delaunay, this library", { formats::cut_color, 3 } } };

    print_header({ "Graph", "n", "25%, ms", "Median, ms", "75%, ms",
        "The paper's median, ms" });
    for (const auto& [side, paper] : grids)
        measure("Grid " + std::to_string(side) + " x " + std::to_string(side),
            make_grid(side, 1), paper, all[2], all[0]);
    // The paper gives its Delaunay times as a plot, with the fit n log2 n / 100
    // ms.
    for (const int size :
        { 1000, 10'000, 25'000, 50'000, 100'000, 150'000, 200'000 })
        measure("Delaunay", make_delaunay(size, 1),
            size * std::log2(size) / 100 / 1000, all[3], all[1]);
    if (!given.plot.empty())
        plot(given.plot, all);
}

} // namespace diversion::bench

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "formats/query_table.hpp"
#include "formats/table_rows.hpp"
#include "formats/writers.hpp"
#include "network/generators.hpp"

#include <boost/graph/nonplanar_network_diversion.hpp>

#include <fstream>
#include <numeric>

namespace diversion::bench
{

namespace
{

constexpr int cbc_time_limit = 40;
constexpr std::array small_networks = { "Anaheim_net",
    "berlin-mitte-center_net", "berlin-tiergarten_net", "ChicagoSketch_net" };

struct outcome
{
    double seconds = 0;
    double cost = HUGE_VAL;
    double bound = 0;
    bool is_proved = false;
};

outcome solve(
    const test_bed& bed, const test_bed::question& asked, double effort = 1)
{
    boost::nonplanar_diversion_options< double > options;
    options.effort = effort;
    options.seed = effort == 1 ? 0 : 1;
    outcome found;
    found.seconds = seconds(
        [&]
        {
            std::vector< edge > cut;
            const auto result = boost::nonplanar_network_diversion(bed.g,
                asked.s, asked.t, asked.b, std::back_inserter(cut),
                get(boost::edge_weight, bed.g), get(boost::vertex_index, bed.g),
                options);
            found.cost = result.cost.value_or(HUGE_VAL);
            found.bound = result.lower_bound.value_or(HUGE_VAL);
            found.is_proved
                = result.status != boost::diversion_status::feasible;
        });
    return found;
}

bool is_no_dearer(double cost, double other)
{
    return cost <= other * (1 + 1e-7);
}

std::string share(std::size_t part, std::size_t whole)
{
    return std::to_string(part) + " of " + std::to_string(whole);
}

/// Random queries that have a solution, against a longer search from another
/// seed.
void measure(const std::filesystem::path& file, const std::string& weight,
    std::size_t count, double long_effort)
{
    test_bed bed(load(file, weight));
    std::vector< double > times;
    std::vector< double > gaps;
    std::size_t proved = 0;
    std::size_t unbeaten = 0;
    double worst = 1;
    while (times.size() < count)
    {
        const test_bed::question asked = bed.random_question();
        const outcome found = solve(bed, asked);
        if (std::isinf(found.cost))
            continue;
        const double best = found.is_proved
            ? found.cost
            : solve(bed, asked, long_effort).cost;
        times.push_back(found.seconds);
        gaps.push_back(
            found.is_proved ? 0 : 100 * (1 - found.bound / found.cost));
        proved += found.is_proved ? 1 : 0;
        unbeaten += is_no_dearer(found.cost, best) ? 1 : 0;
        worst = std::max(worst, found.cost / best);
    }
    print_row({ file.stem(), figure(median(times)), figure(quantile(times, 1)),
        share(proved, count), figure(median(gaps)), share(unbeaten, count),
        figure(100 * (worst - 1)) });
}

outcome solve_with_cbc(
    const settings& given, const network& net, const test_bed::question& asked)
{
    const std::filesystem::path model = given.scratch / "model.lp";
    const std::filesystem::path solution = given.scratch / "solution.txt";
    std::filesystem::remove(solution);
    {
        std::ofstream out(model);
        formats::write_lp(out, net,
            { static_cast< vertex_number >(asked.s),
                static_cast< vertex_number >(asked.t), asked.b_number, {} },
            {});
    }
    outcome found;
    found.seconds
        = run_process({ "cbc", model, "seconds", std::to_string(cbc_time_limit),
                          "solve", "solution", solution },
            given.scratch / "log")
              .seconds;
    std::string verdict;
    if (!std::getline(std::ifstream(solution), verdict))
        throw std::runtime_error("CBC wrote no solution file");
    const bool is_infeasible = verdict.find("nfeasible") != std::string::npos;
    found.is_proved = is_infeasible || formats::starts_with(verdict, "Optimal");
    if (!is_infeasible && verdict.find("no integer") == std::string::npos)
        found.cost = std::stod(verdict.substr(verdict.rfind(' ')));
    return found;
}

void race_cbc(const settings& given, const std::string& name,
    const network& net, test_bed& bed,
    const std::vector< test_bed::question >& questions)
{
    double ours = 0;
    double theirs = 0;
    std::size_t no_dearer = 0;
    std::size_t cheaper = 0;
    std::size_t cbc_proved = 0;
    for (const test_bed::question& asked : questions)
    {
        const outcome found = solve(bed, asked);
        const outcome rival = solve_with_cbc(given, net, asked);
        ours += found.seconds;
        theirs += rival.seconds;
        no_dearer += is_no_dearer(found.cost, rival.cost) ? 1 : 0;
        cheaper += is_no_dearer(rival.cost, found.cost) ? 0 : 1;
        cbc_proved += rival.is_proved ? 1 : 0;
    }
    print_row({ name, figure(ours), figure(theirs), figure(theirs / ours),
        share(no_dearer, questions.size()), std::to_string(cheaper),
        std::to_string(cbc_proved) });
}

std::vector< test_bed::question > listed_questions(
    const std::filesystem::path& table, const network& net, const test_bed& bed)
{
    std::vector< test_bed::question > questions;
    for (const formats::named_query& named :
        formats::read_query_table(formats::read_source(table)))
    {
        const auto vertex = [&](const std::string& name)
        { return net.vertices.find(name).value(); };
        const std::array ends = { vertex(named.edge_ends->first),
            vertex(named.edge_ends->second) };
        const auto b = std::find_if(net.edges.begin(), net.edges.end(),
            [&](const link& next)
            {
                return std::minmax(next.source, next.target)
                    == std::minmax(ends[0], ends[1]);
            });
        questions.push_back({ vertex(named.source), vertex(named.target),
            boost::edge(ends[0], ends[1], bed.g).first,
            static_cast< edge_number >(b - net.edges.begin()) });
    }
    return questions;
}

} // namespace

void overpass_section(const settings& given)
{
    print_header({ "Network", "Median, s", "Longest, s", "Proved optimal",
        "Median gap, %", "Not beaten by a longer search", "Most above it, %" });
    for (const std::string name : small_networks)
        measure(given.data / "tntp" / (name + ".tntp"), "", 30, 10);
    measure(given.data / "roads/oldenburg.in", "", 10, 5);
    measure(given.data / "tntp/Goldcoast_network_2016_01.tntp", "", 10, 5);
    measure(given.data / "roads/maisons-laffitte.graphml", "length", 10, 5);
    measure(given.data / "tntp/Philadelphia_net.tntp", "", 10, 5);
}

void cbc_section(const settings& given)
{
    print_header({ "Queries", "This library, s", "CBC, s", "Times as fast",
        "Cost equal or lower", "Lower", "Proved by CBC" });
    for (const std::string name : small_networks)
    {
        const network net = load(given.data / "tntp" / (name + ".tntp"));
        test_bed bed(net);
        race_cbc(given, name, net, bed,
            listed_questions(
                given.data / "../cases" / (name + ".divert.csv"), net, bed));
    }
    for (const int side : { 10, 20 })
    {
        const network net = make_grid(side, 1);
        test_bed bed(net);
        std::vector< test_bed::question > questions(5);
        std::generate(questions.begin(), questions.end(),
            [&] { return bed.random_question(); });
        race_cbc(given,
            "Grid " + std::to_string(side) + " x " + std::to_string(side), net,
            bed, questions);
    }
}

} // namespace diversion::bench

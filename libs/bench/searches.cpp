// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"
#include "plan/planner.hpp"
#include "read/tables/query_table.hpp"
#include "text/input_file.hpp"
#include "text/table_rows.hpp"
#include "write/writers.hpp"

#include <boost/graph/general_diverse_cuts.hpp>

#include <fstream>
#include <numeric>

// The general solver, with directions and without.

namespace diversion::bench
{

namespace
{

constexpr int cbc_time_limit = 40;

struct road_network
{
    const char* file;
    const char* weight;
    std::size_t queries;
    double long_effort;
    bool has_directions = true;

    network load(const settings& given, bool one_way) const
    {
        return bench::load(given.data / file, weight, one_way);
    }
    std::string name() const
    {
        return std::filesystem::path(file).stem().stem();
    }
};

constexpr std::array< road_network, 9 > road_networks
    = { { { "tntp/Anaheim_net.tntp", "", 30, 5 },
        { "tntp/berlin-mitte-center_net.tntp", "", 30, 5 },
        { "tntp/berlin-tiergarten_net.tntp", "", 30, 5 },
        { "tntp/ChicagoSketch_net.tntp", "", 30, 5 },
        { "roads/oldenburg.in", "", 10, 5, false },
        { "tntp/Goldcoast_network_2016_01.tntp", "", 10, 5 },
        { "roads/maisons-laffitte.graphml", "length", 30, 5 },
        { "tntp/Philadelphia_net.tntp", "", 10, 3 },
        { "maps/porto_portugal.osm.pbf", "", 10, 3 } } };

struct outcome
{
    double seconds = 0;
    double cost = HUGE_VAL;
    double bound = 0;
    bool is_proved = false;

    /// In percent of the cost.
    double gap() const { return is_proved ? 0 : 100 * (1 - bound / cost); }
    bool is_infeasible() const { return is_proved && std::isinf(cost); }
};

outcome solve(const network& net, const query& asked, double effort = 1)
{
    search_options options;
    options.effort = effort;
    options.seed = effort == 1 ? 0 : 1;
    options.threads = effort == 1 ? 1 : 0;
    const planner plans(net, net.open_edges());
    answer found;
    const double time = seconds([&] { found = plans.divert(asked, options); });
    return { time, found.cost.value_or(HUGE_VAL),
        found.lower_bound.value_or(HUGE_VAL),
        found.status == answer_status::optimal
            || found.status == answer_status::infeasible };
}

bool is_no_dearer(double cost, double other)
{
    return cost <= other * (1 + 1e-7);
}

/// Random queries that have a solution, against a longer search from another
/// seed. With directions, the last cell compares the time with that without.
void measure(const settings& given, const road_network& roads, bool one_way)
{
    const network net = roads.load(given, one_way);
    const network two_way = roads.load(given, false);
    const edge_directory two_way_edges(two_way);
    test_bed bed(net);
    std::vector< double > times;
    std::vector< double > gaps;
    std::size_t proved = 0;
    std::size_t unbeaten = 0;
    double worst = 1;
    double two_way_time = 0;
    while (times.size() < roads.queries)
    {
        query asked = bed.random_query();
        const outcome found = solve(net, asked);
        if (found.is_infeasible())
            continue;
        const double best = found.is_proved
            ? found.cost
            : solve(net, asked, roads.long_effort).cost;
        times.push_back(found.seconds);
        gaps.push_back(found.gap());
        proved += found.is_proved ? 1 : 0;
        unbeaten += is_no_dearer(found.cost, best) ? 1 : 0;
        worst = std::max(worst, found.cost / best);
        asked.edge = two_way_edges.find(net.edge_id(*asked.edge));
        two_way_time += one_way ? solve(two_way, asked).seconds : 0;
    }
    std::vector< std::string > cells
        = { roads.name(), figure(median(times)), figure(quantile(times, 1)),
              share(proved, times.size()), figure(median(gaps)),
              share(unbeaten, times.size()), figure(100 * (worst - 1)) };
    if (one_way)
        cells.push_back(figure(
            std::accumulate(times.begin(), times.end(), 0.0) / two_way_time));
    print_row(cells);
}

void measure_all(const settings& given, bool one_way)
{
    std::vector< std::string > names = { "Network", "Median, s", "Longest, s",
        "Proved optimal", "Median gap, %", "Not beaten by a longer search",
        "Most above it, %" };
    if (one_way)
        names.emplace_back("Time against undirected");
    print_header(names);
    for (const road_network& roads : road_networks)
        if (roads.has_directions || !one_way)
            measure(given, roads, one_way);
}

outcome solve_with_cbc(
    const settings& given, const network& net, const query& asked)
{
    const std::filesystem::path model = given.scratch / "model.lp";
    const std::filesystem::path solution = given.scratch / "solution.txt";
    std::filesystem::remove(solution);
    {
        std::ofstream out(model);
        answer unsolved;
        unsolved.asked = asked;
        formats::write_lp(out, net, unsolved, {});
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
    const network& net, const std::vector< query >& queries)
{
    double ours = 0;
    double theirs = 0;
    std::size_t no_dearer = 0;
    std::size_t cheaper = 0;
    std::size_t cbc_proved = 0;
    for (const query& asked : queries)
    {
        const outcome found = solve(net, asked);
        const outcome rival = solve_with_cbc(given, net, asked);
        ours += found.seconds;
        theirs += rival.seconds;
        no_dearer += is_no_dearer(found.cost, rival.cost) ? 1 : 0;
        cheaper += is_no_dearer(rival.cost, found.cost) ? 0 : 1;
        cbc_proved += rival.is_proved ? 1 : 0;
    }
    print_row({ name, figure(ours), figure(theirs), figure(theirs / ours),
        share(no_dearer, queries.size()), std::to_string(cheaper),
        std::to_string(cbc_proved) });
}

std::vector< query > listed_queries(
    const std::filesystem::path& table, const network& net)
{
    std::vector< query > queries;
    for (const formats::named_query& named :
        formats::read_query_table(formats::input_file(table).text()))
    {
        const auto vertex = [&](const std::string& name)
        { return net.vertices.find(name).value(); };
        const std::pair ends(
            vertex(named.edge_ends->first), vertex(named.edge_ends->second));
        const auto b = std::find_if(net.edges.begin(), net.edges.end(),
            [&](const link& next)
            {
                return std::pair(next.source, next.target) == ends
                    || (!net.is_directed
                        && std::pair(next.target, next.source) == ends);
            });
        queries.push_back(
            query::between(vertex(named.source), vertex(named.target)));
        queries.back().edge = static_cast< edge_number >(b - net.edges.begin());
    }
    return queries;
}

/// On each town that has a table of queries.
void race_cbc_on_towns(const settings& given, bool one_way)
{
    constexpr vertex_number largest_town = 1000;
    print_header({ "Queries", "This library, s", "CBC, s", "Times as fast",
        "Cost equal or lower", "Lower", "Proved by CBC" });
    for (const road_network& roads : road_networks)
    {
        const std::filesystem::path table = given.data
            / (one_way ? "../one-way" : "../cases")
            / (roads.name() + (one_way ? ".one-way.csv" : ".divert.csv"));
        if (!std::filesystem::exists(table))
            continue;
        if (const network net = roads.load(given, one_way);
            net.vertices.size() <= largest_town)
            race_cbc(given, roads.name(), net, listed_queries(table, net));
    }
}

struct bound_tally
{
    std::size_t count = 0;
    std::size_t proved = 0;
    double gaps = 0; // in percent
    double seconds = 0;
    double unit_seconds = 0; // of a Dijkstra after each query

    void add(const outcome& found, double unit)
    {
        unit_seconds += unit;
        ++count;
        proved += found.is_proved ? 1 : 0;
        gaps += found.gap();
        seconds += found.seconds;
    }
    double mean(double sum) const { return sum / static_cast< double >(count); }
    void print(const std::string& name) const
    {
        print_row({ name, share(proved, count), figure(mean(gaps)),
            figure(mean(seconds)) });
    }
};

bound_tally try_random_queries(
    const network& net, std::size_t count, test_bed& grid)
{
    test_bed bed(net);
    bound_tally tally;
    while (tally.count < count)
        if (const outcome found = solve(net, bed.random_query());
            found.cost != 0 && !found.is_infeasible())
            tally.add(found, dijkstra_seconds(grid.g, grid.random));
    return tally;
}

} // namespace

void bounds_section(const settings& given)
{
    print_header(
        { "Queries", "Proved optimal", "Mean gap, %", "Mean time, s" });
    test_bed grid(make_grid(1000, 1));
    bound_tally listed;
    for (const road_network& city : { road_networks[7], road_networks[8] })
        for (const bool one_way : { false, true })
        {
            const network net = city.load(given, one_way);
            bound_tally own;
            for (const query& asked :
                listed_queries(given.data / (one_way ? "../one-way" : "../city")
                        / (city.name()
                            + (one_way ? ".one-way.csv" : ".divert.csv")),
                    net))
            {
                const outcome found = solve(net, asked);
                const double unit = dijkstra_seconds(grid.g, grid.random);
                own.add(found, unit);
                listed.add(found, unit);
            }
            own.print(city.name() + (one_way ? ", one-way" : ""));
        }
    listed.print("All those");
    const bound_tally ruled = try_random_queries(
        load_with_rules(given.data / road_networks[8].file), 20, grid);
    ruled.print("porto_portugal under road rules, random");

    // The times may be half as long again as those of release 1.2.
    print_target_header();
    print_at_most(
        "The listed queries: mean gap, %", listed.mean(listed.gaps), 5);
    print_at_least("Proved, %",
        listed.mean(100 * static_cast< double >(listed.proved)), 50);
    print_at_most(
        "Mean time, in Dijkstras", listed.seconds / listed.unit_seconds, 10);
    print_at_most("Under road rules: mean gap, %", ruled.mean(ruled.gaps), 15);
    print_at_most(
        "Mean time, in Dijkstras", ruled.seconds / ruled.unit_seconds, 13);
}

void overpass_section(const settings& given) { measure_all(given, false); }

void one_way_section(const settings& given) { measure_all(given, true); }

void general_cuts_section(const settings& given)
{
    const auto cuts_of = [](const network_graph& g, const query& asked,
                             boost::optional< std::size_t > top)
    {
        boost::general_cuts_options< double > options;
        options.top = top;
        return boost::general_diverse_cuts(g, asked.sources.front(),
            asked.targets.front(), g.cut_weights(), get(boost::vertex_index, g),
            options);
    };
    print_target_header();

    const network city = load(given.data / "tntp/Philadelphia_net.tntp");
    test_bed city_bed(city);
    std::vector< double > times;
    int proved = 0;
    while (times.size() < 7)
        times.push_back(seconds(
            [&]
            {
                proved += cuts_of(network_graph(city, city.open_edges()),
                              city_bed.random_query(), 10)
                              .is_complete
                    ? 1
                    : 0;
            }));
    print_at_most(
        "The ten cheapest cuts of Philadelphia: the longest of 7, in seconds",
        quantile(times, 1), 10);
    print_at_least("How many of the 7 lists are proved", proved, 7);

    const network town
        = load(given.data / "roads/maisons-laffitte.graphml", "length");
    test_bed bed(town);
    query asked = bed.random_query();
    std::vector< boost::ranked_edge< directed_link, double > > ranking;
    const double whole = seconds(
        [&]
        {
            ranking = cuts_of(
                network_graph(town, town.open_edges()), asked, boost::none)
                          .ranking;
        });
    constexpr std::size_t stride = 10;
    double one_by_one = 0;
    std::size_t sampled = 0;
    std::size_t equal = 0;
    for (std::size_t row = 0; row < ranking.size(); row += stride, ++sampled)
    {
        asked.edge = ranking[row].edge.edge();
        const outcome found = solve(town, asked);
        one_by_one += stride * found.seconds;
        equal += is_no_dearer(
                     ranking[row].diversion.cost.value_or(HUGE_VAL), found.cost)
            ? 1
            : 0;
    }
    print_at_most(
        "The full ranking of Maisons-Laffitte, against one `divert` an edge",
        whole / one_by_one, 0.05);
    print_row({ "Its sampled rows that `divert` does not better",
        share(equal, sampled), "", "" });
}

void cbc_section(const settings& given)
{
    race_cbc_on_towns(given, false);
    for (const int side : { 10, 20 })
    {
        const network net = make_grid(side, 1);
        test_bed bed(net);
        std::vector< query > queries(5);
        std::generate(
            queries.begin(), queries.end(), [&] { return bed.random_query(); });
        race_cbc(given,
            "Grid " + std::to_string(side) + " x " + std::to_string(side), net,
            queries);
    }
}

void one_way_cbc_section(const settings& given)
{
    race_cbc_on_towns(given, true);
}

} // namespace diversion::bench

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"
#include "network/geometry.hpp"

#include <boost/graph/general_diversion_solver.hpp>
#include <boost/graph/strong_components.hpp>

#include <array>

namespace diversion::bench
{

namespace
{

using digraph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS >;

/// For each strip of a city along an axis, its first and its last junction.
std::vector< std::array< std::size_t, 2 > > border_junctions(
    const network& city, bool is_eastwards)
{
    constexpr std::size_t strips = 25;
    digraph g(city.vertices.size());
    for (const link& arc : city.edges)
        add_edge(arc.source, arc.target, g);
    std::vector< std::size_t > part(num_vertices(g));
    std::vector< std::size_t > sizes(boost::strong_components(g, part.data()));
    for (const std::size_t own : part)
        ++sizes[own];
    const auto main_part = static_cast< std::size_t >(
        std::max_element(sizes.begin(), sizes.end()) - sizes.begin());

    const auto along = [&](std::size_t v)
    { return is_eastwards ? city.positions[v].x : city.positions[v].y; };
    const auto across = [&](std::size_t v)
    { return is_eastwards ? city.positions[v].y : city.positions[v].x; };
    std::vector< std::size_t > junctions;
    for (std::size_t v = 0; v < part.size(); ++v)
        if (part[v] == main_part)
            junctions.push_back(v);
    std::sort(junctions.begin(), junctions.end(),
        [&](std::size_t a, std::size_t b)
        { return std::pair(across(a), a) < std::pair(across(b), b); });
    std::vector< std::array< std::size_t, 2 > > ends;
    for (std::size_t strip = 0; strip < strips; ++strip)
    {
        const auto [first, last] = std::minmax_element(
            junctions.data() + strip * junctions.size() / strips,
            junctions.data() + (strip + 1) * junctions.size() / strips,
            [&](std::size_t a, std::size_t b) { return along(a) < along(b); });
        ends.push_back({ *first, *last });
    }
    return ends;
}

/// Copies of a city, with two-way roads between their facing borders.
digraph tiled(const network& city, std::size_t columns, std::size_t rows)
{
    const std::size_t size = city.vertices.size();
    digraph g(columns * rows * size);
    for (std::size_t tile = 0; tile < columns * rows; ++tile)
        for (const link& arc : city.edges)
            add_edge(tile * size + arc.source, tile * size + arc.target, g);
    for (const bool is_eastwards : { true, false })
        for (const auto [first, last] : border_junctions(city, is_eastwards))
            for (std::size_t tile = 0; tile < columns * rows; ++tile)
            {
                const std::size_t next = tile + (is_eastwards ? 1 : columns);
                if (is_eastwards ? next % columns == 0 : next >= columns * rows)
                    continue;
                add_edge(tile * size + last, next * size + first, g);
                add_edge(next * size + first, tile * size + last, g);
            }
    return g;
}

/// What the tie-break adds to the search alone, over some random queries.
double share_of_ties(const digraph& g, int queries)
{
    namespace engine = boost::diversion_detail;
    const engine::general_adapter< digraph, double,
        boost::identity_property_map >
        solver(g, boost::static_property_map< double >(1), {});
    std::mt19937 random(1);
    const auto any = [&](std::size_t count)
    { return static_cast< engine::index >(random() % count); };
    std::array< double, 2 > times = {};
    for (int query = 0; query <= queries; ++query)
    {
        engine::plan_request request = engine::request_for(
            { any(num_vertices(g)), any(num_vertices(g)), any(num_edges(g)) });
        for (const bool breaks_ties : { false, true })
        {
            request.breaks_ties = breaks_ties;
            const double time = seconds(
                [&] {
                    engine::find_plan(
                        solver.network(), request, { 1, 0, 1, {} });
                });
            times.at(breaks_ties ? 1 : 0)
                += query == 0 ? 0 : time; // which prepares
        }
    }
    return times[1] / times[0] - 1;
}

} // namespace

/// Each query prepares its own solver, and is timed on one thread.
void metropolis_section(const settings& given)
{
    constexpr std::size_t queries = 8;
    const digraph g = tiled(
        load(given.data / "maps/porto_portugal.osm.pbf", "", true), 4, 3);
    const std::vector< digraph::edge_descriptor > arcs(
        edges(g).first, edges(g).second);
    test_bed grid(make_grid(1000, 1));
    std::mt19937_64 random(1);
    std::vector< double > times;
    int close = 0;
    double gaps = 0;
    print_header({ "Query", "Cost", "Lower bound", "Best known", "Dijkstras",
        "Memory, MB" });
    while (times.size() < queries)
    {
        const std::size_t s = random() % num_vertices(g);
        const std::size_t t = random() % num_vertices(g);
        const auto b = arcs[random() % arcs.size()];
        boost::nonplanar_diversion_options< int > options;
        const auto solve = [&]
        {
            return boost::make_general_diversion_solver(
                g, boost::static_property_map< int >(1))
                .solve(s, t, b, options);
        };
        boost::diversion_result< int > found = {};
        double time = 0;
        const std::size_t bytes = peak_allocation(
            [&] { time = seconds([&] { found = solve(); }); });
        if (found.status == boost::diversion_status::infeasible)
            continue;
        times.push_back(time / dijkstra_seconds(grid.g, grid.random));
        options.effort = 8;
        options.seed = 1;
        options.threads = 0;
        const int best = std::min(solve().cost.value(), found.cost.value());
        gaps += 100.0 * (*found.cost - *found.lower_bound) / *found.cost;
        close += *found.cost <= 1.1 * best ? 1 : 0;
        print_row({ std::to_string(times.size()), figure(*found.cost),
            figure(*found.lower_bound), figure(best), figure(times.back()),
            figure(static_cast< double >(bytes) / 1e6) });
    }
    print_target_header();
    print_at_least(
        "Queries of 8 within 10% of a search eight times as long", close, 7);
    print_at_most("Their mean gap, %", gaps / queries, 60);
    print_at_most("The longest of them, in Dijkstras", quantile(times, 1), 40);
    print_at_most("Their median", median(times), 24);
    print_at_most(
        "The share that the tie-break adds", share_of_ties(g, 8), 0.1);
    print_at_most("The same on Monaco",
        share_of_ties(
            tiled(load(given.data / "maps/monaco.osm.gz", "", true), 1, 1),
            300),
        0.1);
}

} // namespace diversion::bench

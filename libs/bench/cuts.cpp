// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/network_diversion_solver.hpp>

#include <boost/property_map/function_property_map.hpp>

#include <algorithm>

namespace diversion::bench
{

namespace
{

using ranking_options = boost::diverse_cuts_options< double >;

/// A plane network and its rankings, each from the graph to the costs.
struct ranking_bed : test_bed
{
    explicit ranking_bed(const network& net)
        : test_bed(net)
        , lists(planar_embedding())
    {
    }

    void rank_costs(const question& asked, unsigned threads = 1) const
    {
        ranking_options options;
        options.threads = threads;
        double last = 0;
        boost::diversion_costs(g, lists.data(), asked.s, asked.t,
            boost::make_function_property_map< edge >(
                [&](edge) -> double& { return last; }),
            get(boost::edge_weight, g), get(boost::vertex_index, g), options);
    }

    void rank_top(const question& asked, std::size_t top) const
    {
        ranking_options options;
        options.top = top;
        boost::diverse_cuts(g, lists.data(), asked.s, asked.t,
            get(boost::edge_weight, g), get(boost::vertex_index, g), options);
    }

    /// One prepared query for each edge, from a sample of them.
    double seconds_one_by_one(const question& asked)
    {
        constexpr int sample = 60;
        auto solver = boost::make_network_diversion_solver(g, lists.data());
        std::vector< edge > cut;
        return static_cast< double >(num_edges(g)) / sample
            * seconds(
                [&]
                {
                    for (int done = 0; done < sample; ++done)
                        solver.solve(asked.s, asked.t, random_question().b,
                            std::back_inserter(cut));
                });
    }

    embedding lists;
};

network with_whole_weights(network net)
{
    std::mt19937_64 random(net.edges.size());
    for (link& next : net.edges)
        next.weight = static_cast< double >(1 + random() % 1000);
    return net;
}

struct speed_up
{
    std::string name;
    double median;
    double worst;
};

speed_up print_speed_up(const std::string& name, const network& net)
{
    ranking_bed bed(net);
    std::vector< double > times;
    std::vector< double > ratios;
    std::size_t bytes = 0;
    for (int pair = 0; pair < 5; ++pair)
    {
        const test_bed::question asked = bed.random_question();
        bytes = std::max(bytes,
            peak_allocation([&]
                { times.push_back(seconds([&] { bed.rank_costs(asked); })); }));
        ratios.push_back(bed.seconds_one_by_one(asked) / times.back());
    }
    print_row({ name, std::to_string(net.edges.size()), figure(median(times)),
        figure(quantile(times, 1)), figure(median(ratios)),
        figure(quantile(ratios, 0)),
        figure(static_cast< double >(bytes) / 1e6) });
    return { name, median(ratios), quantile(ratios, 0) };
}

/// Rings of four, so that every cut is local and the terminals are far apart.
network make_tube(vertex_number length)
{
    network net;
    for (vertex_number vertex = 0; vertex < 4 * length; ++vertex)
    {
        net.vertices.intern(std::to_string(vertex));
        net.edges.push_back({ vertex, vertex / 4 * 4 + (vertex + 1) % 4, 1 });
        if (vertex >= 4)
            net.edges.push_back({ vertex - 4, vertex, 1 });
    }
    return with_whole_weights(std::move(net));
}

/// As in image segmentation: a square of 25 x 25 around each terminal.
double top_against_all(double seed_weight)
{
    network net = make_grid(100, 1);
    const auto is_seed = [&](vertex_number vertex)
    {
        const point place = net.positions[vertex];
        return std::max(std::abs(place.x - 25), std::abs(place.y - 25)) <= 12
            || std::max(std::abs(place.x - 75), std::abs(place.y - 75)) <= 12;
    };
    for (link& next : net.edges)
        if (is_seed(next.source) && is_seed(next.target))
            next.weight = seed_weight;
    const ranking_bed bed(net);
    const test_bed::question asked = { 2525, 7575, {}, 0 };
    double longest = 0;
    for (const std::size_t top : { 1, 20 })
        longest = std::max(
            longest, median_seconds(5, [&] { bed.rank_top(asked, top); }));
    return longest / median_seconds(5, [&] { bed.rank_costs(asked); });
}

} // namespace

void ranking_section(const settings& given)
{
    const auto roads
        = [&](const char* name) { return load(given.data / "roads" / name); };
    print_header({ "Network", "Edges", "Median, s", "Longest, s",
        "Times as fast: median", "Worst pair", "Most memory, MB" });
    const network new_york = with_whole_weights(roads("NY.gr.xz"));
    const std::vector< std::tuple< speed_up, double, double > > rows
        = { { print_speed_up("San Joaquin", roads("san-joaquin.in")), 200, 40 },
              { print_speed_up("Grid 300 x 300", make_grid(300, 1)), 400, 80 },
              { print_speed_up("New York City", new_york), 5000, 1000 },
              { print_speed_up("North-east of the USA",
                    with_whole_weights(roads("NE.gr.xz"))),
                  15000, 3000 } };
    print_target_header();
    for (const auto& [measured, for_median, for_worst] : rows)
    {
        print_at_least(
            measured.name + ": median speed-up", measured.median, for_median);
        print_at_least(
            measured.name + ": worst pair", measured.worst, for_worst);
    }

    ranking_bed city(new_york);
    std::vector< double > gains;
    for (int pair = 0; pair < 5; ++pair)
    {
        const test_bed::question asked = city.random_question();
        gains.push_back(seconds([&] { city.rank_costs(asked); })
            / seconds([&] { city.rank_costs(asked, 2); }));
    }
    print_at_least("All costs of New York City: two threads against one",
        median(gains), 1.5);
}

void cuts_section(const settings&)
{
    print_target_header();
    ranking_bed grid(make_grid(1000, 1));
    print_at_most(
        "The 20 cheapest cuts of the grid on one thread, in Dijkstras",
        in_dijkstras(
            grid.g, 9, [&] { grid.rank_top(grid.random_question(), 20); }),
        20);
    print_row({ "All costs of the grid on one thread, in Dijkstras",
        figure(in_dijkstras(
            grid.g, 1, [&] { grid.rank_costs(grid.random_question()); })),
        "", "" });

    constexpr vertex_number length = 5000;
    ranking_bed tube(make_tube(length));
    const test_bed::question ends = { 0, 4 * length - 1, {}, 0 };
    print_at_least(
        "All costs of a long thin tube: times as fast as one query an edge",
        tube.seconds_one_by_one(ends)
            / median_seconds(5, [&] { tube.rank_costs(ends); }),
        0.5);
    print_at_most("A top of 1 or 20 between heavy squares, against all costs",
        top_against_all(1e6), 1.5);
    print_at_most("The same between squares that cannot be cut",
        top_against_all(HUGE_VAL), 1.5);
}

} // namespace diversion::bench

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

#include <boost/graph/general_diversion_solver.hpp>

namespace diversion::bench
{

namespace
{

/// A grid of two-way streets, with a query across its middle.
template < typename Direction >
struct crowded_grid
{
    using streets = boost::adjacency_list< boost::vecS, boost::vecS, Direction,
        boost::no_property, boost::property< boost::edge_weight_t, double > >;
    using street = typename streets::edge_descriptor;
    using question = boost::diversion_query< streets >;
    using solver = decltype(boost::make_general_diversion_solver(
        std::declval< streets& >()));

    explicit crowded_grid(std::size_t length)
        : side(length)
        , middle(side / 2 * (side + 1))
    {
        for (const link& next : make_grid(side, 1).edges)
            add_street(
                next.source, next.target, 1 + std::floor(next.weight / 100));
        queries = { { { middle + 1 - side / 2 }, { middle + side / 2 - 2 },
            { between(middle, middle + 1) } } };
    }

    void add_street(std::size_t one, std::size_t other, double weight = 1)
    {
        add_edge(one, other, weight, g);
        if (boost::is_directed(g))
            add_edge(other, one, weight, g);
    }

    street between(std::size_t from, std::size_t to) const
    {
        return boost::edge(from, to, g).first;
    }
    street leaving(std::size_t from)
    {
        return *std::next(
            out_edges(from, g).first, random() % out_degree(from, g));
    }
    street any_street() { return leaving(random() % (side * side)); }
    std::size_t in_the_west()
    {
        return random() % side * side + random() % (side / 3);
    }
    std::size_t in_the_east() { return side * side - 1 - in_the_west(); }

    /// It ends with that street.
    std::vector< street > run_into(street last, std::size_t length)
    {
        std::vector< street > run = { last };
        while (run.size() < length)
            run.insert(run.begin(),
                between(target(leaving(source(run.front(), g)), g),
                    source(run.front(), g)));
        return run;
    }

    void time(
        const std::string& shape,
        const std::function< void(solver&) >& add_rules = [](solver&) {},
        double within = 0)
    {
        solver prepared = boost::make_general_diversion_solver(g);
        add_rules(prepared);
        boost::diversion_options< double > options;
        options.time_limit = std::chrono::seconds(1);
        options.effort = HUGE_VAL;
        print_at_most(shape + ": seconds under a limit of 1",
            seconds(
                [&]
                {
                    if (within == 0)
                        prepared.solve_together(queries, options);
                    else
                        prepared.solve_within(queries,
                            get(boost::edge_weight, g), within, options);
                }),
            2);
    }

    std::size_t side;
    std::size_t middle;
    streets g;
    std::vector< question > queries;
    std::mt19937_64 random;
};

using one_way_grid = crowded_grid< boost::directedS >;

void time_queries()
{
    const auto with_many = [](const std::string& shape, std::size_t side,
                               int count, auto add, double within = 0)
    {
        one_way_grid grid(side);
        for (int added = 0; added < count; ++added)
            add(grid, grid.queries.front());
        grid.time(
            shape, [](auto&) {}, within);
    };
    const auto source = [](one_way_grid& grid, auto& asked)
    { asked.sources.push_back(grid.in_the_west()); };
    with_many("10,000 sources", 200, 10000, source);
    with_many("1,000 sources, within 1.5", 100, 1000, source, 1.5);
    with_many("3,000 candidates", 100, 3000,
        [](one_way_grid& grid, auto& asked)
        { asked.kept.push_back(grid.any_street()); });
    with_many("3,000 closed edges", 100, 3000,
        [](one_way_grid& grid, auto& asked)
        { asked.closed.push_back(grid.any_street()); });
    with_many("3,000 edges to start from", 100, 3000,
        [](one_way_grid& grid, auto& asked)
        { asked.start.push_back(grid.any_street()); });
    with_many("300 queries together", 100, 300,
        [](one_way_grid& grid, auto& asked)
        {
            grid.queries.push_back(
                { { grid.in_the_west() }, { grid.in_the_east() }, asked.kept });
        });
    with_many("Two areas of 2,000", 100, 2000,
        [](one_way_grid& grid, auto& asked)
        {
            asked.source_area.push_back(grid.in_the_west());
            asked.target_area.push_back(grid.in_the_east());
        });
}

void time_rules()
{
    one_way_grid grid(100);
    const auto forbid_runs
        = [&](auto& solver, int count, std::size_t length, auto last)
    {
        for (int added = 0; added < count; ++added)
        {
            const auto run = grid.run_into(last(), length);
            solver.forbid_run(run.begin(), run.end());
        }
    };
    grid.time("30 banned runs over b",
        [&](auto& solver)
        {
            for (int added = 0; added < 30; ++added)
            {
                auto run = grid.run_into(grid.queries.front().kept.front(), 7);
                run.push_back(grid.leaving(grid.middle + 1));
                solver.forbid_run(run.begin(), run.end());
            }
        });
    grid.time("20,000 banned runs",
        [&](auto& solver)
        { forbid_runs(solver, 20000, 4, [&] { return grid.any_street(); }); });
    grid.time("20,000 banned turns, and no U-turns",
        [&](auto& solver)
        {
            forbid_runs(solver, 20000, 2, [&] { return grid.any_street(); });
            solver.keep_route_from_turning_round();
        });
    for (std::size_t spoke = 0; spoke < 10000; ++spoke)
        grid.add_street(grid.side + 1, num_vertices(grid.g));
    grid.queries.front().kept = { grid.between(grid.middle, grid.middle + 1) };
    grid.time("A junction of degree 10,000",
        [](auto& solver) { solver.keep_route_from_turning_round(); });

    crowded_grid< boost::undirectedS > looped(100);
    looped.add_street(1, 1);
    looped.time("A banned run of 200 loops",
        [&](auto& solver)
        {
            const std::vector run(200, looped.between(1, 1));
            solver.forbid_run(run.begin(), run.end());
        });
}

void time_polls()
{
    const one_way_grid grid(700);
    const auto solver = boost::make_general_diversion_solver(grid.g);
    auto last = std::chrono::steady_clock::now();
    std::chrono::duration< double > longest {};
    boost::diversion_options< double > options;
    options.interrupted = [&]
    {
        const auto before
            = std::exchange(last, std::chrono::steady_clock::now());
        longest = std::max< decltype(longest) >(longest, last - before);
        return false;
    };
    solver.solve_together(grid.queries, options);
    options.interrupted();
    test_bed unit(make_grid(700, 1));
    print_at_most("The longest wait for a poll on a directed 700 x 700 grid, "
                  "in Dijkstras on it",
        longest.count() / dijkstra_seconds(unit.g, unit.random), 4);
}

} // namespace

void time_limits_section(const settings&)
{
    print_target_header();
    time_queries();
    time_rules();
    time_polls();
}

} // namespace diversion::bench

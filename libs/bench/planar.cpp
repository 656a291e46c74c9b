// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"
#include "network/generators.hpp"

#include <boost/graph/network_diversion.hpp>

#include <atomic>
#include <future>

namespace diversion::bench
{

namespace
{

/// Moves b to within ten steps of s.
void bring_near(test_bed::question& asked, test_bed& bed)
{
    std::size_t at = asked.s;
    for (std::uint64_t steps = 1 + bed.random() % 10; steps != 0; --steps)
    {
        asked.b = *std::next(out_edges(at, bed.g).first,
            static_cast< std::ptrdiff_t >(
                bed.random() % out_degree(at, bed.g)));
        at = target(asked.b, bed.g);
    }
}

template < typename Solver >
double batch_seconds(const Solver& solver,
    const std::vector< test_bed::question >& questions, bool on_two_threads)
{
    std::atomic< std::size_t > next = 0;
    const auto work = [&]
    {
        typename Solver::workspace memory;
        for (std::size_t position = next++; position < questions.size();
             position = next++)
        {
            std::vector< edge > cut;
            solver.solve(memory, questions[position].s, questions[position].t,
                questions[position].b, std::back_inserter(cut));
        }
    };
    return seconds(
        [&]
        {
            std::future< void > helper = std::async(
                on_two_threads ? std::launch::async : std::launch::deferred,
                work);
            work();
            helper.get();
        });
}

} // namespace

void planar_section(const settings&)
{
    test_bed bed(make_grid(1000, 1));
    const embedding lists = bed.planar_embedding();
    print_target_header();
    print_row({ "One Dijkstra on the 1000 x 1000 grid, in seconds",
        figure(median({ dijkstra_seconds(bed.g, bed.random),
            dijkstra_seconds(bed.g, bed.random),
            dijkstra_seconds(bed.g, bed.random) })),
        "", "" });

    const auto one_call = [&]
    {
        const test_bed::question asked = bed.random_question();
        std::vector< edge > cut;
        boost::network_diversion(bed.g, lists.data(), asked.s, asked.t, asked.b,
            std::back_inserter(cut));
    };
    print_at_most("One `network_diversion` call, dual included, in Dijkstras",
        in_dijkstras(bed.g, 15, one_call), 1.3);
    std::size_t peak = 0;
    for (int run = 0; run < 15; ++run)
        peak = std::max(peak, peak_allocation(one_call));
    print_at_most("Its extra memory, in bytes an edge (the most of 15 calls)",
        static_cast< double >(peak) / static_cast< double >(num_edges(bed.g)),
        100);

    auto solver = boost::make_network_diversion_solver(bed.g, lists.data());
    for (const bool is_near : { false, true })
    {
        const double ratio = in_dijkstras(bed.g, 201,
            [&]
            {
                test_bed::question asked = bed.random_question();
                if (is_near)
                    bring_near(asked, bed);
                std::vector< edge > cut;
                solver.solve(
                    asked.s, asked.t, asked.b, std::back_inserter(cut));
            });
        print_at_most(is_near
                ? "Prepared query, b within ten steps of s, in Dijkstras"
                : "Prepared query, random, in Dijkstras",
            ratio, is_near ? 0.001 : 0.42);
    }
}

void changes_section(const settings&)
{
    test_bed bed(make_grid(500, 1));
    const embedding lists = bed.planar_embedding();
    const auto prepare = [&]
    { return boost::make_network_diversion_solver(bed.g, lists.data()); };
    const double preparing = median_seconds(9, prepare);
    auto solver = prepare();
    for (int closed = 0; closed < 100; ++closed)
        solver.close(bed.random_question().b);

    const auto with_query = [&](auto change)
    {
        return median_seconds(201,
                   [&]
                   {
                       test_bed::question asked = bed.random_question();
                       change(asked.b);
                       bring_near(asked, bed);
                       std::vector< edge > cut;
                       solver.solve(
                           asked.s, asked.t, asked.b, std::back_inserter(cut));
                   })
            / preparing;
    };
    print_target_header();
    print_at_most("`set_weight` and a near query, against preparing",
        with_query(
            [&](const edge& e) {
                solver.set_weight(
                    e, static_cast< double >(bed.random() % 1000));
            }),
        0.02);
    edge latest = bed.random_question().b;
    print_at_most("`reopen`, `close` and a near query, against preparing",
        with_query(
            [&](const edge& e)
            {
                solver.reopen(std::exchange(latest, e));
                solver.close(e);
            }),
        0.02);
}

void threads_section(const settings&)
{
    test_bed bed(make_grid(1000, 1));
    const auto solver
        = boost::make_network_diversion_solver(bed.g, bed.planar_embedding());
    print_target_header();
    std::vector< test_bed::question > questions(1000);
    std::generate(questions.begin(), questions.end(),
        [&] { return bed.random_question(); });
    print_at_least("1,000 queries: two threads against one",
        batch_seconds(solver, questions, false)
            / batch_seconds(solver, questions, true),
        1.7);
}

} // namespace diversion::bench

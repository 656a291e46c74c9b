// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/planarity.hpp"
#include "cli/queries.hpp"
#include "plan/ranking.hpp"

namespace diversion::cli
{

namespace
{

cut_options cut_options_of(invocation& run)
{
    auto options = search_options_of< cut_options >(run.args());
    if (const auto top = run.args().count(flag::top, 1))
        options.top = *top;
    if (run.args().choice(flag::by, { "whole-cut", "diversion-cost" }) == 1)
        options.by = boost::cut_order::diversion_cost;
    const shard share = shard_of(run.args());
    options.shard_index = share.index;
    options.shard_count = share.count;
    options.threads = run.threads();
    options.progress = [&run](std::size_t done, std::size_t total)
    { run.progress().report(done, total); };
    return options;
}

/// Data for programs holds every cut; a table of costs holds none.
std::optional< std::size_t > most_cuts_shown(
    const invocation& run, const cut_options& options)
{
    if (options.top || run.wants_json()
        || formats::is_one_of(
            run.output_kind(), { ".geojson", ".gpkg", ".dot", ".gv" }))
        return std::nullopt;
    return run.wants_page() ? most_cuts_on_a_page : most_cuts_in_a_report;
}

void note_size(invocation& run, const results& all)
{
    // Some 100 MB of JSON.
    constexpr std::size_t many_edges = 1'000'000;
    std::size_t listed = 0;
    for (const answer& cut : all.answers)
        listed += cut.cut.size();
    if (listed > many_edges)
        run.note("these " + formats::counted(all.answers.size(), "cut")
            + " hold " + formats::counted(listed, "edge")
            + "; --top or --budget gives fewer, and -o FILE.csv every edge's "
              "cost without the cuts");
}

exit_status run_cuts(invocation& run)
{
    const arguments& args = run.args();
    check_query_options(args, query_form::every_edge);
    run.refuse_output_kinds({ ".lp" });
    const cut_options options = cut_options_of(run);
    formats::loaded_network loaded = run.load_network();

    network& net = loaded.net;
    results all = read_queries(run, loaded, query_form::every_edge);
    all.kind = result_kind::cuts;
    all.subject = "Minimal cuts";
    const query asked = std::exchange(all.answers, {}).front().asked;

    const std::vector< edge_number > open
        = edges_to_rank(net, asked, all.within);
    planner plans(net, open, { asked, off_through_roads(net) });

    run.progress().begin("embedding");
    choose_planar_solver(args, loaded, plans, true);
    run.prepare_positions(net);

    run.progress().begin("ranking edges");
    const ranking_request request
        = { asked, options, most_cuts_shown(run, options),
              run.output_kind() == ".csv" || run.wants_picture() };
    std::optional< interrupt_guard > interrupts(std::in_place);
    rank_edges(plans, request, all);
    if (interrupt_guard::was_interrupted())
        run.note("interrupted; these are the best cuts so far");
    interrupts.reset();
    if (!request.most_cuts && !options.top)
        note_size(run, all);

    const auto study_area
        = all.within ? std::make_shared< const edge_area >(net, open) : nullptr;
    for (answer& cut : all.answers)
        cut.study_area = study_area;
    return run.emit_results(net, all);
}

} // namespace

command cuts_command()
{
    return { "cuts", "the cheapest minimal cut through each edge",
        { "FILE -s S -t T [--by ORDER] [--top K] [--budget K]" },
        "roads.csv -s depot -t port --top 5 -o cuts.svg",
        { { "Query",
              { flag::source, flag::target, flag::source_at, flag::target_at,
                  flag::by, flag::top,
                  flag::budget.with_help("only those that cost at most K"),
                  flag::shard.with_help("only share I of N of the edges"),
                  flag::one_way, flag::road_rules, flag::protect,
                  flag::probability, flag::embedding, flag::closed,
                  flag::within.with_help(
                      "cut only the ways that are at most this many times as "
                      "long as the shortest") } },
            { nullptr,
                { flag::source_area, flag::target_area, flag::both_ways } },
            { "Networks with overpasses or one-way streets",
                { flag::planar_only, flag::effort,
                    flag::time_limit.with_help(
                        "end the whole search then; without --effort, search "
                        "until then or until a proof"),
                    flag::seed } },
            input_options() },
        run_cuts };
}

} // namespace diversion::cli

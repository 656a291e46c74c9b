// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/planarity.hpp"
#include "cli/queries.hpp"
#include "plan/planner.hpp"

namespace diversion::cli
{

namespace
{

void note_findings(invocation& run, const results& all)
{
    for (const answer& found : all.answers)
        if (!found.effects.without_route.empty()
            && !found.asked.sources.one_suffices)
            run.note("in the areas, "
                + formats::counted(found.effects.without_route.size(),
                    "vertex has", "vertices have")
                + " no route through the edge even with nothing closed, and "
                  "may be left without any");
}

exit_status run_divert(invocation& run)
{
    const arguments& args = run.args();
    check_query_options(args, query_form::with_edge);
    if (run.output_kind() == ".lp" && args.has(flag::queries))
        throw input_error(
            "an .lp file holds one query; give it with -s, -t and --edge");
    auto options = search_options_of< search_options >(args);
    formats::loaded_network loaded = run.load_network();
    if (run.output_kind() == ".lp" && loaded.net.rules
        && loaded.net.rules->binds())
        throw input_error(
            "an .lp file cannot hold road rules: its route is a flow, which "
            "cannot be kept from turning round; use --ignore-road-rules");

    embedding_method_of(args, loaded); // checks it
    results all = read_queries(run, loaded, query_form::with_edge);
    all.kind = result_kind::diversions;
    all.subject = "Diversion";
    run.prepare_positions(loaded.net);

    const bool suits_the_plane = !loaded.net.is_directed
        && std::all_of(all.answers.begin(), all.answers.end(),
            [&](const answer& next)
            { return planner::suits_the_plane(next.asked, all.within); });
    if (args.has(flag::planar_only) && !suits_the_plane)
        throw input_error(
            "--planar-only asks for the exact planar algorithm, which takes "
            "one source, one target and one edge, and no --within");

    // Several queries share out the threads among themselves.
    options.threads = all.answers.size() == 1 ? run.threads() : 1;
    if (all.answers.size() == 1)
        options.progress
            = [&run](double cost) { run.progress().report_cost(cost); };
    bool is_planar = true;
    solve_queries(run, loaded.net, all,
        [&](const std::vector< edge_number >& open,
            const yard_terminals& yards) -> query_solver
        {
            const auto plans
                = std::make_shared< planner >(loaded.net, open, yards);
            if (suits_the_plane
                && !choose_planar_solver(
                    args, loaded, *plans, all.answers.size() == 1)
                && std::exchange(is_planar, false))
                run.note("the network is not planar, so the general solver "
                         "answers; an answer is proved cheapest only if its "
                         "status is optimal");
            return { [&, plans](const query& asked, unsigned)
                { return plans->divert(asked, options, all.within); },
                !plans->diverts_in_the_plane() };
        });
    note_findings(run, all);
    return run.emit_results(loaded.net, all);
}

} // namespace

command divert_command()
{
    return { "divert",
        "the cheapest edges to close so that every route uses one edge",
        { "FILE -s S -t T (--edge U V | --edge-id ID)",
            "FILE --source-at X,Y --target-at X,Y --edge-at X,Y",
            "FILE --queries TABLE" },
        "roads.csv -s depot -t port --edge mill ford",
        { { "Query",
              { flag::source, flag::target, flag::source_at, flag::target_at,
                  flag::edge, flag::edge_id, flag::edge_at, flag::queries,
                  flag::shard, flag::one_way, flag::road_rules, flag::budget,
                  flag::protect, flag::probability, flag::embedding } },
            { "A planner's questions",
                { flag::source_area, flag::target_area, flag::closed,
                    flag::both_ways, flag::return_edge_id, flag::return_edge_at,
                    flag::within } },
            { "Plans that a town can adopt",
                { flag::keep_access, flag::avoid, flag::any_source } },
            { "Networks with overpasses or one-way streets",
                { flag::planar_only, flag::effort, flag::time_limit,
                    flag::seed } },
            input_options() },
        run_divert };
}

} // namespace diversion::cli

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/closures.hpp"
#include "cli/commands.hpp"
#include "cli/diverters.hpp"
#include "cli/planarity.hpp"
#include "cli/queries.hpp"
#include "cli/rule_check.hpp"
#include "cli/search_options.hpp"
#include "cli/shared_options.hpp"

namespace diversion::cli
{

namespace
{

/// Whether the planar algorithm can answer, if the network is planar.
bool is_plain(const results& all)
{
    return !all.within
        && std::all_of(all.answers.begin(), all.answers.end(),
            [](const answer& next)
            {
                return next.asked.has_one_pair()
                    && next.asked.return_edge.value_or(*next.asked.edge)
                    == next.asked.edge;
            });
}

void note_findings(invocation& run, const results& all)
{
    for (const answer& found : all.answers)
        if (!found.without_route.empty())
            run.note("in the areas, "
                + formats::counted(
                    found.without_route.size(), "vertex has", "vertices have")
                + " no route through the edge even with nothing closed, and "
                  "may be left without any");
}

exit_status run_divert(invocation& run)
{
    const arguments& args = run.args();
    check_query_options(args, query_form::with_edge);
    if (run.output_kind() == ".lp" && args.has("queries"))
        throw input_error(
            "an .lp file holds one query; give it with -s, -t and --edge");
    if (run.output_kind() == ".lp" && args.has("road-rules"))
        throw input_error(
            "an .lp file cannot hold --road-rules: its route is a flow, which "
            "cannot be kept from turning round; use --one-way");
    auto options = search_options_of< search_options >(args);
    formats::loaded_network loaded = run.load_network();
    apply_closures(run, loaded);
    const embedding_method method = embedding_method_of(args, loaded);
    results all = read_queries(run, loaded, query_form::with_edge);
    all.kind = result_kind::diversions;
    all.subject = "Diversion";
    run.prepare_positions(loaded.net);

    if (args.has("planar-only") && !is_plain(all))
        throw input_error(
            "--planar-only asks for the exact planar algorithm, which takes "
            "one source, one target and one edge, and no --within");

    // Several queries share out the threads among themselves.
    options.threads = all.answers.size() == 1 ? run.threads() : 1;
    if (all.answers.size() == 1)
        options.progress
            = [&run](double cost) { run.progress().report_cost(cost); };
    std::optional< interrupt_guard > interrupts;
    solve_queries(run, loaded.net, all,
        [&](const network_graph& g, const route_measure* measure)
        {
            const diverter_setting given = { g, measure, options, all.within };
            if (loaded.net.is_directed || !is_plain(all))
            {
                if (!interrupts)
                    interrupts.emplace();
                return general_diverter(given);
            }
            if (auto embedding = embed(g, method, loaded.file.name))
                return all.answers.size() == 1 && !options.budget
                    ? single_planar_diverter(given, std::move(*embedding))
                    : planar_diverter(given, *embedding, run.threads());
            if (args.has("planar-only"))
                refuse_nonplanar(
                    args, g, loaded.file.name, "--planar-only is given");
            if (!interrupts)
            {
                interrupts.emplace();
                run.note("the network is not planar, so the general solver "
                         "answers; an answer is proved cheapest only if its "
                         "status is optimal");
            }
            return general_diverter(given);
        });
    if (interrupts && interrupt_guard::was_interrupted())
        run.note("interrupted; these are the best answers so far");
    interrupts.reset();
    note_findings(run, all);
    if (loaded.file.has_road_tags && !loaded.net.rules)
        check_road_rules(run, loaded.net, all);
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
              { source_option, target_option, source_at_option,
                  target_at_option, edge_option, edge_id_option, edge_at_option,
                  queries_option, query_shard_option, one_way_option,
                  road_rules_option,
                  { "budget", "K", "no solution unless it costs at most K" },
                  protect_option, probability_option, embedding_option } },
            { "A planner's questions",
                { source_area_option, target_area_option, closed_option,
                    both_ways_option,
                    { "return-edge-id", "ID",
                        "the edge for the way back (default: the other "
                        "direction of the edge)" },
                    { "return-edge-at", "X,Y",
                        "the same, as the one nearest to a place" },
                    { "within", "FACTOR",
                        "leave ways round open that are this many times as "
                        "long as the route" } } },
            { "Networks with overpasses or one-way streets",
                { planar_only_option, effort_option,
                    { "time-limit", "SECONDS",
                        "search each query this long at most; without "
                        "--effort, until then or until a proof" },
                    seed_option } },
            input_options() },
        run_divert };
}

} // namespace diversion::cli

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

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
    const embedding_method method = embedding_method_of(args, loaded);
    results all = read_queries(run, loaded, query_form::with_edge);
    all.kind = result_kind::diversions;
    all.subject = "Diversion";
    run.prepare_positions(loaded.net);

    // Several queries share out the threads among themselves.
    options.threads = all.answers.size() == 1 ? run.threads() : 1;
    std::optional< interrupt_guard > interrupts;
    solve_queries(run, loaded.net, all,
        [&](const network_graph& g, const route_measure* measure)
        {
            const diverter_setting given = { g, measure, options };
            if (loaded.net.is_directed)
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

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/interrupt.hpp"
#include "cli/planarity.hpp"
#include "cli/queries.hpp"
#include "cli/shared_options.hpp"

#include <boost/graph/network_diversion_solver.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>
#include <boost/graph/protected_edges.hpp>

#include <memory>

namespace diversion::cli
{

namespace
{

using search_options = boost::nonplanar_diversion_options< double >;

search_options search_options_of(const arguments& args)
{
    search_options options;
    if (const auto budget = args.amount("budget"))
        options.budget = *budget;
    options.effort = args.amount("effort").value_or(1);
    options.seed = args.count("seed", 0).value_or(0);
    if (const auto seconds = args.amount("time-limit"))
    {
        options.time_limit = std::chrono::duration< double >(*seconds);
        if (!args.has("effort"))
            options.effort = HUGE_VAL;
    }
    options.interrupted = interrupt_guard::was_interrupted;
    return options;
}

void record(answer& found, const network_graph& g,
    const boost::optional< double >& cost,
    const std::vector< directed_link >& cut)
{
    if (!cost)
        return;
    found.cost = *cost;
    found.cut = edge_numbers(cut);
    found.route
        = shortest_route(g, found.asked.source, found.asked.target, found.cut);
}

auto cut_weights(const network_graph& g)
{
    return boost::make_protected_weight_map(g.weight_map(), g.protection_map());
}

query_solver planar_solver(const network_graph& g,
    const network_embedding& embedding, const search_options& options,
    unsigned threads)
{
    using solver_type = decltype(boost::make_network_diversion_solver(
        g, embedding, cut_weights(g)));
    const auto solver = std::make_shared< const solver_type >(
        boost::make_network_diversion_solver(g, embedding, cut_weights(g)));
    const auto workspaces
        = std::make_shared< std::vector< solver_type::workspace > >(threads);
    return [&g, &options, solver, workspaces](answer& found, unsigned thread)
    {
        const query& asked = found.asked;
        std::vector< directed_link > cut;
        const auto cost = solver->solve((*workspaces)[thread], asked.source,
            asked.target, directed_link::forwards(*asked.edge),
            std::back_inserter(cut), options.budget);
        found.status
            = cost ? answer_status::optimal : answer_status::infeasible;
        record(found, g, cost, cut);
    };
}

query_solver general_solver(
    const network_graph& g, const search_options& options)
{
    return [&g, &options](answer& found, unsigned)
    {
        const query& asked = found.asked;
        std::vector< directed_link > cut;
        const auto result
            = boost::nonplanar_network_diversion(g, asked.source, asked.target,
                directed_link::forwards(*asked.edge), std::back_inserter(cut),
                cut_weights(g), get(boost::vertex_index, g), options);
        found.status = result.status;
        if (result.lower_bound)
            found.lower_bound = *result.lower_bound;
        record(found, g, result.cost, cut);
    };
}

exit_status run_divert(invocation& run)
{
    const arguments& args = run.args();
    check_query_options(args, query_form::with_edge);
    if (run.output_kind() == ".lp" && args.has("queries"))
        throw input_error(
            "an .lp file holds one query; give it with -s, -t and --edge");
    const search_options options = search_options_of(args);
    formats::loaded_network loaded = run.load_network();
    const embedding_method method = embedding_method_of(args, loaded);
    results all = read_queries(run, loaded, query_form::with_edge);
    all.kind = result_kind::diversions;
    all.subject = "Diversion";
    run.prepare_positions(loaded.net);

    std::optional< interrupt_guard > interrupts;
    solve_queries(run, loaded.net, all,
        [&](const network_graph& g)
        {
            if (const auto embedding = embed(g, method, loaded.file.name))
                return planar_solver(g, *embedding, options, run.threads());
            if (args.has("planar-only"))
                refuse_nonplanar(g, loaded.file.name, "--planar-only is given");
            if (!interrupts)
            {
                interrupts.emplace();
                run.note("the network is not planar, so the general solver "
                         "answers; an answer is proved cheapest only if its "
                         "status is optimal");
            }
            return general_solver(g, options);
        });
    if (interrupts && interrupt_guard::was_interrupted())
        run.note("interrupted; these are the best answers so far");
    return run.emit_results(loaded.net, all);
}

} // namespace

command divert_command()
{
    return { "divert",
        "the cheapest edges to close so that every route uses one edge",
        { "FILE -s S -t T (--edge U V | --edge-id ID)",
            "FILE --queries TABLE" },
        "roads.csv -s depot -t port --edge mill ford",
        { { "Query",
              { source_option, target_option, edge_option, edge_id_option,
                  queries_option,
                  { "budget", "K", "no solution unless it costs at most K" },
                  protect_option, probability_option, embedding_option } },
            { "Networks that are not planar",
                { { "planar-only", "", "refuse them" },
                    { "effort", "FACTOR",
                        "work for each query, as a multiple of the default" },
                    { "time-limit", "SECONDS",
                        "search each query this long at most; without "
                        "--effort, until then or until a proof" },
                    { "seed", "N", "seed of the search (default: 0)" } } },
            input_options() },
        run_divert };
}

} // namespace diversion::cli

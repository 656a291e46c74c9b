// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/path_command.hpp"

namespace diversion::cli
{

exit_status run_path_command(invocation& run, std::string_view subject,
    query_form form, path_finder find_path)
{
    if (run.args().has("one-way"))
        throw input_error(
            "--one-way is for diversions: the cheapest simple path through a "
            "given place, or of a given parity, is NP-hard on a directed "
            "network; without the option, directions are ignored");
    check_query_options(run.args(), form);
    run.refuse_output_kinds({ ".lp" });
    formats::loaded_network loaded = run.load_network();
    results all = read_queries(run, loaded, form);
    all.kind = result_kind::paths;
    all.subject = subject;
    run.prepare_positions(loaded.net);
    solve_queries(run, loaded.net, all,
        [&](const network_graph& g, const route_measure* measure)
        {
            const auto solver = std::make_shared< const path_solver >(
                boost::make_simple_path_solver(g, g.weight_map()));
            const auto workspaces
                = std::make_shared< std::vector< path_solver::workspace > >(
                    run.threads());
            return [solver, workspaces, find_path, measure](
                       answer& found, unsigned thread)
            {
                std::vector< directed_link > path;
                const boost::optional< double > cost
                    = find_path(*solver, (*workspaces)[thread], found.asked,
                        std::back_inserter(path));
                if (!cost)
                    return;
                found.status = answer_status::optimal;
                found.cost = *cost;
                found.route = edge_numbers(path);
                if (measure != nullptr)
                    found.by_distance = measure->along(found.route);
            };
        });
    return run.emit_results(loaded.net, all);
}

} // namespace diversion::cli

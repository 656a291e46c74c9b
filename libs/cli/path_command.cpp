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
        [&](const network_graph& g)
        {
            return [&g, find_path](answer& found, unsigned)
            {
                std::vector< directed_link > path;
                const boost::optional< double > cost
                    = find_path(g, found.asked, std::back_inserter(path));
                if (!cost)
                    return;
                found.status = answer_status::optimal;
                found.cost = *cost;
                found.route = edge_numbers(path);
            };
        });
    return run.emit_results(loaded.net, all);
}

} // namespace diversion::cli

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/path_command.hpp"
#include "cli/options.hpp"

namespace diversion::cli
{

namespace
{

struct prepared_paths
{
    prepared_paths(const network& net, const std::vector< edge_number >& open,
        unsigned threads)
        : g(net, open)
        , workspaces(threads)
    {
    }

    const network_graph g;
    const path_solver solver
        = boost::make_simple_path_solver(g, g.weight_map());
    const route_finder routes = route_finder(g);
    std::vector< path_solver::workspace > workspaces;
};

} // namespace

exit_status run_path_command(invocation& run, std::string_view subject,
    query_form form, path_finder find_path)
{
    if (run.args().has(flag::one_way))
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
        [&](const std::vector< edge_number >& open) -> query_solver
        {
            const auto paths = std::make_shared< prepared_paths >(
                loaded.net, open, run.threads());
            return { [paths, find_path](const query& asked, unsigned thread)
                {
                    std::vector< directed_link > path;
                    const boost::optional< double > cost
                        = find_path(paths->solver, paths->workspaces[thread],
                            asked, std::back_inserter(path));
                    if (!cost)
                        return answer { asked };
                    const std::vector< edge_number > edges = edge_numbers(path);
                    return answer { asked, answer_status::optimal, *cost,
                        std::nullopt, {},
                        { { asked.sources.front(), asked.targets.front(),
                            asked.edge, false, edges,
                            paths->routes.measure(edges) } } };
                } };
        });
    return run.emit_results(loaded.net, all);
}

} // namespace diversion::cli

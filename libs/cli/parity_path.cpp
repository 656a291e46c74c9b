// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/path_command.hpp"

namespace diversion::cli
{

namespace
{

command parity_command(
    const char* name, const char* summary, exit_status (*run)(invocation&))
{
    return { name, summary, { "FILE -s S -t T", "FILE --queries TABLE" },
        "roads.csv -s depot -t port",
        { { "Query",
              { flag::source, flag::target, flag::source_at, flag::target_at,
                  flag::queries, flag::shard } },
            { nullptr, { flag::one_way, flag::road_rules } }, input_options() },
        run };
}

exit_status run_odd_path(invocation& run)
{
    return run_path_command(run, "Odd path", query_form::terminals,
        [](const path_solver& solver, path_solver::workspace& memory,
            const query& asked, path_output out)
        {
            return solver.odd_path(
                memory, asked.sources.front(), asked.targets.front(), out);
        });
}

exit_status run_even_path(invocation& run)
{
    return run_path_command(run, "Even path", query_form::terminals,
        [](const path_solver& solver, path_solver::workspace& memory,
            const query& asked, path_output out)
        {
            return solver.even_path(
                memory, asked.sources.front(), asked.targets.front(), out);
        });
}

} // namespace

command odd_path_command()
{
    return parity_command("odd-path",
        "the cheapest simple path with an odd number of edges", run_odd_path);
}

command even_path_command()
{
    return parity_command("even-path",
        "the cheapest simple path with an even number of edges", run_even_path);
}

} // namespace diversion::cli

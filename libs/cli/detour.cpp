// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "cli/path_command.hpp"

namespace diversion::cli
{

namespace
{

boost::optional< double > find_detour(const path_solver& solver,
    path_solver::workspace& memory, const query& asked, path_output out)
{
    if (asked.via)
        return solver.via_path(memory, asked.sources.front(),
            asked.targets.front(), *asked.via, out);
    return solver.detour_path(memory, asked.sources.front(),
        asked.targets.front(), directed_link::forwards(*asked.edge), out);
}

} // namespace

command detour_command()
{
    return { "detour", "the cheapest simple path through one edge or vertex",
        { "FILE -s S -t T (--edge U V | --edge-id ID | --via V)",
            "FILE --queries TABLE" },
        "roads.csv -s depot -t port --via mill",
        { { "Query",
              { flag::source, flag::target, flag::source_at, flag::target_at,
                  flag::edge, flag::edge_id, flag::edge_at, flag::via,
                  flag::queries, flag::shard } },
            { nullptr, { flag::one_way, flag::road_rules } }, input_options() },
        [](invocation& run)
        {
            return run_path_command(
                run, "Detour", query_form::with_edge_or_vertex, find_detour);
        } };
}

} // namespace diversion::cli

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/path_command.hpp"
#include "cli/shared_options.hpp"

namespace diversion::cli
{

namespace
{

boost::optional< double > find_detour(const path_solver& solver,
    path_solver::workspace& memory, const query& asked, path_output out)
{
    if (asked.via)
        return solver.via_path(
            memory, asked.source, asked.target, *asked.via, out);
    return solver.detour_path(memory, asked.source, asked.target,
        directed_link::forwards(*asked.edge), out);
}

} // namespace

command detour_command()
{
    return { "detour", "the cheapest simple path through one edge or vertex",
        { "FILE -s S -t T (--edge U V | --edge-id ID | --via V)",
            "FILE --queries TABLE" },
        "roads.csv -s depot -t port --via mill",
        { { "Query",
              { source_option, target_option, source_at_option,
                  target_at_option, edge_option, edge_id_option, edge_at_option,
                  { "via", "V", "the vertex to pass; a column via in a table" },
                  queries_option, query_shard_option,
                  refused_one_way_option } },
            input_options() },
        [](invocation& run)
        {
            return run_path_command(
                run, "Detour", query_form::with_edge_or_vertex, find_detour);
        } };
}

} // namespace diversion::cli

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "network/generators.hpp"

namespace diversion::cli
{

namespace
{

exit_status run_generate(invocation& run)
{
    run.refuse_output_kinds({ ".lp", ".html", ".htm" });
    const std::vector< std::string >& operands = run.args().operands();
    if (operands.size() != 2
        || !formats::is_one_of(operands[0], { "grid", "delaunay" }))
        throw input_error("expected grid or delaunay, and a size; see --help");
    const std::uint64_t size = formats::parse_count(operands[1]).value_or(0);
    if (size < 2)
        throw input_error("the size must be a whole number from 2, not "
            + formats::in_quotes(operands[1]));
    const std::uint64_t seed = run.args().count(flag::seed, 0).value_or(0);
    const bool is_random
        = run.args().choice(flag::weights, { "random", "inverse-length" }) == 0;
    run.progress().begin("generating");
    network net = operands[0] == "grid" ? make_grid(size, seed)
                                        : make_delaunay(size, seed);
    if (!is_random)
        weigh_by_inverse_length(net);
    run.emit_network(net);
    return answered;
}

} // namespace

command generate_command()
{
    return { "generate", "a grid or a Delaunay triangulation",
        { "grid SIDE [--seed N]", "delaunay POINTS [--seed N]" },
        "grid 100 --seed 7 -o grid.csv",
        { { "Network",
            { flag::seed.with_help(
                  "seed of the weights and points (default: 0)"),
                flag::weights } } },
        run_generate };
}

} // namespace diversion::cli

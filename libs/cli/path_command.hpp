// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_PATH_COMMAND_HPP
#define NETWORK_DIVERSION_CLI_PATH_COMMAND_HPP

#include "cli/queries.hpp"
#include "network/route_meter.hpp"

#include <boost/graph/simple_path_solver.hpp>
#include <boost/optional.hpp>

namespace diversion::cli
{

using path_output = std::back_insert_iterator< std::vector< directed_link > >;
using path_solver = decltype(boost::make_simple_path_solver(
    std::declval< const network_graph& >(),
    std::declval< const network_graph& >().weight_map()));
using path_finder = boost::optional< double > (*)(
    const path_solver&, path_solver::workspace&, const query&, path_output);

/// All that the subcommands for paths share.
exit_status run_path_command(invocation& run, std::string_view subject,
    query_form form, path_finder find_path);

} // namespace diversion::cli

#endif

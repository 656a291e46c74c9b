// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_PATH_COMMAND_HPP
#define NETWORK_DIVERSION_CLI_PATH_COMMAND_HPP

#include "cli/queries.hpp"

#include <boost/optional.hpp>

namespace diversion::cli
{

using path_output = std::back_insert_iterator< std::vector< directed_link > >;
using path_finder = boost::optional< double > (*)(
    const network_graph&, const query&, path_output);

/// All that the subcommands for paths share.
exit_status run_path_command(invocation& run, std::string_view subject,
    query_form form, path_finder find_path);

} // namespace diversion::cli

#endif

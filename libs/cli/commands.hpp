// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_COMMANDS_HPP
#define NETWORK_DIVERSION_CLI_COMMANDS_HPP

#include "cli/invocation.hpp"

namespace diversion::cli
{

struct command
{
    const char* name;
    const char* summary;
    std::vector< const char* > usages; // each without the program and the name
    const char* example;
    std::vector< option_group > groups;
    exit_status (*run)(invocation&);
};

command divert_command();
command detour_command();
command odd_path_command();
command even_path_command();
command cuts_command();
command dual_command();
command info_command();
command generate_command();

/// Runs a command line, given without the program's name.
exit_status run_command_line(
    const std::vector< std::string >& words, const console& streams);

} // namespace diversion::cli

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "cli/commands.hpp"

#include <csignal>
#include <iostream>
#include <unistd.h>

int main(int argc, char** argv)
{
    std::ios::sync_with_stdio(false);
    // A file size limit then fails a write, which is reported and cleaned up.
    static_cast< void >(std::signal(SIGXFSZ, SIG_IGN));
    return diversion::cli::run_command_line({ argv + 1, argv + argc },
        { std::cout, std::cerr, isatty(STDERR_FILENO) != 0 });
}

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_OUTPUT_FILE_HPP
#define NETWORK_DIVERSION_CLI_OUTPUT_FILE_HPP

#include <functional>
#include <ostream>
#include <string>
#include <vector>

namespace diversion::cli
{

/// Refuses, before any work, a path that is one of the inputs or that cannot be
/// written, or a binary file in place of text. An input of "-" is standard
/// input.
void check_output_path(const std::string& path,
    const std::vector< std::string >& inputs, bool writes_text);

/// Whether writing there would replace a file that is not empty.
bool holds_data(const std::string& path);

/// Whether the path is "-", or another name for the descriptor, such as
/// /dev/stdout.
bool is_standard_output(const std::string& path);

/// Writes beside the path and renames, so that an earlier file stays whole if
/// anything fails. A device, a pipe or an open descriptor is written directly.
void write_file(
    const std::string& path, const std::function< void(std::ostream&) >& write);

} // namespace diversion::cli

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_ARCHIVE_HPP
#define NETWORK_DIVERSION_READ_ARCHIVE_HPP

#include "read/read_options.hpp"
#include "text/input_file.hpp"

namespace diversion::formats
{

/// A .zip, and no workbook.
bool is_archive(input_file& file);

/// The member that holds the network. It uses up what of `options.layer` names
/// it.
input_file network_member(const input_file& archive, read_options& options,
    std::vector< std::string >& notes);

/// The only member that holds data of any kind.
input_file sole_member(const input_file& archive);

} // namespace diversion::formats

#endif

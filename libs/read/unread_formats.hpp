// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_UNREAD_FORMATS_HPP
#define NETWORK_DIVERSION_READ_UNREAD_FORMATS_HPP

#include "read/read_options.hpp"
#include "text/input_file.hpp"

// Formats that have no reader. Each is recognised, so that it is never taken
// for a table, and refused with the name of a tool that converts it.

namespace diversion::formats
{

bool is_lgl(input_file& file);
bool is_adjacency_list(input_file& file);
bool is_adjacency_json(input_file& file);
bool is_swmm(input_file& file);

[[noreturn]] loaded_network refuse_lgl(input_file& file, const read_options&);
[[noreturn]] loaded_network refuse_adjacency_list(
    input_file& file, const read_options&);
[[noreturn]] loaded_network refuse_adjacency_json(
    input_file& file, const read_options&);
[[noreturn]] loaded_network refuse_swmm(input_file& file, const read_options&);

} // namespace diversion::formats

#endif

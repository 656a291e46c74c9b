// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_AREAS_HPP
#define NETWORK_DIVERSION_CLI_AREAS_HPP

#include "cli/arguments.hpp"
#include "network/area.hpp"

namespace diversion::cli
{

/// What the values of --source-area or --target-area stand for: each is a
/// circle, or a file of polygons. Every one must hold a vertex.
std::vector< area > read_areas(const network& net, const std::string& option,
    const std::vector< std::string >& values, const std::string& encoding);

} // namespace diversion::cli

#endif

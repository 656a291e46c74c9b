// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_STREET_CORNERS_HPP
#define NETWORK_DIVERSION_CLI_STREET_CORNERS_HPP

#include "network/network.hpp"

namespace diversion::cli
{

/// The one vertex at which the two streets of "A & B" meet, in any case. An
/// error starts with `origin`.
vertex_number junction_of_streets(
    const network& net, const std::string& text, const std::string& origin);

} // namespace diversion::cli

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_CLOSURES_HPP
#define NETWORK_DIVERSION_CLI_CLOSURES_HPP

#include "cli/invocation.hpp"

namespace diversion::cli
{

/// Marks the edges that --closed names, by their ids or in stored plans.
void apply_closures(invocation& run, formats::loaded_network& loaded);

} // namespace diversion::cli

#endif

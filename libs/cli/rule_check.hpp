// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_RULE_CHECK_HPP
#define NETWORK_DIVERSION_CLI_RULE_CHECK_HPP

#include "cli/invocation.hpp"

namespace diversion::cli
{

/// Drives plans that were made without road rules by those rules, and gives
/// each its `rule_fault`.
void check_road_rules(invocation& run, const network& planned, results& all);

} // namespace diversion::cli

#endif

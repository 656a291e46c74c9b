// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_PLAN_RULE_CHECK_HPP
#define NETWORK_DIVERSION_PLAN_RULE_CHECK_HPP

#include "network/results.hpp"
#include "network/ruled_pieces.hpp"

namespace diversion
{

/// Drives plans that were made without road rules by those rules, and gives
/// each its `rule_fault`.
void check_road_rules(
    const network& planned, const ruled_pieces& pieces, results& all);

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_PLAN_TRIPS_HPP
#define NETWORK_DIVERSION_PLAN_TRIPS_HPP

#include "plan/planner.hpp"

namespace diversion
{

/// Adds to a plan its routes, and the ways round that people ask about.
void add_trips(const planner& plans, answer& found, bool leaves_ways_round);

} // namespace diversion

#endif

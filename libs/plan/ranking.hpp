// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_PLAN_RANKING_HPP
#define NETWORK_DIVERSION_PLAN_RANKING_HPP

#include "plan/planner.hpp"

namespace diversion
{

struct ranking_request
{
    query asked;
    cut_options options;

    /// If given, no more cuts are built than these, though the options ask for
    /// all.
    std::optional< std::size_t > most_cuts;
    bool needs_every_cost = false;
};

/// Those that are open, and with `within` only those on ways that short.
std::vector< edge_number > edges_to_rank(
    const network& net, const query& asked, std::optional< double > within);

/// Fills in the cuts and the ranking; exactly, if the planner has an embedding.
void rank_edges(const planner& plans,

    const ranking_request& request, results& all);

} // namespace diversion

#endif

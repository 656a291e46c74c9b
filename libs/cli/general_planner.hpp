// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_GENERAL_PLANNER_HPP
#define NETWORK_DIVERSION_CLI_GENERAL_PLANNER_HPP

#include "network/network_graph.hpp"
#include "network/results.hpp"
#include "network/route_measure.hpp"

#include <boost/graph/general_diverse_cuts.hpp>

#include <memory>

namespace diversion::cli
{

using search_options = boost::nonplanar_diversion_options< double >;
using cut_options = boost::general_cuts_options< double >;

/// The library's general solver on a graph, with its network's directions and
/// road rules. Threads may share it.
class general_planner
{
public:
    /// The graph and the measure, if there is one, must outlive it.
    static std::unique_ptr< const general_planner > make(
        const network_graph& g, const route_measure* measure = nullptr);
    virtual ~general_planner() = default;

    /// Finds the closures and what they cut off, or else the reason.
    virtual void solve(answer& found, const search_options& options,
        std::optional< double > within) const = 0;

    /// Gives an answer without a solution its reason.
    virtual void explain(
        answer& found, const search_options& options) const = 0;

    virtual boost::general_cuts_result< directed_link, double > rank(
        const query& asked, const cut_options& options) const = 0;

    virtual std::vector< edge_number > edges_within(
        const query& asked, double factor) const = 0;

    // The shortest by distance where there is a measure, or else by edges.

    virtual std::optional< walk > route(
        const query& asked, const std::vector< edge_number >& closed) const = 0;
    virtual std::optional< walk > way_round(
        const query& asked, const std::vector< edge_number >& closed) const = 0;
};

} // namespace diversion::cli

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_PLANARITY_HPP
#define NETWORK_DIVERSION_CLI_PLANARITY_HPP

#include "cli/invocation.hpp"
#include "plan/planner.hpp"

namespace diversion::cli
{

/// Reads --embedding, and checks that the network has what it needs.
embedding_method embedding_method_of(
    const arguments& args, const formats::loaded_network& loaded);

/// Nothing if the graph is not planar. A drawing that fails is an error.
std::optional< network_embedding > embed(
    const network_graph& g, embedding_method method, const std::string& file);

/// Has the planar algorithms answer if the network is undirected and planar,
/// and returns whether it is. If not, --planar-only makes that an error.
bool choose_planar_solver(const arguments& args,
    const formats::loaded_network& loaded, planner& plans,
    bool is_for_one_query);

/// Names the edges of a Kuratowski subgraph, and why that stops the command.
[[noreturn]] void refuse_nonplanar(const arguments& args,
    const network_graph& g, const std::string& file, const std::string& reason);

} // namespace diversion::cli

#endif

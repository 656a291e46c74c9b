// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_DIVERTERS_HPP
#define NETWORK_DIVERSION_CLI_DIVERTERS_HPP

#include "cli/queries.hpp"
#include "network/embedding.hpp"

#include <boost/graph/diversion_result.hpp>

namespace diversion::cli
{

using search_options = boost::nonplanar_diversion_options< double >;

// Each answers diversion queries on one graph, by one of the library's
// algorithms. The graph and the options must outlive it.

query_solver planar_diverter(const network_graph& g,
    const network_embedding& embedding, const search_options& options,
    unsigned threads);
/// For one query without a budget, which so takes less memory.
query_solver single_planar_diverter(
    const network_graph& g, network_embedding embedding);

query_solver nonplanar_diverter(
    const network_graph& g, const search_options& options);
query_solver one_way_diverter(
    const network_graph& g, const search_options& options);

} // namespace diversion::cli

#endif

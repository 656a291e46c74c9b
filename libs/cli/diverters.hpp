// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_DIVERTERS_HPP
#define NETWORK_DIVERSION_CLI_DIVERTERS_HPP

#include "cli/plan_describer.hpp"
#include "cli/queries.hpp"
#include "network/embedding.hpp"

#include <boost/graph/diversion_result.hpp>

namespace diversion::cli
{

// Each answers diversion queries on one graph, by one of the library's
// algorithms.

query_solver planar_diverter(const diverter_setting& given,
    const network_embedding& embedding, unsigned threads);

/// For one query without a budget, which so takes less memory.
query_solver single_planar_diverter(
    const diverter_setting& given, network_embedding embedding);

query_solver general_diverter(const diverter_setting& given);

} // namespace diversion::cli

#endif

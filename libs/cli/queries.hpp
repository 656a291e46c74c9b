// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_QUERIES_HPP
#define NETWORK_DIVERSION_CLI_QUERIES_HPP

#include "cli/invocation.hpp"
#include "cli/name_resolver.hpp"
#include "network/network_graph.hpp"
#include "network/route_measure.hpp"

#include <boost/optional.hpp>

#include <functional>

namespace diversion::cli
{

/// Checks that the options make up a query, before the network is read.
void check_query_options(const arguments& args, query_form form);

/// --budget, as the library takes it.
boost::optional< double > search_budget(const arguments& args);

std::optional< double > within_factor(const arguments& args);

/// --shard I/N. Share N is share 0, so that job arrays may count from either.
struct shard
{
    std::size_t index = 0;
    std::size_t count = 1;
};

shard shard_of(const arguments& args);

/// The query on the command line, or those of --queries, as answers that are
/// still to be found. Every name is looked up before any work starts.
results read_queries(
    invocation& run, const formats::loaded_network& loaded, query_form form);

/// Answers one query, with the number of the thread that calls it.
using query_solver = std::function< void(answer&, unsigned) >;

/// Answers every query on threads. Zones make the graph depend on the
/// terminals, so `prepare` is called for each graph that some query needs, with
/// its measure if it has geometry.
void solve_queries(invocation& run, const network& net, results& all,
    const std::function< query_solver(
        const network_graph&, const route_measure*) >& prepare);

} // namespace diversion::cli

#endif

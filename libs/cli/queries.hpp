// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_QUERIES_HPP
#define NETWORK_DIVERSION_CLI_QUERIES_HPP

#include "cli/interrupt.hpp"
#include "cli/invocation.hpp"
#include "cli/name_resolver.hpp"
#include "cli/options.hpp"
#include "network/yards.hpp"

#include <boost/optional.hpp>

#include <chrono>
#include <functional>

namespace diversion::cli
{

/// Checks that the options make up a query, before the network is read.
void check_query_options(const arguments& args, query_form form);

/// --budget, as the library takes it.
boost::optional< double > search_budget(const arguments& args);

/// Reads the options that `divert` and `cuts` give the general solver.
template < typename Options >
Options search_options_of(const arguments& args)
{
    Options options;
    options.budget = search_budget(args);
    options.seed = args.count(flag::seed, 0).value_or(0);
    options.effort = args.amount(flag::effort)
                         .value_or(args.has(flag::time_limit) ? HUGE_VAL : 1);
    if (const auto seconds = args.amount(flag::time_limit))
        options.time_limit = std::chrono::duration< double >(*seconds);
    options.interrupted = interrupt_guard::was_interrupted;
    return options;
}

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

struct query_solver
{
    /// Gets the number of the thread that calls it.
    std::function< answer(const query&, unsigned) > solve;

    /// Whether an interruption ends a query with its best answer so far.
    bool can_stop = false;
};

/// Answers every query on threads. Zones make the open edges depend on the
/// terminals, and yards the rules, so `prepare` is called for each case that
/// some query needs. After an interruption, the rest of a table is `unknown`.
void solve_queries(invocation& run, const network& net, results& all,
    const std::function< query_solver(
        const std::vector< edge_number >&, const yard_terminals&) >& prepare);

} // namespace diversion::cli

#endif

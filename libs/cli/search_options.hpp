// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_SEARCH_OPTIONS_HPP
#define NETWORK_DIVERSION_CLI_SEARCH_OPTIONS_HPP

#include "cli/interrupt.hpp"
#include "cli/options.hpp"
#include "cli/queries.hpp"

namespace diversion::cli
{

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

} // namespace diversion::cli

#endif

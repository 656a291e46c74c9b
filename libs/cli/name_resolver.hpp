// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_CLI_NAME_RESOLVER_HPP
#define NETWORK_DIVERSION_CLI_NAME_RESOLVER_HPP

#include "cli/arguments.hpp"
#include "network/results.hpp"
#include "read/tables/query_table.hpp"

namespace diversion::cli
{

/// What a query names besides its two terminals.
enum class query_form
{
    terminals,
    every_edge,
    with_edge,
    with_edge_or_vertex
};

inline bool names_an_edge(query_form form)
{
    return form == query_form::with_edge
        || form == query_form::with_edge_or_vertex;
}

/// Looks up the names, ids and places of queries. Throws input_error for one
/// that is wrong or in doubt.
std::vector< query > resolve_names(const network& net, query_form form,
    const arguments& args, const std::vector< formats::named_query >& queries);

/// The same for the query of a command line, which may have several terminals
/// and areas.
query resolve_options(const network& net, query_form form,
    const arguments& args, const std::string& file);

} // namespace diversion::cli

#endif

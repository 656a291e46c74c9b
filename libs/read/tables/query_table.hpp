// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_TABLES_QUERY_TABLE_HPP
#define NETWORK_DIVERSION_READ_TABLES_QUERY_TABLE_HPP

#include "text/source_text.hpp"

#include <optional>
#include <string>
#include <vector>

namespace diversion::formats
{

/// A query as the user wrote it, before its names are looked up.
struct named_query
{
    std::string origin; // such as "queries.csv:7", for messages
    std::string source;
    std::string target;
    std::optional< std::pair< std::string, std::string > > edge_ends;
    std::optional< std::string > edge_id;
    std::optional< std::string > via;

    // Places, as "X,Y"; empty where none is given.
    std::string source_at = {};
    std::string target_at = {};
    std::string edge_at = {};
};

/// Reads the columns source, target, edge_source, edge_target, edge_id and via,
/// and source_at, target_at and edge_at.
std::vector< named_query > read_query_table(const source_text& source);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_PLANS_STORED_PLAN_HPP
#define NETWORK_DIVERSION_READ_PLANS_STORED_PLAN_HPP

#include "read/maps/features.hpp"

namespace diversion::formats
{

/// An edge of a stored plan. People who add one may give only its id, its ends
/// or its line.
struct stored_closure
{
    std::string id;
    std::string source = {};
    std::string target = {};
    polyline shape = {};
    std::optional< bool > is_both_ways = {}; // nothing if the file does not say
    std::size_t line = 0;
};

struct stored_plan
{
    source_text source; // without the text, for messages
    std::vector< stored_closure > closures;

    /// From a table of answers, in place of `closures`: ids parted by spaces,
    /// which they may hold too, and the sum of their weights.
    std::string id_list = {};
    std::optional< double > cost = std::nullopt;
    std::size_t line_of_list = 0;

    /// Whether two edges of its route start at a vertex where none ends, or the
    /// reverse. A route that obeys directions never does, though under road
    /// rules it may pass a vertex twice.
    bool route_ignores_directions = false;

    /// The trip that it diverts, as far as a table says. That tells its
    /// readings apart.
    std::string trip_source = {};
    std::string trip_target = {};
    stored_closure kept = {};
};

/// Reads a JSON, CSV, GeoJSON or GeoPackage file of one plan.
stored_plan read_stored_plan(input_file& file, const network& net);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_RECORD_DIRECTIONS_HPP
#define NETWORK_DIVERSION_READ_COMMON_RECORD_DIRECTIONS_HPP

#include "read/read_options.hpp"

namespace diversion::formats
{

/// What a file says of its records' directions, while the network has an edge
/// for each record. Both lists stay empty as long as they would say nothing.
struct record_directions
{
    std::vector< direction > stated;
    std::vector< double > backward_weights;
    bool has_turn_bans = false;

    bool has_arcs() const;

    /// Makes arcs of the records if they list two-way roads twice. Returns
    /// false if many, but not all, of them have an opposite, and nothing says
    /// why.
    bool find_roads_listed_twice(const network& net, bool is_from_osmnx);

    /// Gives the network its arcs, or joins opposite ones into edges.
    void settle(loaded_network& loaded, const read_options& options);

private:
    bool is_alike_both_ways(
        const network& net, const std::vector< edge_number >& partner) const;
};

} // namespace diversion::formats

#endif

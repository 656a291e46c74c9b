// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_ISLANDS_HPP
#define NETWORK_DIVERSION_NETWORK_ISLANDS_HPP

#include "network/locator.hpp"

namespace diversion
{

/// If two terminals have no route at all, moves those that were picked by
/// place to the nearest vertices that give it one, as far as those are near.
void leave_islands(const network& net, const locator& places, terminal& source,
    terminal& target);

/// By vertex, whether those edges lead there from the start, along the file's
/// directions even where these are not obeyed.
std::vector< bool > reached_along_directions(const network& net,
    const std::vector< edge_number >& edges, vertex_number start);

/// A vertex of the largest strongly connected part, and who has a way in from
/// it or out to it.
struct main_part
{
    vertex_number hub;
    std::vector< bool > has_way_in;
    std::vector< bool > has_way_out;
};

main_part main_part_of(
    const network& net, const std::vector< edge_number >& edges);

} // namespace diversion

#endif

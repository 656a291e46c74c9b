// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_TURN_RESTRICTIONS_HPP
#define NETWORK_DIVERSION_READ_MAPS_TURN_RESTRICTIONS_HPP

#include "network/network.hpp"
#include "read/common/road_tags.hpp"

#include <osmium/osm/relation.hpp>

namespace diversion::formats
{

/// One of OpenStreetMap's, which applies to cars.
struct turn_restriction : restriction_kind
{
    using id_list = std::vector< osmium::object_id_type >;

    id_list from = {};
    id_list via_nodes = {};
    id_list via_ways = {};
    id_list to = {};
};

std::optional< turn_restriction > restriction_of(
    const osmium::Relation& relation);

/// Adds their bans to the network's rules. Returns how many have members that
/// are missing or do not meet.
std::size_t add_restrictions(
    network& net, const std::vector< turn_restriction >& restrictions);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_TRANSIT_ROUTES_HPP
#define NETWORK_DIVERSION_READ_MAPS_TRANSIT_ROUTES_HPP

#include "network/network.hpp"

#include <functional>
#include <osmium/osm/relation.hpp>

namespace diversion::formats
{

/// OpenStreetMap's routes of buses and trams.
class transit_routes
{
public:
    using osm_id = osmium::object_id_type;

    /// A road's nodes in order; empty for a way that is no road.
    using node_lookup = std::function< std::vector< osm_id >(osm_id) >;

    /// Passes over other relations.
    void add(const osmium::Relation& relation);

    /// Gives the network's roads their lines.
    void hand_over(network& net, const node_lookup& nodes_of) const;

private:
    struct route
    {
        std::string name;
        bool is_one_trip; // its ways stand in the order of travel
        std::vector< std::pair< osm_id, travel > > ways;
    };

    std::vector< route > m_routes;
};

} // namespace diversion::formats

#endif

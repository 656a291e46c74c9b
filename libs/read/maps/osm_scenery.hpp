// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_OSM_SCENERY_HPP
#define NETWORK_DIVERSION_READ_MAPS_OSM_SCENERY_HPP

#include "network/scenery.hpp"
#include "text/input_file.hpp"

namespace diversion::formats
{

/// The water, the railways and the names of places in an OpenStreetMap file.
scenery read_osm_scenery(input_file& file);

} // namespace diversion::formats

#endif

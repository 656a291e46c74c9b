// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_OSM_RULES_HPP
#define NETWORK_DIVERSION_READ_MAPS_OSM_RULES_HPP

#include "network/opposite_arcs.hpp"
#include "read/read_options.hpp"

#include <osmium/osm/tag.hpp>

namespace diversion::formats
{

/// Whether the public may pass a way by that means.
bool is_passable(const osmium::TagList& tags, travel_mode mode);

/// `unstated` where the tags `oneway`, `junction` and `highway` decide, as they
/// do for cars.
direction stated_direction(const osmium::TagList& tags, travel_mode mode);

/// What people call a way.
std::string street_name(const osmium::TagList& tags);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_OSM_XML_HPP
#define NETWORK_DIVERSION_READ_MAPS_OSM_XML_HPP

#include "read/maps/osm_source.hpp"

namespace diversion::formats
{

/// As `read_osm_objects`. libosmium's own reader of XML passes over a server's
/// error and an editor's deletion, and refuses what Overpass adds to a way.
void read_osm_xml_objects(const input_file& file,
    osmium::osm_entity_bits::type kinds,
    const std::function< void(const osmium::memory::Buffer&) >& take);

} // namespace diversion::formats

#endif

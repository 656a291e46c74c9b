// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_OSM_SOURCE_HPP
#define NETWORK_DIVERSION_READ_MAPS_OSM_SOURCE_HPP

#include "read/common/road_tags.hpp"
#include "text/input_file.hpp"

#include <osmium/memory/buffer.hpp>
#include <osmium/osm/entity_bits.hpp>
#include <osmium/osm/object.hpp>

namespace diversion::formats
{

/// Passes once over an OpenStreetMap file, and hands out its objects of some
/// kinds, a few at a time.
void read_osm_objects(const input_file& file, bool is_pbf,
    osmium::osm_entity_bits::type kinds,
    const std::function< void(const osmium::memory::Buffer&) >& take);

inline std::string_view tag_of(const osmium::OSMObject& object, const char* key)
{
    return object.tags().get_value_by_key(key, "");
}

inline tag_lookup tags_of(const osmium::OSMObject& object)
{
    return [&object](const char* key) { return tag_of(object, key); };
}

/// Overpass may list an object again without its version, which is then 0.
inline bool are_two_versions(
    osmium::object_version_type a, osmium::object_version_type b)
{
    return a != b && a != 0 && b != 0;
}

[[noreturn]] void refuse_osm_history(const input_file& file);

} // namespace diversion::formats

#endif

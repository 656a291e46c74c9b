// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_FEATURES_HPP
#define NETWORK_DIVERSION_READ_MAPS_FEATURES_HPP

#include "network/network.hpp"
#include "read/maps/gdal_format.hpp"
#include "text/input_file.hpp"

#include <map>

namespace diversion::formats
{

/// A row of a table or a layer, read for its own sake and not as a network.
struct loose_feature
{
    std::map< std::string, std::string > fields; // by folded name
    std::vector< polyline > parts; // its lines, or its rings
    bool is_area = false;
    std::size_t line = 0;

    /// Empty if it has none.
    std::string field(const std::string& name) const
    {
        const auto found = fields.find(name);
        return found == fields.end() ? "" : found->second;
    }
};

struct feature_list
{
    source_text source; // without the text, for messages
    std::vector< loose_feature > features;
    std::string crs;
};

/// Reads GeoJSON, every layer of a GIS file, or a table whose geometry is
/// well-known text, and moves the places to the network's reference system. The
/// command's JSON is read as the GeoJSON that it would have written.
feature_list read_features(input_file& file, const network& net);

// These need GDAL.

feature_list read_gis_features(input_file& file, const gdal_format& format);
void transform_features(feature_list& list, const std::string& crs);

} // namespace diversion::formats

#endif

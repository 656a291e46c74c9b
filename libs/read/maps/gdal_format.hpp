// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_GDAL_FORMAT_HPP
#define NETWORK_DIVERSION_READ_MAPS_GDAL_FORMAT_HPP

namespace diversion::formats
{

struct gdal_format
{
    const char* name;
    const char* title;
    const char* driver;
    const char* extension;
};

constexpr gdal_format shapefile_format
    = { "shp", "a Shapefile", "ESRI Shapefile", ".shp" };
constexpr gdal_format geopackage_format
    = { "gpkg", "a GeoPackage", "GPKG", ".gpkg" };
constexpr gdal_format flatgeobuf_format
    = { "fgb", "a FlatGeobuf file", "FlatGeobuf", ".fgb" };

} // namespace diversion::formats

#endif

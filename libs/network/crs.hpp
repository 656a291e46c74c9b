// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_CRS_HPP
#define NETWORK_DIVERSION_NETWORK_CRS_HPP

#include <string>
#include <string_view>

// Coordinate reference systems, by the names that GDAL and QGIS understand.

namespace diversion
{

/// "EPSG:n" where the text gives such a code, "EPSG:4326" for any spelling of
/// longitude and latitude on WGS 84, else the text as it is.
std::string crs_name(std::string_view text);

constexpr std::string_view wgs84 = "EPSG:4326";

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/source_text.hpp"
#include "write/writers.hpp"

namespace diversion::formats
{

void require_geopackage_writer()
{
    throw input_error(
        "writing a GeoPackage needs GDAL, and this build has none; install it, "
        "on Debian as libgdal-dev, and build again");
}

void write_geopackage(std::ostream&, const network&, const results&)
{
    require_geopackage_writer();
}

} // namespace diversion::formats

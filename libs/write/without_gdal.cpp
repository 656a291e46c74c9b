// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/source_text.hpp"
#include "write/writers.hpp"

namespace diversion::formats
{

void check_geopackage_output(const std::string&, bool)
{
    throw input_error(
        "writing a GeoPackage needs GDAL, and this build has none; install it, "
        "on Debian as libgdal-dev, and build again");
}

void write_geopackage(std::ostream&, const network&, const results&)
{
    check_geopackage_output({}, false);
}

} // namespace diversion::formats

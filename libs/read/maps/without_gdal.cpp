// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/features.hpp"
#include "read/maps/reference_system.hpp"
#include "read/readers.hpp"

namespace diversion::formats
{

// Takes the place of all that needs GDAL, in a build without it.

namespace
{

constexpr const char* advice = " needs GDAL, and this build has none; install "
                               "it, on Debian as libgdal-dev, and build again";

} // namespace

loaded_network read_gis_layer(
    input_file& file, const read_options&, const gdal_format& format)
{
    file.fail(std::string("reading ") + format.title + advice);
}

feature_list read_gis_features(input_file& file, const gdal_format& format)
{
    file.fail(std::string("reading ") + format.title + advice);
}

void transform_features(feature_list& list, const std::string&)
{
    list.source.fail(
        std::string("changing its reference system to the network's") + advice);
}

void look_up_crs(network&) { }

} // namespace diversion::formats

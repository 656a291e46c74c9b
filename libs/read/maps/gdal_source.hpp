// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_GDAL_SOURCE_HPP
#define NETWORK_DIVERSION_READ_MAPS_GDAL_SOURCE_HPP

#include "network/gdal_library.hpp"
#include "read/maps/gdal_format.hpp"
#include "text/input_file.hpp"

#include <vector>

namespace diversion::formats
{

/// A file that is open in GDAL. Each of GDAL's failures is an input_error.
class gdal_source
{
public:
    gdal_source(const input_file& file, const gdal_format& format);

    /// At least one.
    std::vector< OGRLayerH > layers() const;

    /// As the function of that name does.
    OGRLayerH choose_layer(const std::string& asked,
        const std::function< int(OGRLayerH) >& suits,
        std::vector< std::string >& notes) const;

    /// From the first on, while `take` returns true.
    void for_each_feature(
        OGRLayerH layer, const std::function< bool(OGRFeatureH) >& take) const;

    /// Empty if the layer names none.
    static std::string crs_of(OGRLayerH layer);

    static std::vector< std::string > field_names(OGRLayerH layer);

    /// Empty for null. GIS tools store whole numbers as reals, so 7.0 is "7".
    static std::string field_text(OGRFeatureH feature, int field);

private:
    void check() const;
    [[noreturn]] void fail(const std::string& cause) const;

    const input_file& m_file;
    gdal_format m_format;
    gdal_session m_session;
    gdal_dataset m_dataset = { nullptr, nullptr };
};

} // namespace diversion::formats

#endif

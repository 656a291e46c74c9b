// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_GDAL_LIBRARY_HPP
#define NETWORK_DIVERSION_NETWORK_GDAL_LIBRARY_HPP

#include <cpl_conv.h>
#include <cpl_vsi.h>
#include <gdal.h>
#include <gdal_utils.h>
#include <ogr_srs_api.h>

#include <memory>
#include <string>
#include <string_view>

namespace diversion::formats
{

// GDAL takes a tenth of a second to load, and need not be installed. So it is
// not linked, but opened when a file first needs it.

bool has_gdal();

/// Throws input_error if GDAL is not installed.
void* gdal_symbol(const char* name);

/// A function of GDAL's C interface, as in `GDAL_CALL(GDALClose)(dataset)`.
#define GDAL_CALL(name)                                                        \
    (                                                                          \
        []                                                                     \
        {                                                                      \
            static const auto function                                         \
                = reinterpret_cast< decltype(&(name)) >(gdal_symbol(#name));   \
            return function;                                                   \
        }())

using gdal_dataset = std::unique_ptr< void, void (*)(void*) >;

gdal_dataset own_dataset(GDALDatasetH dataset);

/// While it lives, GDAL prints nothing, and its first failure is kept.
class gdal_session
{
public:
    gdal_session();
    ~gdal_session();
    gdal_session(const gdal_session&) = delete;
    gdal_session& operator=(const gdal_session&) = delete;

    /// Empty if nothing has failed.
    const std::string& failure() const { return m_failure; }

    /// A path in GDAL's memory, which lasts as long as the session.
    std::string memory_path(std::string_view extension) const;
    std::string store(std::string_view extension, std::string_view bytes) const;

    /// By that one driver. Null if it fails.
    gdal_dataset open(const std::string& path, const char* driver,
        const char* const* options = nullptr) const;

private:
    std::string m_folder;
    std::string m_failure;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/gdal_library.hpp"

#include "text/source_text.hpp"
#include "text/text.hpp"

#include <dlfcn.h>

#include <array>
#include <atomic>

namespace diversion::formats
{

namespace
{
void* gdal_library()
{
    static void* const library = dlopen(GDAL_SONAME, RTLD_LAZY | RTLD_LOCAL);
    return library;
}
} // namespace

bool has_gdal() { return gdal_library() != nullptr; }

void* gdal_symbol(const char* name)
{
    void* const symbol = has_gdal() ? dlsym(gdal_library(), name) : nullptr;
    if (symbol == nullptr)
        throw input_error("Shapefile, GeoPackage and FlatGeobuf need GDAL, and "
            + std::string(GDAL_SONAME)
            + " cannot be loaded; install it, on Debian as gdal-bin or "
              "libgdal-dev");
    return symbol;
}

gdal_dataset own_dataset(GDALDatasetH dataset)
{
    return { dataset, [](void* open) { GDAL_CALL(GDALClose)(open); } };
}

gdal_session::gdal_session()
{
    static std::atomic< unsigned > sessions = 0;
    m_folder = "/vsimem/network-diversion-" + std::to_string(++sessions);
    GDAL_CALL(CPLPushErrorHandlerEx)
    (
        [](CPLErr level, CPLErrorNum, const char* message)
        {
            auto& failure = *static_cast< std::string* >(
                GDAL_CALL(CPLGetErrorHandlerUserData)());
            if (level >= CE_Failure && failure.empty())
                failure = printable(message);
        },
        &m_failure);
    GDAL_CALL(GDALAllRegister)();
    GDAL_CALL(VSIMkdir)(m_folder.c_str(), 0700);
}

gdal_session::~gdal_session()
{
    GDAL_CALL(VSIRmdirRecursive)(m_folder.c_str());
    GDAL_CALL(CPLPopErrorHandler)();
}

std::string gdal_session::memory_path(std::string_view extension) const
{
    return (m_folder + "/network").append(extension);
}

std::string gdal_session::store(
    std::string_view extension, std::string_view bytes) const
{
    std::string path = memory_path(extension);
    VSILFILE* const file = GDAL_CALL(VSIFOpenL)(path.c_str(), "ab");
    const bool is_written = file != nullptr
        && GDAL_CALL(VSIFWriteL)(bytes.data(), 1, bytes.size(), file)
            == bytes.size();
    if (file != nullptr)
        GDAL_CALL(VSIFCloseL)(file);
    if (!is_written)
        throw std::bad_alloc();
    return path;
}

gdal_dataset gdal_session::open(const std::string& path, const char* driver,
    const char* const* options) const
{
    const std::array< const char*, 2 > drivers = { driver, nullptr };
    return own_dataset(GDAL_CALL(GDALOpenEx)(path.c_str(),
        GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR,
        drivers.data(), options, nullptr));
}

} // namespace diversion::formats

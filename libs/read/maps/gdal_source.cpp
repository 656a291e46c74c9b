// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/gdal_source.hpp"

#include "network/crs.hpp"
#include "read/common/layer_choice.hpp"
#include "text/text.hpp"

#include <filesystem>

namespace diversion::formats
{

gdal_source::gdal_source(const input_file& file, const gdal_format& format)
    : m_file(file)
    , m_format(format)
{
    // The drivers go by extension. An absolute path is one that exists on this
    // machine, and so no address or connection.
    std::string path = m_session.memory_path(format.extension);
    const auto store = [&](const input_file& part, std::string_view extension)
    {
        part.stream(
            [&](std::string_view chunk)
            {
                m_session.store(extension, chunk);
                return true;
            });
    };
    if (format.extension == std::string_view(shapefile_format.extension))
    {
        if (file.extension() != format.extension
            || (!file.is_plain_file() && !file.is_in_archive()))
            file.fail("a Shapefile is several files; name the .shp, with its "
                      ".shx and .dbf beside it, or a .zip of them all");
        // Opening a part refuses a pointer in its place, which GDAL would pass
        // over.
        for (const char* extension : { ".shx", ".dbf", ".prj", ".cpg" })
            if (const auto part = file.sibling(extension);
                part && file.is_in_archive())
                store(*part, extension);
    }
    if (file.is_plain_file() && file.extension() == format.extension)
        path = std::filesystem::absolute(file.name());
    else
        store(file, format.extension);

    const std::string encoding = "ENCODING=" + file.encoding();
    const std::array< const char*, 2 > options
        = { file.encoding().empty() ? nullptr : encoding.c_str(), nullptr };
    m_dataset = m_session.open(path, format.driver, options.data());
    check();
    if (!m_dataset)
        fail("GDAL cannot open it");
}

void gdal_source::fail(const std::string& cause) const
{
    m_file.fail(std::string("as ") + m_format.title
        + ", it is damaged or incomplete: " + cause);
}

void gdal_source::check() const
{
    if (!m_session.failure().empty())
        fail(m_session.failure());
}

std::vector< OGRLayerH > gdal_source::layers() const
{
    std::vector< OGRLayerH > all(static_cast< std::size_t >(
        GDAL_CALL(GDALDatasetGetLayerCount)(m_dataset.get())));
    int number = 0;
    for (OGRLayerH& layer : all)
        layer = GDAL_CALL(GDALDatasetGetLayer)(m_dataset.get(), number++);
    check();
    if (all.empty())
        m_file.fail("the file holds no layer of features");
    return all;
}

OGRLayerH gdal_source::choose_layer(const std::string& asked,
    const std::function< int(OGRLayerH) >& suits,
    std::vector< std::string >& notes) const
{
    const std::vector< OGRLayerH > layers = this->layers();
    column_names names;
    for (OGRLayerH layer : layers)
        names.emplace_back(GDAL_CALL(OGR_L_GetName)(layer));
    return layers[formats::choose_layer(
        m_file, names, asked,
        [&](std::size_t number) { return suits(layers[number]); }, notes)];
}

void gdal_source::for_each_feature(
    OGRLayerH layer, const std::function< bool(OGRFeatureH) >& take) const
{
    const GIntBig declared = GDAL_CALL(OGR_L_GetFeatureCount)(layer, FALSE);
    GDAL_CALL(OGR_L_ResetReading)(layer);
    for (GIntBig count = 0;; ++count)
    {
        const std::unique_ptr< void, void (*)(OGRFeatureH) > feature(
            GDAL_CALL(OGR_L_GetNextFeature)(layer), GDAL_CALL(OGR_F_Destroy));
        check();
        // Only a Shapefile counts its deleted records.
        if (!feature && count < declared
            && m_format.extension
                != std::string_view(shapefile_format.extension))
            fail("it ends after " + std::to_string(count) + " of "
                + std::to_string(declared) + " features");
        if (!feature || !take(feature.get()))
            return;
    }
}

std::string gdal_source::crs_of(OGRLayerH layer)
{
    OGRSpatialReferenceH system = GDAL_CALL(OGR_L_GetSpatialRef)(layer);
    if (system == nullptr)
        return {};
    // A GeoPackage has a record even for the lack of a system.
    if (const char* name = GDAL_CALL(OSRGetName)(system);
        name != nullptr && starts_with(name, "Undefined"))
        return {};
    const char* authority = GDAL_CALL(OSRGetAuthorityName)(system, nullptr);
    if (authority != nullptr && authority == std::string_view("EPSG"))
        return std::string("EPSG:")
            + GDAL_CALL(OSRGetAuthorityCode)(system, nullptr);
    char* text = nullptr;
    GDAL_CALL(OSRExportToWkt)(system, &text);
    const std::unique_ptr< char, void (*)(void*) > owner(
        text, GDAL_CALL(VSIFree));
    return crs_name(text == nullptr ? "" : text);
}

std::vector< std::string > gdal_source::field_names(OGRLayerH layer)
{
    OGRFeatureDefnH definition = GDAL_CALL(OGR_L_GetLayerDefn)(layer);
    std::vector< std::string > names(static_cast< std::size_t >(
        GDAL_CALL(OGR_FD_GetFieldCount)(definition)));
    int field = 0;
    for (std::string& name : names)
        name = GDAL_CALL(OGR_Fld_GetNameRef)(
            GDAL_CALL(OGR_FD_GetFieldDefn)(definition, field++));
    return names;
}

std::string gdal_source::field_text(OGRFeatureH feature, int field)
{
    if (GDAL_CALL(OGR_F_IsFieldSetAndNotNull)(feature, field) == 0)
        return {};
    if (GDAL_CALL(OGR_Fld_GetType)(
            GDAL_CALL(OGR_F_GetFieldDefnRef)(feature, field))
        == OFTReal)
        return exact_number(GDAL_CALL(OGR_F_GetFieldAsDouble)(feature, field));
    return GDAL_CALL(OGR_F_GetFieldAsString)(feature, field);
}

} // namespace diversion::formats

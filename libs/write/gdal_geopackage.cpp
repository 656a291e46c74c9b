// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/gdal_library.hpp"
#include "network/ruler.hpp"
#include "text/source_text.hpp"
#include "write/wording.hpp"
#include "write/writers.hpp"

#include <array>
#include <sstream>

namespace diversion::formats
{

namespace
{

bool is_in_degrees(const gdal_dataset& source)
{
    OGRLayerH layer
        = source ? GDAL_CALL(GDALDatasetGetLayer)(source.get(), 0) : nullptr;
    OGRSpatialReferenceH system
        = layer == nullptr ? nullptr : GDAL_CALL(OGR_L_GetSpatialRef)(layer);
    return system == nullptr || GDAL_CALL(OSRIsGeographic)(system) != 0;
}

void copy_layer(const gdal_dataset& source, const std::string& path,
    const network& net, std::vector< const char* > words)
{
    const std::string description
        = "DESCRIPTION=" + std::string(credit_of(net));
    words.insert(words.end(), { "-f", "GPKG", "-lco", description.c_str() });
    // GeoJSON without a known system is taken for longitude and latitude. GDAL
    // gives this name the id -1, which the standard keeps for a plane.
    if (!ruler(net).is_metric() && is_in_degrees(source))
        words.insert(words.end(),
            { "-a_srs", R"(LOCAL_CS["Undefined Cartesian SRS"])" });
    words.push_back(nullptr);
    const std::unique_ptr< GDALVectorTranslateOptions,
        void (*)(GDALVectorTranslateOptions*) >
        options(GDAL_CALL(GDALVectorTranslateOptionsNew)(
                    const_cast< char** >(words.data()), nullptr),
            GDAL_CALL(GDALVectorTranslateOptionsFree));
    if (GDALDatasetH handle = source.get())
        own_dataset(GDAL_CALL(GDALVectorTranslate)(
            path.c_str(), nullptr, 1, &handle, options.get(), nullptr));
}

} // namespace

void require_geopackage_writer() { const gdal_session loads; }

// The features are those of the GeoJSON, so that the two never differ.
void write_geopackage(
    std::ostream& out, const network& net, const results& found)
{
    std::ostringstream features;
    write_geojson(features, net, found);
    const gdal_session session;
    const std::array< const char*, 2 > names_stay_text
        = { "DATE_AS_STRING=YES", nullptr };
    const gdal_dataset source
        = session.open(session.store(".geojson", features.str()), "GeoJSON",
            names_stay_text.data());

    const std::string path = session.memory_path(".gpkg");
    const bool has_cut_off
        = features.str().find(R"("role":"cut_off")") != std::string::npos;
    std::vector< const char* > edges
        = { "-nln", "edges", "-nlt", "LINESTRING" };
    if (has_cut_off)
        edges.insert(edges.end(), { "-where", "role <> 'cut_off'" });
    copy_layer(source, path, net, edges);
    if (has_cut_off)
        copy_layer(source, path, net,
            { "-update", "-nln", "cut_off", "-nlt", "POINT", "-where",
                "role = 'cut_off'", "-select", "vertex,role,cut_off,answer" });
    vsi_l_offset size = 0;
    const GByte* const bytes
        = GDAL_CALL(VSIGetMemFileBuffer)(path.c_str(), &size, FALSE);
    if (bytes == nullptr || !session.failure().empty())
        throw input_error(
            "GDAL cannot write the GeoPackage: " + session.failure());
    out.write(reinterpret_cast< const char* >(bytes),
        static_cast< std::streamsize >(size));
}

} // namespace diversion::formats

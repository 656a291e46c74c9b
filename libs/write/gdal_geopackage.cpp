// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/gdal_library.hpp"
#include "network/ruler.hpp"
#include "text/source_text.hpp"
#include "text/text.hpp"
#include "write/wording.hpp"
#include "write/writers.hpp"

#include <array>
#include <filesystem>
#include <sstream>

namespace diversion::formats
{

namespace
{

/// Lists what neither the format nor `write_geopackage` puts in a file.
constexpr const char* foreign_tables = R"(SELECT name FROM sqlite_master
    WHERE type IN ('table', 'view') AND name NOT GLOB 'gpkg_*'
        AND name NOT GLOB 'rtree_*' AND name NOT GLOB 'sqlite_*'
        AND (name NOT IN ('edges', 'cut_off') OR EXISTS (
            SELECT 1 FROM pragma_table_info(sqlite_master.name) AS field
            WHERE field.name NOT IN ('fid', 'geom', 'id', 'source', 'target',
                'weight', 'probability', 'name', 'role', 'answer', 'status',
                'cost', 'both_ways', 'vertex', 'cut_off'))))";

constexpr const char* edges_without_roles = R"( UNION SELECT 'edges'
    WHERE EXISTS (SELECT 1 FROM edges) AND NOT EXISTS (
        SELECT 1 FROM pragma_table_info('edges') WHERE name = 'role'))";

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

void check_geopackage_output(const std::string& path, bool writes_answers)
{
    const gdal_session session;
    std::error_code unknown;
    if (!std::filesystem::is_regular_file(path, unknown)
        || std::filesystem::is_empty(path, unknown))
        return;
    const gdal_dataset existing
        = session.open(std::filesystem::absolute(path), "GPKG");
    const std::string query = foreign_tables
        + std::string(writes_answers ? edges_without_roles : "");
    OGRLayerH rows = existing ? GDAL_CALL(GDALDatasetExecuteSQL)(
                         existing.get(), query.c_str(), nullptr, nullptr)
                              : nullptr;
    const bool is_own
        = rows != nullptr && GDAL_CALL(OGR_L_GetFeatureCount)(rows, TRUE) == 0;
    if (rows != nullptr)
        GDAL_CALL(GDALDatasetReleaseResultSet)(existing.get(), rows);
    if (!is_own)
        throw input_error(printable(path)
            + ": -o would erase layers or columns that this command did not "
              "write; name another file");
}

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

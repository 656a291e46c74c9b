// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/maps/features.hpp"
#include "read/maps/gdal_source.hpp"
#include "read/maps/reference_system.hpp"
#include "text/text.hpp"

namespace diversion::formats
{

namespace
{
void add_gis_parts(OGRGeometryH geometry, loose_feature& added)
{
    const OGRwkbGeometryType type
        = GDAL_CALL(OGR_GT_Flatten)(GDAL_CALL(OGR_G_GetGeometryType)(geometry));
    added.is_area = added.is_area || type == wkbPolygon;
    if (type != wkbLineString)
    {
        for (int part = 0; part < GDAL_CALL(OGR_G_GetGeometryCount)(geometry);
             ++part)
            add_gis_parts(
                GDAL_CALL(OGR_G_GetGeometryRef)(geometry, part), added);
        return;
    }
    polyline& line = added.parts.emplace_back();
    for (int corner = 0; corner < GDAL_CALL(OGR_G_GetPointCount)(geometry);
         ++corner)
        line.push_back({ GDAL_CALL(OGR_G_GetX)(geometry, corner),
            GDAL_CALL(OGR_G_GetY)(geometry, corner) });
}

using gdal_handle = std::unique_ptr< void, void (*)(void*) >;

/// Null if GDAL does not know it. No name is taken for a file or an address.
gdal_handle reference_system(const std::string& crs)
{
    gdal_handle system(GDAL_CALL(OSRNewSpatialReference)(nullptr),
        GDAL_CALL(OSRDestroySpatialReference));
    std::string text = crs;
    char* rest = text.data();
    const OGRErr fault = starts_with(crs, "EPSG:")
        ? GDAL_CALL(OSRImportFromEPSG)(system.get(),
            static_cast< int >(parse_count(crs.substr(5)).value_or(0)))
        : starts_with(crs, "+")
        ? GDAL_CALL(OSRImportFromProj4)(system.get(), rest)
        : GDAL_CALL(OSRImportFromWkt)(system.get(), &rest);
    GDAL_CALL(OSRSetAxisMappingStrategy)
    (system.get(), OAMS_TRADITIONAL_GIS_ORDER);
    if (fault != OGRERR_NONE)
        system.reset();
    return system;
}
} // namespace

feature_list read_gis_features(input_file& file, const gdal_format& format)
{
    const gdal_source source(file, format);
    feature_list list;
    list.source.record_noun = "feature";
    for (OGRLayerH layer : source.layers())
    {
        // Such as the styles that a GIS keeps beside its layers.
        if (GDAL_CALL(OGR_L_GetGeomType)(layer) == wkbNone)
            continue;
        const std::string crs = gdal_source::crs_of(layer);
        if (!list.features.empty() && crs != list.crs)
            file.fail("its layers have different reference systems; save the "
                      "one that is meant by itself");
        list.crs = crs;
        const std::vector< std::string > names
            = gdal_source::field_names(layer);
        source.for_each_feature(layer,
            [&](OGRFeatureH row)
            {
                loose_feature& added = list.features.emplace_back();
                added.line = list.features.size();
                int field = 0;
                for (const std::string& name : names)
                    added.fields[folded(name)]
                        = gdal_source::field_text(row, field++);
                if (OGRGeometryH geometry
                    = GDAL_CALL(OGR_F_GetGeometryRef)(row))
                    if (const gdal_handle straight(
                            GDAL_CALL(OGR_G_GetLinearGeometry)(
                                geometry, 0, nullptr),
                            GDAL_CALL(OGR_G_DestroyGeometry));
                        straight)
                        add_gis_parts(straight.get(), added);
                return true;
            });
    }
    return list;
}

void look_up_crs(network& net)
{
    if (net.crs.empty() || net.crs == wgs84 || net.is_projected || !has_gdal())
        return;
    const gdal_session session;
    const gdal_handle system = reference_system(net.crs);
    if (!system)
        return;
    net.is_projected = GDAL_CALL(OSRIsGeographic)(system.get()) == 0;
    char* name = nullptr;
    const double metres = GDAL_CALL(OSRGetLinearUnits)(system.get(), &name);
    constexpr double foot = 0.3048;
    // The surveyors' feet differ by a few millionths.
    if (*net.is_projected && name != nullptr)
        net.unit = metres == 1                   ? "m"
            : std::abs(metres / foot - 1) < 1e-4 ? "ft"
                                                 : name;
}

void transform_features(feature_list& list, const std::string& crs)
{
    const gdal_session session;
    const gdal_handle from = reference_system(list.crs);
    const gdal_handle to = reference_system(crs);
    const gdal_handle transform(from && to
            ? GDAL_CALL(OCTNewCoordinateTransformation)(from.get(), to.get())
            : nullptr,
        GDAL_CALL(OCTDestroyCoordinateTransformation));
    for (loose_feature& next : list.features)
        for (polyline& part : next.parts)
            for (point& place : part)
                if (!transform
                    || GDAL_CALL(OCTTransform)(
                           transform.get(), 1, &place.x, &place.y, nullptr)
                        == 0)
                    list.source.fail(next.line,
                        "its places cannot be moved from " + in_quotes(list.crs)
                            + " to the network's " + in_quotes(crs));
    list.crs = crs;
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/gdal_source.hpp"
#include "read/maps/line_layer.hpp"
#include "read/readers.hpp"
#include "text/text.hpp"

namespace diversion::formats
{

namespace
{

bool is_line_type(OGRwkbGeometryType type)
{
    const OGRwkbGeometryType flat = GDAL_CALL(OGR_GT_Flatten)(type);
    return GDAL_CALL(OGR_GT_IsCurve)(flat) != 0 || flat == wkbMultiLineString
        || flat == wkbMultiCurve;
}

/// Lines suit best, then a plain table that names the ends.
int layer_fit(const gdal_source& file, OGRLayerH layer)
{
    const OGRwkbGeometryType type = GDAL_CALL(OGR_L_GetGeomType)(layer);
    if (type == wkbNone)
        return find_end_columns(gdal_source::field_names(layer)) ? 1 : 0;
    bool has_lines = is_line_type(type);
    if (GDAL_CALL(OGR_GT_Flatten)(type) == wkbUnknown)
        file.for_each_feature(layer,
            [&](OGRFeatureH feature)
            {
                OGRGeometryH geometry
                    = GDAL_CALL(OGR_F_GetGeometryRef)(feature);
                has_lines = geometry != nullptr
                    && is_line_type(GDAL_CALL(OGR_G_GetGeometryType)(geometry));
                return !has_lines;
            });
    return has_lines ? 2 : 0;
}

void append_line(OGRGeometryH line, const source_text& source,
    attributed_edges::record& feature)
{
    std::vector< corner > part(
        static_cast< std::size_t >(GDAL_CALL(OGR_G_GetPointCount)(line)));
    if (part.size() == 1)
        source.fail(feature.line, "a line needs at least two positions");
    int number = 0;
    for (corner& next : part)
    {
        double height = 0;
        GDAL_CALL(OGR_G_GetPoint)
        (line, number++, &next.place.x, &next.place.y, &height);
        if (!std::isfinite(next.place.x) || !std::isfinite(next.place.y))
            source.fail(feature.line, "a coordinate is not a finite number");
        next.height = GDAL_CALL(OGR_G_Is3D)(line) != 0 ? height : next.height;
    }
    if (!part.empty())
        append_part(feature.parts, std::move(part));
}

void read_geometry(OGRGeometryH geometry, const source_text& source,
    attributed_edges::record& feature)
{
    // Another line may join an arc at its middle position.
    std::string keeps_middle = "ADD_INTERMEDIATE_POINT=YES";
    std::array< char*, 2 > options = { keeps_middle.data(), nullptr };
    const std::unique_ptr< void, void (*)(OGRGeometryH) > straight(
        GDAL_CALL(OGR_G_GetLinearGeometry)(geometry, 0, options.data()),
        GDAL_CALL(OGR_G_DestroyGeometry));
    if (!straight
        || !is_line_type(GDAL_CALL(OGR_G_GetGeometryType)(straight.get())))
        source.fail(feature.line,
            "the geometry is a collection, not a line; split it into single "
            "parts");
    if (GDAL_CALL(OGR_GT_IsCurve)(
            GDAL_CALL(OGR_G_GetGeometryType)(straight.get()))
        != 0)
        return append_line(straight.get(), source, feature);
    for (int part = 0; part < GDAL_CALL(OGR_G_GetGeometryCount)(straight.get());
         ++part)
        append_line(GDAL_CALL(OGR_G_GetGeometryRef)(straight.get(), part),
            source, feature);
}

bool is_point_or_area(OGRGeometryH geometry)
{
    const OGRwkbGeometryType type = GDAL_CALL(OGR_G_GetGeometryType)(geometry);
    return !is_line_type(type)
        && GDAL_CALL(OGR_GT_Flatten)(type) != wkbGeometryCollection;
}

} // namespace

loaded_network read_gis_layer(
    input_file& file, const read_options& options, const gdal_format& format)
{
    const gdal_source layers(file, format);
    const source_text source = { file.name(), {}, "UTF-8", "feature" };
    edge_collector collector(source, options, format.name);
    OGRLayerH layer = layers.choose_layer(
        options.layer, [&](OGRLayerH next) { return layer_fit(layers, next); },
        collector.file().notes);
    collector.net().crs = gdal_source::crs_of(layer);

    column_layout layout;
    layout.line = 0;
    layout.names = gdal_source::field_names(layer);
    const auto field_count = static_cast< int >(layout.names.size());
    const std::string key_column = GDAL_CALL(OGR_L_GetFIDColumn)(layer);
    const bool has_key
        = !key_column.empty() && !find_named_column(layout.names, key_column);
    if (has_key)
        layout.names.push_back(key_column);
    if (field_count == 0
        && format.extension == std::string_view(shapefile_format.extension))
        collector.doubt(0,
            "the lines have no columns, and so no directions or weights; put "
            "the .dbf file beside it");

    attributed_edges features;
    std::size_t skipped = 0;
    layers.for_each_feature(layer,
        [&](OGRFeatureH feature)
        {
            OGRGeometryH geometry = GDAL_CALL(OGR_F_GetGeometryRef)(feature);
            if (geometry != nullptr && is_point_or_area(geometry))
            {
                ++skipped;
                return true;
            }
            attributed_edges::record& added = features.records.emplace_back();
            added.line = features.records.size() + skipped;
            if (geometry != nullptr)
                read_geometry(geometry, source, added);
            for (int field = 0; field < field_count; ++field)
                if (const std::string text
                    = gdal_source::field_text(feature, field);
                    !trimmed(text).empty())
                {
                    if (!is_utf8(text))
                        source.fail(added.line,
                            "the text is not UTF-8; name its encoding, as in "
                            "--encoding windows-1252");
                    added.values.emplace_back(field, trimmed(text));
                }
            if (has_key)
                added.values.emplace_back(field_count,
                    std::to_string(GDAL_CALL(OGR_F_GetFID)(feature)));
            return true;
        });
    if (features.records.empty() && skipped != 0)
        file.fail("the layer holds points or areas, and no lines");
    note_skipped_features(collector, skipped);
    hand_over_layer(features, collector, layout);
    return collector.finish();
}

} // namespace diversion::formats

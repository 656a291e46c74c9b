// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/features.hpp"
#include "network/crs.hpp"
#include "network/geometry.hpp"
#include "network/ruler.hpp"
#include "network/wkt.hpp"
#include "read/archive.hpp"
#include "read/common/json_source.hpp"
#include "read/recognise.hpp"
#include "read/tables/workbook.hpp"
#include "read/unread_formats.hpp"
#include "text/table_rows.hpp"

namespace diversion::formats
{

namespace
{
void add_json_parts(
    const json& coordinates, const source_text& source, loose_feature& added)
{
    if (!coordinates.is_array() || coordinates.empty()
        || !coordinates[0].is_array())
        return;
    if (coordinates[0].empty() || coordinates[0][0].is_array())
    {
        for (const json& part : coordinates)
            add_json_parts(part, source, added);
        return;
    }
    polyline& part = added.parts.emplace_back();
    for (const json& numbers : coordinates)
    {
        if (!numbers.is_array() || numbers.size() < 2 || !numbers[0].is_number()
            || !numbers[1].is_number())
            source.fail(
                added.line, "a position must be an array of two numbers");
        part.push_back(
            { numbers[0].get< double >(), numbers[1].get< double >() });
    }
}

loose_feature json_feature(const json& properties, const json& geometry,
    const source_text& source, std::size_t line)
{
    loose_feature made;
    made.line = line;
    if (properties.is_object())
        for (const auto& [name, value] : properties.items())
            made.fields[folded(name)] = text_of(value);
    const std::string type = text_of(member(geometry, "type"));
    made.is_area = ends_with(type, "Polygon");
    if (made.is_area || ends_with(type, "LineString"))
        add_json_parts(member(geometry, "coordinates"), source, made);
    else if (type == "GeometryCollection")
        source.fail(
            line, "the geometry is a collection; split it into single parts");
    return made;
}

/// An answer's edges come before the rest of it, which says how to read
/// them.
void finish_answer(const json& answer, std::size_t number, std::size_t first,
    feature_list& list)
{
    for (; first < list.features.size(); ++first)
    {
        loose_feature& edge = list.features[first];
        edge.fields["answer"] = std::to_string(number);
        if (!member(answer, "edge_id").is_null())
            edge.fields["bothways"]
                = member(answer, "edge_source").is_null() ? "yes" : "no";
    }
}

feature_list read_json_features(const source_text& source)
{
    feature_list list;
    std::size_t documents = 0;
    std::size_t finished = 0;
    const auto add_feature = [&](const json& item, std::size_t line)
    {
        list.features.push_back(json_feature(member(item, "properties"),
            member(item, "geometry"), source, line));
    };
    const auto add_document = [&](const json& document, std::size_t line)
    {
        if (member(document, "type") == "Feature")
            add_feature(document, line);
        else if (!member(document, "coordinates").is_null())
            list.features.push_back(json_feature({}, document, source, line));
        else if (member(document, "edges").is_array())
            finish_answer(document, ++documents, finished, list);
        else if (!member(document, "features").is_array())
            source.fail(line,
                "this JSON is neither GeoJSON nor an answer of this command");
        finished = list.features.size();
        if (const std::string crs = crs_of_geojson(document); !crs.empty())
            list.crs = crs;
    };
    read_json(source,
        { { "features", "edges" },
            { "type", "crs", "geometry", "properties", "coordinates", "edge_id",
                "edge_source" },
            [&](std::string_view name, const json& item, std::size_t line)
            {
                if (name == "edges")
                    list.features.push_back(
                        json_feature(item, {}, source, line));
                else
                    add_feature(item, line);
            },
            add_document });

    box extent;
    for (const loose_feature& next : list.features)
        for (const polyline& part : next.parts)
            for (const point& place : part)
                extent.include(place);
    if (list.crs.empty() && could_be_degrees(extent))
        list.crs = wgs84;
    return list;
}

feature_list read_table_features(const source_text& source)
{
    const table_shape shape = find_table_shape(source,
        [](const column_names& names)
        {
            return find_column(names, { "id", "edges" })
                || find_end_columns(names) || find_geometry_column(names);
        });
    refuse_late_header(source, shape);
    if (shape.header.empty())
        source.fail(shape.body_line,
            "the table needs a header, with a column id, source and target, or "
            "wkt");
    const column_number geometry = find_geometry_column(shape.header);
    feature_list list;
    for (table_rows rows(source, shape); rows.next();)
    {
        loose_feature& added = list.features.emplace_back();
        added.line = rows.line();
        for (std::size_t column = 0; column < shape.header.size(); ++column)
            added.fields[folded(shape.header[column])] = rows.cells()[column];
        const wkt_geometry found
            = geometry ? parse_wkt(rows.cells()[*geometry]) : wkt_geometry();
        if (found.kind == wkt_geometry::malformed)
            source.fail(added.line, "the geometry is not well-known text");
        added.is_area
            = found.kind == wkt_geometry::point_or_area && !found.parts.empty();
        for (const std::vector< corner >& part : found.parts)
            added.parts.push_back(places_of(part));
        if (!found.srid.empty())
            list.crs = crs_name("EPSG:" + std::string(found.srid));
    }
    return list;
}
} // namespace

feature_list read_features(input_file& given, const network& net)
{
    std::optional< input_file > unpacked
        = is_archive(given) ? std::optional(sole_member(given)) : std::nullopt;
    input_file& file = unpacked ? *unpacked : given;
    const gdal_format* const layers = is_shapefile(file) ? &shapefile_format
        : is_geopackage(file)                            ? &geopackage_format
        : is_flatgeobuf(file)                            ? &flatgeobuf_format
                                                         : nullptr;
    if (layers == nullptr && !is_workbook(file)
        && sumo_additional.recognises(file))
        sumo_additional.refuse(file);
    feature_list list = is_workbook(file)
        ? read_table_features(workbook(file).sheet_as_table(0))
        : layers != nullptr ? read_gis_features(file, *layers)
        : is_json(file)     ? read_json_features(file.text())
                            : read_table_features(file.text());
    list.source.name = file.name();

    const std::string crs = net.crs.empty() && ruler(net).is_metric()
        ? std::string(wgs84)
        : net.crs;
    if (!crs.empty() && !list.crs.empty() && crs != list.crs
        && std::any_of(list.features.begin(), list.features.end(),
            [](const loose_feature& next) { return !next.parts.empty(); }))
        transform_features(list, crs);
    return list;
}

} // namespace diversion::formats

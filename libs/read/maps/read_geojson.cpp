// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "network/geometry.hpp"
#include "read/common/json_source.hpp"
#include "read/maps/line_layer.hpp"
#include "read/readers.hpp"

namespace diversion::formats
{

namespace
{

class geojson_reader
{
public:
    geojson_reader(const source_text& source, const read_options& options)
        : m_source(source)
        , m_collector(source, options, "geojson")
    {
    }

    loaded_network read()
    {
        read_json(m_source,
            { { "features" }, { "type", "crs", "id", "geometry", "properties" },
                [&](std::string_view, const json& feature, std::size_t line)
                { add_feature(feature, line); },
                [&](const json& document, std::size_t line)
                { add_document(document, line); } });
        // The standard knows only degrees, but files without a system break it.
        if (m_collector.net().crs.empty() && could_be_degrees(m_extent))
            m_collector.net().crs = wgs84;
        note_skipped_features(m_collector, m_skipped);
        hand_over_layer(m_features, m_collector, m_features.layout());
        return m_collector.finish();
    }

private:
    void add_document(const json& document, std::size_t line)
    {
        if (member(document, "type") == "Feature")
            add_feature(document, line);
        else if (!member(document, "features").is_array())
            m_source.fail(line,
                "this JSON is not GeoJSON or node-link data: expected a "
                "FeatureCollection of lines, or nodes and links");
        if (const std::string crs = crs_of_geojson(document); !crs.empty())
            m_collector.net().crs = crs;
    }

    void append_line(const json& corners, attributed_edges::record& feature)
    {
        if (!corners.is_array() || corners.size() == 1)
            m_source.fail(feature.line, "a line needs at least two positions");
        std::vector< corner > part;
        for (const json& numbers : corners)
        {
            if (!numbers.is_array() || numbers.size() < 2
                || !numbers[0].is_number() || !numbers[1].is_number())
                m_source.fail(
                    feature.line, "a position must be an array of two numbers");
            part.push_back(
                { { numbers[0].get< double >(), numbers[1].get< double >() } });
            m_extent.include(part.back().place);
            if (numbers.size() > 2 && numbers[2].is_number())
                part.back().height = numbers[2].get< double >();
        }
        if (!part.empty())
            append_part(feature.parts, std::move(part));
    }

    void add_feature(const json& feature, std::size_t line)
    {
        const json& geometry = member(feature, "geometry");
        const std::string type = text_of(member(geometry, "type"));
        if (is_one_of(
                type, { "Point", "MultiPoint", "Polygon", "MultiPolygon" }))
        {
            ++m_skipped;
            return;
        }
        auto& added = m_features.records.emplace_back();
        added.line = line;
        if (type == "LineString")
            append_line(member(geometry, "coordinates"), added);
        else if (type == "MultiLineString")
            for (const json& part : member(geometry, "coordinates"))
                append_line(part, added);
        else if (!geometry.is_null())
            m_source.fail(line,
                "the geometry " + in_quotes(type)
                    + " is not a LineString or a MultiLineString");

        const bool has_id = !member(feature, "id").is_null();
        if (has_id)
            m_features.set("id", text_of(member(feature, "id")));
        if (const json& properties = member(feature, "properties");
            properties.is_object())
            for (const auto& [name, value] : properties.items())
                if (!has_id || name != "id" || !value.is_null())
                    m_features.set(name, text_of(value));
    }

    const source_text& m_source;
    edge_collector m_collector;
    attributed_edges m_features;
    box m_extent;
    std::size_t m_skipped = 0;
};

} // namespace

loaded_network read_geojson(
    const source_text& source, const read_options& options)
{
    return geojson_reader(source, options).read();
}

} // namespace diversion::formats

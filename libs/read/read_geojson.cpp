// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/attributed_edges.hpp"
#include "read/readers.hpp"

#include <boost/iterator/iterator_adaptor.hpp>
#include <nlohmann/json.hpp>

#include <tuple>

namespace diversion::formats
{

namespace
{

using json = nlohmann::ordered_json;

/// Counts the lines that the JSON parser, which reports none, has consumed.
class line_counting_iterator
    : public boost::iterator_adaptor< line_counting_iterator, const char*,
          boost::use_default, std::forward_iterator_tag >
{
public:
    line_counting_iterator(const char* position, std::size_t& line)
        : iterator_adaptor_(position)
        , m_line(&line)
    {
    }

private:
    friend boost::iterator_core_access;
    void increment() { *m_line += *base_reference()++ == '\n' ? 1 : 0; }

    std::size_t* m_line;
};

const json& member(const json& object, const char* name)
{
    static const json missing;
    const auto found = object.find(name);
    return found == object.end() ? missing : *found;
}

/// GIS tools store whole numbers as reals, so 7.0 and 7 are one text.
std::string text_of(const json& value)
{
    if (value.is_number_float())
        return exact_number(value.get< double >());
    if (value.is_string())
        return value.get< std::string >();
    return value.is_null() ? "" : value.dump();
}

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
        const json root = parse();
        if (member(root, "type") == "Feature")
            add_feature(root);
        else if (!member(root, "features").is_array())
            m_source.fail(1,
                "this JSON is not GeoJSON: expected a FeatureCollection of "
                "lines");
        if (member(root, "crs").is_object())
            m_collector.net().geojson_crs = member(root, "crs").dump();
        if (m_skipped != 0)
            m_collector.file().notes.push_back("skipped "
                + counted(m_skipped, "point or area", "points and areas"));

        column_layout layout = m_edges.layout();
        find_ends(layout);
        join_lines(layout);
        m_edges.hand_over(m_collector, layout);
        m_collector.suggest_directed_if_likely();
        return m_collector.finish();
    }

private:
    /// Takes each feature as it ends, so that the whole tree never exists.
    bool on_event(int depth, json::parse_event_t event, const json& value)
    {
        if (static_cast< std::size_t >(depth) > max_nesting)
            m_source.fail_too_deep(m_line);
        if (depth == 1 && event == json::parse_event_t::key)
            m_in_features = value == "features";
        if (depth != 2 || !m_in_features)
            return true;
        if (event == json::parse_event_t::object_start)
        {
            m_feature_line = m_line;
            return true;
        }
        if (event != json::parse_event_t::object_end)
            m_source.fail(m_line, "\"features\" must be an array of objects");
        add_feature(value);
        return false;
    }

    json parse()
    {
        const char* const text = m_source.text.data();
        try
        {
            return json::parse(line_counting_iterator(text, m_line),
                line_counting_iterator(text + m_source.text.size(), m_line),
                [this](int depth, json::parse_event_t event, json& value)
                { return on_event(depth, event, value); });
        }
        catch (const json::exception& error)
        {
            const std::string_view message = error.what();
            const std::string_view cause
                = message.substr(message.find("] ") + 2);
            m_source.fail(m_line,
                "the JSON is malformed or cut off: "
                    + printable(cause.substr(0, cause.find("; last read"))));
        }
    }

    void append_line(const json& corners, polyline& shape) const
    {
        if (!corners.is_array() || corners.size() < 2)
            m_source.fail(
                m_feature_line, "a line needs at least two positions");
        for (const json& corner : corners)
        {
            if (!corner.is_array() || corner.size() < 2
                || !corner[0].is_number() || !corner[1].is_number())
                m_source.fail(m_feature_line,
                    "a position must be an array of two numbers");
            const point place
                = { corner[0].get< double >(), corner[1].get< double >() };
            if (&corner != &corners[0] || shape.empty())
                shape.push_back(place);
            else if (!(place == shape.back()))
                m_source.fail(m_feature_line,
                    "the parts of a MultiLineString do not join into one line; "
                    "split it into single parts");
        }
    }

    void add_feature(const json& feature)
    {
        const json& geometry = member(feature, "geometry");
        const json& type = member(geometry, "type");
        if (type.is_string()
            && is_one_of(type.get< std::string >(),
                { "Point", "MultiPoint", "Polygon", "MultiPolygon" }))
        {
            ++m_skipped;
            return;
        }
        auto& edge = m_edges.records.emplace_back();
        edge.line = m_feature_line;
        if (type == "LineString")
            append_line(member(geometry, "coordinates"), edge.shape);
        else if (type == "MultiLineString")
            for (const json& part : member(geometry, "coordinates"))
                append_line(part, edge.shape);
        else if (!geometry.is_null())
            m_source.fail(m_feature_line,
                "the geometry " + in_quotes(text_of(type))
                    + " is not a LineString or a MultiLineString");

        if (!member(feature, "id").is_null())
            m_edges.set("id", text_of(member(feature, "id")));
        if (const json& properties = member(feature, "properties");
            properties.is_object())
            for (const auto& [name, value] : properties.items())
                m_edges.set(name, text_of(value));
    }

    void find_ends(column_layout& layout)
    {
        const std::vector< std::string >& asked = m_collector.options().columns;
        if (!asked.empty())
        {
            layout.source
                = require_column(layout.names, asked[0], m_source, layout.line);
            layout.target
                = require_column(layout.names, asked[1], m_source, layout.line);
        }
        else if (const auto ends = find_end_columns(layout.names))
            std::tie(layout.source, layout.target) = *ends;
        else
            m_collector.file().notes.emplace_back(
                "no properties name the nodes, so lines join where their ends "
                "are equal, and a "
                "vertex is named \"x,y\"; --columns names such properties");
    }

    void join_lines(const column_layout& layout)
    {
        for (auto& edge : m_edges.records)
        {
            if (edge.shape.empty() && !layout.source)
                m_source.fail(edge.line,
                    "the feature has neither a line nor properties that name "
                    "its ends");
            const auto end = [&](column_number column, std::size_t corner)
            {
                const point place
                    = edge.shape.empty() ? point() : edge.shape[corner];
                const vertex_number vertex = m_collector.vertex(column
                        ? std::string(attributed_edges::value(edge, *column))
                        : exact_number(place.x + 0.0) + ','
                            + exact_number(place.y + 0.0),
                    edge.line);
                const std::vector< point >& known = m_collector.net().positions;
                if (place.is_known()
                    && (vertex >= known.size() || !known[vertex].is_known()))
                    m_collector.place(vertex, place);
                return vertex;
            };
            edge.source = end(layout.source, 0);
            edge.target = end(layout.target, edge.shape.size() - 1);
        }
    }

    const source_text& m_source;
    edge_collector m_collector;
    attributed_edges m_edges;
    std::size_t m_line = 1;
    std::size_t m_feature_line = 1;
    std::size_t m_skipped = 0;
    bool m_in_features = false;
};

} // namespace

loaded_network read_geojson(
    const source_text& source, const read_options& options)
{
    return geojson_reader(source, options).read();
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "text/text.hpp"
#include "write/json_object.hpp"
#include "write/writers.hpp"

#include <boost/lexical_cast.hpp>
#include <utility>

namespace diversion::formats
{

void write_geojson(std::ostream& out, const network& net, const results& found)
{
    out << R"({"type":"FeatureCollection",)";
    // RFC 7946 knows only longitude and latitude, but GDAL and QGIS heed this
    // member.
    if (!net.crs.empty() && net.crs != wgs84)
    {
        const std::string name = starts_with(net.crs, "EPSG:")
            ? "urn:ogc:def:crs:EPSG::" + net.crs.substr(5)
            : net.crs;
        out << R"("crs":{"type":"name","properties":{"name":)"
            << json_string(name) << "}},";
    }
    out << "\"features\":[";

    const char* separator = "\n";
    const auto write_any = [&](const json_object& properties, const char* type,
                               const std::optional< std::string >& coordinates)
    {
        out << std::exchange(separator, ",\n")
            << json_object()
                   .text("type", "Feature")
                   .raw("properties", properties.str())
                   .raw("geometry",
                       coordinates ? json_object()
                                         .text("type", type)
                                         .raw("coordinates", *coordinates)
                                         .str()
                                   : "null")
                   .str();
    };
    const auto write_feature = [&](edge_number edge, json_object& properties)
    {
        if (!net.edge_label(edge).empty())
            properties.text("name", net.edge_label(edge));
        write_any(properties, "LineString",
            net.is_drawn(edge)
                ? std::optional(json_array(net.shape(edge), json_point))
                : std::nullopt);
    };
    for (edge_number edge = 0;
         found.kind == result_kind::network && edge < net.edge_count(); ++edge)
    {
        json_object properties = edge_object(net, edge);
        write_feature(edge, properties);
    }
    for (std::size_t position = 0; position < found.answers.size(); ++position)
    {
        const answer& next = found.answers[position];
        for (const auto& [edge, role] : edge_roles(next))
            write_feature(edge,
                edge_object(net, edge)
                    .text("role", role)
                    .count("answer", position + 1)
                    .text("status",
                        boost::lexical_cast< std::string >(next.status))
                    .number("cost", next.cost)
                    .flag("both_ways", !net.is_directed));
        for (const auto& [vertices, loss] :
            { std::pair(&next.effects.cut_off.unreachable, "unreachable"),
                std::pair(&next.effects.cut_off.trapped, "trapped") })
            for (const vertex_number vertex : *vertices)
                if (net.is_placed(vertex))
                    write_any(json_object()
                                  .text("vertex", net.vertices[vertex])
                                  .text("role", "cut_off")
                                  .text("cut_off", loss)
                                  .count("answer", position + 1),
                        "Point", json_point(net.positions[vertex]));
    }
    out << "\n]}\n";
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/cost_classes.hpp"
#include "draw/pictures.hpp"
#include "network/geometry.hpp"
#include "text/text.hpp"
#include "write/json_object.hpp"
#include "write/palette.hpp"
#include "write/street_wording.hpp"
#include "write/wording.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <boost/range/join.hpp>
#include <ostream>

namespace diversion::formats
{

// The page's script draws everything from one JSON object, whose form
// page/types.js describes.

/// The page, with a mark where that object goes. The build writes it.
extern const std::string_view page_template;

namespace
{

// With more, the junctions' names would hide the map.
constexpr std::size_t most_roads_with_labels = 300;

class page_data
{
public:
    page_data(const network& net, const results& all)
        : m_net(net)
        , m_all(all)
        , m_streets(net)
        , m_road_of(net.edges.size())
    {
        for (const edge_number edge : net.all_edges())
            if (is_second_half(edge))
                m_road_of[edge] = m_road_of[net.opposite_arcs[edge]];
            else
            {
                m_road_of[edge] = m_roads.size();
                m_roads.push_back(edge);
            }

        // Steps of a tenth of a metre on the earth, and a millionth of the
        // whole elsewhere.
        const box extent = extent_of(net.positions);
        const double size = std::max(extent.width(), extent.height());
        m_steps = ruler(net).is_metric() || !(size > 0)
            ? 1e6
            : std::pow(10.0, 6 - std::floor(std::log10(size)));
    }

    std::string json(const std::vector< std::string >& command) const
    {
        constexpr std::array kinds
            = { "network", "diversions", "paths", "cuts" };
        json_object page;
        page.text("kind", kinds.at(static_cast< std::size_t >(m_all.kind)))
            .text("file", printable(command.at(2)))
            .raw("command", json_array(command, json_string))
            .text("summary",
                counted(m_net.vertices.size(), "junction") + ", "
                    + counted(m_roads.size(), "link"))
            .text("weights", weight_sentence(m_net))
            .text("credit", credit_of(m_net))
            .flag("degrees", ruler(m_net).is_metric())
            .flag("directed", m_net.is_directed)
            .flag("roadRules", m_net.rules.has_value())
            .flag("hasRoadTags", m_net.is_from_osm)
            .flag("hasDirections", m_net.has_directions())
            .raw("colors",
                json_object()
                    .text("cut", cut_color)
                    .text("kept", kept_color)
                    .text("route", route_color)
                    .text("cutOff", cut_off_color)
                    .str())
            .raw("roads", roads_json())
            .raw("answers",
                json_array(m_all.answers,
                    [&](const answer& found) { return answer_json(found); }))
            .raw("classes",
                json_array(cost_classes(m_all),
                    [&](const cost_class& next)
                    {
                        return json_object()
                            .text("color", next.color)
                            .text("caption", next.caption)
                            .raw("arcs", arcs_json(next.edges))
                            .str();
                    }));
        // For labels, and for queries in a computed layout, whose places mean
        // nothing to the command.
        if (m_net.positions_are_computed
            || (!m_net.vertex_names_are_codes
                && m_roads.size() <= most_roads_with_labels))
            page.raw("junctions",
                json_array(m_roads,
                    [&](edge_number edge)
                    {
                        return json_array(
                            std::array {
                                std::string(
                                    m_net.vertices[m_net.edges[edge].source]),
                                std::string(
                                    m_net.vertices[m_net.edges[edge].target]),
                                m_net.edge_id(edge) },
                            json_string);
                    }));
        return page.flag("computed", m_net.positions_are_computed).str();
    }

private:
    /// Two opposite arcs along one line are one road on the map.
    bool is_second_half(edge_number edge) const
    {
        if (!m_net.is_directed || m_net.opposite_arcs[edge] > edge)
            return false;
        const polyline own = m_net.shape(edge);
        const polyline other = m_net.shape(m_net.opposite_arcs[edge]);
        return std::equal(own.begin(), own.end(), other.rbegin(), other.rend());
    }

    /// Twice the road, plus one against its line.
    std::string arc_json(edge_number edge, bool backwards = false) const
    {
        return std::to_string(2 * m_road_of[edge]
            + ((m_roads[m_road_of[edge]] != edge) != backwards ? 1 : 0));
    }

    std::string arcs_json(const std::vector< edge_number >& edges) const
    {
        return json_array(
            edges, [&](edge_number edge) { return arc_json(edge); });
    }

    std::string roads_json() const
    {
        std::array< long long, 2 > last = { 0, 0 };
        const auto steps_json = [&](const point& place)
        {
            const std::array< long long, 2 > next
                = { std::llround(place.x * m_steps),
                      std::llround(place.y * m_steps) };
            const std::array< long long, 2 > from = std::exchange(last, next);
            return std::to_string(next[0] - from[0]) + ','
                + std::to_string(next[1] - from[1]);
        };
        const auto flags_json = [&](edge_number edge)
        {
            const bool is_main = !m_net.record_is_main_road.empty()
                && m_net.record_is_main_road[m_net.record_of(edge)];
            const int way = m_net.allows(edge, false) ? 1 : 2;
            return std::to_string((m_net.is_one_way(edge) ? way : 0)
                + (is_main ? 4 : 0)
                + (m_net.grade(edge) == road_grade::minor ? 8 : 0));
        };

        name_table names;
        json_object roads;
        roads.number("steps", m_steps)
            .raw("lines",
                json_array(m_roads,
                    [&](edge_number edge)
                    { return json_array(m_net.shape(edge), steps_json); }))
            .raw("flags", json_array(m_roads, flags_json))
            .raw("nameOf",
                json_array(m_roads,
                    [&](edge_number edge) {
                        return std::to_string(
                            names.intern(m_net.edge_label(edge)));
                    }));
        std::vector< std::string > listed(names.size());
        for (std::uint32_t name = 0; name < names.size(); ++name)
            listed[name] = printable(names[name]);
        return roads.raw("names", json_array(listed, json_string)).str();
    }

    std::string edge_json(edge_number edge) const
    {
        const std::string_view name = m_net.edge_label(edge);
        std::vector< std::string > details;
        if (m_streets.has_position(edge))
            details.push_back(m_streets.direction(edge));
        details.push_back("id " + printable(m_net.edge_id(edge)));
        if (!m_net.weight_column.empty())
            details.push_back(
                "cost " + rounded_number(m_net.edges[edge].weight, 6));
        return json_object()
            .raw("arc", arc_json(edge))
            .text("name",
                name.empty() ? ends_phrase(m_net, edge) : printable(name))
            .text("position",
                m_streets.has_position(edge)
                    ? street_wording::place(m_streets.position(edge))
                    : "")
            .text("detail", joined(details, " \u00B7 "))
            .str();
    }

    std::string vertex_json(
        vertex_number vertex, const std::optional< pick >& picked) const
    {
        if (vertex == no_number || !m_net.is_placed(vertex))
            return "null";
        const std::string_view street = picked && m_net.vertex_names_are_codes
            ? m_net.edge_label(picked->street)
            : "";
        return json_object()
            .raw("place", json_point(m_net.positions[vertex]))
            .text("name",
                printable(street.empty() ? m_net.display_name(vertex) : street))
            .str();
    }

    std::string answer_json(const answer& found) const
    {
        const query& asked = found.asked;
        vertex_number at = asked.source;
        const auto step_json = [&](edge_number edge)
        {
            const link& ends = m_net.edges[edge];
            return arc_json(
                edge, std::exchange(at, ends.other_end(at)) != ends.source);
        };

        json_object object;
        object.text("verdict", verdict(m_net, m_all, found))
            .text("warning",
                m_all.is_complete
                    ? route_warning(found) + reason_sentence(m_net, found)
                    : std::string(completeness(m_all)))
            .text("effect", cut_off_sentence(m_net, m_all, found))
            .raw("cutOff",
                json_array(boost::join(found.cut_off.unreachable,
                               found.cut_off.trapped),
                    [&](vertex_number vertex)
                    { return json_point(m_net.positions[vertex]); }))
            .raw("picks", json_array(m_streets.picks(asked), json_string))
            .raw("source", vertex_json(asked.source, asked.source_pick))
            .raw("target", vertex_json(asked.target, asked.target_pick))
            .raw(
                "via", vertex_json(asked.via.value_or(no_number), std::nullopt))
            .raw("kept", asked.edge ? edge_json(*asked.edge) : "null")
            .raw("closures",
                json_array(found.cut,
                    [&](edge_number edge) { return edge_json(edge); }))
            .raw("answerFor", arcs_json(found.answer_for))
            .raw("route",
                json_array(
                    found.by_distance ? found.by_distance->edges : found.route,
                    step_json))
            .text("length",
                found.by_distance ? m_streets.route_length(*found.by_distance)
                                  : "");
        return object
            .raw("streets",
                json_array(found.by_distance.value_or(measured_route()).streets,
                    [&](const street_stretch& next)
                    {
                        return json_object()
                            .text("name", printable(next.name))
                            .text("length", m_streets.distance(next.length))
                            .count("arcs", next.edge_count)
                            .str();
                    }))
            .str();
    }

    const network& m_net;
    const results& m_all;
    street_wording m_streets;
    std::vector< edge_number > m_roads;
    std::vector< std::size_t > m_road_of;
    double m_steps; // in a unit of the coordinates
};

} // namespace

void write_html(std::ostream& out, const network& net, const results& found,
    const std::vector< std::string >& command)
{
    constexpr std::string_view mark = "{{data}}";
    const std::size_t place = page_template.find(mark);
    // No name can then end the element that holds the data.
    out << page_template.substr(0, place)
        << boost::replace_all_copy(
               page_data(net, found).json(command), "<", "\\u003c")
        << page_template.substr(place + mark.size());
}

} // namespace diversion::formats

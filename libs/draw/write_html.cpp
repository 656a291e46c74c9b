// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/answer_strokes.hpp"
#include "draw/cost_classes.hpp"
#include "draw/page_lines.hpp"
#include "draw/pictures.hpp"
#include "network/geometry.hpp"
#include "text/text.hpp"
#include "write/json_object.hpp"
#include "write/palette.hpp"
#include "write/wording.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <boost/range/join.hpp>
#include <ostream>
#include <utility>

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
        , m_words(net, all)
        , m_lines(net)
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
    }

    std::string json(const page_setting& setting) const
    {
        constexpr std::array kinds
            = { "network", "diversions", "paths", "cuts" };
        const trade_words words = words_of(m_net);
        const legend_words captions = m_words.legend();
        const std::vector< std::string > menu = titles();
        json_object page;
        page.text("kind", kinds.at(static_cast< std::size_t >(m_all.kind)))
            .text("file", printable(setting.command.at(2)))
            .raw("command", json_array(setting.command, json_string))
            .text("tiles", setting.tiles)
            .text("summary",
                counted(m_net.vertices.size(), words.vertex, words.vertices)
                    + ", " + counted(m_roads.size(), words.edge))
            .text("obeyed", obedience_sentence(m_net))
            .text("weights", weight_sentence(m_net))
            .text("credit", credit_of(m_net))
            .flag("degrees", ruler(m_net).is_metric())
            .text("unit", unit_of_drawing())
            .flag("directed", m_net.is_directed)
            .flag("roadRules", m_net.rules.has_value())
            .flag("hasDirections", m_net.has_directions())
            .flag("listsAllCuts", m_all.lists_all_cuts)
            .raw("asked", asked_json())
            .raw("avoidable", avoidable_json())
            .raw("lines", transit_json())
            .raw("words",
                json_object()
                    .text("edge", words.edge)
                    .text("flow", words.flow)
                    .text("close", words.close)
                    .text("open", words.open)
                    .text("vertexPrefix",
                        m_net.carries == trade::power ? "bus " : "")
                    .text("ranks",
                        m_net.weights_from_probabilities ? "probability"
                                                         : "diverting costs")
                    .text("cutOff", captions.cut_off)
                    .text("other", captions.other)
                    .str())
            .raw("colors",
                json_object()
                    .text("cut", cut_color)
                    .text("kept", kept_color)
                    .text("cutOff", cut_off_color)
                    .str())
            .raw("areaPen", pen_object(captions.area, area_pen()).str())
            .raw("keptPen", pen_object(captions.kept, kept_pen()).str())
            .number("steps", m_lines.steps())
            .raw("scenery", m_lines.scenery_json(setting.around))
            .raw("roads", roads_json())
            .raw("answers",
                json_array(m_all.answers,
                    [&](const answer& found)
                    {
                        return answer_json(found,
                            menu[static_cast< std::size_t >(
                                &found - m_all.answers.data())]);
                    }))
            .raw("classes",
                json_array(cost_classes(m_net, m_all),
                    [&](const cost_class& next)
                    {
                        return json_object()
                            .text("color", next.color)
                            .text("caption", next.caption)
                            .raw("arcs", arcs_json(next.edges))
                            .str();
                    }));
        // For labels, for the search in a utility's network, and for queries in
        // a computed layout, whose places mean nothing to the command.
        const bool is_utility
            = m_net.carries == trade::water || m_net.carries == trade::power;
        const bool has_labels = m_net.positions_are_computed
            || (!m_net.vertex_names_are_codes
                && m_roads.size() <= most_roads_with_labels);
        page.flag("labelsJunctions", has_labels);
        if (is_utility)
            page.raw("edgeNames",
                json_array(m_roads,
                    [&](edge_number edge)
                    { return json_string(m_words.places().edge(edge)); }));
        if (has_labels || is_utility)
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
    /// The options of this page's plan that the picker has boxes for.
    std::string asked_json() const
    {
        const bool is_plan
            = m_all.kind == result_kind::diversions && !m_all.answers.empty();
        return json_object()
            .number("within", m_all.within)
            .flag(
                "bothWays", is_plan && m_all.answers.front().asked.return_edge)
            .flag("keepsAccess",
                is_plan && m_all.answers.front().asked.keeps_access)
            .str();
    }

    /// What the picker offers for --avoid.
    std::string avoidable_json() const
    {
        std::vector< std::string > choices;
        const auto add
            = [&](const char* caption, const std::vector< std::string >& rules)
        {
            choices.push_back(json_object()
                                  .text("caption", caption)
                                  .raw("rules", json_array(rules, json_string))
                                  .str());
        };
        std::vector< std::string > main_roads;
        main_roads.reserve(m_net.main_road_classes.size());
        for (const std::string& road_class : m_net.main_road_classes)
            main_roads.push_back(m_net.road_class_column + '=' + road_class);
        if (!main_roads.empty())
            add("main roads", main_roads);
        if (!m_net.transit.empty())
            add("bus and tram routes", { "transit" });
        return '[' + joined(choices, ",") + ']';
    }

    /// The bus and tram lines that the answers name, with all their roads.
    std::string transit_json() const
    {
        std::map< std::string, std::vector< edge_number > > roads;
        for (const answer& found : m_all.answers)
            for (const auto& [edge, role] : edge_roles(found))
                for (const std::string& line : role == "route"
                        ? std::vector< std::string >()
                        : m_net.transit_lines_on(edge))
                    roads[line];
        for (edge_number edge = 0; !roads.empty() && edge < m_net.edge_count();
             ++edge)
            for (const std::string& line : m_net.transit_lines_on(edge))
                if (const auto listed = roads.find(line); listed != roads.end())
                    listed->second.push_back(edge);
        return json_array(roads,
            [&](const auto& line)
            {
                return json_object()
                    .text("name", printable(line.first))
                    .raw("arcs", arcs_json(line.second))
                    .str();
            });
    }

    /// Cuts that would share a title also say where their first edge lies.
    std::vector< std::string > titles() const
    {
        std::vector< std::string > titles;
        std::map< std::string, int > uses;
        for (const answer& found : m_all.answers)
            ++uses[titles.emplace_back(
                m_all.kind == result_kind::cuts && found.cost
                    ? m_words.cut_title(found)
                    : m_words.action(found))];
        for (const bool by_id : { false, true })
        {
            const std::map< std::string, int > before = uses;
            for (std::size_t place = 0; place < titles.size(); ++place)
            {
                const std::vector< edge_number >& edges
                    = m_all.answers[place].answer_for;
                if (edges.empty() || before.at(titles[place]) == 1)
                    continue;
                const std::string where = by_id
                    ? m_words.closure_code({ edges.front(), std::nullopt })
                        + (m_net.is_directed
                                ? ", " + ends_phrase(m_net, edges.front())
                                : "")
                    : m_words.places().cross_streets(edges.front());
                if (!where.empty())
                    ++uses[titles[place] += ", " + where];
            }
        }
        return titles;
    }

    /// Empty if it is not to scale.
    std::string unit_of_drawing() const
    {
        if (!m_net.is_to_scale() || m_net.positions_are_computed
            || m_net.carries == trade::power)
            return "";
        return m_net.unit.empty() ? "units" : printable(m_net.unit);
    }

    /// Two opposite arcs along one line are one road on the map.
    bool is_second_half(edge_number edge) const
    {
        if (m_net.stands_for_its_road(edge))
            return false;
        const polyline own = m_net.shape(edge);
        const polyline other = m_net.shape(m_net.opposite_arcs[edge]);
        return std::equal(own.begin(), own.end(), other.rbegin(), other.rend());
    }

    /// Twice the road, plus one against its line.
    std::string arc_json(edge_number edge) const
    {
        return std::to_string(
            2 * m_road_of[edge] + (m_roads[m_road_of[edge]] != edge ? 1 : 0));
    }

    std::string arcs_json(const std::vector< edge_number >& edges) const
    {
        return json_array(
            edges, [&](edge_number edge) { return arc_json(edge); });
    }

    std::string roads_json() const
    {
        // Half a metre on the earth.
        constexpr double least_steps = 5;
        const auto flags_json = [&](edge_number edge)
        {
            const bool is_main = !m_net.record_is_main_road.empty()
                && m_net.record_is_main_road[m_net.record_of(edge)];
            const int way = m_net.allows(edge, false) ? 1 : 2;
            return std::to_string((m_net.is_one_way(edge) ? way : 0)
                + (is_main ? 4 : 0)
                + (m_net.grade(edge) == road_grade::minor ? 8 : 0));
        };

        point last = { 0, 0 };
        name_table names;
        json_object roads;
        roads
            .raw("lines",
                json_array(m_roads,
                    [&](edge_number edge)
                    {
                        const polyline line = m_net.shape(edge);
                        return m_lines.line_json(line, least_steps,
                            std::exchange(last, line.back()));
                    }))
            .raw("flags", json_array(m_roads, flags_json))
            .raw("nameOf",
                json_array(m_roads,
                    [&](edge_number edge) {
                        return std::to_string(
                            names.intern(m_net.edge_label(edge)));
                    }));
        std::vector< std::string > listed(names.size());
        for (std::uint32_t name = 0; name < names.size(); ++name)
            listed[name] = street_name_of(names[name]);
        return roads.raw("names", json_array(listed, json_string)).str();
    }

    static json_object pen_object(const std::string& caption, const pen& style)
    {
        return json_object()
            .text("caption", caption)
            .text("color", style.color)
            .number("width", style.width)
            .text("dashes", style.dashes);
    }

    std::string stroke_json(const answer_stroke& stroke) const
    {
        constexpr std::array roles = { "route", "closure", "kept", "far" };
        return pen_object(stroke.caption, stroke.style)
            .raw("arcs", arcs_json(stroke.edges))
            .text("role", roles.at(static_cast< std::size_t >(stroke.role)))
            .str();
    }

    json_object road_object(const named_road& named) const
    {
        return json_object()
            .raw("arc", arc_json(named.road.edge))
            .text("name", named.name)
            .text("detail", named.detail)
            .text("code", m_words.closure_code(named.road))
            .flag("isOneWay", m_net.is_directed && !named.road.opposite);
    }

    /// In a cut, a closure that may stay open instead says what that does.
    std::string closure_json(const answer& found, const named_road& named) const
    {
        const bool may_stay = std::count(found.answer_for.begin(),
                                  found.answer_for.end(), named.road.edge)
            != 0;
        return road_object(named)
            .text("ifKept",
                may_stay ? m_words.action(found, named.road.edge) : "")
            .str();
    }

    std::string stops_json(const answer& found) const
    {
        const query& asked = found.asked;
        std::vector< std::string > stops;
        const auto add = [&](const char* badge, vertex_number vertex,
                             const std::optional< pick >& picked)
        {
            if (m_net.is_placed(vertex))
                stops.push_back(
                    json_object()
                        .text("badge", badge)
                        .raw("place", json_point(m_net.positions[vertex]))
                        .text("name", m_words.places().vertex(vertex, picked))
                        .str());
        };
        if (asked.sources.named.empty())
            add("s", found.source(), std::nullopt);
        for (const terminal& source : asked.sources.named)
            add("s", source.vertex, source.picked);
        add("via", asked.via.value_or(no_number), std::nullopt);
        if (asked.targets.named.empty())
            add("t", found.target(), std::nullopt);
        for (const terminal& target : asked.targets.named)
            add("t", target.vertex, target.picked);
        return '[' + joined(stops, ",") + ']';
    }

    std::string trip_json(const answer& found, const trip& taken) const
    {
        const std::vector< edge_number >& edges = taken.shown_route();
        const std::vector< route_leg > legs = m_words.places().legs(
            taken.by_distance.value_or(measured_route()), taken.kept_edge);
        return json_object()
            .text("title", m_words.route_title(found, taken))
            .raw("arcs", arcs_json(edges))
            .text("way",
                legs.empty() ? m_words.places().way({ taken.source, edges })
                             : "")
            .raw("legs",
                json_array(legs,
                    [&](const route_leg& leg)
                    {
                        return json_object()
                            .text("name", leg.name)
                            .text("lengths", m_words.leg_lengths(leg))
                            .count("arcs", leg.edge_count)
                            .str();
                    }))
            .str();
    }

    std::string answer_json(const answer& found, const std::string& title) const
    {
        const query& asked = found.asked;
        std::vector< std::string > details = m_words.streets().picks(asked);
        details.insert(details.begin(), question(m_net, m_all, found));
        std::vector< polyline > rings;
        for (const area& next :
            boost::join(asked.sources.areas, asked.targets.areas))
            rings.insert(rings.end(), next.rings.begin(), next.rings.end());
        return json_object()
            .text("action", m_words.action(found))
            .text("title", title)
            .text("certainty", m_words.certainty(found))
            .raw("effects", json_array(m_words.effects(found), json_string))
            .text("verdict", verdict(m_net, m_all, found))
            .raw("details", json_array(details, json_string))
            .raw("stops", stops_json(found))
            .raw("kept",
                json_array(m_words.kept_roads(found),
                    [&](const named_road& road)
                    { return road_object(road).str(); }))
            .raw("closures",
                json_array(m_words.closures(found),
                    [&](const named_road& road)
                    { return closure_json(found, road); }))
            .raw("strokes",
                json_array(strokes_of(m_net, found, m_words.legend()),
                    [&](const answer_stroke& stroke)
                    { return stroke_json(stroke); }))
            .raw("areas",
                json_array(rings,
                    [&](const polyline& ring)
                    { return m_lines.line_json(ring, 0); }))
            .raw("cutOff",
                json_array((found.usual_plan ? *found.usual_plan : found)
                               .effects.all_cut_off()
                               .all(),
                    [&](vertex_number vertex)
                    { return json_point(m_net.positions[vertex]); }))
            .raw("trips",
                json_array(found.trips,
                    [&](const trip& taken) { return trip_json(found, taken); }))
            .str();
    }

    const network& m_net;
    const results& m_all;
    plan_wording m_words;
    page_lines m_lines;
    std::vector< edge_number > m_roads;
    std::vector< std::size_t > m_road_of;
};

} // namespace

void write_html(std::ostream& out, const network& net, const results& found,
    const page_setting& setting)
{
    constexpr std::string_view mark = "{{data}}";
    const std::size_t place = page_template.find(mark);
    // No name can then end the element that holds the data.
    out << page_template.substr(0, place)
        << boost::replace_all_copy(
               page_data(net, found).json(setting), "<", "\\u003c")
        << page_template.substr(place + mark.size());
}

} // namespace diversion::formats

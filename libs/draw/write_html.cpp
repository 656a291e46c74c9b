// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/cost_classes.hpp"
#include "draw/page_answers.hpp"
#include "draw/pictures.hpp"
#include "text/text.hpp"
#include "write/palette.hpp"

#include <boost/algorithm/string/replace.hpp>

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
        , m_words(net, all)
        , m_lines(net)
        , m_roads(net, m_lines)
        , m_answers(net, all, m_words, m_lines, m_roads)
    {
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
                    + ", " + counted(m_roads.edges().size(), words.edge))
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
            .raw("roads", m_roads.json())
            .raw("answers",
                json_array(m_all.answers,
                    [&](const answer& found)
                    {
                        return m_answers.json(found,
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
                            .raw("arcs", m_roads.arcs_json(next.edges))
                            .str();
                    }));
        // For labels, for the search in a utility's network, and for queries in
        // a computed layout, whose places mean nothing to the command.
        const bool is_utility
            = m_net.carries == trade::water || m_net.carries == trade::power;
        const bool has_labels = m_net.positions_are_computed
            || (!m_net.vertex_names_are_codes
                && m_roads.edges().size() <= most_roads_with_labels);
        page.flag("labelsJunctions", has_labels);
        if (is_utility)
            page.raw("edgeNames",
                json_array(m_roads.edges(),
                    [&](edge_number edge)
                    { return json_string(m_words.places().edge(edge)); }));
        if (has_labels || is_utility)
            page.raw("junctions",
                json_array(m_roads.edges(),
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
                    .raw("arcs", m_roads.arcs_json(line.second))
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

    const network& m_net;
    const results& m_all;
    plan_wording m_words;
    page_lines m_lines;
    page_roads m_roads;
    page_answers m_answers;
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

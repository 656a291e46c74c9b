// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_PAGE_ANSWERS_HPP
#define NETWORK_DIVERSION_DRAW_PAGE_ANSWERS_HPP

#include "draw/answer_strokes.hpp"
#include "draw/page_roads.hpp"
#include "text/text.hpp"
#include "write/wording.hpp"

#include <boost/range/join.hpp>

namespace diversion::formats
{

inline json_object pen_object(const std::string& caption, const pen& style)
{
    return json_object()
        .text("caption", caption)
        .text("color", style.color)
        .number("width", style.width)
        .text("dashes", style.dashes);
}

/// A plan, a path or a cut, as the page's script takes it.
class page_answers
{
public:
    page_answers(const network& net, const results& all,
        const plan_wording& words, const page_lines& lines,
        const page_roads& roads)
        : m_net(net)
        , m_all(all)
        , m_words(words)
        , m_lines(lines)
        , m_roads(roads)
    {
    }

    std::string json(const answer& found, const std::string& title) const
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

private:
    std::string stroke_json(const answer_stroke& stroke) const
    {
        constexpr std::array roles = { "route", "closure", "kept", "far" };
        return pen_object(stroke.caption, stroke.style)
            .raw("arcs", m_roads.arcs_json(stroke.edges))
            .text("role", roles.at(static_cast< std::size_t >(stroke.role)))
            .str();
    }

    json_object road_object(const named_road& named) const
    {
        return json_object()
            .raw("arc", m_roads.arc_json(named.road.edge))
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
            .raw("arcs", m_roads.arcs_json(edges))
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

    const network& m_net;
    const results& m_all;
    const plan_wording& m_words;
    const page_lines& m_lines;
    const page_roads& m_roads;
};

} // namespace diversion::formats

#endif

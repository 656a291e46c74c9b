// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/answer_strokes.hpp"
#include "write/palette.hpp"

#include <algorithm>

namespace diversion::formats
{

std::vector< answer_stroke > strokes_of(
    const network& net, const answer& found, const legend_words& captions)
{
    answer_stroke way_round
        = { captions.way_round, { way_round_color, 3, "2 5" }, {} };
    answer_stroke before
        = { captions.before, { before_color, 1.6, "7 4" }, {} };
    answer_stroke back = { captions.way_back, { way_back_color, 6.5 }, {} };
    answer_stroke route = { captions.route, { route_color, 3.5 }, {} };
    answer_stroke kept = { captions.kept, kept_pen(), {}, stroke_role::kept };
    const auto append
        = [](answer_stroke& stroke, const std::vector< edge_number >& edges)
    { stroke.edges.insert(stroke.edges.end(), edges.begin(), edges.end()); };

    if (found.effects.way_round)
        way_round.role = stroke_role::distant;
    for (const std::optional< walk >& way :
        { found.why_not ? found.why_not->protected_way : std::nullopt,
            found.effects.way_round, found.effects.way_round_before })
        if (way && way_round.edges.empty())
            append(way_round, way->edges);
    for (const trip& taken : found.trips)
    {
        append(taken.is_way_back ? back : route, taken.shown_route());
        if (!taken.is_way_back
            && (!found.cut.empty() || !net.is_closed.empty()))
            append(before, taken.route_before);
    }
    for (const std::optional< edge_number >& edge :
        { found.asked.edge, found.asked.return_edge })
        if (edge)
            kept.edges.push_back(*edge);

    std::vector< answer_stroke > strokes = { way_round, back, route, before,
        { captions.closed, { closed_color, 4, "2 2" },
            marked_edges(net.is_closed), stroke_role::distant },
        { captions.closure, { cut_color, 4.5 }, found.cut,
            stroke_role::closure },
        kept };
    strokes.erase(
        std::remove_if(strokes.begin(), strokes.end(),
            [](const answer_stroke& stroke) { return stroke.edges.empty(); }),
        strokes.end());
    return strokes;
}

pen kept_pen() { return { kept_color, 7 }; }

pen area_pen() { return { area_color, 1.6, "9 3 2 3" }; }

} // namespace diversion::formats

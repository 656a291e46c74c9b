// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_ANSWER_STROKES_HPP
#define NETWORK_DIVERSION_DRAW_ANSWER_STROKES_HPP

#include "draw/svg_canvas.hpp"
#include "write/plan_wording.hpp"

namespace diversion::formats
{

enum class stroke_role
{
    route,
    closure,
    kept,
    distant // it may run off the picture
};

/// One kind of line in the picture of an answer. The kinds differ in width and
/// dashes too, so that they stay apart in grey.
struct answer_stroke
{
    std::string caption;
    pen style;
    std::vector< edge_number > edges;
    stroke_role role = stroke_role::route;
};

/// Those that the answer has, from the lowest up.
std::vector< answer_stroke > strokes_of(
    const network& net, const answer& found, const legend_words& captions);

pen kept_pen();

/// That of an area's outline.
pen area_pen();

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_SVG_CANVAS_HPP
#define NETWORK_DIVERSION_DRAW_SVG_CANVAS_HPP

#include "network/geometry.hpp"

#include <ostream>
#include <string>

namespace diversion::formats
{

struct pen
{
    std::string_view color;
    double width;
    std::string_view dashes = {};
};

/// Writes an SVG document, in pixels from the top left.
class svg_canvas
{
public:
    svg_canvas(
        std::ostream& out, double width, double height, std::string_view title);
    void finish();

    /// What is drawn until `end_clip` shows only inside the area.
    void begin_clip(const box& area);
    void end_clip();

    void lines(const std::vector< polyline >& strokes, const pen& style);
    void outline(const box& area, const pen& style);
    void cross(const point& centre, double radius, std::string_view color);
    /// A head at a share of the way along each line that is long enough for
    /// one.
    void arrows(const std::vector< polyline >& strokes, double share,
        double size, std::string_view color);

    void disc(const point& centre, double radius, std::string_view fill,
        std::string_view rim);

    /// `anchor` is start, middle or end. A white rim keeps it legible on a map.
    void text(const point& base, std::string_view content, double size,
        std::string_view anchor = "start", bool bold = false);

private:
    std::ostream& m_out;
};

} // namespace diversion::formats

#endif

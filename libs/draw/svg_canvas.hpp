// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_SVG_CANVAS_HPP
#define NETWORK_DIVERSION_DRAW_SVG_CANVAS_HPP

#include "network/network.hpp"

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

struct box
{
    point low = { HUGE_VAL, HUGE_VAL };
    point high = { -HUGE_VAL, -HUGE_VAL };

    double width() const { return high.x - low.x; }
    double height() const { return high.y - low.y; }
    bool is_empty() const { return low.x > high.x; }
    point centre() const
    {
        return { low.x / 2 + high.x / 2, low.y / 2 + high.y / 2 };
    }

    void include(const point& place)
    {
        low = { std::min(low.x, place.x), std::min(low.y, place.y) };
        high = { std::max(high.x, place.x), std::max(high.y, place.y) };
    }

    bool overlaps(const box& other) const
    {
        return low.x <= other.high.x && other.low.x <= high.x
            && low.y <= other.high.y && other.low.y <= high.y;
    }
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

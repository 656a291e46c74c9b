// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/svg_canvas.hpp"

#include "text/text.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace diversion::formats
{

namespace
{

std::string pixels(double value)
{
    return rounded_number(
        std::isfinite(value) ? std::round(value * 10) / 10 : 0);
}

std::string xml_text(std::string_view text)
{
    std::string escaped = printable(text);
    // The last two are not characters to XML.
    for (const auto& [from, to] : { std::pair("&", "&amp;"),
             std::pair("<", "&lt;"), std::pair(">", "&gt;"),
             std::pair("\"", "&quot;"), std::pair("\xEF\xBF\xBE", "\uFFFD"),
             std::pair("\xEF\xBF\xBF", "\uFFFD") })
        boost::replace_all(escaped, from, to);
    return escaped;
}

} // namespace

svg_canvas::svg_canvas(
    std::ostream& out, double width, double height, std::string_view title)
    : m_out(out)
{
    m_out
        << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg "
           "xmlns=\"http://www.w3.org/2000/svg\" width=\""
        << pixels(width) << "\" height=\"" << pixels(height)
        << "\" viewBox=\"0 0 " << pixels(width) << ' ' << pixels(height)
        << "\" font-family=\"sans-serif\" stroke-linejoin=\"round\">\n<title>"
        << xml_text(title)
        << "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n";
}

void svg_canvas::finish() { m_out << "</svg>\n"; }

void svg_canvas::begin_clip(const box& area)
{
    const std::string x = pixels(area.low.x);
    const std::string y = pixels(area.low.y);
    const std::string width = pixels(area.width());
    const std::string height = pixels(area.height());
    m_out << "<svg x=\"" << x << "\" y=\"" << y << "\" width=\"" << width
          << "\" height=\"" << height << "\" viewBox=\""
          << joined({ x, y, width, height }, " ") << "\">\n";
}

void svg_canvas::end_clip() { m_out << "</svg>\n"; }

void svg_canvas::lines(const std::vector< polyline >& strokes, const pen& style)
{
    // XML parsers limit the length of an attribute.
    constexpr std::size_t strokes_in_a_path = 2000;
    for (std::size_t first = 0; first < strokes.size();
         first += strokes_in_a_path)
    {
        m_out << R"(<path fill="none" stroke=")" << style.color
              << "\" stroke-width=\"" << pixels(style.width) << '"';
        if (style.dashes.empty())
            m_out << R"( stroke-linecap="round" d=")";
        else
            m_out << " stroke-dasharray=\"" << style.dashes << "\" d=\"";
        for (std::size_t stroke = first;
             stroke < std::min(first + strokes_in_a_path, strokes.size());
             ++stroke)
            for (const point& corner : strokes[stroke])
                m_out << (&corner == strokes[stroke].data() ? 'M' : 'L')
                      << pixels(corner.x) << ' ' << pixels(corner.y);
        m_out << "\"/>\n";
    }
}

void svg_canvas::outline(const box& area, const pen& style)
{
    lines({ { area.low, { area.high.x, area.low.y }, area.high,
              { area.low.x, area.high.y }, area.low } },
        style);
}

void svg_canvas::cross(
    const point& centre, double radius, std::string_view color)
{
    const auto arm = [&](double slope)
    {
        return polyline { { centre.x - radius, centre.y - slope * radius },
            { centre.x + radius, centre.y + slope * radius } };
    };
    lines({ arm(1), arm(-1) }, { "white", radius });
    lines({ arm(1), arm(-1) }, { color, radius / 2 });
}

void svg_canvas::arrows(const std::vector< polyline >& strokes, double share,
    double size, std::string_view color)
{
    std::vector< polyline > heads;
    for (const polyline& stroke : strokes)
    {
        if (length_of(stroke) < 3 * size)
            continue;
        const auto [tip, heading] = along_line(stroke, share);
        const point back = { size * heading.x, size * heading.y };
        const auto barb = [&, tip = tip](double side) -> point {
            return { tip.x - back.x + side * back.y,
                tip.y - back.y - side * back.x };
        };
        heads.push_back({ barb(0.7), tip, barb(-0.7) });
    }
    lines(heads, { color, size / 3 });
}

void svg_canvas::disc(const point& centre, double radius, std::string_view fill,
    std::string_view rim)
{
    m_out << "<circle cx=\"" << pixels(centre.x) << "\" cy=\""
          << pixels(centre.y) << "\" r=\"" << pixels(radius) << "\" fill=\""
          << fill << "\" stroke=\"" << rim << "\" stroke-width=\""
          << pixels(std::min(radius / 3, 2.5)) << "\"/>\n";
}

void svg_canvas::text(const point& base, std::string_view content, double size,
    std::string_view anchor, bool bold)
{
    m_out
        << "<text x=\"" << pixels(base.x) << "\" y=\"" << pixels(base.y)
        << "\" font-size=\"" << pixels(size) << "\" text-anchor=\"" << anchor
        << (bold ? "\" font-weight=\"bold" : "")
        << R"(" fill="#222" stroke="white" stroke-width="3" paint-order="stroke">)"
        << xml_text(content) << "</text>\n";
}

} // namespace diversion::formats

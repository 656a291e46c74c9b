// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/page_lines.hpp"
#include "network/geometry.hpp"
#include "network/ruler.hpp"
#include "text/text.hpp"
#include "write/json_object.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace diversion::formats
{

// Steps of a tenth of a metre on the earth, and a millionth of the whole
// elsewhere.
page_lines::page_lines(const network& net)
{
    const box extent = extent_of(net.positions);
    m_size = std::max(extent.width(), extent.height());
    m_steps = ruler(net).is_metric() || !(m_size > 0)
        ? 1e6
        : std::pow(10.0, 6 - std::floor(std::log10(m_size)));
}

std::string page_lines::line_json(
    const polyline& line, double least_steps, const point& start) const
{
    std::vector< long long > numbers;
    std::array< long long, 2 > last
        = { std::llround(start.x * m_steps), std::llround(start.y * m_steps) };
    for (const point& corner : line)
    {
        const std::array< long long, 2 > next
            = { std::llround(corner.x * m_steps),
                  std::llround(corner.y * m_steps) };
        if (!numbers.empty() && &corner != &line.back()
            && std::hypot(next[0] - last[0], next[1] - last[1]) < least_steps)
            continue;
        numbers.insert(numbers.end(), { next[0] - last[0], next[1] - last[1] });
        last = next;
    }
    return json_array(
        numbers, [](long long number) { return std::to_string(number); });
}

std::string page_lines::scenery_json(const scenery& around) const
{
    // A pixel of a large screen that shows a quarter of the network's width.
    const double least = m_size * m_steps / 6000;
    const auto thinned
        = [&](const polyline& line) { return line_json(line, least); };
    std::vector< area > waters;
    std::copy_if(around.waters.begin(), around.waters.end(),
        std::back_inserter(waters),
        [&](const area& water)
        {
            return std::any_of(water.rings.begin(), water.rings.end(),
                [&](const polyline& ring)
                { return length_of(ring) * m_steps > 10 * least; });
        });
    return json_object()
        .raw("waters",
            json_array(waters,
                [&](const area& water)
                { return json_array(water.rings, thinned); }))
        .raw("rivers",
            json_array(around.rivers,
                [&](const scenery::named_line& river)
                {
                    return json_object()
                        .text("name", printable(river.name))
                        .raw("line", thinned(river.line))
                        .str();
                }))
        .raw("railways", json_array(around.railways, thinned))
        .raw("places",
            json_array(around.places,
                [](const scenery::named_place& next)
                {
                    return json_object()
                        .text("name", printable(next.name))
                        .raw("place", json_point(next.place))
                        .number("rank", next.rank)
                        .str();
                }))
        .str();
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/label_placer.hpp"

namespace diversion::formats
{

void label_placer::keep_clear(const point& centre, double radius)
{
    const box square = { { centre.x - radius, centre.y - radius },
        { centre.x + radius, centre.y + radius } };
    if (square.overlaps(m_frame))
        m_taken.push_back(square);
}

void label_placer::keep_clear(const polyline& line, double radius)
{
    const int steps
        = static_cast< int >(
              std::min(length_of(line), m_frame.width()) / (2 * radius))
        + 1;
    for (int step = 0; step <= steps; ++step)
        keep_clear(along_line(line, static_cast< double >(step) / steps).place,
            radius);
}

point label_placer::place(
    const point& anchor, std::string_view text, double size)
{
    const point half
        = { 0.3 * size * static_cast< double >(text.size()), 0.55 * size };
    box best;
    std::ptrdiff_t fewest = std::numeric_limits< std::ptrdiff_t >::max();
    for (const double gap : { 9, 18 })
        for (const auto& [across, down] :
            { std::pair(0, -1), { 0, 1 }, { 1, 0 }, { -1, 0 }, { 1, -1 },
                { -1, -1 }, { 1, 1 }, { -1, 1 } })
        {
            const point middle = { anchor.x + across * (half.x + gap),
                anchor.y + down * (half.y + gap) };
            const box tried = { { middle.x - half.x, middle.y - half.y },
                { middle.x + half.x, middle.y + half.y } };
            const bool fits = m_frame.overlaps({ tried.low, tried.low })
                && m_frame.overlaps({ tried.high, tried.high });
            const std::ptrdiff_t hidden
                = std::count_if(m_taken.begin(), m_taken.end(),
                      [&](const box& taken) { return taken.overlaps(tried); })
                + (fits ? 0 : std::ptrdiff_t(m_taken.size()));
            if (hidden < fewest)
                best = tried;
            fewest = std::min(fewest, hidden);
        }
    m_taken.push_back(best);
    return { best.centre().x, best.centre().y + 0.35 * size };
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/end_survey.hpp"
#include "text/text.hpp"

namespace diversion::formats
{

bool end_survey::add(
    std::string_view from, std::string_view to, const line_parts& parts)
{
    constexpr std::size_t most_lines = 20'000;
    // Lines may stop short of their node, or run beside the centre of a road.
    constexpr double gap_for_a_length = 0.25;
    if (parts.empty() || parts.front().empty() || parts.back().empty()
        || from.empty() || to.empty())
        return ++m_lines < most_lines;
    const auto distance = [](const point& a, const point& b)
    { return std::hypot(a.x - b.x, a.y - b.y); };
    const std::pair own(parts.front().front().place, parts.back().back().place);
    for (const std::string_view name : { from, to })
    {
        const std::uint32_t number = m_names.intern(name);
        if (number == m_first_lines.size())
        {
            m_first_lines.push_back(own);
            continue;
        }
        const auto [start, end] = m_first_lines[number];
        const double gap = std::min(
            { distance(start, own.first), distance(start, own.second),
                distance(end, own.first), distance(end, own.second) });
        ++(gap > gap_for_a_length
                        * std::max(distance(start, end),
                            distance(own.first, own.second))
                ? m_far
                : m_near);
    }
    return ++m_lines < most_lines;
}

void end_survey::judge(column_layout& layout, edge_collector& collector) const
{
    // These names say what the columns are, and the dual's outer face does lie
    // at many places.
    const std::string name = folded(layout.names[layout.source.value()]);
    if (m_far <= m_near || m_far < 2 || name == "source"
        || name.find("node") != std::string::npos)
        return;
    collector.note("lines with the same "
        + in_quotes(layout.names[layout.source.value()]) + " or "
        + in_quotes(layout.names[layout.target.value()])
        + " mostly lie far apart, so those columns are not taken for nodes");
    layout.source = layout.target = std::nullopt;
}

} // namespace diversion::formats

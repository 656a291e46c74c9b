// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/end_survey.hpp"

#include "network/geometry.hpp"
#include "text/number_column.hpp"

namespace diversion::formats
{

std::uint32_t end_survey::compare_with_first(
    std::string_view name, const std::pair< point, point >& ends)
{
    // Lines may stop short of their node, or run beside the centre of a road.
    constexpr double gap_for_a_length = 0.25;
    const std::uint32_t number = m_names.intern(name);
    if (number == m_first_lines.size())
    {
        m_first_lines.push_back(ends);
        return number;
    }
    const auto distance = [](const point& a, const point& b)
    { return std::hypot(a.x - b.x, a.y - b.y); };
    const auto [start, end] = m_first_lines[number];
    const double gap
        = std::min({ distance(start, ends.first), distance(start, ends.second),
            distance(end, ends.first), distance(end, ends.second) });
    ++(gap > gap_for_a_length
                    * std::max(
                        distance(start, end), distance(ends.first, ends.second))
            ? m_far
            : m_near);
    return number;
}

bool end_survey::add(
    std::string_view from, std::string_view to, const line_parts& parts)
{
    constexpr std::size_t most_lines = 20'000;
    if (parts.empty() || parts.front().empty() || parts.back().empty()
        || from.empty() || to.empty())
        return ++m_lines < most_lines;
    const std::pair ends(
        parts.front().front().place, parts.back().back().place);
    const name_pair names
        = { compare_with_first(from, ends), compare_with_first(to, ends) };
    double length = 0;
    for (const std::vector< corner >& part : parts)
    {
        length += length_of(places_of(part));
        for (const corner& next : part)
            m_visits.push_back({ next.place,
                next.place == ends.first || next.place == ends.second
                    ? names
                    : name_pair { no_number, no_number } });
    }

    const auto number_in = [](std::string text)
    {
        std::replace(text.begin(), text.end(), ',', '.');
        return plain_number_or_nan(text);
    };
    const double first = number_in(std::string(from));
    const double last = number_in(std::string(to));
    m_has_words |= !std::isfinite(first + last);
    m_has_fractions |= first != std::floor(first) || last != std::floor(last);
    if (!m_has_words && length > 0)
        m_rates.push_back(std::abs(last - first) / length);
    return ++m_lines < most_lines;
}

/// The places where a line ends on others that have none of its names.
std::size_t end_survey::count_clashes()
{
    std::sort(m_visits.begin(), m_visits.end(),
        [](const visit& a, const visit& b)
        { return std::tie(a.place, a.names) < std::tie(b.place, b.names); });
    std::size_t count = 0;
    for (auto first = m_visits.begin(); first != m_visits.end();)
    {
        const auto last = std::find_if(first + 1, m_visits.end(),
            [&](const visit& next) { return !(next.place == first->place); });
        const auto is_common = [&](std::uint32_t name)
        {
            return std::all_of(first, last,
                [&](const visit& next)
                { return next.names[0] == name || next.names[1] == name; });
        };
        count
            += is_common(first->names[0]) || is_common(first->names[1]) ? 0 : 1;
        first = last;
    }
    return count;
}

/// Nodes have whole numbers, whose differences do not follow their distances.
bool end_survey::holds_measures() const
{
    // As much as a degree of longitude differs from one of latitude.
    constexpr double most_spread = 2.5;
    const auto [least, most]
        = std::minmax_element(m_rates.begin(), m_rates.end());
    return !m_has_words && !m_rates.empty()
        && (m_has_fractions || *most < most_spread * *least);
}

void end_survey::judge(column_layout& layout, edge_collector& collector)
{
    // These names say what the columns are, and the dual's outer face does lie
    // at many places.
    const std::string name = folded(layout.names[layout.source.value()]);
    if (name == "source" || name.find("node") != std::string::npos)
        return;
    const std::string columns
        = quoted_list({ layout.names[layout.source.value()],
            layout.names[layout.target.value()] });

    // An overpass can be split where it crosses, but few places are such. Ends
    // of these names are a graph's, however it is drawn.
    constexpr std::size_t meetings_for_an_overpass = 4;
    const bool may_be_posts = is_one_of(name, { "start", "from" });
    const std::size_t clashes = may_be_posts ? count_clashes() : 0;
    const bool lie_apart = m_far > m_near && m_far >= 2;
    if (lie_apart
        || (clashes >= 2 && meetings_for_an_overpass * clashes > m_near)
        || (may_be_posts && clashes + m_far != 0 && holds_measures()))
    {
        collector.note("by the columns " + columns
            + (lie_apart ? ", lines would join that mostly lie far apart"
                         : ", lines would join otherwise than they are drawn")
            + ", so those columns are not taken for nodes");
        layout.source = layout.target = std::nullopt;
    }
    else if (clashes != 0)
        collector.note("at " + counted(clashes, "place")
            + " lines touch that the columns " + columns + " keep apart");
}

} // namespace diversion::formats

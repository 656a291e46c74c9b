// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/street_wording.hpp"

#include "network/geometry.hpp"
#include "text/text.hpp"
#include "write/wording.hpp"

#include <array>

namespace diversion::formats
{

point street_wording::position(edge_number edge) const
{
    const polyline shape = m_net.shape(edge);
    const point middle = along_line(shape, 0.5).place;
    // A millionth of a degree is a hand's width.
    const double steps = m_ruler.is_metric()
        ? 1e6
        : std::pow(10.0,
            std::clamp(
                3 - std::floor(std::log10(length_of(shape))), 0.0, 12.0));
    return { std::round(middle.x * steps) / steps + 0.0,
        std::round(middle.y * steps) / steps + 0.0 };
}

std::string street_wording::direction(edge_number edge) const
{
    if (!m_net.is_directed)
        return m_net.is_one_way(edge) ? "one-way" : "both ways";
    constexpr std::array points = { "west", "south-west", "south", "south-east",
        "east", "north-east", "north", "north-west", "west" };
    const auto [middle, heading] = along_line(m_net.shape(edge), 0.5);
    const point scale = m_ruler.scale_at(middle);
    const double eighths
        = std::atan2(heading.y * scale.y, heading.x * scale.x) / std::atan(1.0);
    return points.at(std::isfinite(eighths)
                   ? static_cast< std::size_t >(std::lround(eighths + 4))
                   : 0)
        + std::string("bound");
}

std::string street_wording::unit() const
{
    return m_ruler.is_metric() && m_net.is_to_scale() ? "m"
                                                      : printable(m_net.unit);
}

std::string street_wording::distance(double length) const
{
    constexpr double tens = 9.95;
    if (unit() == "m" && length >= tens)
        return length < 999.5
            ? rounded_number(std::round(length)) + " m"
            : rounded_number(std::round(length / 100) / 10) + " km";
    return rounded_number(length < 1000 ? length : std::round(length),
               length < 1000 ? (unit() == "m" ? 2 : 4) : reported_digits)
        + (unit().empty() ? "" : ' ' + unit());
}

std::string street_wording::place(const point& where)
{
    return exact_number(where.x) + ',' + exact_number(where.y);
}

std::string street_wording::unit_remark() const
{
    return unit().empty() ? ", in the file's units" : "";
}

std::vector< std::string > street_wording::picks(const query& asked) const
{
    std::vector< std::string > sentences;
    const auto add = [&](const pick& picked, const std::string& what)
    {
        sentences.push_back("Picked the " + what + ", "
            + (m_net.is_to_scale() ? distance(picked.distance) + " from "
                                   : "nearest to ")
            + place(picked.asked)
            + (picked.passed_over ? ". The nearer "
                        + printable(m_net.display_name(*picked.passed_over))
                        + " is on an island, and would leave no route."
                                  : ""));
    };
    const auto junction = [&](vertex_number vertex, const pick& picked)
    {
        const std::string street(m_net.edge_label(picked.street));
        return printable(m_net.display_name(vertex)
            + (street.empty() ? "" : " on " + street));
    };
    for (const auto& [group, role] : { std::pair(&asked.sources, "source "),
             std::pair(&asked.targets, "target ") })
        for (const terminal& next : group->named)
            if (next.picked)
                add(*next.picked, role + junction(next.vertex, *next.picked));
    if (asked.edge_pick)
        add(*asked.edge_pick, "edge " + edge_phrase(m_net, asked.edge.value()));
    return sentences;
}

} // namespace diversion::formats

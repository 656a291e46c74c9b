// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "write/landmarks.hpp"
#include "text/text.hpp"
#include "write/wording.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <set>

namespace diversion::formats
{

namespace
{
constexpr std::string_view unnamed = "unnamed ";

void absorb(street_stretch& leg, const street_stretch& other)
{
    leg.length += other.length;
    leg.edge_count += other.edge_count;
}

/// The leg before takes it, and then the one after if that has its name.
void fold(std::vector< street_stretch >& legs, std::size_t place)
{
    const auto leg = legs.begin() + static_cast< std::ptrdiff_t >(place);
    absorb(place == 0 ? leg[1] : leg[-1], *leg);
    const auto next = legs.erase(leg);
    if (place == 0 || next == legs.end() || next->name != next[-1].name)
        return;
    absorb(next[-1], *next);
    legs.erase(next);
}

std::string with_rest(std::vector< std::string > names)
{
    constexpr std::size_t most_names = 8;
    const std::size_t others
        = names.size() - std::min(names.size(), most_names);
    names.resize(names.size() - others);
    return joined(names, ", ")
        + (others == 0 ? "" : " and " + std::to_string(others) + " more");
}
} // namespace

std::string street_name_of(std::string_view label)
{
    // OpenStreetMap parts the numbers of a road by semicolons.
    return starts_with(label, unnamed)
        ? ""
        : boost::replace_all_copy(
            boost::replace_all_copy(printable(label), "; ", ";"), ";", " / ");
}

landmarks::landmarks(const network& net)
    : m_net(net)
{
    for (std::size_t record = 0; record < net.record_labels.size(); ++record)
        if (!street_name_of(net.record_labels[record]).empty())
        {
            m_graph.emplace(net, net.all_edges());
            return;
        }
}

std::string landmarks::nearest_name(vertex_number start, vertex_number behind,
    const std::vector< std::string >& unwanted) const
{
    // A street further away than this is no landmark.
    constexpr std::size_t most_vertices = 150;
    std::vector< vertex_number > queue = { start };
    std::set< vertex_number > seen = { start, behind };
    for (std::size_t next = 0; next < std::min(queue.size(), most_vertices);
         ++next)
        for (const directed_link e :
            boost::make_iterator_range(out_edges(queue[next], *m_graph)))
        {
            std::string name = street_name_of(m_net.edge_label(e.edge()));
            if (!name.empty()
                && std::count(unwanted.begin(), unwanted.end(), name) == 0)
                return name;
            if (seen.insert(target(e, *m_graph)).second)
                queue.push_back(target(e, *m_graph));
        }
    return "";
}

std::string landmarks::vertex(
    vertex_number vertex, const std::optional< pick >& picked) const
{
    if (has_streets() && m_net.vertex_names_are_codes)
        for (std::string name :
            { picked ? street_name_of(m_net.edge_label(picked->street)) : "",
                nearest_name(vertex, vertex, {}) })
            if (!name.empty())
                return name;
    return (m_net.carries == trade::power ? "bus " : "")
        + printable(m_net.display_name(vertex));
}

std::string landmarks::edge(edge_number edge) const
{
    const std::string_view label = m_net.edge_label(edge);
    if (std::string name = street_name_of(label); !name.empty())
        return name;
    if (!m_net.record_kinds.empty())
        return std::string(m_net.record_kinds[m_net.record_of(edge)]) + ' '
            + printable(m_net.edge_id(edge));
    if (!has_streets() || !m_net.vertex_names_are_codes)
        return (m_net.carries == trade::power ? "line " : "")
            + ends_phrase(m_net, edge);
    const link& ends = m_net.edges[edge];
    const std::string from = nearest_name(ends.source, ends.target, {});
    const std::string to = nearest_name(ends.target, ends.source, { from });
    const std::string kind
        = label.empty() ? "road" : printable(label.substr(unnamed.size()));
    if (from.empty() || to.empty())
        return kind
            + ((from + to).empty() ? ' ' + ends_phrase(m_net, edge)
                                   : " off " + from + to);
    return kind
        + (m_net.is_directed ? " from " + from + " to "
                             : " between " + from + " and ")
        + to;
}

std::string landmarks::cross_streets(edge_number edge) const
{
    const link& ends = m_net.edges[edge];
    const std::string own = street_name_of(m_net.edge_label(edge));
    if (!m_net.vertex_names_are_codes
        && (!own.empty() || !m_net.record_kinds.empty()))
        return (m_net.is_directed ? "from " : "between ") + vertex(ends.source)
            + (m_net.is_directed ? " to " : " and ") + vertex(ends.target);
    if (own.empty())
        return "";
    const std::string from = nearest_name(ends.source, ends.target, { own });
    const std::string to
        = nearest_name(ends.target, ends.source, { own, from });
    if (from.empty() || to.empty())
        return (from + to).empty() ? "" : "near " + from + to;
    return "between " + from + " and " + to;
}

std::vector< street_stretch > landmarks::legs(
    const measured_route& route, std::optional< edge_number > kept) const
{
    constexpr std::size_t most_legs = 10;
    const std::string kept_name
        = kept ? street_name_of(m_net.edge_label(*kept)) : "";
    std::vector< street_stretch > legs = route.streets;
    for (street_stretch& leg : legs)
        leg.name = street_name_of(leg.name);
    const auto worth = [&](const street_stretch& leg)
    {
        return leg.name.empty()     ? -1
            : leg.name == kept_name ? HUGE_VAL
                                    : leg.length;
    };
    while (legs.size() > 1)
    {
        const auto least = std::min_element(legs.begin(), legs.end(),
            [&](const street_stretch& a, const street_stretch& b)
            { return worth(a) < worth(b); });
        if (!least->name.empty() && legs.size() <= most_legs)
            break;
        fold(legs, static_cast< std::size_t >(least - legs.begin()));
    }
    if (legs.size() == 1 && legs[0].name.empty())
        legs.clear();
    return legs;
}

std::string landmarks::way(const walk& way) const
{
    std::vector< std::string > names;
    if (m_net.vertex_names_are_codes && has_streets())
    {
        measured_route counted_in_edges;
        for (const edge_number edge : way.edges)
        {
            std::vector< street_stretch >& streets = counted_in_edges.streets;
            if (streets.empty()
                || streets.back().name != m_net.edge_label(edge))
                streets.push_back(
                    { std::string(m_net.edge_label(edge)), 0, 0 });
            ++streets.back().length;
        }
        for (const street_stretch& leg :
            legs(way.measured.value_or(counted_in_edges), std::nullopt))
            names.push_back(leg.name);
    }
    if (!names.empty())
        return joined(names, " > ");
    vertex_number at = way.start;
    names.push_back(printable(m_net.display_name(at)));
    for (const edge_number edge : way.edges)
        names.push_back(printable(
            m_net.display_name(at = m_net.edges[edge].other_end(at))));
    return joined(names, " > ");
}

std::string landmarks::whereabouts(
    const std::vector< vertex_number >& vertices) const
{
    std::vector< std::string > names;
    std::set< std::string > listed = { "" };
    if (has_streets())
        for (const vertex_number vertex : vertices)
            for (const directed_link e :
                boost::make_iterator_range(out_edges(vertex, *m_graph)))
                if (std::string name
                    = street_name_of(m_net.edge_label(e.edge()));
                    listed.insert(name).second)
                    names.push_back(std::move(name));
    if (!names.empty())
        return ", on " + with_rest(names);
    if (has_streets() && m_net.vertex_names_are_codes)
        return ", near " + vertex(vertices.front());
    for (const vertex_number vertex : vertices)
        names.push_back(printable(m_net.display_name(vertex)));
    return ": " + with_rest(names);
}

std::vector< std::string > transit_lines_on(
    const network& net, edge_number edge)
{
    if (net.transit.empty())
        return {};
    const bool is_reversed
        = !net.records.empty() && net.records[edge].is_reversed;
    std::set< std::pair< std::size_t, std::string > > in_order;
    for (const auto& [id, line] :
        boost::make_iterator_range(net.transit.equal_range(net.line_id(edge))))
        if (!net.is_directed
            || line.way != (is_reversed ? travel::forwards : travel::backwards))
            in_order.emplace(line.name.size(), line.name);
    std::vector< std::string > names;
    names.reserve(in_order.size());
    for (const auto& [size, name] : in_order)
        names.push_back(name);
    return names;
}

} // namespace diversion::formats

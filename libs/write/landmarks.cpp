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

/// A street further away than this is no landmark.
constexpr std::size_t most_vertices_to_a_landmark = 150;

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
    // OSMnx lists the names of the ways that it has merged.
    if (starts_with(label, "['") && ends_with(label, "']"))
        return printable(boost::replace_all_copy(
            std::string(label.substr(2, label.size() - 4)), "', '", " / "));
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

std::string landmarks::nearest_name(
    vertex_number start, const std::string& unwanted) const
{
    std::vector< vertex_number > queue = { start };
    std::set< vertex_number > seen = { start };
    for (std::size_t next = 0;
         next < std::min(queue.size(), most_vertices_to_a_landmark); ++next)
        for (const directed_link e :
            boost::make_iterator_range(out_edges(queue[next], *m_graph)))
        {
            std::string name = street_name_of(m_net.edge_label(e.edge()));
            if (!name.empty() && name != unwanted)
                return name;
            if (seen.insert(target(e, *m_graph)).second)
                queue.push_back(target(e, *m_graph));
        }
    return "";
}

/// Follows the edge's own street away from it, up to the first junction with
/// other streets. It gives up where its own forks or ends.
std::vector< std::string > landmarks::streets_met(
    edge_number edge, bool at_source) const
{
    const std::string own = street_name_of(m_net.edge_label(edge));
    const link& ends = m_net.edges[edge];
    std::set< vertex_number > passed = { ends.source, ends.target };
    for (vertex_number at = at_source ? ends.source : ends.target;
         passed.size() < most_vertices_to_a_landmark; passed.insert(at))
    {
        std::vector< std::string > others;
        std::set< vertex_number > onward;
        for (const directed_link e :
            boost::make_iterator_range(out_edges(at, *m_graph)))
        {
            const std::string name = street_name_of(m_net.edge_label(e.edge()));
            if (name != own && !name.empty())
                others.push_back(name);
            else if (name == own && passed.count(target(e, *m_graph)) == 0
                && (!own.empty()
                    || m_net.line_id(e.edge()) == m_net.line_id(edge)))
                onward.insert(target(e, *m_graph));
        }
        if (!others.empty() || onward.size() != 1)
            return others;
        at = *onward.begin();
    }
    return {};
}

/// Two different ones if it can. An end that meets none has an empty name.
std::pair< std::string, std::string > landmarks::streets_at_ends(
    edge_number edge) const
{
    const std::vector< std::string > before = streets_met(edge, true);
    const std::vector< std::string > after = streets_met(edge, false);
    for (const std::string& from : before)
        for (const std::string& to : after)
            if (from != to)
                return { from, to };
    return { before.empty() ? "" : before.front(),
        before.empty() && !after.empty() ? after.front() : "" };
}

std::string landmarks::circuit(edge_number edge) const
{
    if (m_net.carries != trade::power)
        return "";
    std::vector< edge_number > parallel
        = m_by_ends.find(m_net.edges[edge].source, m_net.edges[edge].target);
    parallel.erase(std::remove_if(parallel.begin(), parallel.end(),
                       [&](edge_number other)
                       { return !m_net.stands_for_its_road(other); }),
        parallel.end());
    const edge_number own
        = m_net.is_directed ? std::min(edge, m_net.opposite_arcs[edge]) : edge;
    return parallel.size() < 2 ? ""
                               : " (circuit "
            + std::to_string(std::find(parallel.begin(), parallel.end(), own)
                - parallel.begin() + 1)
            + " of " + std::to_string(parallel.size()) + ')';
}

std::string landmarks::vertex(
    vertex_number vertex, const std::optional< pick >& picked) const
{
    if (has_streets() && m_net.vertex_names_are_codes)
        for (std::string name :
            { picked ? street_name_of(m_net.edge_label(picked->street)) : "",
                nearest_name(vertex, "") })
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
            + ends_phrase(m_net, edge) + circuit(edge);

    const auto [from, to] = streets_at_ends(edge);
    const std::string kind
        = label.empty() ? "road" : printable(label.substr(unnamed.size()));
    if (!from.empty() && !to.empty())
        return kind
            + (m_net.is_directed ? " from " + from + " to "
                                 : " between " + from + " and ")
            + to;
    if (!(from + to).empty())
        return kind + " off " + from + to;
    const std::string nearest = nearest_name(m_net.edges[edge].source, "");
    return kind
        + (nearest.empty() ? ' ' + ends_phrase(m_net, edge)
                           : " near " + nearest);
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
    const auto [from, to] = streets_at_ends(edge);
    if (!from.empty() && !to.empty())
        return "between " + from + " and " + to;
    const std::string nearest
        = (from + to).empty() ? nearest_name(ends.source, own) : from + to;
    return nearest.empty() ? "" : "near " + nearest;
}

std::vector< route_leg > landmarks::legs(
    const measured_route& route, std::optional< edge_number > kept) const
{
    constexpr std::size_t most_legs = 10;
    const std::string kept_name
        = kept ? street_name_of(m_net.edge_label(*kept)) : "";
    std::vector< std::pair< double, std::size_t > >
        named; // by worth, with places
    for (std::size_t place = 0; place < route.streets.size(); ++place)
        if (const std::string name = street_name_of(route.streets[place].name);
            !name.empty())
            named.emplace_back(place == 0 ? -HUGE_VAL
                    : name == kept_name
                    ? -2 * route.length - route.streets[place].length
                    : -route.streets[place].length,
                place);
    if (named.empty())
        return {};
    std::vector< bool > is_listed(route.streets.size());
    const std::size_t room
        = named.front().second == 0 ? most_legs : most_legs - 1;
    std::sort(named.begin(), named.end());
    for (std::size_t rank = 0; rank < std::min(room, named.size()); ++rank)
        is_listed[named[rank].second] = true;

    std::vector< route_leg > legs;
    for (std::size_t place = 0; place < route.streets.size(); ++place)
    {
        const street_stretch& next = route.streets[place];
        if (is_listed[place] || place == 0)
            legs.push_back({ is_listed[place] ? street_name_of(next.name)
                    : next.name.empty()       ? "unnamed road"
                                              : printable(next.name),
                next.length, 0, 0 });
        else
            legs.back().folded_length += next.length;
        legs.back().edge_count += next.edge_count;
    }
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
        for (const route_leg& leg :
            legs(way.measured.value_or(counted_in_edges), std::nullopt))
            if (names.empty() || names.back() != leg.name)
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
    const network& net, const std::vector< edge_number >& edges)
{
    std::vector< std::string > all;
    for (const edge_number edge : edges)
        for (std::string& line : net.transit_lines_on(edge))
            if (std::count(all.begin(), all.end(), line) == 0)
                all.push_back(std::move(line));
    return all;
}

} // namespace diversion::formats

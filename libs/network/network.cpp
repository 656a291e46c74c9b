// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/network.hpp"

#include "text/text.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <charconv>
#include <numeric>

namespace diversion
{

std::string network::edge_id(edge_number edge) const
{
    const std::uint32_t record = record_of(edge);
    return id_of_record.empty() ? std::to_string(record)
                                : std::string(record_ids[id_of_record[record]]);
}

std::string network::doubt_about_id(std::string_view id) const
{
    if (!shadowed_ids.find(id))
        return {};
    return why_ids_are_positions
        + ", so an edge's id is its position from 0, and "
        + formats::in_quotes(id)
        + " would not name the edge that has it in the file; give each edge an "
          "id of its own in a column id, or add --row-ids if the position is "
          "meant";
}

std::string network::line_of(std::string id) const
{
    const std::size_t number = id.find_last_not_of("0123456789") + 1;
    const std::size_t size = piece_separator.size();
    if (size != 0 && number >= size && number < id.size()
        && id.compare(number - size, size, piece_separator) == 0)
        id.resize(number - size);
    return id;
}

std::string_view network::edge_label(edge_number edge) const
{
    return record_labels.empty() ? std::string_view()
                                 : record_labels[record_of(edge)];
}

std::vector< std::string > network::transit_lines_on(edge_number edge) const
{
    if (transit.empty())
        return {};
    const bool is_reversed = !records.empty() && records[edge].is_reversed;
    std::set< std::pair< std::size_t, std::string > > in_order;
    for (const auto& [id, line] :
        boost::make_iterator_range(transit.equal_range(line_id(edge))))
        if (!is_directed
            || line.way != (is_reversed ? travel::forwards : travel::backwards))
            in_order.emplace(line.name.size(), line.name);
    std::vector< std::string > names;
    names.reserve(in_order.size());
    for (const auto& [size, name] : in_order)
        names.push_back(name);
    return names;
}

std::string network::display_name(vertex_number vertex) const
{
    std::string name(vertices[vertex]);
    if (vertex < vertex_labels.size() && !vertex_labels[vertex].empty()
        && vertex_labels[vertex] != name)
        name += " (" + vertex_labels[vertex] + ")";
    return name;
}

bool network::has_coordinates() const
{
    return !positions.empty()
        && (edges.empty()
            || std::any_of(edges.begin(), edges.end(),
                [&](const link& edge)
                { return is_placed(edge.source) && is_placed(edge.target); }));
}

bool network::has_all_coordinates() const
{
    return !positions.empty()
        && std::all_of(edges.begin(), edges.end(),
            [&](const link& edge)
            { return is_placed(edge.source) && is_placed(edge.target); });
}

polyline network::shape(edge_number edge) const
{
    const std::uint32_t record = record_of(edge);
    if (record < record_shapes.size() && !record_shapes[record].empty())
    {
        const polyline& drawn = record_shapes[record];
        return !records.empty() && records[edge].is_reversed
            ? polyline(drawn.rbegin(), drawn.rend())
            : drawn;
    }
    return { positions[edges[edge].source], positions[edges[edge].target] };
}

bool network::keeps_clear_of_zones(
    edge_number edge, const std::vector< vertex_number >& terminals) const
{
    const auto passes = [&](vertex_number end)
    {
        return !is_zone[end]
            || std::count(terminals.begin(), terminals.end(), end) != 0;
    };
    return is_zone.empty()
        || (passes(edges[edge].source) && passes(edges[edge].target));
}

bool network::is_open(
    edge_number edge, const std::vector< vertex_number >& terminals) const
{
    return (is_closed.empty() || !is_closed[edge])
        && keeps_clear_of_zones(edge, terminals);
}

std::vector< edge_number > marked_edges(const std::vector< bool >& flags)
{
    std::vector< edge_number > marked;
    for (edge_number edge = 0; edge < flags.size(); ++edge)
        if (flags[edge])
            marked.push_back(edge);
    return marked;
}

std::vector< edge_number > network::all_edges() const
{
    std::vector< edge_number > all(edges.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
}

std::vector< edge_number > network::open_edges(
    const std::vector< vertex_number >& terminals) const
{
    std::vector< edge_number > open = all_edges();
    open.erase(std::remove_if(open.begin(), open.end(),
                   [&](edge_number edge) { return !is_open(edge, terminals); }),
        open.end());
    return open;
}

edge_directory::edge_directory(const network& net)
    : m_network(net)
{
    const auto enter = [&](std::uint32_t record, edge_number edge)
    {
        const std::uint32_t id
            = net.id_of_record.empty() ? record : net.id_of_record[record];
        if (id >= m_edge_of_id.size())
            m_edge_of_id.resize(2 * std::size_t(id) + 1, no_number);
        m_edge_of_id[id] = edge;
    };
    for (edge_number edge = 0; edge < net.records.size(); ++edge)
        if (net.records[edge].opposite != no_number)
            enter(net.records[edge].opposite, edge);
    // An edge's own id comes last, so that it wins over another's second id.
    for (edge_number edge = net.edge_count(); edge-- != 0;)
        enter(net.record_of(edge), edge);
}

std::optional< edge_number > edge_directory::find(std::string_view id) const
{
    std::uint32_t number = no_number;
    if (!m_network.id_of_record.empty())
        number = m_network.record_ids.find(id).value_or(no_number);
    else if (std::from_chars(id.data(), id.data() + id.size(), number).ptr
        != id.data() + id.size())
        return std::nullopt;
    if (number >= m_edge_of_id.size() || m_edge_of_id[number] == no_number)
        return std::nullopt;
    return m_edge_of_id[number];
}

std::vector< edge_number > edge_directory::find_all(std::string_view id) const
{
    if (const std::optional< edge_number > whole = find(id))
        return { *whole };
    std::vector< edge_number > pieces;
    while (const std::optional< edge_number > next
        = m_network.piece_separator.empty()
            ? std::nullopt
            : find(std::string(id) + m_network.piece_separator
                + std::to_string(pieces.size() + 1)))
        pieces.push_back(*next);
    return pieces;
}

std::optional< edge_number > edge_directory::namesake(edge_number edge) const
{
    const edge_number other
        = m_network.is_directed ? m_network.opposite_arcs[edge] : no_number;
    if (other == no_number
        || m_network.edge_id(other) != m_network.edge_id(edge))
        return std::nullopt;
    return other;
}

std::vector< edge_number > edges_by_ends::find(
    vertex_number one, vertex_number other)
{
    using ends = std::pair< vertex_number, vertex_number >;
    const auto ends_of = [&](edge_number edge) -> ends
    {
        return std::minmax(
            m_network.edges[edge].source, m_network.edges[edge].target);
    };
    const ends wanted = std::minmax(one, other);
    if (++m_calls == 1)
        m_sorted = m_network.all_edges();
    else if (m_calls == 2)
        std::stable_sort(m_sorted.begin(), m_sorted.end(),
            [&](edge_number a, edge_number b)
            { return ends_of(a) < ends_of(b); });

    std::vector< edge_number > found;
    for (auto edge = m_calls == 1
             ? m_sorted.begin()
             : std::partition_point(m_sorted.begin(), m_sorted.end(),
                 [&](edge_number next) { return ends_of(next) < wanted; });
         edge != m_sorted.end() && (m_calls == 1 || ends_of(*edge) == wanted);
         ++edge)
        if (ends_of(*edge) == wanted)
            found.push_back(*edge);
    return found;
}

} // namespace diversion

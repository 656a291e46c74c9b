// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/plans/closure_matcher.hpp"

#include "text/text.hpp"

namespace diversion::formats
{

namespace
{

/// Spreadsheets keep the apostrophe that guards a cell, or drop it. A position
/// may be stored with a height that is no level of its own.
bool is_name(std::string_view stored, std::string_view name)
{
    return stored == name
        || (starts_with(stored, name) && stored[name.size()] == ','
            && name.find(',') != std::string_view::npos)
        || (starts_with(stored, "'") && stored.substr(1) == name);
}

/// Whether a closure is listed from the second end to the first; nothing if it
/// has other ends.
std::optional< bool > runs_backwards(const stored_closure& closure,
    std::string_view source, std::string_view target)
{
    const auto fits = [](const std::string& stored, std::string_view name)
    { return stored.empty() || name.empty() || is_name(stored, name); };
    if (fits(closure.source, source) && fits(closure.target, target))
        return false;
    return fits(closure.source, target) && fits(closure.target, source)
        ? std::optional(true)
        : std::nullopt;
}

} // namespace

std::vector< matched_closure > closure_matcher::match(
    const stored_closure& closure)
{
    std::vector< matched_closure > forwards;
    std::vector< matched_closure > backwards;
    for (const edge_number edge : candidates(closure))
        if (const auto is_backwards
            = runs_backwards(closure, m_net.vertices[m_net.edges[edge].source],
                m_net.vertices[m_net.edges[edge].target]))
            (*is_backwards ? backwards : forwards)
                .push_back({ edge, *is_backwards });
    if (forwards.empty() && backwards.empty())
        return pieces_between(closure);
    return forwards.empty() ? backwards : forwards;
}

/// A line and two ends name a stretch, however its pieces were numbered. On a
/// closed line they name two, and so none.
std::vector< matched_closure > closure_matcher::pieces_between(
    const stored_closure& closure)
{
    if (closure.source.empty() || closure.target.empty()
        || m_net.piece_separator.empty())
        return {};
    const std::vector< edge_number > pieces
        = m_directory.find_all(m_net.line_of(closure.id));
    const auto is_reversed = [&](edge_number edge)
    { return m_net.is_directed && m_net.records[edge].is_reversed; };
    const auto end_of = [&](edge_number edge, bool is_last)
    {
        return m_net
            .vertices[is_last != is_reversed(edge) ? m_net.edges[edge].target
                                                   : m_net.edges[edge].source];
    };
    std::vector< matched_closure > found;
    for (auto first = pieces.begin(); first != pieces.end(); ++first)
        for (auto last = first; last != pieces.end(); ++last)
            if (const auto backwards = runs_backwards(
                    closure, end_of(*first, false), end_of(*last, true)))
            {
                if (!found.empty())
                    return {};
                for (auto piece = first; piece <= last; ++piece)
                    found.push_back(
                        { *piece, *backwards != is_reversed(*piece) });
            }
    return found;
}

std::vector< edge_number > closure_matcher::candidates(
    const stored_closure& closure)
{
    if (closure.id.empty())
        return closure.source.empty() || closure.target.empty()
            ? along(closure.shape)
            : between(closure);
    std::vector< edge_number > edges = m_directory.find_all(closure.id);
    if (edges.empty() && closure.id.front() == '\'')
        edges = m_directory.find_all(closure.id.substr(1));
    for (const edge_number edge : std::vector(edges))
        if (const std::optional< edge_number > other
            = m_directory.namesake(edge))
            edges.push_back(*other);
    return edges;
}

std::vector< edge_number > closure_matcher::between(
    const stored_closure& closure)
{
    const auto vertex = [&](std::string_view name)
    {
        const std::optional< vertex_number > found = m_net.vertices.find(name);
        return found || name.front() != '\''
            ? found
            : m_net.vertices.find(name.substr(1));
    };
    const std::optional< vertex_number > source = vertex(closure.source);
    const std::optional< vertex_number > target = vertex(closure.target);
    return source && target ? m_by_ends.find(*source, *target)
                            : std::vector< edge_number >();
}

/// The road that a drawn line follows or crosses at its middle.
std::vector< edge_number > closure_matcher::along(const polyline& shape)
{
    if (shape.size() < 2 || !m_net.has_coordinates() || m_net.edges.empty())
        return {};
    if (!m_locator)
        m_locator.emplace(m_net);
    const locator::find found
        = m_locator->nearest_edge(along_line(shape, 0.5).place);
    if (!(found.picked.distance <= ruler(m_net).length(shape) / 2))
        return {};
    if (!m_net.is_directed || m_net.is_one_way(found.number))
        return { found.number };
    return { found.number, m_net.opposite_arcs[found.number] };
}

} // namespace diversion::formats

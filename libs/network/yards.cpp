// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/yards.hpp"

#include <boost/pending/disjoint_sets.hpp>

namespace diversion
{

namespace
{

std::vector< bool > yards_of(
    const network& net, const std::vector< vertex_number >& terminals)
{
    std::vector< bool > is_inside(net.vertices.size());
    if (terminals.empty())
        return is_inside;
    const std::vector< bool > is_off = off_through_roads(net);
    boost::disjoint_sets_with_storage<> yards(net.vertices.size());
    for (const link& edge : net.edges)
        if (is_off[edge.source] && is_off[edge.target])
            yards.union_set(edge.source, edge.target);
    for (const vertex_number vertex : terminals)
        is_inside[yards.find_set(vertex)] = true;
    for (vertex_number vertex = 0; vertex < is_inside.size(); ++vertex)
        is_inside[vertex] = is_inside[yards.find_set(vertex)];
    return is_inside;
}

} // namespace

std::vector< bool > off_through_roads(const network& net)
{
    std::vector< bool > is_off(net.rules ? net.vertices.size() : 0, true);
    for (edge_number edge = 0; net.rules && edge < net.edge_count(); ++edge)
        if (net.grade(edge) == road_grade::through)
            is_off[net.edges[edge].source] = is_off[net.edges[edge].target]
                = false;
    return is_off;
}

yard_terminals::yard_terminals(
    const query& asked, const std::vector< bool >& is_off)
{
    const auto add
        = [&](const terminal_list& given, std::vector< vertex_number >& own)
    {
        for (const vertex_number vertex : given.all())
            if (is_off[vertex])
                own.push_back(vertex);
    };
    if (is_off.empty())
        return;
    add(asked.sources, sources);
    add(asked.targets, targets);
    if (!asked.return_edge)
        return;
    add(asked.targets, sources);
    add(asked.sources, targets);
}

route_grades::route_grades(const network& net, const yard_terminals& terminals)
    : m_net(net)
    , m_is_in_source_yard(yards_of(net, terminals.sources))
    , m_is_in_target_yard(yards_of(net, terminals.targets))
{
}

road_grade route_grades::of_edge(edge_number edge) const
{
    const auto leads_out_or_in = [&](vertex_number from, vertex_number to)
    { return m_is_in_source_yard[from] || m_is_in_target_yard[to]; };
    const link& ends = m_net.edges[edge];
    const road_grade usual = m_net.grade(edge);
    return usual == road_grade::minor
            && (leads_out_or_in(ends.source, ends.target)
                || (!m_net.is_directed
                    && leads_out_or_in(ends.target, ends.source)))
        ? road_grade::through
        : usual;
}

road_grade route_grades::of_vertex(vertex_number vertex) const
{
    const road_grade usual
        = m_net.rules ? m_net.rules->at(vertex) : road_grade::through;
    return usual == road_grade::minor
            && (m_is_in_source_yard[vertex] || m_is_in_target_yard[vertex])
        ? road_grade::through
        : usual;
}

} // namespace diversion

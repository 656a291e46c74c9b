// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/route_meter.hpp"

#include <boost/range/iterator_range.hpp>

namespace diversion
{

route_meter::route_meter(const network_graph& g)
    : m_graph(g)
    , m_has_lengths(g.whole().has_own_lengths() || g.whole().has_geometry())
    , m_ruler(g.whole().is_to_scale() ? ruler(g.whole()) : ruler(false))
{
    if (!m_has_lengths)
        return;
    const network& net = g.whole();
    const bool has_own = net.has_own_lengths();
    m_lengths.resize(net.edges.size());
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        m_lengths[e.edge()] = has_own
            ? net.record_lengths[net.record_of(e.edge())]
            : m_ruler.length(net.shape(e.edge()));
}

std::optional< measured_route > route_meter::measure(
    const std::vector< edge_number >& edges) const
{
    if (!m_has_lengths)
        return std::nullopt;
    measured_route route;
    route.edges = edges;
    route.is_metric = m_ruler.is_metric();
    for (const edge_number edge : edges)
    {
        const std::string_view name = m_graph.whole().edge_label(edge);
        if (route.streets.empty() || route.streets.back().name != name)
            route.streets.push_back({ std::string(name), 0, 0 });
        route.streets.back().length += m_lengths[edge];
        ++route.streets.back().edge_count;
        route.length += m_lengths[edge];
    }
    return route;
}

} // namespace diversion

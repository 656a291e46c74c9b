// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/route_measure.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/range/iterator_range.hpp>

namespace diversion
{

namespace
{

struct arrival
{
};

/// BGL's way to end a search early is an exception.
struct route_recorder : boost::default_dijkstra_visitor
{
    vertex_number goal;
    edge_number* onward;

    void examine_vertex(vertex_number vertex, const network_graph&) const
    {
        if (vertex == goal)
            throw arrival();
    }
    void edge_relaxed(directed_link e, const network_graph& g) const
    {
        onward[target(e, g)] = e.edge();
    }
};

} // namespace

route_measure::route_measure(const network_graph& g)
    : m_graph(g)
    , m_ruler(g.whole().has_own_lengths() ? ruler(false) : ruler(g.whole()))
    , m_lengths(g.whole().edges.size())
{
    const bool has_own = g.whole().has_own_lengths();
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        m_lengths[e.edge()] = has_own
            ? g.whole().record_lengths[g.whole().record_of(e.edge())]
            : m_ruler.length(g.whole().shape(e.edge()));
}

std::optional< route_measure > route_measure::of(const network_graph& g)
{
    if (!g.whole().has_own_lengths() && !g.whole().has_geometry())
        return std::nullopt;
    return route_measure(g);
}

std::vector< edge_number > route_measure::shortest(const query& asked,
    const std::vector< edge_number >& closed, bool obeys_directions) const
{
    const network& net = m_graph.whole();
    std::vector< bool > is_closed(net.edges.size());
    for (const edge_number edge : closed)
        is_closed[edge] = true;
    const auto lengths = boost::make_function_property_map< directed_link >(
        [&](directed_link e)
        {
            return is_closed[e.edge()]
                    || (obeys_directions
                        && !net.allows(e.edge(), !e.is_reversed()))
                ? HUGE_VAL
                : m_lengths[e.edge()];
        });

    // Searching back from the end leaves each vertex with its next edge.
    std::vector< edge_number > onward(num_vertices(m_graph), no_number);
    std::vector< double > distances(onward.size());
    std::vector< boost::default_color_type > colors(onward.size());
    try
    {
        boost::dijkstra_shortest_paths(m_graph, asked.target,
            boost::dummy_property_map(),
            boost::make_iterator_property_map(
                distances.begin(), get(boost::vertex_index, m_graph)),
            lengths, get(boost::vertex_index, m_graph), std::less<>(),
            std::plus<>(), HUGE_VAL, 0.0,
            route_recorder { {}, asked.source, onward.data() },
            boost::make_iterator_property_map(
                colors.begin(), get(boost::vertex_index, m_graph)));
    }
    catch (const arrival&)
    {
    }
    return follow_onward(net, onward, asked.source, asked.target);
}

measured_route route_measure::along(
    const std::vector< edge_number >& edges) const
{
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

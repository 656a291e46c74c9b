// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/route_finder.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/range/iterator_range.hpp>

namespace diversion
{

namespace
{

// Both searches go back from the end, which leaves each vertex with its
// `onward` edge.

template < typename Passes >
void search_by_count(const network_graph& g, vertex_number from,
    vertex_number to, Passes passes, std::vector< edge_number >& onward)
{
    // Far enough ahead for the cache misses of a large network to overlap.
    constexpr std::size_t lookahead = 8;
    std::vector< vertex_number > queue = { to };
    onward[to] = 0;
    for (std::size_t next = 0; next < queue.size() && onward[from] == no_number;
         ++next)
    {
        if (next + 2 * lookahead < queue.size())
        {
            __builtin_prefetch(out_edges(queue[next + 2 * lookahead], g).first);
            for (const directed_link e : boost::make_iterator_range(
                     out_edges(queue[next + lookahead], g)))
                __builtin_prefetch(&g.whole().edges[e.edge()]);
        }
        for (const directed_link e :
            boost::make_iterator_range(out_edges(queue[next], g)))
            if (onward[target(e, g)] == no_number && passes(e))
            {
                onward[target(e, g)] = e.edge();
                queue.push_back(target(e, g));
            }
    }
}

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

template < typename LengthOf >
void search_by_length(const network_graph& g, vertex_number from,
    vertex_number to, LengthOf length_of, std::vector< edge_number >& onward)
{
    std::vector< double > distances(onward.size());
    std::vector< boost::default_color_type > colors(onward.size());
    try
    {
        boost::dijkstra_shortest_paths(g, to, boost::dummy_property_map(),
            boost::make_iterator_property_map(
                distances.begin(), get(boost::vertex_index, g)),
            boost::make_function_property_map< directed_link >(length_of),
            get(boost::vertex_index, g), std::less<>(), std::plus<>(), HUGE_VAL,
            0.0, route_recorder { {}, from, onward.data() },
            boost::make_iterator_property_map(
                colors.begin(), get(boost::vertex_index, g)));
    }
    catch (const arrival&)
    {
    }
}

} // namespace

route_finder::route_finder(const network_graph& g, bool uses_lengths)
    : m_graph(g)
    , m_has_lengths(uses_lengths
          && (g.whole().has_own_lengths() || g.whole().has_geometry()))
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

std::vector< edge_number > route_finder::shortest(vertex_number from,
    vertex_number to, const std::vector< edge_number >& closed,
    bool obeys_directions, bool by_length) const
{
    const network& net = m_graph.whole();
    std::vector< bool > is_closed(net.edges.size());
    for (const edge_number edge : closed)
        is_closed[edge] = true;
    const auto passes = [&](directed_link e)
    {
        return !is_closed[e.edge()]
            && (!obeys_directions || net.allows(e.edge(), !e.is_reversed()));
    };

    std::vector< edge_number > onward(num_vertices(m_graph), no_number);
    if (by_length && m_has_lengths)
        search_by_length(
            m_graph, from, to,
            [&](directed_link e)
            { return passes(e) ? m_lengths[e.edge()] : HUGE_VAL; },
            onward);
    else
        search_by_count(m_graph, from, to, passes, onward);

    std::vector< edge_number > route;
    for (vertex_number at = from; at != to && onward[at] != no_number;
         at = net.edges[route.back()].other_end(at))
        route.push_back(onward[at]);
    return route;
}

std::optional< measured_route > route_finder::measure(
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

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/network_graph.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <numeric>

namespace diversion
{

network_graph::network_graph(
    const network& net, const std::vector< edge_number >& chosen)
    : m_network(net)
    , m_edge_count(static_cast< edge_number >(chosen.size()))
    , m_starts(std::size_t(net.vertices.size()) + 1, 0)
    , m_leaving(2 * chosen.size())
{
    if (!std::equal(chosen.begin(), chosen.end(),
            boost::counting_iterator< edge_number >(0)))
        m_chosen = chosen;
    for (const edge_number edge : chosen)
    {

        ++m_starts[net.edges[edge].source];
        ++m_starts[net.edges[edge].target];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    for (auto edge = chosen.rbegin(); edge != chosen.rend(); ++edge)
    {
        m_leaving[--m_starts[net.edges[*edge].target]] = { 2 * *edge + 1 };
        m_leaving[--m_starts[net.edges[*edge].source]] = { 2 * *edge };
    }
}

void network_graph::keep_forward_links()
{
    std::vector< directed_link > forwards;
    for (vertex_number vertex = 0; vertex < num_vertices(*this); ++vertex)
    {
        const auto [first, last] = out_edges(vertex, *this);
        m_starts[vertex] = static_cast< std::uint32_t >(forwards.size());
        std::copy_if(first, last, std::back_inserter(forwards),
            [](directed_link e) { return !e.is_reversed(); });
    }
    m_starts.back() = static_cast< std::uint32_t >(forwards.size());
    m_leaving = std::move(forwards);
}

std::vector< edge_number > edge_numbers(
    const std::vector< directed_link >& links)
{
    std::vector< edge_number > numbers;
    numbers.reserve(links.size());
    for (const directed_link e : links)
        numbers.push_back(e.edge());
    return numbers;
}

std::vector< edge_number > follow_onward(const network& net,
    const std::vector< edge_number >& onward, vertex_number from,
    vertex_number to)
{
    std::vector< edge_number > route;
    for (vertex_number at = from; at != to && onward[at] != no_number;
         at = net.edges[route.back()].other_end(at))
        route.push_back(onward[at]);
    return route;
}

std::vector< edge_number > shortest_route(const network_graph& g,
    vertex_number from, vertex_number to,
    const std::vector< edge_number >& closed, bool obeys_directions)
{
    // Far enough ahead for the cache misses of a large network to overlap.
    constexpr std::size_t lookahead = 8;
    std::vector< bool > is_closed(g.whole().edges.size());
    for (const edge_number edge : closed)
        is_closed[edge] = true;

    // Searching back from the end leaves each vertex with its next edge.
    std::vector< edge_number > onward(num_vertices(g), no_number);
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
            if (onward[target(e, g)] == no_number && !is_closed[e.edge()]
                && (!obeys_directions
                    || g.whole().allows(e.edge(), !e.is_reversed())))
            {
                onward[target(e, g)] = e.edge();
                queue.push_back(target(e, g));
            }
    }
    return follow_onward(g.whole(), onward, from, to);
}

} // namespace diversion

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
{
    if (!std::equal(chosen.begin(), chosen.end(),
            boost::counting_iterator< edge_number >(0)))
        m_chosen = chosen;
}

void network_graph::make_lists() const
{
    leaving_lists& lists = *m_leaving;
    const std::lock_guard lock(lists.mutex);
    if (lists.is_made)
        return;
    const auto for_each_link_backwards
        = [&, first = edges(*this).first](auto visit)
    {
        for (edge_number place = m_edge_count; place-- != 0;)
        {
            const directed_link e = *(first + place);
            if (!lists.is_forwards_only)
                visit(directed_link { e.code + 1 });
            visit(e);
        }
    };
    lists.starts.assign(num_vertices(*this) + 1, 0);
    for_each_link_backwards(
        [&](directed_link e) { ++lists.starts[source(e, *this)]; });
    std::partial_sum(
        lists.starts.begin(), lists.starts.end(), lists.starts.begin());
    lists.links.resize(lists.starts.back());
    for_each_link_backwards([&](directed_link e)
        { lists.links[--lists.starts[source(e, *this)]] = e; });
    lists.is_made = true;
}

void network_graph::keep_forward_links()
{
    m_leaving = std::make_shared< leaving_lists >();
    m_leaving->is_forwards_only = true;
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

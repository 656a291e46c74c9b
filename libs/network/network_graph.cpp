// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/network_graph.hpp"

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <numeric>

namespace diversion
{

namespace
{

std::vector< directed_link > allowed_links(const network_graph& g)
{
    std::vector< directed_link > links;
    for (const directed_link e : boost::make_iterator_range(edges(g)))
        for (const directed_link way : { e, directed_link { e.code + 1 } })
            if (g.whole().allows(e.edge(), way.is_reversed()))
                links.push_back(way);
    return links;
}

} // namespace

network_graph::network_graph(
    const network& net, const std::vector< edge_number >& chosen)
    : m_network(net)
    , m_edge_count(static_cast< edge_number >(chosen.size()))
{
    if (!std::equal(chosen.begin(), chosen.end(),
            boost::counting_iterator< edge_number >(0)))
        m_chosen = links_of(chosen);
}

network_graph::network_graph(
    std::vector< directed_link > links, const network& net)
    : m_network(net)
    , m_edge_count(static_cast< edge_number >(links.size()))
    , m_chosen(std::move(links))
{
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

arc_graph::arc_graph(const network_graph& g)
    : network_graph(allowed_links(g), g.whole())
{
}

std::vector< directed_link > links_of(const std::vector< edge_number >& edges)
{
    std::vector< directed_link > links(edges.size());
    std::transform(
        edges.begin(), edges.end(), links.begin(), directed_link::forwards);
    return links;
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

} // namespace diversion

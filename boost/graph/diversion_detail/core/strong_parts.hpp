// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_STRONG_PARTS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_STRONG_PARTS_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The vertices in the order in which a depth-first search is done with them.
template < typename IsOpen >
std::vector< index > finishing_order(
    const flat_graph& graph, const incidence_lists& incidence, IsOpen is_open)
{
    std::vector< index > finished;
    std::vector< bool > is_seen(graph.vertex_count);
    std::vector< std::pair< index, const index* > > stack;
    const auto enter = [&](index vertex)
    {
        if (!is_seen[vertex])
            stack.emplace_back(vertex, incidence[vertex].begin());
        is_seen[vertex] = true;
    };
    for (index root = 0; root < graph.vertex_count; ++root)
        for (enter(root); !stack.empty();)
        {
            auto& top = stack.back();
            if (top.second == incidence[top.first].end())
            {
                finished.push_back(top.first);
                stack.pop_back();
            }
            else if (is_open(*top.second++))
                enter(graph.head(top.second[-1]));
        }
    return finished;
}

/// Numbers the strongly connected parts from 0, by Kosaraju's method.
template < typename IsOpen >
std::vector< index > strong_parts(
    const flat_graph& graph, const incidence_lists& incidence, IsOpen is_open)
{
    const std::vector< index > finished
        = diversion_detail::finishing_order(graph, incidence, is_open);
    std::vector< index > part(finished.size());
    breadth_first search(graph, incidence);
    index count = 0;
    for (auto root = finished.rbegin(); root != finished.rend(); ++root)
    {
        if (search.reached(*root))
            continue;
        std::size_t next = search.order().size();
        search.add_start(*root);
        search.resume(
            no_index, [&](index dart) { return is_open(twin_of(dart)); });
        for (; next < search.order().size(); ++next)
            part[search.order()[next]] = count;
        ++count;
    }
    return part;
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_NATURAL_CUTS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_REDUCE_NATURAL_CUTS_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/search/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/search/random_source.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>

#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

// D. Delling, A. Goldberg, I. Razenshteyn and R. Werneck, "Graph Partitioning
// with Natural Cuts" (2011).

/// Marks the edges of minimum cuts between small cores and the rims of balls
/// around them, until every vertex has been inside such a cut. They follow
/// rivers, railways and borders, and so do most of a good diversion's closures.
/// False if the work runs out, or if the cuts are as wide as those of a mesh.
template < typename Cost >
bool mark_natural_cuts(const diversion_kernel< Cost >& kernel,
    work_meter& meter, edge_flags& is_marked)
{
    using namespace tuning;
    const flat_graph& graph = kernel.graph;
    large_vector< Cost > both_ways(graph.dart_count());
    for (index dart = 0; dart < graph.dart_count(); ++dart)
        both_ways[dart] = kernel.costs[dart] + kernel.costs[twin_of(dart)];
    terminal_cut< Cost > flow(kernel, meter);
    flow.reset(side_list(graph.vertex_count, side::target), both_ways);
    breadth_first ball(graph, kernel.incidence);
    random_source random(0);
    std::vector< index > centres(graph.vertex_count);
    for (index vertex = 0; vertex < graph.vertex_count; ++vertex)
    {
        const auto place = random.below(vertex + 1);
        centres[vertex] = std::exchange(centres[place], vertex);
    }

    std::vector< bool > is_covered(graph.vertex_count);
    std::size_t balls = 0;
    double excess = 0; // of the edges cut, over what roads would need
    for (const index centre : centres)
    {
        if (is_covered[centre])
            continue;
        if (meter.exhausted() || (++balls > balls_of_a_sample && excess > 0))
            return false;
        ball.search(centre, no_index,
            [&](index) { return ball.order().size() < ball_vertices; });
        meter.spend_on_vertices(2 * ball.order().size());
        const std::size_t core = ball.order().size() / ball_to_core + 1;
        for (std::size_t place = 0; place < ball.order().size(); ++place)
            flow.fix(
                ball.order()[place], place < core ? side::source : side::open);
        const bool has_cut = flow.solve();
        std::size_t inside = 0;
        for (const index vertex : ball.order())
        {
            if (flow.side_of(vertex) == side::source)
            {
                ++inside;
                is_covered[vertex] = true;
                for (const index dart : kernel.incidence[vertex])
                    if (has_cut
                        && flow.side_of(graph.head(dart)) != side::source)
                    {
                        is_marked[edge_of(dart)] = 1;
                        ++excess;
                    }
            }
            flow.fix(vertex, side::target);
        }
        excess -= widest_natural_cut * std::sqrt(static_cast< double >(inside));
    }
    return true;
}

} // namespace diversion_detail
} // namespace boost

#endif

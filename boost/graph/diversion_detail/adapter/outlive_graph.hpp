// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_OUTLIVE_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_OUTLIVE_GRAPH_HPP

#include <boost/graph/diversion_detail/adapter/parallel_edges.hpp>

#include <algorithm>
#include <memory>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Graph, typename VertexIndexMap >
void save_out_edges(const edge_finder< Graph, VertexIndexMap >&,
    saved_descriptors< Graph >&, std::false_type)
{
}

/// A path is written as out-edges, which may differ from the listed ones.
template < typename Graph, typename VertexIndexMap >
void save_out_edges(const edge_finder< Graph, VertexIndexMap >& graph,
    saved_descriptors< Graph >& saved, std::true_type)
{
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    const Graph& g = graph.graph();
    const auto head
        = [&](const edge_descriptor& e) { return graph.number(target(e, g)); };
    parallel_edges< Graph, VertexIndexMap > parallel(graph);
    std::vector< edge_descriptor > leaving;
    for (const auto& tail : saved.numbers)
    {
        const auto all = out_edges(tail.first, g);
        leaving.assign(all.first, all.second);
        std::sort(leaving.begin(), leaving.end(),
            [&](const edge_descriptor& a, const edge_descriptor& b)
            { return head(a) < head(b); });
        for (const edge_descriptor& e : leaving)
        {
            const index dart = parallel.find(tail.second, head(e), e);
            if (dart != no_index)
                saved.darts[dart] = e;
        }
    }
}

/// Lets a solver answer in the descriptors of a graph that is a temporary or
/// was moved, whether or not that graph lives on.
template < typename Graph, typename VertexIndexMap >
std::shared_ptr< const saved_descriptors< Graph > > save_descriptors(
    const edge_finder< Graph, VertexIndexMap >& graph)
{
    const auto saved = std::make_shared< saved_descriptors< Graph > >();
    saved->copy = std::make_shared< const Graph >(graph.graph());
    saved->save_vertices(
        graph.graph(), [&](const auto& v) { return graph.number(v); });
    for (index dart = 0; dart < graph.flat().dart_count(); ++dart)
        saved->darts.push_back(graph.descriptor(edge_of(dart)));
    diversion_detail::save_out_edges(graph, *saved,
        std::integral_constant< bool, is_incidence_graph< Graph >::value >());
    return saved;
}

template < typename Graph, typename VertexIndexMap >
void outlive_graph(edge_finder< Graph, VertexIndexMap >& graph)
{
    graph.rely_on(diversion_detail::save_descriptors(graph));
}

} // namespace diversion_detail
} // namespace boost

#endif

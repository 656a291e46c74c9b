// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WRITE_EMBEDDING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WRITE_EMBEDDING_HPP

#include <boost/graph/diversion_detail/adapter/numbered_graph.hpp>

namespace boost
{
namespace diversion_detail
{

template < typename List >
auto reserve_if_possible(List& list, std::size_t size, int)
    -> decltype(list.reserve(size))
{
    return list.reserve(size);
}

template < typename List >
void reserve_if_possible(List&, std::size_t, long)
{
}

template < typename Graph, typename VertexIndexMap, typename PlanarEmbedding >
void write_embedding(const numbered_graph< Graph, VertexIndexMap >& graph,
    const incidence_lists& incidence, const rotation_system& rotation,
    PlanarEmbedding& embedding)
{
    for (const auto v : make_iterator_range(vertices(graph.graph())))
    {
        const auto darts = incidence[graph.number(v)];
        auto& listed = embedding[v];
        listed.clear();
        if (darts.empty())
            continue;
        reserve_if_possible(listed, darts.size(), 0);
        index dart = darts.front();
        do
        {
            listed.push_back(graph.descriptor(edge_of(dart)));
            dart = rotation[dart];
        } while (dart != darts.front());
    }
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WRITE_EMBEDDING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_WRITE_EMBEDDING_HPP

#include <boost/graph/diversion_detail/adapter/embedding_size.hpp>

#include <algorithm>
#include <vector>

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

/// Each vertex's list begins with the first dart of its incidence list.
template < typename Graph, typename VertexIndexMap, typename PlanarEmbedding >
void write_embedding(const numbered_graph< Graph, VertexIndexMap >& graph,
    const incidence_lists& incidence, const rotation_system& rotation,
    PlanarEmbedding& embedding)
{
    diversion_detail::require_lists(graph.graph(), embedding);

    // Short loops of independent loads, rather than one chain of them a vertex,
    // let the cache misses of a shuffled graph overlap.
    constexpr std::size_t batch_size = 64;
    std::vector< index > ring;
    std::vector< typename graph_traits< Graph >::edge_descriptor > described;
    const auto all = vertices(graph.graph());
    for (auto first = all.first, last = first; first != all.second;)
    {
        for (std::size_t count = 0; count < batch_size && last != all.second;
             ++count, ++last)
            for (const index dart : incidence[graph.number(*last)])
                prefetch(&rotation[dart]);
        ring.clear();
        for (auto v = first; v != last; ++v)
        {
            const auto darts = incidence[graph.number(*v)];
            for (std::size_t step = 0; step < darts.size(); ++step)
                ring.push_back(
                    step == 0 ? darts.front() : rotation[ring.back()]);
        }
        for (const index dart : ring)
            graph.prefetch_descriptor(edge_of(dart));
        described.resize(ring.size());
        std::transform(ring.begin(), ring.end(), described.begin(),
            [&](index dart) { return graph.descriptor(edge_of(dart)); });

        for (const auto* next = described.data(); first != last; ++first)
        {
            const std::size_t degree = incidence[graph.number(*first)].size();
            auto&& listed = embedding[*first];
            listed.clear();
            diversion_detail::reserve_if_possible(listed, degree, 0);
            for (const auto* const end = next + degree; next != end; ++next)
                listed.push_back(*next);
        }
    }
}

} // namespace diversion_detail
} // namespace boost

#endif

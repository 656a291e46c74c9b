// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PARALLEL_EDGES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_PARALLEL_EDGES_HPP

#include <boost/graph/diversion_detail/adapter/edge_finder.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds many edges among those that join one pair of vertices, by their
/// descriptors.
template < typename Graph, typename VertexIndexMap >
class parallel_edges
{
public:
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    explicit parallel_edges(const edge_finder< Graph, VertexIndexMap >& graph)
        : m_graph(graph)
    {
    }

    /// The edge's dart from `tail` to `head`; `no_index` if there is none.
    /// Calls for one pair of vertices should come together.
    index find(index tail, index head, const edge_descriptor& e)
    {
        if (tail != m_tail || head != m_head)
            list_candidates(tail, head);
        const auto first
            = std::partition_point(m_candidates.begin(), m_candidates.end(),
                [&](index dart)
                { return diversion_detail::precedes(described(dart), e); });
        const auto found = std::find_if(first, m_candidates.end(),
            [&](index dart) { return m_graph.is_dart_of(dart, e); });
        return found == m_candidates.end() ? no_index : *found;
    }

private:
    void list_candidates(index tail, index head)
    {
        m_tail = tail;
        m_head = head;
        const auto darts = m_graph.darts_between(tail, head);
        m_candidates.assign(darts.begin(), darts.end());
        std::sort(m_candidates.begin(), m_candidates.end(),
            [&](index a, index b)
            { return diversion_detail::precedes(described(a), described(b)); });
    }

    edge_descriptor described(index dart) const
    {
        return m_graph.descriptor(edge_of(dart));
    }

    const edge_finder< Graph, VertexIndexMap >& m_graph;
    index m_tail = no_index;
    index m_head = no_index;
    std::vector< index > m_candidates;
};

/// The numbers of a list of edges, in no particular order.
template < typename Graph, typename VertexIndexMap >
std::vector< index > require_edges(
    const edge_finder< Graph, VertexIndexMap >& graph,
    const std::vector< typename graph_traits< Graph >::edge_descriptor >&
        listed,
    const char* role)
{
    // The first dart between two vertices names their pair.
    packed_lists< std::size_t > by_ends;
    by_ends.assign(graph.flat().dart_count(),
        [&](auto add_to)
        {
            for (std::size_t position = 0; position < listed.size(); ++position)
            {
                const index from = graph.find_vertex(
                    source(listed[position], graph.graph()));
                const index to = graph.find_vertex(
                    target(listed[position], graph.graph()));
                if (from == no_index || graph.darts_from(from, to).empty())
                    throw_foreign_edge(role);
                add_to(graph.darts_from(from, to).front(), position);
            }
        });
    parallel_edges< Graph, VertexIndexMap > parallel(graph);
    std::vector< index > numbers;
    for (index first = 0; first < by_ends.size(); ++first)
        for (const std::size_t position : by_ends[first])
        {
            const index dart = parallel.find(graph.flat().tail(first),
                graph.flat().head(first), listed[position]);
            if (dart == no_index)
                throw_foreign_edge(role);
            numbers.push_back(edge_of(dart));
        }
    return numbers;
}

} // namespace diversion_detail
} // namespace boost

#endif

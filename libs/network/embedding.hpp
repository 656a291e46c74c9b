// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_EMBEDDING_HPP
#define NETWORK_DIVERSION_NETWORK_EMBEDDING_HPP

#include "network/network_graph.hpp"

#include <boost/range/iterator_range.hpp>

namespace diversion
{

enum class embedding_method
{
    left_right,
    boyer_myrvold,
    coordinates
};

/// A PlanarEmbedding in one array, with a place for each end of each edge.
class network_embedding
{
public:
    /// The edges around one vertex, as BGL's algorithms fill them in.
    struct ring
    {
        directed_link* first;
        std::uint32_t* count;

        directed_link* begin() const { return first; }
        directed_link* end() const { return first + *count; }
        void clear() const { *count = 0; }
        void push_back(directed_link e) const { first[(*count)++] = e; }
    };

    explicit network_embedding(const network_graph& g)
        : m_graph(&g)
        , m_links(2 * num_edges(g))
        , m_counts(num_vertices(g))
    {
    }

    ring operator[](vertex_number v)
    {
        return { m_links.data() + offset_of(v), &m_counts[v] };
    }

    boost::iterator_range< const directed_link* > operator[](
        vertex_number v) const
    {
        return { m_links.data() + offset_of(v),
            m_links.data() + offset_of(v) + m_counts[v] };
    }

private:
    std::ptrdiff_t offset_of(vertex_number v) const
    {
        return out_edges(v, *m_graph).first - out_edges(0, *m_graph).first;
    }

    const network_graph* m_graph;
    std::vector< directed_link > m_links;
    std::vector< std::uint32_t > m_counts;
};

/// Nothing if the graph is not planar or, for `coordinates`, if its drawing
/// does not give a planar embedding.
std::optional< network_embedding > find_embedding(
    const network_graph& g, embedding_method method);

/// The edges of a subdivision of K5 or K3,3 in a graph that is not planar.
std::vector< edge_number > kuratowski_edges(const network_graph& g);

} // namespace diversion

#endif

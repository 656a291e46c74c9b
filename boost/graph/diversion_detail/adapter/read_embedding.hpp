// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_READ_EMBEDDING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_READ_EMBEDDING_HPP

#include <boost/graph/diversion_detail/adapter/embedding_size.hpp>
#include <boost/graph/diversion_detail/adapter/parallel_edges.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Turns a PlanarEmbedding into a rotation system, and checks that it lists
/// each edge of the graph once at each end. A loop may be listed once or twice.
template < typename Graph, typename VertexIndexMap >
class embedding_reader
{
public:
    explicit embedding_reader(const edge_finder< Graph, VertexIndexMap >& graph)
        : m_graph(graph)
        , m_rotation(graph.flat().dart_count(), no_index)
        , m_candidates(graph)
    {
    }

    template < typename PlanarEmbedding >
    rotation_system read(const PlanarEmbedding& embedding) &&
    {
        diversion_detail::require_lists(m_graph.graph(), embedding);
        for (const auto& v : make_iterator_range(vertices(m_graph.graph())))
        {
            m_vertex = m_graph.number(v);
            m_ring.clear();
            const auto& listed = embedding[v];
            for (auto e = listed.begin(); e != listed.end(); ++e)
                identify(*e);
            if (!m_parallel.empty())
            {
                identify_parallel_edges();
                untangle_loops(v,
                    std::integral_constant< bool,
                        is_incidence_graph< Graph >::value >());
            }
            link_ring();
        }
        return std::move(m_rotation);
    }

private:
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    struct parallel_entry
    {
        index head;
        std::size_t position;
        edge_descriptor edge;
    };

    [[noreturn]] void fail(const std::string& fault) const
    {
        BOOST_THROW_EXCEPTION(
            invalid_planar_embedding("the embedding at vertex "
                + std::to_string(m_vertex) + " " + fault));
    }

    void identify(const edge_descriptor& e)
    {
        const index from = m_graph.number(source(e, m_graph.graph()));
        const index to = m_graph.number(target(e, m_graph.graph()));
        const index head = from == m_vertex ? to : from;
        const auto darts = m_graph.darts_from(m_vertex, head);
        if ((from != m_vertex && to != m_vertex) || darts.empty())
            fail("lists an edge that the graph does not have there");
        m_ring.push_back(no_index);
        if (darts.size() > 1 && m_graph.flat().head(darts[1]) == head)
            m_parallel.push_back({ head, m_ring.size() - 1, e });
        else
            claim(darts.front(), m_ring.back());
    }

    void claim(index dart, index& slot)
    {
        if (m_rotation[dart] != no_index)
            fail("lists " + m_graph.describe(edge_of(dart)) + " too often");
        m_rotation[dart] = slot = dart;
    }

    void identify_parallel_edges()
    {
        std::stable_sort(m_parallel.begin(), m_parallel.end(),
            [](const parallel_entry& a, const parallel_entry& b)
            { return a.head < b.head; });
        for (const parallel_entry& entry : m_parallel)
            claim(find_candidate(entry), m_ring[entry.position]);
        m_parallel.clear();
    }

    /// Boyer-Myrvold ends a list with the loops in the order of `out_edges`, in
    /// which a hashed container can leave them crossing. They go side by side.
    template < typename Vertex >
    void untangle_loops(const Vertex& v, std::true_type)
    {
        const auto loop_count = static_cast< std::ptrdiff_t >(
            m_graph.darts_between(m_vertex, m_vertex).size());
        if (loop_count < 4 || m_ring.end() - m_ring.begin() < loop_count)
            return;
        auto next = m_ring.end() - loop_count;
        for (const auto& e : make_iterator_range(out_edges(v, m_graph.graph())))
            if (target(e, m_graph.graph()) == v
                && (next == m_ring.end() || !m_graph.is_dart_of(*next++, e)))
                return;
        if (next == m_ring.end())
            std::sort(m_ring.end() - loop_count, m_ring.end());
    }

    template < typename Vertex >
    void untangle_loops(const Vertex&, std::false_type)
    {
    }

    index find_candidate(const parallel_entry& entry)
    {
        const index found = m_candidates.find(m_vertex, entry.head, entry.edge);
        if (found == no_index)
            fail("lists an edge that the graph does not have there");
        if (!m_graph.flat().is_loop(edge_of(found)))
            return found;
        const index forward = 2 * edge_of(found);
        return m_rotation[forward] == no_index ? forward : twin_of(forward);
    }

    void link_ring()
    {
        for (std::size_t position = 1; position < m_ring.size(); ++position)
            m_rotation[m_ring[position - 1]] = m_ring[position];
        if (!m_ring.empty())
            m_rotation[m_ring.back()] = m_ring.front();
        if (m_ring.size() == m_graph.incidence()[m_vertex].size())
            return;
        for (const index dart : m_graph.incidence()[m_vertex])
        {
            if (m_rotation[dart] != no_index)
                continue;
            if (!m_graph.flat().is_loop(edge_of(dart))
                || m_rotation[twin_of(dart)] == no_index)
                fail("is incomplete: it lacks "
                    + m_graph.describe(edge_of(dart)));
            m_rotation[dart] = m_rotation[twin_of(dart)];
            m_rotation[twin_of(dart)] = dart;
        }
    }

    const edge_finder< Graph, VertexIndexMap >& m_graph;
    rotation_system m_rotation;
    index m_vertex = 0;
    std::vector< index > m_ring;
    std::vector< parallel_entry > m_parallel;
    parallel_edges< Graph, VertexIndexMap > m_candidates;
};

/// Calls of this and of `write_embedding` are not qualified, so that they find
/// the later overloads for flat arrays.
template < typename Graph, typename VertexIndexMap, typename PlanarEmbedding >
rotation_system read_embedding(
    const edge_finder< Graph, VertexIndexMap >& graph,
    const PlanarEmbedding& embedding)
{
    return embedding_reader< Graph, VertexIndexMap >(graph).read(embedding);
}

} // namespace diversion_detail
} // namespace boost

#endif

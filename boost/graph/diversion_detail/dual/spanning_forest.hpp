// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_SPANNING_FOREST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_SPANNING_FOREST_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>

#include <deque>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A spanning forest that tells in constant time whether an edge lies on
/// the tree path between two vertices.
class spanning_forest
{
public:
    spanning_forest(const flat_graph& graph, const incidence_lists& incidence)
        : m_nodes(graph.vertex_count, node { 0, 1, no_index, no_index })
    {
        m_order.reserve(graph.vertex_count);
        std::deque< index > seeds;
        std::vector< index > patch;
        for (index root = 0; root < graph.vertex_count; ++root)
            if (m_nodes[root].root == no_index)
                grow(graph, incidence, root, seeds, patch);
        number_subtrees();
    }

    /// The vertices in compact patches, each vertex after its parent.
    const large_vector< index >& order() const { return m_order; }
    index root(index vertex) const { return m_nodes[vertex].root; }
    void prefetch_vertex(index vertex) const { prefetch(&m_nodes[vertex]); }
    index preorder(index vertex) const { return m_nodes[vertex].preorder; }

    /// A number for each edge: for one of the forest, the preorder number of
    /// its lower end; else its own, past those.
    index code_of(const flat_graph& graph, index edge) const
    {
        const node& from = m_nodes[graph.source(edge)];
        const node& to = m_nodes[graph.target(edge)];
        const node& lower = edge_of(from.parent_dart) == edge ? from : to;
        return edge_of(lower.parent_dart) == edge ? lower.preorder
                                                  : graph.vertex_count + edge;
    }

    index edge_of_code(index code) const
    {
        return code < m_edges.size()
            ? m_edges[code]
            : code - static_cast< index >(m_edges.size());
    }

    /// A test, by an edge's code, of whether the tree path between two preorder
    /// numbers uses the edge.
    auto path_between(index a, index b) const
    {
        return [a, b, sizes = m_sizes.data(),
                   last = static_cast< index >(m_edges.size())](index code)
        {
            // A difference's top bit says which number is less; all are below
            // 2^31.
            const index end = code + sizes[code < last ? code : last];
            return ((a - code) ^ (a - end) ^ (b - code) ^ (b - end)) >> 31 != 0;
        };
    }

    /// Frees all but what codes need.
    void forget_vertices()
    {
        m_nodes = large_vector< node >();
        m_order = large_vector< index >();
    }

private:
    static constexpr std::size_t patch_size = 256;
    struct node
    {
        index preorder;
        index size; // of its subtree

        index parent_dart; // no_index at a root
        index root; // the parent, until subtrees are numbered
    };

    // Breadth-first within a patch; the patch's rim seeds later patches.
    void grow(const flat_graph& graph, const incidence_lists& incidence,
        index root, std::deque< index >& seeds, std::vector< index >& patch)
    {
        const auto adopt = [&](index dart)
        {
            node& child = m_nodes[graph.head(dart)];
            if (child.root != no_index)
                return false;
            child.root = graph.tail(dart);
            child.parent_dart = twin_of(dart);
            prefetch(incidence[graph.head(dart)].begin());
            return true;
        };
        m_nodes[root].root = root;
        m_order.push_back(root);
        for (seeds.push_back(root); !seeds.empty(); seeds.pop_front())
        {
            patch.assign(1, seeds.front());
            const auto rim
                = static_cast< std::ptrdiff_t >(spread(graph, incidence, patch,
                    0, adopt, [&] { return patch.size() <= patch_size; }));
            m_order.insert(m_order.end(), patch.begin() + 1, patch.end());
            seeds.insert(seeds.end(), patch.begin() + rim, patch.end());
        }
    }

    // A child's number is first its offset within the parent's subtree.
    void number_subtrees()
    {
        for (auto vertex = m_order.rbegin(); vertex != m_order.rend(); ++vertex)
        {
            node& child = m_nodes[*vertex];
            if (child.parent_dart == no_index)
                continue;
            node& parent = m_nodes[child.root];
            child.preorder = parent.size;
            parent.size += child.size;
        }
        m_sizes.resize(m_nodes.size() + 1);
        m_edges.resize(m_nodes.size());
        index next_root = 0;
        for (const index vertex : m_order)
        {
            node& child = m_nodes[vertex];
            child.preorder += child.parent_dart != no_index
                ? preorder(child.root)
                : std::exchange(next_root, next_root + child.size);
            child.root = root(child.root);
            m_sizes[child.preorder] = child.size;
            m_edges[child.preorder] = edge_of(child.parent_dart);
        }
    }

    large_vector< node > m_nodes;
    large_vector< index > m_order;
    large_vector< index > m_sizes; // by preorder number, and then a zero
    large_vector< index > m_edges; // by preorder number: the edge to the parent
};

} // namespace diversion_detail
} // namespace boost

#endif

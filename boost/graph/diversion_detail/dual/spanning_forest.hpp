// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_SPANNING_FOREST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_SPANNING_FOREST_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>

#include <deque>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The preorder numbers of the vertices below a tree edge.
struct subtree_span
{
    index first;
    index size;

    /// Whether the tree path between two preorder numbers uses the edge.
    bool separates(index a, index b) const
    {
        // A difference's top bit says which number is less; all are below 2^31.
        const index end = first + size;
        return ((a - first) ^ (a - end) ^ (b - first) ^ (b - end)) >> 31 != 0;
    }
};

/// A spanning forest that tells in constant time whether an edge lies on
/// the tree path between two vertices.
class spanning_forest
{
public:
    spanning_forest(const flat_graph& graph, const incidence_lists& incidence)
        : m_nodes(graph.vertex_count, node { { 0, 1 }, no_index, no_index })
    {
        m_order.reserve(graph.vertex_count);
        std::deque< index > seeds;
        std::vector< index > patch;
        for (index root = 0; root < graph.vertex_count; ++root)
            if (m_nodes[root].root == no_index)
                grow(graph, incidence, root, seeds, patch);
        number_subtrees(graph);
    }

    /// The vertices in compact patches, each vertex after its parent.
    const std::vector< index >& order() const { return m_order; }
    index root(index vertex) const { return m_nodes[vertex].root; }
    index preorder(index vertex) const { return m_nodes[vertex].span.first; }

    /// Empty for an edge outside the forest.
    subtree_span span_below(const flat_graph& graph, index edge) const
    {
        const node& from = m_nodes[graph.source(edge)];
        const node& to = m_nodes[graph.target(edge)];
        const node& lower = edge_of(from.parent_dart) == edge ? from : to;
        return { lower.span.first,
            edge_of(lower.parent_dart) == edge ? lower.span.size : 0 };
    }

private:
    static constexpr std::size_t patch_size = 256;
    struct node
    {
        subtree_span span;
        index parent_dart; // no_index at a root
        index root;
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
            child.root = root;
            child.parent_dart = twin_of(dart);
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
    void number_subtrees(const flat_graph& graph)
    {
        for (auto vertex = m_order.rbegin(); vertex != m_order.rend(); ++vertex)
        {
            node& child = m_nodes[*vertex];
            if (child.parent_dart == no_index)
                continue;
            node& parent = m_nodes[graph.head(child.parent_dart)];
            child.span.first = parent.span.size;
            parent.span.size += child.span.size;
        }
        for (const index vertex : m_order)
        {
            node& child = m_nodes[vertex];
            if (child.parent_dart != no_index)
                child.span.first += preorder(graph.head(child.parent_dart));
        }
    }

    std::vector< node > m_nodes;
    std::vector< index > m_order;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_LEFT_RIGHT_EMBEDDER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLANARITY_LEFT_RIGHT_EMBEDDER_HPP

#include <boost/graph/diversion_detail/planarity/left_right_partition.hpp>
#include <boost/optional.hpp>

#include <iterator>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The last phase: the order of the darts around each vertex. Left edges come
/// from the most nested outwards, then right edges from the least nested; a
/// back edge arrives next to the tree edge that it went round.
class rotation_builder
{
public:
    rotation_builder(const oriented_graph& graph,
        const std::vector< unsigned char >& is_left)
        : m_outgoing(graph.outgoing)
        , m_is_left(is_left)
        , m_next(2 * m_outgoing.items.size() + 1, no_index)
    {
        m_stack.reserve(m_outgoing.size());
        // A root has no dart to a parent to start its ring, so it borrows one.
        const auto borrowed = static_cast< index >(m_next.size() - 1);
        for (const index root : graph.roots)
        {
            m_next[borrowed] = no_index;
            traverse(root, borrowed);
            index last = borrowed;
            while (m_next[last] != borrowed)
                last = m_next[last];
            m_next[last] = m_next[borrowed];
            // A root may have nothing but loops.
            if (last != borrowed)
                m_ring_starts.push_back(m_next[borrowed]);
        }
        m_next.pop_back();
    }

    /// `ring_starts` gets, for each cut vertex, a dart from which the darts of
    /// each of its blocks come together.
    rotation_system finish(const flat_graph& graph,
        const incidence_lists& incidence, std::vector< index >* ring_starts) &&
    {
        rotation_system rotation(graph.dart_count(), no_index);
        const auto original = [&](index dart)
        { return m_outgoing.items[edge_of(dart)].dart ^ (dart & 1); };
        for (index dart = 0; dart < m_next.size(); ++dart)
            rotation[original(dart)] = original(m_next[dart]);
        m_next = std::move(rotation);
        if (ring_starts != nullptr)
            std::transform(m_ring_starts.begin(), m_ring_starts.end(),
                std::back_inserter(*ring_starts), original);
        if (m_outgoing.items.size() != graph.edge_count())
            for (index vertex = 0; vertex < graph.vertex_count; ++vertex)
                add_loops(incidence[vertex]);
        return std::move(m_next);
    }

private:
    struct frame
    {
        index vertex;
        index step; // counts over the list twice: backwards, then forwards
        index first_dart;
        index left_anchor;
        index right_anchor;
        bool is_cut_vertex = false;
    };

    void insert_after(index anchor, index dart)
    {
        m_next[dart] = m_next[anchor];
        m_next[anchor] = dart;
    }

    index last_dart(const frame& ring) const
    {
        index last = ring.right_anchor;
        while (m_next[last] != no_index)
            last = m_next[last];
        return last;
    }

    void traverse(index root, index first_dart)
    {
        m_stack.push_back({ root, 0, first_dart, no_index, first_dart });
        while (!m_stack.empty())
        {
            frame& top = m_stack.back();
            const index position = next_edge(top);
            if (position == no_index)
            {
                m_next[last_dart(top)] = top.first_dart;
                m_stack.pop_back();
                continue;
            }
            const oriented_edge& edge = m_outgoing.items[position];
            top.left_anchor = last_dart(top);
            top.right_anchor = m_next[top.left_anchor] = 2 * position;
            const index arrival = twin_of(2 * position);
            if (edge.is_tree_edge() && m_stack.size() > 1
                && edge.lowpoint() + 1 >= m_stack.size()
                && !std::exchange(top.is_cut_vertex, true))
                m_ring_starts.push_back(top.first_dart);
            if (edge.is_tree_edge())
                m_stack.push_back(
                    { edge.child, 0, arrival, no_index, arrival });
            else if (m_is_left[position] != 0)
                insert_after(m_stack[edge.lowpoint()].left_anchor, arrival);
            else
                insert_after(m_stack[edge.lowpoint()].right_anchor, arrival);
        }
    }

    index next_edge(frame& ring) const
    {
        const index first = m_outgoing.starts[ring.vertex];
        const index count = m_outgoing.starts[ring.vertex + 1] - first;
        while (ring.step < 2 * count)
        {
            const index step = ring.step++;
            const bool backwards = step < count;
            const index position
                = first + (backwards ? count - 1 - step : step - count);
            if ((m_is_left[position] != 0) == backwards)
                return position;
        }
        return no_index;
    }

    // Only the darts of loops are still without a successor.
    void add_loops(iterator_range< const index* > darts)
    {
        const auto placed = std::find_if(darts.begin(), darts.end(),
            [&](index dart) { return m_next[dart] != no_index; });
        index anchor = placed == darts.end() ? no_index : *placed;
        for (const index dart : darts)
        {
            if (m_next[dart] != no_index)
                continue;
            if (anchor == no_index)
                anchor = m_next[dart] = dart;
            else
                insert_after(anchor, dart);
            insert_after(dart, twin_of(dart));
            anchor = twin_of(dart);
        }
    }

    const packed_lists< oriented_edge >& m_outgoing;
    const std::vector< unsigned char >& m_is_left;
    rotation_system
        m_next; // until `finish`, of the darts of m_outgoing's edges
    large_vector< frame > m_stack;
    std::vector< index > m_ring_starts;
};

/// Tests planarity in linear time, and keeps its memory for the next test.
class planarity_tester
{
public:
    bool is_planar(const flat_graph& graph, const incidence_lists& incidence)
    {
        m_orienter.orient(graph, incidence, m_oriented);
        return m_partition.find(m_oriented);
    }

private:
    depth_first_orienter m_orienter;
    oriented_graph m_oriented;
    left_right_partition m_partition;
};

/// For one large graph: the first phase's memory serves the second.
inline bool is_planar_once(const flat_graph& graph)
{
    oriented_graph oriented;
    depth_first_orienter().orient(graph, incidence_of(graph), oriented);
    return left_right_partition().find(oriented);
}

/// A planar rotation system, if there is one. Each phase gives its memory back
/// before the next begins.
inline optional< rotation_system > embed(const flat_graph& graph,
    const incidence_lists& incidence,
    std::vector< index >* ring_starts = nullptr)
{
    oriented_graph oriented;
    depth_first_orienter().orient(graph, incidence, oriented);
    std::vector< unsigned char > is_left;
    {
        left_right_partition partition;
        if (!partition.find(oriented))
            return none;
        is_left = partition.resolve_sides();
    }
    return rotation_builder(oriented, is_left)
        .finish(graph, incidence, ring_starts);
}

/// As `embed`, and moves to the front of each incidence list the dart with
/// which the vertex's list should begin. `make_biconnected_planar` assumes that
/// no block's edges stand at both ends of a list.
inline optional< rotation_system > embed_by_blocks(
    const flat_graph& graph, incidence_lists& incidence)
{
    std::vector< index > ring_starts;
    optional< rotation_system > rotation
        = embed(graph, incidence, &ring_starts);
    for (const index dart : ring_starts)
    {
        const auto first
            = incidence.items.begin() + incidence.starts[graph.tail(dart)];
        std::iter_swap(first, std::find(first, incidence.items.end(), dart));
    }
    return rotation;
}

} // namespace diversion_detail
} // namespace boost

#endif

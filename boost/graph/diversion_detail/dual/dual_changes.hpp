// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_DUAL_CHANGES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_DUAL_CHANGES_HPP

#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>

#include <algorithm>
#include <map>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Makes a prepared dual follow its graph. To take an edge out of a plane graph
/// merges the faces on its two sides. Each such group of faces becomes a
/// further node of the dual, and the arcs to its faces lead there instead. So
/// does a single face whose edges that can be cut are no longer those that it
/// was prepared with.
template < typename Cost >
class dual_changes
{
public:
    using dual = prepared_dual< Cost >;
    using arc = typename dual::arc;

    /// The memory of one query at a time.
    struct workspace
    {
        parity_search< Cost > search;
        std::vector< unsigned char >
            is_flipped; // by an edge's code; all clear between queries
    };

    bool empty() const { return m_irregular.empty() && m_node_of.empty(); }

    void set_closed(index edge, bool is_closed)
    {
        m_irregular[edge].is_closed = is_closed;
        forget_if_regular(edge);
    }

    /// After its cost has changed, or whether it can be cut.
    template < typename Costs >
    void reprice(
        dual& prepared, const flat_graph& graph, const Costs& costs, index edge)
    {
        const index code = prepared.forest().code_of(graph, edge);
        bool has_arcs = false;
        for (const index dart : { 2 * edge, 2 * edge + 1 })
            for (arc& next : arcs_of(prepared, prepared.face_of(dart)))
                if (next.edge == code)
                {
                    next.weight = costs[edge];
                    has_arcs = true;
                }
        m_irregular[edge].has_other_arcs = has_arcs == costs.blocked(edge)
            && prepared.face_of(2 * edge) != prepared.face_of(2 * edge + 1);
        forget_if_regular(edge);
    }

    template < typename Costs >
    static void reprice_all(dual& prepared, const Costs& costs)
    {
        for (arc& next : prepared.m_arcs.items)
            next.weight = costs[prepared.forest().edge_of_code(next.edge)];
    }

    /// Brings the dual up to date, in time for the faces at and next to the
    /// irregular edges.
    template < typename Costs >
    void apply(dual& prepared, const flat_graph& graph, const Costs& costs)
    {
        undo(prepared);
        for (const auto& irregular : m_irregular)
        {
            const index edge = irregular.first;
            if (irregular.second.is_closed)
                m_closed_codes.push_back(
                    prepared.forest().code_of(graph, edge));
            for (const index dart : { 2 * edge, 2 * edge + 1 })
                if (m_node_of.count(prepared.face_of(dart)) == 0)
                    add_group(prepared, graph, costs, prepared.face_of(dart));
        }

        const index face_count = prepared.arcs().size() - m_group_count;
        std::vector< index > neighbours;
        for (index node = face_count; node < prepared.arcs().size(); ++node)
            for (arc& next : arcs_of(prepared, node))
            {
                if (node_of(next.head) == next.head)
                    neighbours.push_back(next.head);
                next.head = node_of(next.head);
            }
        std::sort(neighbours.begin(), neighbours.end());
        neighbours.erase(std::unique(neighbours.begin(), neighbours.end()),
            neighbours.end());
        for (const index face : neighbours)
            for (arc& next : arcs_of(prepared, face))
                if (node_of(next.head) != next.head)
                    m_old_heads.emplace_back(
                        index(&next - prepared.m_arcs.items.data()),
                        std::exchange(next.head, node_of(next.head)));
    }

    /// As the dual's own `solve`.
    search_outcome solve(const dual& prepared, const flat_graph& graph,
        index kept, optional< typename dual::aimed_query > query,
        workspace& memory) const
    {
        if (!query || is_closed(kept))
            return search_outcome::impossible;
        std::vector< unsigned char >& is_flipped = memory.is_flipped;
        is_flipped.resize(std::size_t(graph.vertex_count) + graph.edge_count());
        const auto is_on_path = prepared.forest().path_between(
            query->source_preorder, query->target_preorder);
        const auto is_odd = [=, flips = is_flipped.data()](index code)
        { return is_on_path(code) != (flips[code] != 0); };

        // The path between the terminals must avoid the closed edges. It goes
        // round the other side of each face that it would enter over one.
        std::vector< index > flipped;
        const auto flip = [&](index face)
        {
            prepared.go_round(graph, face,
                [&](const arc& next, bool) { is_flipped[next.edge] ^= 1; });
        };
        const auto restore = [&](const std::vector< index >* faces)
        { std::for_each(faces->begin(), faces->end(), flip); };
        flipped.reserve(m_joins.size());
        const std::unique_ptr< const std::vector< index >, decltype(restore) >
            restorer(&flipped, restore);
        for (const join& next : m_joins)
            if (is_odd(next.code))
            {
                flipped.push_back(next.face);
                flip(next.face);
            }

        // If it still cannot, the closed edges part the terminals.
        if (std::any_of(m_closed_codes.begin(), m_closed_codes.end(), is_odd))
            return search_outcome::impossible;
        parity_query< Cost >& across = query->across;
        across = { node_of(across.source), node_of(across.target),
            !is_odd(across.skipped_edge), across.skipped_edge, across.limit };
        if (across.source == across.target && across.odd)
            return search_outcome::impossible;
        return memory.search.run(
            prepared.arcs(), [=](const arc& out) { return is_odd(out.edge); },
            across);
    }

private:
    struct irregularity
    {
        bool is_closed = false;
        bool has_other_arcs = false;
    };

    /// A face joins its group over a closed edge, from a face that has joined
    /// before.
    struct join
    {
        index face;
        index code;
    };

    static iterator_range< arc* > arcs_of(dual& prepared, index node)
    {
        packed_lists< arc >& arcs = prepared.m_arcs;
        return { arcs.items.data() + arcs.starts[node],
            arcs.items.data() + arcs.starts[node + 1] };
    }

    bool is_closed(index edge) const
    {
        const auto found = m_irregular.find(edge);
        return found != m_irregular.end() && found->second.is_closed;
    }

    void forget_if_regular(index edge)
    {
        if (!m_irregular[edge].is_closed && !m_irregular[edge].has_other_arcs)
            m_irregular.erase(edge);
    }

    index node_of(index face) const
    {
        const auto found = m_node_of.find(face);
        return found == m_node_of.end() ? face : found->second;
    }

    void undo(dual& prepared)
    {
        packed_lists< arc >& arcs = prepared.m_arcs;
        for (const auto& old : m_old_heads)
            arcs.items[old.first].head = old.second;
        arcs.starts.resize(
            arcs.starts.size() - std::exchange(m_group_count, 0));
        arcs.items.erase(
            arcs.items.begin() + arcs.starts.back(), arcs.items.end());
        m_old_heads.clear();
        m_node_of.clear();
        m_joins.clear();
        m_closed_codes.clear();
    }

    /// Its arcs still lead to faces. Those within the group are bridges now,
    /// and go.
    template < typename Costs >
    void add_group(dual& prepared, const flat_graph& graph, const Costs& costs,
        index first)
    {
        const index node = prepared.arcs().size();
        std::vector< index > faces = { first };
        std::vector< arc > boundary;
        m_node_of[first] = node;
        for (std::size_t next = 0; next < faces.size(); ++next)
            prepared.go_round(graph, faces[next],
                [&](const arc& out, bool)
                {
                    const index edge = prepared.forest().edge_of_code(out.edge);
                    if (!is_closed(edge) && !costs.blocked(edge))
                        boundary.push_back({ costs[edge], out.head, out.edge });
                    if (is_closed(edge)
                        && m_node_of.emplace(out.head, node).second)
                    {
                        faces.push_back(out.head);
                        m_joins.push_back({ out.head, out.edge });
                    }
                });
        for (const arc& out : boundary)
            if (node_of(out.head) != node)
                prepared.m_arcs.items.push_back(out);
        prepared.m_arcs.close_list();
        ++m_group_count;
    }

    std::map< index, irregularity > m_irregular; // by edge

    // What `apply` has made of those:
    std::map< index, index > m_node_of; // by face
    index m_group_count = 0;
    std::vector< std::pair< index, index > >
        m_old_heads; // by the arcs' positions
    std::vector< join > m_joins;
    std::vector< index > m_closed_codes;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_DUAL_DUAL_CHANGES_HPP

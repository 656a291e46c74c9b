// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PREPARED_DUAL_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PREPARED_DUAL_HPP

#include <boost/graph/diversion_detail/dual/plane_faces.hpp>
#include <boost/graph/diversion_detail/parity/parity_search.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The dual of a plane graph, ready for any diversion query. A simple dual
/// cycle is a minimal s-t cut when it crosses the forest's s-t path an odd
/// number of times.
template < typename Cost >
class prepared_dual
{
public:
    struct arc
    {
        Cost weight;
        index head;
        index edge; // the forest's code for it
    };

    template < typename Costs >
    prepared_dual(const flat_graph& graph, const incidence_lists& incidence,
        rotation_system rotation, const Costs& costs)
        : m_forest(graph, incidence)
        , m_faces(trace_boundaries(incidence, std::move(rotation)))
    {
        m_faces.require_planar();
        // Darts become arcs to the faces beyond them, in a pass of their own,
        // which can look ahead as a walk cannot. The loops that bridges make
        // go.
        constexpr index lookahead = 24;
        index kept = 0;
        index position = 0;
        for (index face = 0; face < m_arcs.size(); ++face)
        {
            for (; position != m_arcs.starts[face + 1]; ++position)
            {
                if (position + lookahead < m_arcs.items.size())
                {
                    const index later = m_arcs.items[position + lookahead].head;
                    m_faces.prefetch_face(later);
                    prefetch(&graph.tails[later]);
                    costs.prefetch_cost(edge_of(later));
                    m_forest.prefetch_vertex(graph.head(
                        m_arcs.items[position + lookahead / 2].head));
                }
                const index dart = m_arcs.items[position].head;
                const index beyond = m_faces.face_of(twin_of(dart));
                if (beyond == face)
                    continue;
                if (costs.blocked(edge_of(dart)))
                    m_blocked.push_back({ face, kept, dart });
                else
                    m_arcs.items[kept++] = { costs[edge_of(dart)], beyond,
                        m_forest.code_of(graph, edge_of(dart)) };
            }
            m_arcs.starts[face + 1] = kept;
        }
        m_arcs.items.resize(kept);
    }

    const packed_lists< arc >& arcs() const { return m_arcs; }
    const spanning_forest& forest() const { return m_forest; }
    index face_of(index dart) const { return m_faces.face_of(dart); }

    /// Calls `visit(arc, is_blocked)` in the order of the face's boundary, also
    /// for the edges that cannot be cut, which `arcs` leaves out.
    template < typename Visit >
    void go_round(const flat_graph& graph, index face, Visit visit) const
    {
        auto blocked = std::partition_point(m_blocked.begin(), m_blocked.end(),
            [=](const blocked_dart& other) { return other.face < face; });
        for (index position = m_arcs.starts[face];; ++position)
        {
            for (; blocked != m_blocked.end() && blocked->face == face
                 && blocked->position == position;
                 ++blocked)
                visit(arc { Cost(), face_of(twin_of(blocked->dart)),
                          m_forest.code_of(graph, edge_of(blocked->dart)) },
                    true);
            if (position == m_arcs.starts[face + 1])
                return;
            visit(m_arcs.items[position], false);
        }
    }

    /// A query in the dual's terms.
    struct aimed_query
    {
        parity_query< Cost > across;
        index source_preorder;
        index target_preorder;
    };

    /// None if it is plain that there is no diversion.
    optional< aimed_query > aim(const flat_graph& graph,
        const flat_query& query, const optional< Cost >& limit) const
    {
        const index kept = query.kept_edge;
        const index component = m_forest.root(query.source);
        if (query.source == query.target || graph.is_loop(kept)
            || m_forest.root(query.target) != component
            || m_forest.root(graph.source(kept)) != component)
            return none;

        const index source = m_forest.preorder(query.source);
        const index target = m_forest.preorder(query.target);
        const index code = m_forest.code_of(graph, kept);
        const parity_query< Cost > across
            = { face_of(2 * kept), face_of(2 * kept + 1),
                  !m_forest.path_between(source, target)(code), code, limit };
        if (across.source == across.target && across.odd)
            return none;
        return aimed_query { across, source, target };
    }

    /// Frees what only aiming needs.
    void stop_aiming()
    {
        m_forest.forget_vertices();
        m_faces.forget_darts();
        m_blocked = std::vector< blocked_dart >();
    }

    search_outcome solve(const optional< aimed_query >& query,
        parity_search< Cost >& search) const
    {
        if (!query)
            return search_outcome::impossible;
        const auto is_on_path = m_forest.path_between(
            query->source_preorder, query->target_preorder);
        return search.run(
            m_arcs, [=](const arc& out) { return is_on_path(out.edge); },
            query->across);
    }

    /// After `found`: the edges to remove.
    std::vector< index > cut_of(const parity_search< Cost >& search) const
    {
        std::vector< index > cut = search.path();
        for (index& edge : cut)
            edge = m_forest.edge_of_code(edge);
        return cut;
    }

private:
    template < typename >
    friend class dual_changes;

    struct blocked_dart
    {
        index face;
        index position; // of the arc that follows it
        index dart;
    };

    /// Leaves each arc's dart in place of its head.
    plane_faces trace_boundaries(
        const incidence_lists& incidence, rotation_system rotation)
    {
        m_arcs.items.reserve(rotation.size());
        return { incidence, std::move(rotation), m_forest,
            [&](index dart) {
                m_arcs.items.push_back({ Cost(), dart, no_index });
            },
            [&] { m_arcs.close_list(); } };
    }

    spanning_forest m_forest;
    packed_lists< arc > m_arcs;
    plane_faces m_faces;
    std::vector< blocked_dart > m_blocked;
};

} // namespace diversion_detail
} // namespace boost

#endif

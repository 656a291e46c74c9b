// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PREPARED_DUAL_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PREPARED_DUAL_HPP

#include <boost/graph/diversion_detail/parity_search.hpp>
#include <boost/graph/diversion_detail/plane_faces.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

struct flat_query
{
    index source;
    index target;
    index kept_edge;
};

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
        index edge;
        subtree_span span;
    };

    template < typename Costs >
    prepared_dual(const flat_graph& graph, const incidence_lists& incidence,
        rotation_system rotation, const Costs& costs)
        : m_forest(graph, incidence)
    {
        plane_faces faces = trace_faces(graph, incidence, rotation, m_forest);
        rotation = rotation_system();
        faces.require_planar();
        m_face_of_dart = std::move(faces.face_of_dart);

        m_arcs.starts.reserve(faces.boundaries.starts.size());
        m_arcs.items.reserve(graph.dart_count());
        for (index face = 0; face < faces.boundaries.size(); ++face)
        {
            for (const index dart : faces.boundaries[face])
            {
                const index edge = edge_of(dart);
                const index beyond = m_face_of_dart[twin_of(dart)];
                if (beyond != face && !costs.blocked(edge))
                    m_arcs.items.push_back({ costs[edge], beyond, edge,
                        m_forest.span_below(graph, edge) });
            }
            m_arcs.close_list();
        }
    }

    const packed_lists< arc >& arcs() const { return m_arcs; }
    const spanning_forest& forest() const { return m_forest; }
    index face_of(index dart) const { return m_face_of_dart[dart]; }

    bool on_reference_path(
        const flat_graph& graph, const flat_query& query) const
    {
        return m_forest.span_below(graph, query.kept_edge)
            .separates(m_forest.preorder(query.source),
                m_forest.preorder(query.target));
    }

    /// On `found`, the search's path is the set of edges to remove.
    template < typename Search >
    search_outcome solve(const flat_graph& graph, const flat_query& query,
        const optional< Cost >& limit, Search& search) const
    {
        const index kept = query.kept_edge;
        const index component = m_forest.root(query.source);
        if (query.source == query.target || graph.is_loop(kept)
            || m_forest.root(query.target) != component
            || m_forest.root(graph.source(kept)) != component)
            return search_outcome::impossible;

        const parity_query< Cost > across
            = { face_of(2 * kept), face_of(2 * kept + 1),
                  !on_reference_path(graph, query), kept, limit };
        if (across.source == across.target && across.odd)
            return search_outcome::impossible;

        const index source = m_forest.preorder(query.source);
        const index target = m_forest.preorder(query.target);
        return search.run(
            m_arcs,
            [=](const arc& out) { return out.span.separates(source, target); },
            across);
    }

private:
    spanning_forest m_forest;
    std::vector< index > m_face_of_dart;
    packed_lists< arc > m_arcs;
};

} // namespace diversion_detail
} // namespace boost

#endif

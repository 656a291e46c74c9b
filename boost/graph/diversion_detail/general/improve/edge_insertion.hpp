// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_EDGE_INSERTION_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_IMPROVE_EDGE_INSERTION_HPP

#include <boost/graph/diversion_detail/dual/plane_faces.hpp>
#include <boost/graph/diversion_detail/general/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/general/work_meter.hpp>
#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>

namespace boost
{
namespace diversion_detail
{

/// Some edges of a graph, connected and planar, with all its vertices.
struct plane_subgraph
{
    plane_subgraph(const flat_graph& whole, std::vector< index > chosen)
        : edges(std::move(chosen))
    {
        graph.vertex_count = whole.vertex_count;
        graph.tails.reserve(2 * edges.size());
        for (const index edge : edges)
            graph.add_edge(whole.source(edge), whole.target(edge));
        incidence = incidence_of(graph);
        rotation = embed(graph, incidence).value();
    }

    std::vector< index > edges; // their numbers in the whole
    flat_graph graph;
    incidence_lists incidence;
    rotation_system rotation;
};

/// Draws further edges into a plane subgraph, in place of those that they
/// cross. No face is used twice, so the new edges do not cross each other; and
/// what they displace is a forest in the dual, so the subgraph stays connected.
class edge_inserter
{
public:
    edge_inserter(
        const flat_graph& whole, const plane_subgraph& plane, work_meter& meter)
        : m_whole(whole)
        , m_plane(plane)
        , m_meter(meter)
        , m_dual(dual_of(plane))
        , m_boundaries(incidence_of(m_dual))
        , m_search(m_dual, m_boundaries)
        , m_is_used(m_dual.vertex_count, 0)
        , m_wanted_by(m_dual.vertex_count, no_index)
        , m_is_displaced(plane.edges.size(), 0)
    {
        // With the embedding that the result will need.
        constexpr std::uint64_t passes = 8;
        meter.spend(passes * plane.graph.dart_count());
    }

    /// By the fewest crossings among the nearest faces, and over no edge that
    /// `stays`.
    template < typename Stays >
    bool insert(index edge, Stays stays)
    {
        // An overpass spans a few blocks at most.
        constexpr std::size_t most_faces = 200;

        for (const index dart : m_plane.incidence[m_whole.target(edge)])
            m_wanted_by[m_dual.tail(dart)] = edge;
        index goal = no_index;
        const auto enters = [&](index face)
        {
            if (goal != no_index || m_is_used[face] != 0)
                return false;
            goal = m_wanted_by[face] == edge ? face : no_index;
            return true;
        };
        m_search.clear();
        for (const index dart : m_plane.incidence[m_whole.source(edge)])
            if (enters(m_dual.tail(dart)))
                m_search.add_start(m_dual.tail(dart));
        if (goal == no_index)
            m_search.resume(no_index,
                [&](index dart)
                {
                    m_meter.spend(1);
                    return m_search.order().size() < most_faces
                        && !stays(m_plane.edges[edge_of(dart)])
                        && enters(m_dual.head(dart));
                });
        if (goal == no_index)
            return false;

        m_is_used[goal] = 1;
        for (const index dart : m_search.path_to(goal))
            m_is_used[m_dual.tail(dart)] = m_is_displaced[edge_of(dart)] = 1;
        m_added.push_back(edge);
        return true;
    }

    /// Those that stay, in their order, and then the new ones.
    std::vector< index > edges() const
    {
        std::vector< index > all;
        for (index edge = 0; edge < m_plane.edges.size(); ++edge)
            if (m_is_displaced[edge] == 0)
                all.push_back(m_plane.edges[edge]);
        all.insert(all.end(), m_added.begin(), m_added.end());
        return all;
    }

private:
    static flat_graph dual_of(const plane_subgraph& plane)
    {
        flat_graph dual;
        dual.tails.resize(plane.graph.dart_count());
        const plane_faces faces(
            plane.incidence, plane.rotation,
            spanning_forest(plane.graph, plane.incidence),
            [&](index dart) { dual.tails[dart] = dual.vertex_count; },
            [&] { ++dual.vertex_count; });
        return dual;
    }

    const flat_graph& m_whole;
    const plane_subgraph& m_plane;
    work_meter& m_meter;
    flat_graph m_dual;
    incidence_lists m_boundaries;
    breadth_first m_search;
    std::vector< unsigned char > m_is_used; // by face
    std::vector< index > m_wanted_by; // by face
    std::vector< unsigned char > m_is_displaced;
    std::vector< index > m_added;
};

} // namespace diversion_detail
} // namespace boost

#endif

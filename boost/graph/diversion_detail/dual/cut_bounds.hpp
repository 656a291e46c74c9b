// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_CUT_BOUNDS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_CUT_BOUNDS_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/dijkstra.hpp>
#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>
#include <boost/graph/diversion_detail/parity/parity_paths.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Lower bounds on the minimal s-t cut through each edge. Every such cut is a
/// simple dual cycle that crosses any one s-t path, so it costs at least the
/// way from the edge to that path and back. The largest face, usually the outer
/// one, is a short cut to everywhere; but a simple cycle passes it only once.
template < typename Cost >
class cut_bounds
{
public:
    /// The terminals must be connected.
    cut_bounds(const flat_graph& graph, const incidence_lists& incidence,
        const prepared_dual< Cost >& dual, index source, index target)
        : m_dual(dual)
        , m_is_on_path(graph.edge_count())
        , m_direct(dual.arcs().size())
        , m_inland(dual.arcs().size())
    {
        for (index face = 0; face < dual.arcs().size(); ++face)
            if (dual.arcs()[face].size() > dual.arcs()[m_largest_face].size())
                m_largest_face = face;
        const std::vector< index > path
            = inland_path(graph, incidence, source, target);
        for (const index edge : path)
            m_is_on_path[edge] = true;
        measure_from(path, no_index, m_direct);
        measure_from(path, m_largest_face, m_inland);
    }

    /// For the rest of the cut, without the edge itself. None if there is no
    /// cut.
    optional< Cost > operator()(index edge) const
    {
        if (m_is_on_path[edge])
            return Cost();
        optional< Cost > bound;
        for (const index dart : { 2 * edge, 2 * edge + 1 })
        {
            const index near_face = m_dual.face_of(dart);
            const index far_face = m_dual.face_of(twin_of(dart));
            if (!m_inland.reached(near_face) || !m_direct.reached(far_face))
                continue;
            const Cost both_ways
                = m_inland.distance(near_face) + m_direct.distance(far_face);
            if (!bound || both_ways < *bound)
                bound = both_ways;
        }
        return bound;
    }

private:
    /// A short path that keeps away from the largest face, near which searches
    /// are dear.
    std::vector< index > inland_path(const flat_graph& graph,
        const incidence_lists& incidence, index source, index target) const
    {
        constexpr std::uint64_t shore_width = 32;
        std::vector< std::uint64_t > nearness(graph.vertex_count, 0);
        std::vector< index > shore;
        const auto reach = [&](index vertex, std::uint64_t value)
        {
            if (nearness[vertex] != 0 || value == 0)
                return false;
            nearness[vertex] = value;
            return true;
        };
        for (index dart = 0; dart < graph.dart_count(); ++dart)
            if (m_dual.face_of(dart) == m_largest_face
                && reach(graph.tail(dart), shore_width))
                shore.push_back(graph.tail(dart));
        spread(
            graph, incidence, shore, 0,
            [&](index dart)
            { return reach(graph.head(dart), nearness[graph.tail(dart)] - 1); },
            [] { return true; });

        finite_costs< std::uint64_t > lengths;
        lengths.values.reserve(graph.edge_count());
        for (index edge = 0; edge < graph.edge_count(); ++edge)
            lengths.values.push_back(1 + nearness[graph.source(edge)]
                + nearness[graph.target(edge)]);
        path_workspace< std::uint64_t > memory;
        return prepared_paths< std::uint64_t >(graph, lengths)
            .shortest(memory, source, target)
            .value();
    }

    void measure_from(const std::vector< index >& path, index avoided_face,
        dijkstra< Cost >& search) const
    {
        for (const index edge : path)
            for (const index dart : { 2 * edge, 2 * edge + 1 })
                if (m_dual.face_of(dart) != avoided_face)
                    search.add_start(m_dual.face_of(dart));
        const auto announce
            = [&](index soon) { prefetch(m_dual.arcs()[soon]); };
        for (index face = search.settle_next(announce); face != no_index;
             face = search.settle_next(announce))
            for (const auto& arc : m_dual.arcs()[face])
                if (arc.head != avoided_face)
                    search.reach(
                        arc.head, search.distance(face) + arc.weight, face);
    }

    const prepared_dual< Cost >& m_dual;
    index m_largest_face = 0;
    std::vector< bool > m_is_on_path;
    dijkstra< Cost > m_direct;
    dijkstra< Cost > m_inland;
};

} // namespace diversion_detail
} // namespace boost

#endif

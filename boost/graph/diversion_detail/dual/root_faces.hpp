// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_ROOT_FACES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_ROOT_FACES_HPP

#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// As few faces as possible that lead from the source to the target, each
/// sharing a vertex with the next. Every cut between the two passes one of
/// them. The terminals must differ and be connected.
template < typename Cost >
std::vector< index > faces_between(const flat_graph& graph,
    const incidence_lists& incidence, const prepared_dual< Cost >& dual,
    index source, index target)
{
    std::vector< bool > is_goal(dual.arcs().size());
    for (const index dart : incidence[target])
        is_goal[dual.face_of(dart)] = true;

    constexpr index at_source = no_index - 1;
    large_vector< index > previous(dual.arcs().size(), no_index);
    std::vector< bool > is_passed(graph.vertex_count);
    std::vector< index > order;
    index goal = no_index;
    const auto pass_vertex = [&](index vertex, index from)
    {
        if (is_passed[vertex])
            return;
        is_passed[vertex] = true;
        for (const index dart : incidence[vertex])
        {
            const index face = dual.face_of(dart);
            if (previous[face] != no_index)
                continue;
            previous[face] = from;
            order.push_back(face);
            goal = is_goal[face] ? face : goal;
        }
    };
    pass_vertex(source, at_source);
    // The dual has no arcs for bridges, but a vertex that has only bridges lies
    // on one face and leads nowhere.
    for (std::size_t next = 0; goal == no_index; ++next)
        dual.go_round(graph, order[next],
            [&, face = order[next]](const auto& arc, bool)
            {
                const index edge = dual.forest().edge_of_code(arc.edge);
                pass_vertex(graph.source(edge), face);
                pass_vertex(graph.target(edge), face);
            });

    std::vector< index > faces;
    for (index face = goal; face != at_source; face = previous[face])
        faces.push_back(face);
    return faces;
}

/// Those faces in the order of their passes. Paths cross at a face that makes
/// a change of parity cheap, which a face cannot once it has had its pass. So
/// the huge faces go first, which are a short cut to everywhere, and then the
/// others from both ends inwards, as the cuts round a terminal are the
/// cheapest.
template < typename Cost >
std::vector< index > root_faces(const flat_graph& graph,
    const incidence_lists& incidence, const prepared_dual< Cost >& dual,
    index source, index target)
{
    const std::vector< index > between = diversion_detail::faces_between(
        graph, incidence, dual, source, target);
    std::vector< index > roots(between.size());
    for (std::size_t turn = 0; turn < roots.size(); ++turn)
        roots[turn]
            = between[turn % 2 == 0 ? turn / 2 : roots.size() - 1 - turn / 2];
    std::stable_partition(roots.begin(), roots.end(),
        [&](index face)
        {
            const std::uint64_t size = dual.arcs()[face].size();
            return size * size > dual.arcs().items.size();
        });
    return roots;
}

} // namespace diversion_detail
} // namespace boost

#endif

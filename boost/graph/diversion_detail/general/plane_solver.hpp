// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLANE_SOLVER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLANE_SOLVER_HPP

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/dual/prepared_dual.hpp>
#include <boost/graph/diversion_detail/general/sides.hpp>
#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The sides of the cheapest diversion of a connected plane graph, without
/// directions. Empty if it has none.
template < typename Cost >
side_list solve_plane(const flat_graph& graph, const incidence_lists& incidence,
    rotation_system rotation, const finite_costs< Cost >& costs,
    const flat_query& query)
{
    parity_search< Cost > dual_search;
    const prepared_dual< Cost > dual(
        graph, incidence, std::move(rotation), costs);
    if (dual.solve(dual.aim(graph, query, none), dual_search)
        != search_outcome::found)
        return {};

    std::vector< index > cut = dual.cut_of(dual_search);
    cut.push_back(query.kept_edge);
    return sides_of_cut(graph, incidence, false, query.source, cut);
}

} // namespace diversion_detail
} // namespace boost

#endif

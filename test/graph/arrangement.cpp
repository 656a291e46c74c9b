// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/graph_traits_Arrangement_2.h>
#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/undirected_view.hpp>
#include <boost/property_map/function_property_map.hpp>

BOOST_AUTO_TEST_CASE(an_arrangement_is_cut_through_a_view_with_exact_weights)
{
    using kernel = CGAL::Epeck;
    using arrangement
        = CGAL::Arrangement_2< CGAL::Arr_segment_traits_2< kernel > >;

    // A rectangle of 3 by 1 with one diagonal, from the first corner to the
    // third.
    arrangement lines;
    const std::array< kernel::Point_2, 4 > corners
        = { { { 0, 0 }, { 3, 0 }, { 3, 1 }, { 0, 1 } } };
    std::array< arrangement::Vertex_handle, 4 > at;
    for (std::size_t corner = 0; corner < 4; ++corner)
        at.at(corner) = lines.insert_in_face_interior(
            corners.at(corner), lines.unbounded_face());
    for (const auto& [u, v] : { std::pair(0, 1), std::pair(1, 2),
             std::pair(2, 3), std::pair(3, 0), std::pair(0, 2) })
        lines.insert_at_vertices(
            kernel::Segment_2(corners.at(u), corners.at(v)), at.at(u),
            at.at(v));

    const auto view = boost::make_undirected_view(lines);
    using view_type = std::decay_t< decltype(view) >;
    const auto weight
        = boost::make_function_property_map< arrangement::Halfedge_handle >(
            [](arrangement::Halfedge_handle e) -> kernel::FT
            {
                return CGAL::squared_distance(
                           e->source()->point(), e->target()->point())
                    / 3;
            });
    boost::flat_planar_embedding< view_type > embedding;
    BOOST_REQUIRE(boost::left_right_planarity_test(view, embedding));
    std::vector< view_type::edge_descriptor > cut;
    const auto cost = boost::network_diversion(view, embedding, at[0], at[2],
        edge(at[0], at[2], view).first, std::back_inserter(cut), weight);
    BOOST_TEST(
        (num_edges(view) == 5 && cut.size() == 2 && cost == kernel::FT(2) / 3));
}

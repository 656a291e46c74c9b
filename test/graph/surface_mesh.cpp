// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/every_algorithm.hpp"

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>

using namespace testing;

BOOST_AUTO_TEST_SUITE(surface_mesh)

BOOST_AUTO_TEST_CASE(an_octahedron_from_cgal_works)
{
    using mesh
        = CGAL::Surface_mesh< CGAL::Simple_cartesian< double >::Point_3 >;
    mesh g;
    descriptors< mesh > known;
    for (int number = 0; number < 6; ++number)
        known.vertex_list.push_back(g.add_vertex());
    const auto& v = known.vertex_list;
    for (std::size_t side = 0; side < 4; ++side)
    {
        g.add_face(v[4], v[side], v[(side + 1) % 4]);
        g.add_face(v[5], v[(side + 1) % 4], v[side]);
    }
    known.edge_list.assign(edges(g).first, edges(g).second);
    BOOST_REQUIRE(known.edge_list.size() == 12U);

    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        std::mt19937 random(seed);
        instance p = { 6, {}, 0, 0, 0, seed };
        for (const auto e : known.edge_list)
            p.edges.push_back({ source(e, g), target(e, g),
                static_cast< long >(random() % 9) });
        randomise_query(p, random);
        // Boost's Boyer-Myrvold does not compile for a mesh.
        std::vector< long > weights(p.edges.size());
        std::transform(p.edges.begin(), p.edges.end(), weights.begin(),
            [](const plain_edge& e) { return e.weight; });
        check_every_algorithm(p, g, known,
            boost::make_iterator_property_map(
                weights.begin(), get(boost::edge_index, g)),
            get(boost::vertex_index, g));
    }
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/every_algorithm.hpp"

using namespace testing;

namespace
{

// The edge index is declared and never filled in, as users often leave it.
template < typename OutEdges, typename Vertices >
using list_of = boost::adjacency_list< OutEdges, Vertices, boost::undirectedS,
    boost::property< boost::vertex_index_t, int >,
    boost::property< boost::edge_index_t, int > >;

using list_types = std::tuple< list_of< boost::vecS, boost::listS >,
    list_of< boost::listS, boost::vecS >, list_of< boost::setS, boost::setS >,
    list_of< boost::multisetS, boost::vecS >,
    list_of< boost::hash_setS, boost::hash_setS >,
    list_of< boost::hash_multisetS, boost::listS > >;

} // namespace

BOOST_AUTO_TEST_SUITE(adjacency_lists)

BOOST_AUTO_TEST_CASE_TEMPLATE(every_container_choice_works, Graph, list_types)
{
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = random_instance(
            seed, { 8, 18, boost::allows_parallel_edges(Graph()) });
        Graph g;
        descriptors< Graph > known;
        for (int number = 0; number < static_cast< int >(p.vertex_count);
             ++number)
            known.vertex_list.push_back(add_vertex(number, g));
        add_edges(p, g, known);
        check_model(p, g, known);
    }
}

BOOST_AUTO_TEST_SUITE_END()

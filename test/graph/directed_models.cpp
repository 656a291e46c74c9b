// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/every_algorithm.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/general_diversion_solver.hpp>
#include <boost/graph/is_diversion.hpp>
#include <boost/graph/protected_edges.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/multiprecision/cpp_int.hpp>

using namespace testing;

namespace
{

/// Without parallel arcs, so that an arc's ends give its number in any model.
instance simple_digraph(unsigned seed)
{
    instance p = directed(random_instance(seed, { 8, 40, false, 3 }));
    for (std::size_t e = p.edges.size(); e-- != 0;)
        if (e % 3 != 0 && p.edges[e].u != p.edges[e].v)
            p.edges.push_back({ p.edges[e].v, p.edges[e].u, long(e % 5) });
    return p;
}

template < typename Weight = int, typename Graph >
void check_digraph(const instance& p, const Graph& g)
{
    using edge = typename boost::graph_traits< Graph >::edge_descriptor;
    const auto index = get(boost::vertex_index, g);
    descriptors< Graph > known
        = { { vertices(g).first, vertices(g).second }, {} };
    for (const plain_edge& arc : p.edges)
        for (const edge& e :
            boost::make_iterator_range(out_edges(known.vertex_list[arc.u], g)))
            if (get(index, target(e, g)) == arc.v)
                known.edge_list.push_back(e);
    const auto weight_of
        = [&](const edge& e) { return p.edges[known.number_of(g, e)].weight; };
    const auto weight = boost::make_protected_weight_map(
        boost::make_function_property_map< edge >([&](const edge& e)
            { return Weight(weight_of(e) == blocked ? 1 : weight_of(e)); }),
        boost::make_function_property_map< edge >(
            [&](const edge& e) { return weight_of(e) == blocked; }));

    const auto s = known.vertex_list[p.s];
    const auto t = known.vertex_list[p.t];
    std::vector< edge > cut;
    const auto cost = boost::directed_network_diversion(
        g, s, t, known.edge_list[p.b], std::back_inserter(cut), weight)
                          .cost;
    check_diversion(p, cost, known.numbers_of(g, cut), exhaustive_diversion(p));
    BOOST_REQUIRE_MESSAGE(boost::is_diversion(g, s, t, known.edge_list[p.b],
                              cut.begin(), cut.end())
            == cost.has_value(),
        p);

    // With its cut closed beforehand, a query needs nothing more.
    auto solver = boost::make_general_diversion_solver(g, weight);
    const edge b = known.edge_list[p.b];
    BOOST_REQUIRE_MESSAGE(
        (solver.solve({ { s }, { t }, { b }, cut }).cost == Weight(0))
            == cost.has_value(),
        p);
    solver.keep_route_off(b);
    BOOST_REQUIRE_MESSAGE(!solver.solve(s, t, b).cost, p);
}

template < typename Graph >
void add_arcs(const instance& p, Graph& g, bool reversed = false)
{
    for (const plain_edge& e : p.edges)
        add_edge(vertex(reversed ? e.v : e.u, g),
            vertex(reversed ? e.u : e.v, g), g);
}

using bidirectional
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::bidirectionalS >;
using mutable_digraphs = std::tuple< boost::adjacency_list< boost::setS >,
    bidirectional, boost::adjacency_matrix<>, boost::directed_graph<> >;
using other_weights
    = std::tuple< float, std::uint64_t, boost::multiprecision::cpp_rational >;

} // namespace

BOOST_AUTO_TEST_SUITE(directed_models)

BOOST_AUTO_TEST_CASE_TEMPLATE(
    every_mutable_digraph_works, Graph, mutable_digraphs)
{
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = simple_digraph(seed);
        Graph g(p.vertex_count);
        add_arcs(p, g);
        check_digraph(p, g);
    }
}

BOOST_AUTO_TEST_CASE(compressed_reversed_and_filtered_digraphs_work)
{
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = simple_digraph(seed);
        std::vector< std::pair< std::size_t, std::size_t > > arcs;
        for (const plain_edge& e : p.edges)
            arcs.emplace_back(e.u, e.v);
        check_digraph(p,
            boost::compressed_sparse_row_graph<>(
                boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                p.vertex_count));

        bidirectional backwards(p.vertex_count);
        add_arcs(p, backwards, true);
        check_digraph(p, boost::make_reverse_graph(backwards));

        bidirectional larger(p.vertex_count);
        add_arcs(p, larger);
        add_edge(p.s, p.vertex_count, larger);
        add_edge(p.vertex_count, p.t, larger);
        const std::function< bool(std::size_t) > is_shown
            = [&](std::size_t v) { return v != p.vertex_count; };
        check_digraph(
            p, boost::make_filtered_graph(larger, boost::keep_all(), is_shown));
    }
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    every_kind_of_weight_works_with_protected_arcs, Weight, other_weights)
{
    for (unsigned seed = 0; seed < rounds(model_rounds); ++seed)
    {
        const instance p = simple_digraph(seed);
        bidirectional g(p.vertex_count);
        add_arcs(p, g);
        check_digraph< Weight >(p, g);
    }
}

BOOST_AUTO_TEST_SUITE_END()

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_EVERY_ALGORITHM_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_EVERY_ALGORITHM_HPP

#include "support/model.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>
#include <boost/graph/planar_dual.hpp>
#include <boost/graph/shortest_detour_path.hpp>
#include <boost/graph/shortest_odd_path.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace testing
{

/// Checks each algorithm on one graph model against exhaustive search.
template < typename Graph, typename WeightMap, typename IndexMap >
void check_every_algorithm(const instance& p, const Graph& g,
    const descriptors< Graph >& known, WeightMap weight, IndexMap index)
{
    using edge = typename descriptors< Graph >::edge;
    const auto s = known.vertex_list[p.s];
    const auto t = known.vertex_list[p.t];
    const edge b = known.edge_list[p.b];
    std::vector< edge > written;
    const auto out = std::back_inserter(written);
    const auto take
        = [&] { return known.numbers_of(g, std::exchange(written, {})); };

    auto cost = boost::shortest_odd_path(g, s, t, out, weight, index);
    check_path(with_marks(p, true), true, cost, take(),
        exhaustive_path(with_marks(p, true), true));
    cost = boost::shortest_detour_path(g, s, t, b, out, weight, index);
    check_path(with_marks(p, false), true, cost, take(),
        exhaustive_path(with_marks(p, false), true));
    const maybe_cost expected = exhaustive_diversion(p);
    // The engine is compiled for the other built-in weights, and a number class
    // stands for those that build their own.
    if constexpr (!std::is_same_v< typename decltype(cost)::value_type,
                      long double >)
    {
        cost
            = boost::nonplanar_network_diversion(g, s, t, b, out, weight, index)
                  .cost;
        check_diversion(p, cost, take(), expected);
    }

    boost::vector_property_map< std::vector< edge >, IndexMap > embedding(
        index);
    if (!boost::left_right_planarity_test(g, embedding, index))
        return;
    cost = boost::network_diversion(g, embedding, s, t, b, out, weight, index);
    check_diversion(p, cost, take(), expected);

    boost::adjacency_list<> dual;
    boost::planar_dual(g, embedding, dual, index);
    BOOST_REQUIRE_MESSAGE(num_edges(dual) == p.edges.size(), p);
    boost::diverse_cuts_options< typename decltype(cost)::value_type > two;
    two.top = 2;
    for (const auto& cut :
        boost::diverse_cuts(g, embedding, s, t, weight, index, two))
    {
        const edge_set numbers = known.numbers_of(g, cut.edges);
        BOOST_REQUIRE_MESSAGE(is_minimal_cut(p, numbers)
                && same_cost(
                    boost::make_optional(cut.cost), cost_of(p, numbers)),
            p);
    }
}

/// The same with weights from a function, and also under Boyer-Myrvold.
template < typename Graph >
void check_model(
    const instance& p, const Graph& g, const descriptors< Graph >& known)
{
    using edge = typename descriptors< Graph >::edge;
    namespace params = boost::boyer_myrvold_params;
    const auto weight = boost::make_function_property_map< edge >(
        [&](const edge& e)
        { return as_weight< int >(p.edges[known.number_of(g, e)].weight); });
    const auto index = get(boost::vertex_index, g);
    check_every_algorithm(p, g, known, weight, index);

    std::vector< std::vector< edge > > lists(num_vertices(g));
    const auto embedding
        = boost::make_iterator_property_map(lists.begin(), index);
    if (!boost::boyer_myrvold_planarity_test(
            params::graph = g, params::embedding = embedding))
        return;
    std::vector< edge > cut;
    const auto cost = boost::network_diversion(g, embedding,
        known.vertex_list[p.s], known.vertex_list[p.t], known.edge_list[p.b],
        std::back_inserter(cut), weight);
    check_diversion(p, cost, known.numbers_of(g, cut), exhaustive_diversion(p));
}

template < typename Graph >
void add_edges(const instance& p, Graph& g, descriptors< Graph >& known)
{
    for (const plain_edge& e : p.edges)
        known.edge_list.push_back(
            add_edge(known.vertex_list[e.u], known.vertex_list[e.v], g).first);
}

constexpr unsigned model_rounds = 400;

} // namespace testing

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/diversion.hpp>

#include <map>
#include <optional>

namespace accounts
{

/// It has only the operators that the manual asks for.
struct price
{
    long euros = 0;
    long closures = 0;

    friend price operator+(price a, price b)
    {
        return { a.euros + b.euros, a.closures + b.closures };
    }
    friend price operator-(price a, price b)
    {
        return { a.euros - b.euros, a.closures - b.closures };
    }
    friend bool operator<(price a, price b)
    {
        return a.euros != b.euros ? a.euros < b.euros : a.closures < b.closures;
    }
    friend bool operator<=(price a, price b) { return !(b < a); }
    friend bool operator==(price a, price b) { return a <= b && b <= a; }
};

// Each would capture an unqualified call of the library's function of that
// name.
void is_negative(price) = delete;
void is_nan(price) = delete;
void is_infinite(price) = delete;
void as_stored(price) = delete;
void checked_sum(price, price) = delete;
void checked_difference(price, price) = delete;
void prefetch(const price*) = delete;
template < typename Cost >
void rank_of(const Cost&) = delete;
template < typename Costs, typename Edges >
void total_cost(const Costs&, Edges&&) = delete;
template < typename Cost >
void bound_without(const Cost&, const Cost&) = delete;

} // namespace accounts

using namespace testing;

BOOST_AUTO_TEST_SUITE(own_weights)

BOOST_AUTO_TEST_CASE(
    a_class_with_no_constructor_from_a_number_is_a_weight_and_options_follow_it)
{
    using accounts::price;
    using graph = weighted_list< price >;

    // Both ways round cost 2 euros to shut at either end, and the second part
    // breaks the tie.
    graph g;
    const auto b = add_edge(0, 1, price { 9, 9 }, g).first;
    add_edge(0, 2, price { 2, 2 }, g);
    add_edge(2, 1, price { 2, 1 }, g);
    add_edge(0, 3, price { 2, 1 }, g);
    add_edge(3, 1, price { 2, 3 }, g);
    const auto weight = get(boost::edge_weight, g);
    const price least = { 4, 2 };
    boost::flat_planar_embedding< graph > embedding;
    BOOST_REQUIRE(boost::left_right_planarity_test(g, embedding));
    std::vector< graph::edge_descriptor > cut;
    const auto out = std::back_inserter(cut);

    BOOST_TEST((boost::make_network_diversion_solver(g, embedding)
                    .solve(0, 1, b, out, least)
        == least));
    BOOST_TEST((boost::shortest_even_path(g, 0, 1, out) == price { 4, 3 }));

    boost::diversion_options< price > limited;
    limited.budget = price { 4, 1 };
    BOOST_TEST(
        !boost::nonplanar_network_diversion(g, 0, 1, b, out, weight, limited)
             .cost);
    BOOST_TEST(
        (boost::nonplanar_network_diversion(g, 0, 1, b, out, weight, {}).cost
            == least));
    BOOST_TEST((boost::make_general_diversion_solver(g)
                    .explain({ { 0 }, { 1 }, { b } }, limited)
                    .reason
        == boost::diversion_reason::budget));

    boost::diverse_cuts_options< price > one;
    one.top = 1;
    std::map< graph::edge_descriptor, std::optional< price > > costs;
    BOOST_TEST(
        boost::diverse_cuts(g, embedding, 0, 1, weight, one).size() == 1U);
    BOOST_TEST(boost::diverse_cuts(g, embedding, 0, 1, weight, one,
                   boost::make_assoc_property_map(costs))
                   .size()
        == 1U);
    boost::diversion_costs(
        g, embedding, 0, 1, boost::make_assoc_property_map(costs), weight, one);
    BOOST_TEST((costs[b] == least && !costs[edge(3, 1, g).first]));
    BOOST_TEST((boost::general_diverse_cuts(
                    g, 0, 1, weight, boost::general_cuts_options< price >())
                    .cuts.at(0)
                    .cost
        == least + price { 9, 9 }));
}

BOOST_AUTO_TEST_SUITE_END()

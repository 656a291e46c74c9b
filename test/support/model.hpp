// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_MODEL_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_MODEL_HPP

#include "support/instance.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/diversion_types.hpp>
#include <boost/optional/optional_io.hpp>
#include <boost/test/unit_test.hpp>

namespace testing
{

template < typename Weight, typename Direction = boost::undirectedS >
using weighted_list
    = boost::adjacency_list< boost::vecS, boost::vecS, Direction,
        boost::no_property, boost::property< boost::edge_weight_t, Weight > >;

template < typename Weight >
Weight as_weight(long weight)
{
    using limits = std::numeric_limits< Weight >;
    if (weight != blocked)
        return static_cast< Weight >(weight);
    return limits::has_infinity ? Weight(limits::infinity())
                                : Weight(limits::max());
}

/// An instance's vertices and edges as descriptors of some graph.
template < typename Graph >
struct descriptors
{
    using vertex = typename boost::graph_traits< Graph >::vertex_descriptor;
    using edge = typename boost::graph_traits< Graph >::edge_descriptor;

    std::vector< vertex > vertex_list;
    std::vector< edge > edge_list;

    std::size_t number_of(const Graph& g, const edge& e) const
    {
        const auto found = std::find_if(edge_list.begin(), edge_list.end(),
            [&](const edge& other)
            {
                return other == e
                    && (source(other, g) == source(e, g)
                            ? target(other, g) == target(e, g)
                            : boost::is_undirected(g)
                                && source(other, g) == target(e, g)
                                && target(other, g) == source(e, g));
            });
        if (found == edge_list.end())
            throw std::runtime_error(
                "the result holds an edge that the graph does not have");
        return static_cast< std::size_t >(found - edge_list.begin());
    }

    edge_set numbers_of(const Graph& g, const std::vector< edge >& found) const
    {
        edge_set numbers(found.size());
        std::transform(found.begin(), found.end(), numbers.begin(),
            [&](const edge& e) { return number_of(g, e); });
        return numbers;
    }
};

/// An instance as the usual adjacency_list, with its Boyer-Myrvold embedding.
template < typename Weight = long, typename Direction = boost::undirectedS >
struct model : descriptors< weighted_list< Weight, Direction > >
{
    using graph = weighted_list< Weight, Direction >;
    using edge = typename graph::edge_descriptor;

    explicit model(const instance& given)
        : problem(given)
        , g(given.vertex_count)
        , embedding(given.vertex_count)
    {
        for (const plain_edge& e : problem.edges)
            this->edge_list.push_back(
                add_edge(e.u, e.v, as_weight< Weight >(e.weight), g).first);
    }

    bool embed()
    {
        namespace params = boost::boyer_myrvold_params;
        return boost::boyer_myrvold_planarity_test(
            params::graph = g, params::embedding = embedding.data());
    }

    edge b() const { return this->edge_list[problem.b]; }
    auto weights() const { return get(boost::edge_weight, g); }
    auto indices() const { return get(boost::vertex_index, g); }

    /// Where an algorithm writes, cleared first.
    auto out()
    {
        written.clear();
        return std::back_inserter(written);
    }

    edge_set result() const { return this->numbers_of(g, written); }

    instance problem;
    graph g;
    std::vector< std::vector< edge > > embedding;
    std::vector< edge > written;
};

template < typename Weight >
bool same_cost(
    const boost::optional< Weight >& found, const maybe_cost& expected)
{
    return found ? expected && *found == static_cast< Weight >(*expected)
                 : !expected;
}

template < typename Weight >
void check_diversion(const instance& problem,
    const boost::optional< Weight >& cost, const edge_set& cut,
    const maybe_cost& expected)
{
    BOOST_REQUIRE_MESSAGE(same_cost(cost, expected),
        "expected " << expected.value_or(-1) << " for " << problem);
    BOOST_REQUIRE_MESSAGE(cost
            ? is_diversion(problem, cut) && cost_of(problem, cut) == expected
            : cut.empty(),
        "a wrong cut for " << problem);
}

template < typename Weight >
void check_path(const instance& problem, bool odd,
    const boost::optional< Weight >& cost, const edge_set& path,
    const maybe_cost& expected)
{
    BOOST_REQUIRE_MESSAGE(same_cost(cost, expected),
        "expected " << expected.value_or(-1) << " for " << problem);
    BOOST_REQUIRE_MESSAGE(cost ? is_simple_path(problem, path, odd)
                && cost_of(problem, path) == expected
                               : path.empty(),
        "a wrong path for " << problem);
}

/// Whether a search that may have stopped early claims no more than is true.
inline bool is_truthful(const boost::diversion_result< long >& found,
    const instance& problem, const edge_set& cut, const maybe_cost& optimum,
    long budget)
{
    using boost::diversion_status;
    if (found.status == diversion_status::infeasible)
        return !found.cost && cut.empty() && (!optimum || *optimum > budget);
    // Only with directions can it stay open whether there is any diversion.
    if (optimum ? *found.lower_bound > *optimum : !problem.is_directed)
        return false;
    if (found.status == diversion_status::unknown)
        return !found.cost && cut.empty() && *found.lower_bound <= budget;
    return is_diversion(problem, cut) && *found.cost == cost_of(problem, cut)
        && *found.cost <= budget
        && (found.status == diversion_status::optimal)
        == (*found.cost == *found.lower_bound);
}

inline auto mentions(const char* text)
{
    return [text](const std::exception& error)
    { return std::string(error.what()).find(text) != std::string::npos; };
}

} // namespace testing

#endif

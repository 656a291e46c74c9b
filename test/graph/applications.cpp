// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/likeliest_diversion.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>
#include <boost/graph/shortest_detour_path.hpp>
#include <boost/graph/shortest_odd_path.hpp>
#include <boost/graph/simple_path_solver.hpp>
#include <boost/rational.hpp>

#include <chrono>
#include <set>

// The library as applications use it, on the kite: edges 0-1, 1-3, 0-2, 2-3 and
// b = 1-2, from 0 to 3.

using namespace testing;
using std::chrono::seconds;
using fraction = boost::rational< int >;

namespace
{

template < typename Weight >
struct kite
{
    using graph = weighted_list< Weight >;

    explicit kite(const std::vector< Weight >& weights)
    {
        const std::array< std::pair< int, int >, 5 > ends
            = { { { 0, 1 }, { 1, 3 }, { 0, 2 }, { 2, 3 }, { 1, 2 } } };
        for (std::size_t edge = 0; edge < weights.size(); ++edge)
            b = add_edge(
                ends.at(edge).first, ends.at(edge).second, weights[edge], g)
                    .first;
        boost::left_right_planarity_test(g, embedding);
    }

    auto out() { return std::back_inserter(written); }
    auto planar()
    {
        return boost::network_diversion(g, embedding, 0, 3, b, out());
    }
    auto general()
    {
        return boost::nonplanar_network_diversion(g, 0, 3, b, out()).cost;
    }
    auto odd() { return boost::shortest_odd_path(g, 0, 3, out()); }
    auto even() { return boost::shortest_even_path(g, 0, 3, out()); }

    graph g;
    typename graph::edge_descriptor b;
    std::vector< std::vector< typename graph::edge_descriptor > > embedding {
        4
    };
    std::vector< typename graph::edge_descriptor > written;
};

/// A class that wraps round, and says nothing of its limit.
struct byte_count
{
    explicit byte_count(int given = 0)
        : value(static_cast< unsigned char >(given))
    {
    }
    friend byte_count operator+(byte_count a, byte_count b)
    {
        return byte_count(a.value + b.value);
    }
    friend byte_count operator-(byte_count a, byte_count b)
    {
        return byte_count(a.value - b.value);
    }
    friend bool operator<(byte_count a, byte_count b)
    {
        return a.value < b.value;
    }
    friend bool operator<=(byte_count a, byte_count b)
    {
        return a.value <= b.value;
    }
    friend bool operator==(byte_count a, byte_count b)
    {
        return a.value == b.value;
    }

    unsigned char value;
};

struct all_but_edge_between_0_and_2
{
    const weighted_list< int >* g = nullptr;
    template < typename Edge >
    bool operator()(const Edge& e) const
    {
        return source(e, *g) + target(e, *g) != 2;
    }
};

} // namespace

BOOST_AUTO_TEST_SUITE(applications)

BOOST_AUTO_TEST_CASE(fractions_are_right_or_throw)
{
    BOOST_TEST(
        (kite< fraction >({ 1, 1, 1100000000, 1 }).even() == fraction(2)));
    BOOST_TEST((kite< fraction >({ { 1, 2 }, { 1, 3 }, { 1, 5 }, { 1, 7 }, 1 })
                    .general()
        == fraction(8, 15)));
    BOOST_CHECK_THROW(
        kite< fraction >({ { 1, 99991 }, { 1, 99989 }, 1, 1 }).even(),
        std::overflow_error);
    BOOST_CHECK_THROW(
        kite< fraction >({ 2000000000, 2000000000, 2000000000, 2000000000 })
            .even(),
        std::overflow_error);
}

BOOST_AUTO_TEST_CASE(class_that_wraps_round_is_right_or_throws)
{
    const auto even = [](int heavy)
    {
        return kite< byte_count >(
            { byte_count(1), byte_count(1), byte_count(heavy), byte_count(1) })
            .even();
    };
    BOOST_TEST(even(100)->value == 2);
    BOOST_CHECK_THROW(even(128), std::overflow_error);
}

BOOST_AUTO_TEST_CASE(durations_work_as_their_counts_do)
{
    kite< seconds > whole(
        { seconds(2), seconds::max(), seconds(5), seconds(8), seconds(1) });
    BOOST_TEST((whole.general() == seconds(10) && whole.planar() == seconds(10)
        && whole.odd() == seconds(11) && whole.even() == seconds(13)));
    BOOST_TEST((boost::diverse_cuts(whole.g, whole.embedding, 0, 3).back().cost
        == seconds(11)));

    using real = std::chrono::duration< double >;
    BOOST_TEST(!kite< real >(
        { real(HUGE_VAL), real(HUGE_VAL), real(1), real(1), real(1) })
                    .planar());
    BOOST_CHECK_THROW(
        kite< real >({ real(NAN), real(1), real(1), real(1), real(1) }).odd(),
        boost::invalid_edge_weight);
}

BOOST_AUTO_TEST_CASE(bools_weigh_zero_and_one)
{
    BOOST_TEST((kite< bool >({ true, true, true, true, true }).planar() == 2));
    BOOST_TEST(
        (kite< bool >({ true, true, true, false, true }).general() == 1));
}

BOOST_AUTO_TEST_CASE(weight_of_b_plays_no_part)
{
    for (const double own : { double(NAN), -1.0 })
    {
        kite< double > k({ 0.25, 0.5, 0.5, 0.25, own });
        BOOST_TEST((k.planar() == 0.5 && k.general() == 0.5));
        BOOST_TEST(boost::likeliest_diversion(k.g, k.embedding, 0, 3, k.b,
                       k.out(), get(boost::edge_weight, k.g))
                       ->probability
                == 0.25,
            boost::test_tools::tolerance(1e-12));
    }
}

BOOST_AUTO_TEST_CASE(cost_that_would_look_like_none_throws)
{
    kite< unsigned char > k({ 200, 200, 55, 55, 1 });
    std::map< decltype(k.b), unsigned char > plain;
    std::map< decltype(k.b), boost::optional< unsigned char > > optional;
    BOOST_CHECK_THROW(boost::diversion_costs(k.g, k.embedding, 0, 3,
                          boost::make_assoc_property_map(plain)),
        std::overflow_error);
    boost::diversion_costs(
        k.g, k.embedding, 0, 3, boost::make_assoc_property_map(optional));
    BOOST_TEST(optional[k.b].value() == 255);
}

BOOST_AUTO_TEST_CASE(solvers_keep_a_temporary_graph_alive)
{
    kite< int > k({ 3, 4, 5, 7, 1 });
    using view = boost::filtered_graph< weighted_list< int >,
        all_but_edge_between_0_and_2 >;
    auto temporary
        = std::make_unique< view >(k.g, all_but_edge_between_0_and_2 { &k.g });
    boost::left_right_planarity_test(*temporary, k.embedding);
    auto diversions
        = boost::make_network_diversion_solver(view(*temporary), k.embedding);
    const auto paths = boost::make_simple_path_solver(view(*temporary));
    temporary.reset();
    decltype(paths)::workspace memory;
    BOOST_TEST((diversions.solve(0, 3, k.b, k.out()) == 4
        && paths.odd_path(memory, 0, 3, k.out()) == 11));

    const auto of_container
        = boost::make_simple_path_solver(kite< int >({ 3, 4, 5, 7, 1 }).g);
    decltype(of_container)::workspace more_memory;
    BOOST_TEST((of_container.odd_path(more_memory, 0, 3, k.out()) == 10));

    kite< int > whole({ 3, 4, 5, 7, 1 });
    BOOST_TEST((boost::make_network_diversion_solver(
                    static_cast< const weighted_list< int >&& >(whole.g),
                    whole.embedding)
                    .solve(0, 3, whole.b, whole.out())
        == 9));
}

using movable_graphs = std::tuple< weighted_list< int >,
    boost::adjacency_list< boost::setS, boost::listS, boost::undirectedS,
        boost::property< boost::vertex_index_t, std::size_t >,
        boost::property< boost::edge_weight_t, int > > >;

BOOST_AUTO_TEST_CASE_TEMPLATE(
    solvers_of_a_moved_graph_answer_in_the_callers_descriptors, Graph,
    movable_graphs)
{
    using edge = typename Graph::edge_descriptor;
    auto g = std::make_unique< Graph >(4);
    const std::vector< typename Graph::vertex_descriptor > v(
        vertices(*g).first, vertices(*g).second);
    if constexpr (std::is_pointer_v< typename Graph::vertex_descriptor >)
        for (std::size_t number = 0; number < v.size(); ++number)
            put(boost::vertex_index, *g, v[number], number);
    std::vector< edge > e;
    for (const plain_edge& next : std::vector< plain_edge > {
             { 0, 1, 3 }, { 0, 2, 4 }, { 1, 3, 5 }, { 3, 2, 7 }, { 2, 1, 1 } })
        e.push_back(add_edge(v[next.u], v[next.v], int(next.weight), *g).first);
    std::vector< std::vector< edge > > rings(v.size());
    const auto embedding = boost::make_iterator_property_map(
        rings.begin(), get(boost::vertex_index, *g));
    BOOST_REQUIRE(boost::left_right_planarity_test(*g, embedding));

    auto diversions
        = boost::make_network_diversion_solver(std::move(*g), embedding);
    const auto paths = boost::make_simple_path_solver(std::move(*g));
    typename decltype(paths)::workspace memory;
    for (int round = 0; round < 2; ++round, g.reset())
    {
        std::set< edge > cut;
        BOOST_TEST(
            (diversions.solve(v[0], v[3], e[4], std::inserter(cut, cut.end()))
                    == 9
                && cut == std::set< edge > { e[1], e[2] }));
        std::vector< edge > path;
        BOOST_TEST_REQUIRE((paths.detour_path(memory, v[0], v[3], e[4],
                                std::back_inserter(path))
                == 10
            && path == std::vector< edge > { e[1], e[4], e[2] }));
        path.clear();
        BOOST_TEST_REQUIRE(
            (paths.odd_path(memory, v[3], v[0], std::back_inserter(path))
                == 10));
        BOOST_TEST((source(path.front(), Graph()) == v[3]
            && target(path.back(), Graph()) == v[0]));
    }
}

BOOST_AUTO_TEST_CASE(planarity_alone_takes_an_index_map)
{
    boost::adjacency_list< boost::listS, boost::listS, boost::undirectedS > g;
    std::map< void*, std::size_t > indices;
    for (std::size_t count = 0; count < 5; ++count)
    {
        void* const added = add_vertex(g);
        for (const auto& earlier : indices)
            add_edge(earlier.first, added, g);
        indices[added] = count;
        BOOST_TEST(
            boost::left_right_planarity_test(g, boost::dummy_property_map(),
                boost::make_assoc_property_map(indices))
            == (count < 4));
    }
}

BOOST_AUTO_TEST_CASE(one_path_solver_answers_query_after_query)
{
    for (unsigned seed = 0; seed < rounds(300); ++seed)
    {
        model<> m(random_instance(seed));
        const auto solver = boost::make_simple_path_solver(m.g);
        decltype(solver)::workspace memory;
        std::mt19937 random(seed);
        for (instance& p = m.problem; p.seed++ < seed + 5;
             randomise_query(p, random))
        {
            const std::size_t via = random() % p.vertex_count;
            instance unmarked = p;
            for (plain_edge& e : unmarked.edges)
                e.marked = false;
            BOOST_REQUIRE_MESSAGE(
                same_cost(solver.via_path(memory, p.s, p.t, via, m.out()),
                    exhaustive_path(unmarked, false, via)),
                p);
            BOOST_REQUIRE_MESSAGE(
                same_cost(solver.odd_path(memory, p.s, p.t, m.out()),
                    exhaustive_path(with_marks(p, true), true)),
                p);
            BOOST_REQUIRE_MESSAGE(
                same_cost(solver.even_path(memory, p.s, p.t, m.out()),
                    exhaustive_path(with_marks(p, true), false)),
                p);
            BOOST_REQUIRE_MESSAGE(
                same_cost(solver.detour_path(memory, p.s, p.t, m.b(), m.out()),
                    exhaustive_path(with_marks(p, false), true)),
                p);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()

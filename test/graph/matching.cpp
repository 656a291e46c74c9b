// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/environment.hpp"
#include "support/model.hpp"

#include <boost/graph/network_diversion.hpp>
#include <boost/graph/planar_dual.hpp>
#include <boost/graph/shortest_odd_path.hpp>

#include <map>
#include <sstream>

// Tiny graphs hide blossom errors, so these have hundreds of vertices and are
// checked by another method: a minimum-weight perfect matching, found by CBC.

using namespace testing;

BOOST_AUTO_TEST_SUITE(matching, *slow() * needs_program("cbc"))

namespace
{

/// A path enters each inner vertex by one copy and leaves by the other, and the
/// copy that it leaves by is its parity so far.
maybe_cost odd_path_by_matching(const instance& p)
{
    std::map< std::pair< std::size_t, int >, std::string > rows;
    std::ostringstream objective;
    std::ostringstream names;
    int count = 0;
    const auto add
        = [&](std::size_t u, int u_copy, std::size_t v, int v_copy, long weight)
    {
        const auto is_absent = [&](std::size_t end, int copy)
        { return copy == 1 && (end == p.s || end == p.t); };
        if (is_absent(u, u_copy) || is_absent(v, v_copy))
            return;
        const std::string name = " x" + std::to_string(count++) + '\n';
        objective << " + " << weight << name;
        names << name;
        rows[{ u, u_copy }] += " +" + name;
        rows[{ v, v_copy }] += " +" + name;
    };
    for (std::size_t v = 0; v < p.vertex_count; ++v)
        add(v, 0, v, 1, 0);
    for (const plain_edge& e : p.edges)
        for (int copy = 0; copy < 2 && e.u != e.v; ++copy)
            add(e.u, copy, e.v, e.marked ? copy : 1 - copy, e.weight);
    if (rows.size() != 2 * p.vertex_count - 2)
        return std::nullopt;

    std::string program = "Minimize\n cost:" + objective.str() + "Subject To\n";
    for (const auto& row : rows)
        program += row.second + " = 1\n";
    const scratch_folder folder;
    const std::optional< double > cost = solve_with_cbc(folder.write(
        "matching.lp", program + "Binaries\n" + names.str() + "End\n"));
    return cost ? maybe_cost(std::lround(*cost)) : std::nullopt;
}

/// The edges of some s-t path that avoids b.
std::optional< edge_set > reference_path(const instance& p)
{
    std::map< std::size_t, edge_set > paths = { { p.s, {} } };
    for (std::size_t known = 0; known != paths.size();)
    {
        known = paths.size();
        for (std::size_t e = 0; e < p.edges.size(); ++e)
            for (const auto& [from, to] :
                { std::pair(p.edges[e].u, p.edges[e].v),
                    std::pair(p.edges[e].v, p.edges[e].u) })
                if (e != p.b && paths.count(from) != 0 && paths.count(to) == 0)
                    (paths[to] = paths[from]).push_back(e);
    }
    return paths.count(p.t) != 0 ? std::optional(paths[p.t]) : std::nullopt;
}

} // namespace

BOOST_AUTO_TEST_CASE(odd_paths_match_perfect_matchings)
{
    for (unsigned seed = 1; seed <= 30; ++seed)
    {
        model< int > m(with_marks(seed % 3 == 0
                ? random_instance(4 * seed, { 300, 600, true, 200 })
                : random_planar_instance(seed, 300),
            true));
        if (m.problem.s == m.problem.t)
            continue;
        const auto cost
            = boost::shortest_odd_path(m.g, m.problem.s, m.problem.t, m.out());
        check_path(
            m.problem, true, cost, m.result(), odd_path_by_matching(m.problem));
    }
}

BOOST_AUTO_TEST_CASE(diversions_match_perfect_matchings_in_the_dual)
{
    int compared = 0;
    for (unsigned seed = 1; seed <= 30; ++seed)
    {
        model< int > m(random_planar_instance(seed, 200));
        const instance& p = m.problem;
        BOOST_REQUIRE(m.embed());
        weighted_list< int > dual;
        std::map< model< int >::edge, model< int >::edge > crossing;
        boost::planar_dual(m.g, m.embedding, dual,
            boost::make_assoc_property_map(crossing),
            boost::dummy_property_map());
        instance across = { num_vertices(dual), {},
            source(crossing[m.b()], dual), target(crossing[m.b()], dual) };
        const std::optional< edge_set > path = reference_path(p);
        if (!path || across.s == across.t)
            continue;
        for (std::size_t e = 0; e < p.edges.size(); ++e)
            if (e != p.b)
                across.edges.push_back({ source(crossing[m.edge_list[e]], dual),
                    target(crossing[m.edge_list[e]], dual), p.edges[e].weight,
                    std::count(path->begin(), path->end(), e) != 0 });
        const auto cost = boost::network_diversion(
            m.g, m.embedding, p.s, p.t, m.b(), m.out());
        check_diversion(p, cost, m.result(), odd_path_by_matching(across));
        ++compared;
    }
    BOOST_TEST(compared > 25);
}

BOOST_AUTO_TEST_SUITE_END()

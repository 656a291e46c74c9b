// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/instance.hpp"

#include "../../libs/network/plane_families.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <set>

namespace testing
{

namespace
{

bool has_blocked_edge(const instance& problem, const edge_set& edges)
{
    return std::any_of(edges.begin(), edges.end(),
        [&](std::size_t e) { return problem.edges[e].weight == blocked; });
}

edge_set with(edge_set edges, std::size_t more)
{
    edges.push_back(more);
    return edges;
}

} // namespace

std::ostream& operator<<(std::ostream& out, const instance& problem)
{
    out << "seed " << problem.seed << ", " << problem.vertex_count
        << " vertices, s " << problem.s << ", t " << problem.t << ", b "
        << problem.b << ", edges";
    for (const plain_edge& e : problem.edges)
        out << ' ' << e.u << (problem.is_directed ? '>' : '-') << e.v << ':'
            << e.weight << (e.marked ? "*" : "");
    return out;
}

instance with_overpasses(unsigned seed, std::size_t vertex_count)
{
    instance p = random_planar_instance(4 * seed + 2, vertex_count);
    std::mt19937 random(seed);
    const std::vector< plain_edge > roads = p.edges;
    for (std::size_t added = 0; added < 2 + vertex_count / 20; ++added)
    {
        const std::size_t from = roads[random() % roads.size()].u;
        std::size_t to = from;
        for (int steps = 0; steps < 3;)
            if (const plain_edge& e = roads[random() % roads.size()];
                e.u == to || e.v == to)
            {
                to = e.u + e.v - to;
                ++steps;
            }
        p.edges.push_back({ from, to, static_cast< long >(random() % 1000) });
    }
    return p;
}

instance symmetric(const instance& roads)
{
    instance p = directed(roads);
    p.edges.clear();
    for (const plain_edge& e : roads.edges)
    {
        p.edges.push_back(e);
        p.edges.push_back({ e.v, e.u, e.weight });
    }
    p.b = 2 * roads.b;
    return p;
}

void randomise_query(instance& problem, std::mt19937& random)
{
    problem.s = random() % problem.vertex_count;
    problem.t = random() % problem.vertex_count;
    problem.b = random() % problem.edges.size();
}

instance random_instance(unsigned seed, const instance_shape& shape)
{
    std::mt19937 random(seed);
    instance problem;
    problem.seed = seed;
    problem.vertex_count = shape.fewest_vertices
        + random() % (shape.most_vertices - shape.fewest_vertices + 1);
    const std::size_t weight_range = seed % 3 == 0 ? 2 : 3 + seed % 20;
    std::set< std::pair< std::size_t, std::size_t > > taken;
    for (std::size_t tries = 1
             + std::max(
                 random() % shape.most_edges, random() % shape.most_edges);
         tries != 0; --tries)
    {
        const std::size_t u = random() % problem.vertex_count;
        const std::size_t v = random() % problem.vertex_count;
        const long weight = seed % 4 == 1 && random() % 8 == 0
            ? blocked
            : static_cast< long >(random() % weight_range);
        if (taken.insert(std::minmax(u, v)).second || shape.allows_parallel)
            problem.edges.push_back({ u, v, weight, random() % 3 == 0 });
    }
    randomise_query(problem, random);
    return problem;
}

instance random_planar_instance(unsigned seed, std::size_t vertex_count)
{
    std::mt19937 random(seed);
    instance problem;
    problem.seed = seed;
    problem.vertex_count = vertex_count;
    diversion::generate_delaunay(
        vertex_count, seed,
        [&](double x, double y) { problem.positions.emplace_back(x, y); },
        [&](std::size_t u, std::size_t v, double)
        {
            for (int copies
                 = random() % 10 < seed % 4 ? 0 : 1 + int(random() % 30 == 0);
                 copies != 0; --copies)
                problem.edges.push_back({ u, v,
                    static_cast< long >(random() % (seed % 2 == 0 ? 1000 : 6)),
                    random() % 4 == 0 });
        });
    randomise_query(problem, random);
    return problem;
}

instance grid_instance(std::size_t side, unsigned seed)
{
    instance problem = { side * side, {} };
    diversion::generate_grid(
        static_cast< std::uint32_t >(side), seed,
        [&](double x, double y) { problem.positions.emplace_back(x, y); },
        [&](std::size_t u, std::size_t v, double weight) {
            problem.edges.push_back({ u, v, std::lround(weight) });
        });
    return problem;
}

instance with_marks(instance problem, bool on_every_edge)
{
    for (std::size_t e = 0; e < problem.edges.size(); ++e)
        problem.edges[e].marked = on_every_edge || e == problem.b;
    return problem;
}

maybe_cost exhaustive_path(
    const instance& problem, bool odd, std::optional< std::size_t > via)
{
    maybe_cost best;
    std::vector< bool > visited(problem.vertex_count);
    const std::function< void(std::size_t, long, bool) > extend
        = [&](std::size_t at, long cost, bool is_odd)
    {
        visited[at] = true;
        if (at == problem.t && (via ? bool(visited[*via]) : is_odd == odd))
            best = std::min(best.value_or(cost), cost);
        for (const plain_edge& e : problem.edges)
            if (at != problem.t && e.weight != blocked
                && (e.u == at || e.v == at) && !visited[e.u + e.v - at])
                extend(e.u + e.v - at, cost + e.weight, is_odd != e.marked);
        visited[at] = false;
    };
    extend(problem.s, 0, false);
    return best;
}

maybe_cost exhaustive_diversion(const instance& problem)
{
    maybe_cost best;
    edge_set cut;
    for (std::size_t side = 0; side < std::size_t(1) << problem.vertex_count;
         ++side)
    {
        const auto holds = [&](std::size_t v) { return (side >> v & 1) != 0; };
        if (!holds(problem.s) || holds(problem.t)
            || holds(problem.edges[problem.b].u)
                == holds(problem.edges[problem.b].v))
            continue;
        cut.clear();
        for (std::size_t e = 0; e < problem.edges.size(); ++e)
            if (e != problem.b
                && holds(problem.edges[e].u) != holds(problem.edges[e].v)
                && (!problem.is_directed || holds(problem.edges[e].u)))
                cut.push_back(e);
        if (!has_blocked_edge(problem, cut)
            && cost_of(problem, cut) < best.value_or(blocked)
            && is_diversion(problem, cut))
            best = cost_of(problem, cut);
    }
    return best;
}

long cost_of(const instance& problem, const edge_set& edges)
{
    return std::accumulate(edges.begin(), edges.end(), 0L,
        [&](long sum, std::size_t e) { return sum + problem.edges[e].weight; });
}

bool is_simple_path(const instance& problem, const edge_set& path, bool odd)
{
    std::size_t at = problem.s;
    std::set< std::size_t > visited = { at };
    for (const std::size_t number : path)
    {
        const plain_edge& e = problem.edges[number];
        if (e.u != at && e.v != at)
            return false;
        at = e.u + e.v - at;
        visited.insert(at);
        odd = odd != e.marked;
    }
    return at == problem.t && !odd && visited.size() == path.size() + 1
        && !has_blocked_edge(problem, path);
}

bool connects(const instance& problem, const edge_set& removed)
{
    std::vector< bool > is_removed(problem.edges.size());
    for (const std::size_t e : removed)
        is_removed[e] = true;
    std::vector< std::vector< std::size_t > > onward(problem.vertex_count);
    for (std::size_t e = 0; e < problem.edges.size(); ++e)
    {
        if (!is_removed[e])
            onward[problem.edges[e].u].push_back(problem.edges[e].v);
        if (!is_removed[e] && !problem.is_directed)
            onward[problem.edges[e].v].push_back(problem.edges[e].u);
    }
    for (std::vector< std::size_t > pending = { problem.s }; !pending.empty();)
    {
        const std::size_t at = pending.back();
        if (at == problem.t)
            return true;
        pending.pop_back();
        pending.insert(pending.end(), onward[at].begin(), onward[at].end());
        onward[at].clear();
    }
    return false;
}

bool is_diversion(const instance& problem, const edge_set& cut)
{
    return connects(problem, cut) && !connects(problem, with(cut, problem.b))
        && !has_blocked_edge(problem, cut)
        && std::set< std::size_t >(cut.begin(), cut.end()).size() == cut.size();
}

bool is_minimal_cut(const instance& problem, const edge_set& cut)
{
    return !cut.empty() && !connects(problem, cut)
        && std::all_of(cut.begin(), cut.end(),
            [&](std::size_t spared)
            {
                edge_set others = cut;
                others.erase(std::find(others.begin(), others.end(), spared));
                return connects(problem, others);
            });
}

} // namespace testing

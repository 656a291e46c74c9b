// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "support/ruled_instance.hpp"

#include <algorithm>
#include <deque>
#include <set>

namespace testing
{

namespace
{

using numbers = std::vector< std::size_t >;

bool has(const numbers& list, std::size_t item)
{
    return std::find(list.begin(), list.end(), item) != list.end();
}

numbers operator+(numbers first, const numbers& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

std::ostream& operator<<(std::ostream& out, const numbers& list)
{
    for (const std::size_t item : list)
        out << ' ' << item;
    return out;
}

std::optional< std::size_t > far_end(
    const instance& problem, std::size_t edge, std::size_t at)
{
    const plain_edge& e = problem.edges[edge];
    if (e.u == at)
        return e.v;
    return e.v == at && !problem.is_directed ? std::optional(e.u)
                                             : std::nullopt;
}

/// Whether the last edge of a walk may follow those before it.
bool may_end_so(
    const ruled_instance& problem, const edge_set& walk, bool is_route)
{
    if (is_route && problem.never_turns_round && walk.size() > 1)
    {
        const plain_edge& before = problem.edges[walk[walk.size() - 2]];
        if (problem.is_directed ? before.u != before.v
                    && problem.edges[walk.back()].v == before.u
                                : walk.back() == walk[walk.size() - 2])
            return false;
    }
    return std::none_of(problem.rules.begin(), problem.rules.end(),
        [&](const plain_rule& rule)
        {
            return (is_route || rule.binds_all)
                && rule.edges.size() <= walk.size()
                && std::equal(
                    rule.edges.rbegin(), rule.edges.rend(), walk.rbegin());
        });
}

bool has_routes(const ruled_instance& problem, const edge_set& closed)
{
    for (const plain_query& query : problem.queries)
    {
        for (const std::size_t source : query.sources)
            if (!query.any_source
                && !find_walk(problem, { source }, query.targets, closed, true))
                return false;
        for (const std::size_t target : query.targets)
            if (!find_walk(problem, query.sources, { target }, closed, true))
                return false;
    }
    return true;
}

std::optional< edge_set > find_way_round(
    const ruled_instance& problem, const edge_set& kept, const edge_set& closed)
{
    for (std::size_t number = 0; number < kept.size(); ++number)
    {
        const plain_query& query = problem.queries[number];
        if (auto walk = find_walk(problem, query.sources + query.spared_sources,
                query.targets + query.spared_targets,
                closed + numbers { kept[number] }, false))
            return walk;
    }
    return std::nullopt;
}

/// Calls `visit(kept, cut)` for plans, until `gives_up(cut)`. Every plan closes
/// some edge of every way round.
template < typename GivesUp, typename Visit >
void close_more(const ruled_instance& problem, const edge_set& kept,
    const edge_set& cut, edge_set spared, GivesUp gives_up, Visit visit)
{
    if (kept.size() < problem.queries.size())
    {
        for (const std::size_t edge : problem.queries[kept.size()].kept)
            close_more(problem, kept + numbers { edge }, cut,
                spared + numbers { edge }, gives_up, visit);
        return;
    }
    if (gives_up(cut) || !has_routes(problem, problem.closed + cut))
        return;
    const std::optional< edge_set > way
        = find_way_round(problem, kept, problem.closed + cut);
    if (!way)
        visit(kept, cut);
    for (const std::size_t edge : way.value_or(edge_set()))
        if (!has(spared, edge) && problem.edges[edge].weight != blocked)
        {
            close_more(
                problem, kept, cut + numbers { edge }, spared, gives_up, visit);
            spared.push_back(edge);
        }
}

edge_set random_run(
    const instance& problem, std::size_t length, std::mt19937& random)
{
    edge_set run = { random() % problem.edges.size() };
    std::size_t at = problem.edges[run[0]].v;
    for (int tries = 0; tries < 200 && run.size() < length; ++tries)
    {
        const std::size_t edge = random() % problem.edges.size();
        if (const auto end = far_end(problem, edge, at))
        {
            run.push_back(edge);
            at = *end;
        }
    }
    return run;
}

} // namespace

std::ostream& operator<<(std::ostream& out, const ruled_instance& problem)
{
    out << static_cast< const instance& >(problem)
        << (problem.never_turns_round ? "; no turning round" : "");
    for (const plain_rule& rule : problem.rules)
        out << (rule.binds_all ? "; nobody takes" : "; no route takes")
            << rule.edges;
    for (const plain_query& query : problem.queries)
        out << "; from" << query.sources << " to" << query.targets << " by"
            << query.kept << (query.any_source ? ", any source" : "");
    return out << "; closed" << problem.closed << "; protected"
               << problem.protect;
}

ruled_instance random_map(
    unsigned seed, bool is_directed, std::size_t most_vertices)
{
    std::mt19937 random(seed);
    ruled_instance p;
    p.seed = seed;
    p.is_directed = is_directed;
    p.vertex_count = 4 + random() % (most_vertices - 3);
    const std::size_t roads = p.vertex_count + 1 + random() % p.vertex_count;
    for (std::size_t road = 0; road < roads; ++road)
    {
        // Mostly between near numbers, as streets join near places.
        const std::size_t u = road % p.vertex_count;
        const std::size_t step
            = road < p.vertex_count ? 1 : random() % 5 + (is_directed ? 0 : 1);
        const std::size_t v
            = (u + step + (step == p.vertex_count ? 1 : 0)) % p.vertex_count;
        const long weight = random() % 40 == 0 ? blocked
            : seed % 2 == 0                    ? 1
                                               : long(random() % 6);
        const unsigned ways = is_directed ? random() % 8 : 0;
        if (ways != 1)
            p.edges.push_back({ u, v, weight });
        if (ways != 0)
            p.edges.push_back({ v, u, weight });
    }
    randomise_query(p, random);
    p.queries = { { { p.s }, { p.t }, { p.b } } };
    return p;
}

void add_barrier(ruled_instance& problem, std::size_t vertex, bool is_solid)
{
    for (std::size_t e = 0; e < problem.edges.size(); ++e)
        for (std::size_t f = 0; f < problem.edges.size(); ++f)
            if (problem.edges[e].v == vertex && far_end(problem, f, vertex))
                problem.rules.push_back({ { e, f }, is_solid });
}

void add_random_rules(ruled_instance& problem, std::size_t longest_run)
{
    std::mt19937 random(problem.seed + 1);
    problem.never_turns_round = random() % 4 != 0;
    for (std::size_t count = random() % 3; count != 0; --count)
        problem.rules.push_back({ random_run(problem, 1, random), false });
    for (std::size_t count = random() % (2 * problem.vertex_count); count != 0;
         --count)
        problem.rules.push_back(
            { random_run(problem, 2 + random() % (longest_run - 1), random),
                random() % 4 != 0 });
    if (random() % 3 == 0)
        add_barrier(
            problem, random() % problem.vertex_count, random() % 2 == 0);
}

void vary_queries(ruled_instance& problem)
{
    std::mt19937 random(problem.seed + 2);
    const auto any_vertex = [&] { return random() % problem.vertex_count; };
    const auto any_edge = [&] { return random() % problem.edges.size(); };
    const auto sometimes = [&](numbers& list, const auto& pick)
    {
        while (random() % 3 == 0)
            list.push_back(pick());
    };
    if (random() % 3 == 0)
        problem.queries.push_back(random() % 2 == 0
                ? plain_query { { problem.t }, { problem.s }, { any_edge() } }
                : plain_query {
                    { any_vertex() }, { any_vertex() }, { problem.b } });
    for (plain_query& query : problem.queries)
    {
        sometimes(query.sources, any_vertex);
        sometimes(query.targets, any_vertex);
        sometimes(query.kept, any_edge);
    }
    sometimes(problem.closed, any_edge);
    sometimes(problem.protect, any_edge);
}

ruled_instance reordered(ruled_instance problem)
{
    const auto renumber = [&](edge_set& edges)
    {
        for (std::size_t& edge : edges)
            edge = problem.edges.size() - 1 - edge;
    };
    std::reverse(problem.edges.begin(), problem.edges.end());
    for (plain_edge& e : problem.edges)
        if (!problem.is_directed)
            std::swap(e.u, e.v);
    for (plain_rule& rule : problem.rules)
        renumber(rule.edges);
    for (plain_query& query : problem.queries)
    {
        renumber(query.kept);
        for (numbers* list : { &query.sources, &query.targets, &query.kept })
            std::reverse(list->begin(), list->end());
    }
    renumber(problem.closed);
    renumber(problem.protect);
    problem.b = problem.edges.size() - 1 - problem.b;
    return problem;
}

std::optional< edge_set > find_walk(const ruled_instance& problem,
    const numbers& from, const numbers& to, const edge_set& closed,
    bool is_route)
{
    std::size_t memory = 1;
    for (const plain_rule& rule : problem.rules)
        memory = std::max(memory, rule.edges.size() - 1);
    std::deque< std::pair< std::size_t, edge_set > > queue;
    std::set< std::pair< std::size_t, edge_set > > seen;
    for (const std::size_t start : from)
        queue.push_back({ start, {} });
    for (; !queue.empty(); queue.pop_front())
    {
        const auto& [at, walk] = queue.front();
        if (has(to, at))
            return walk;
        for (std::size_t edge = 0; edge < problem.edges.size(); ++edge)
        {
            const auto end = far_end(problem, edge, at);
            if (!end || has(closed, edge))
                continue;
            const edge_set longer = walk + numbers { edge };
            if (may_end_so(problem, longer, is_route)
                && seen.emplace(*end,
                           edge_set(longer.end()
                                   - long(std::min(memory, longer.size())),
                               longer.end()))
                       .second)
                queue.emplace_back(*end, longer);
        }
    }
    return std::nullopt;
}

std::optional< std::size_t > end_of_route(
    const ruled_instance& problem, std::size_t start, const edge_set& route)
{
    std::optional< std::size_t > at = start;
    edge_set walk;
    for (const std::size_t edge : route)
    {
        walk.push_back(edge);
        at = far_end(problem, edge, *at);
        if (!at || !may_end_so(problem, walk, true))
            return std::nullopt;
    }
    return at;
}

bool is_plan(
    const ruled_instance& problem, const edge_set& kept, const edge_set& cut)
{
    for (std::size_t query = 0; query < problem.queries.size(); ++query)
        if (!has(problem.queries[query].kept, kept.at(query)))
            return false;
    return std::none_of(cut.begin(), cut.end(),
               [&](std::size_t edge)
               {
                   return problem.edges[edge].weight == blocked
                       || has(problem.closed + problem.protect, edge);
               })
        && has_routes(problem, problem.closed + cut)
        && !find_way_round(problem, kept, problem.closed + cut);
}

maybe_cost exhaustive_plan(const ruled_instance& problem)
{
    maybe_cost best;
    close_more(
        problem, {}, {}, problem.protect,
        [&](const edge_set& cut)
        { return best && cost_of(problem, cut) >= *best; },
        [&](const edge_set&, const edge_set& cut)
        { best = cost_of(problem, cut); });
    return best;
}

std::vector< edge_set > minimal_plans(const ruled_instance& problem)
{
    std::vector< edge_set > plans;
    close_more(
        problem, {}, {}, problem.protect, [](const edge_set&) { return false; },
        [&](const edge_set& kept, const edge_set& cut)
        {
            for (std::size_t place = 0; place < cut.size(); ++place)
            {
                edge_set fewer = cut;
                fewer.erase(
                    fewer.begin() + static_cast< std::ptrdiff_t >(place));
                if (!find_way_round(problem, kept, problem.closed + fewer))
                    return;
            }
            plans.push_back(cut);
        });
    return plans;
}

} // namespace testing

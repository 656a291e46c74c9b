// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TRAFFIC_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TRAFFIC_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/dijkstra.hpp>
#include <boost/graph/diversion_detail/core/sides.hpp>
#include <boost/graph/diversion_detail/rules/turn_graph.hpp>
#include <boost/optional.hpp>
#include <cmath>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Calls `visit` for the vertices at which journeys start from a junction, or
/// on the target's side end at it.
template < typename Visit >
void for_each_end(
    const turn_graph& turns, side role, index junction, Visit visit)
{
    role == side::source ? visit(junction)
                         : turns.for_each_vertex(junction, visit);
}

/// The caller's darts among some of a turn graph's.
inline std::vector< index > without_links(
    const turn_graph& turns, const std::vector< index >& darts)
{
    std::vector< index > kept;
    for (const index dart : darts)
        if (turns.dart_of(dart) != no_index)
            kept.push_back(turns.dart_of(dart));
    return kept;
}

/// Where travellers get from some junctions, or on the target's side, from
/// where they get to them.
class traffic
{
public:
    traffic(const turn_graph& turns, admission who, side role,
        const std::vector< index >& junctions, const edge_flags& is_closed)
        : m_turns(turns)
        , m_role(role)
        , m_search(turns.graph, turns.incidence)
    {
        for (const index junction : junctions)
            for_each_end(turns, role, junction,
                [&](index vertex) { m_search.add_start(vertex); });
        m_search.resume(no_index,
            [&](index dart)
            { return turns.is_open(along(role, dart), who, is_closed); });
    }

    bool reached(index vertex) const { return m_search.reached(vertex); }

    bool meets(index junction) const
    {
        bool is_met = false;
        for_each_end(m_turns, opposite(m_role), junction,
            [&](index vertex) { is_met = is_met || reached(vertex); });
        return is_met;
    }

    bool meets_any(const std::vector< index >& junctions) const
    {
        return std::any_of(junctions.begin(), junctions.end(),
            [&](index junction) { return meets(junction); });
    }

    /// The caller's darts between a junction and a start, in the order of
    /// travel;
    /// none if it does not meet the junction.
    std::vector< index > walk_to(index junction) const
    {
        optional< std::vector< index > > shortest;
        for_each_end(m_turns, opposite(m_role), junction,
            [&](index vertex)
            {
                if (!reached(vertex))
                    return;
                std::vector< index > darts = m_search.path_to(vertex);
                for (index& dart : darts)
                    dart = along(m_role, dart);
                darts = without_links(m_turns, darts);
                if (!shortest || darts.size() < shortest->size())
                    shortest = std::move(darts);
            });
        if (shortest && m_role == side::target)
            std::reverse(shortest->begin(), shortest->end());
        return std::move(shortest).value_or(std::vector< index >());
    }

private:
    const turn_graph& m_turns;
    side m_role;
    breadth_first m_search;
};

/// Dijkstra's algorithm on a turn graph, along the darts or on the target's
/// side against them.
class distances
{
public:
    distances(const turn_graph& turns, admission who, side role)
        : m_turns(turns)
        , m_who(who)
        , m_role(role)
        , m_search(turns.graph.vertex_count)
    {
    }

    void add_start(index vertex, double distance = 0)
    {
        m_search.add_start(vertex, distance);
    }

    /// Goes on until `is_goal(vertex)`, and returns that vertex; `no_index` if
    /// there is none. `length_of` takes the caller's darts, and is infinite for
    /// a closed one.
    template < typename LengthOf, typename IsGoal >
    index search(LengthOf length_of, IsGoal is_goal)
    {
        index vertex = m_search.settle_next();
        for (; vertex != no_index && !is_goal(vertex);
             vertex = m_search.settle_next())
            for (const index dart : m_turns.incidence[vertex])
            {
                if (m_turns.admits[along(m_role, dart)] < m_who)
                    continue;
                const index real = m_turns.dart_of(along(m_role, dart));
                const double length = real == no_index ? 0 : length_of(real);
                if (!std::isinf(length))
                    m_search.reach(m_turns.graph.head(dart),
                        m_search.distance(vertex) + length, dart);
            }
        return vertex;
    }

    double to(index vertex) const
    {
        return m_search.reached(vertex) ? m_search.distance(vertex) : HUGE_VAL;
    }

    /// The vertex by which the search meets the junction first.
    index nearest_end(index junction) const
    {
        index nearest = junction;
        for_each_end(m_turns, opposite(m_role), junction,
            [&](index vertex)
            { nearest = to(vertex) < to(nearest) ? vertex : nearest; });
        return nearest;
    }

    double to_junction(index junction) const
    {
        return to(nearest_end(junction));
    }

    /// The caller's darts between a start and a vertex that was reached, from
    /// the start on.
    std::vector< index > walk_to(index vertex) const
    {
        std::vector< index > darts;
        for (; !m_search.is_start(vertex);
             vertex = m_turns.graph.tail(m_search.entering(vertex)))
            darts.push_back(along(m_role, m_search.entering(vertex)));
        std::reverse(darts.begin(), darts.end());
        return without_links(m_turns, darts);
    }

private:
    const turn_graph& m_turns;
    admission m_who;
    side m_role;
    dijkstra< double > m_search;
};

/// The caller's darts from any source to any target.
template < typename LengthOf >
optional< std::vector< index > > shortest_walk(const turn_graph& turns,
    admission who, const side_pair< std::vector< index > >& terminals,
    LengthOf length_of)
{
    distances search(turns, who, side::source);
    for (const index source : terminals[side::source])
        search.add_start(source);
    std::vector< bool > is_goal(turns.graph.vertex_count);
    for (const index target : terminals[side::target])
        turns.for_each_vertex(
            target, [&](index vertex) { is_goal[vertex] = true; });
    const index end = search.search(
        length_of, [&](index vertex) -> bool { return is_goal[vertex]; });
    if (end == no_index)
        return none;
    return search.walk_to(end);
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_EFFECTS_HPP
#define BOOST_GRAPH_DIVERSION_EFFECTS_HPP

#include <boost/graph/general_diversion_solver.hpp>
#include <boost/optional.hpp>

#include <vector>

// What closures do to the traffic of a solver's graph, under its rules.

namespace boost
{

namespace diversion_detail
{
/// A function of the edges' numbers.
template < typename Adapter, typename LengthMap >
auto checked_lengths(const Adapter& inside, LengthMap length)
{
    return [&inside, length](index edge)
    {
        const auto value = static_cast< double >(
            get(length, inside.graph().descriptor(edge)));
        if (!(value >= 0))
            BOOST_THROW_EXCEPTION(invalid_edge_weight("the length of "
                + inside.graph().describe(edge) + " is negative or NaN"));
        return value;
    };
}

template < typename Adapter, typename Graph, typename LengthMap >
optional< std::vector< typename Adapter::edge > > shortest_trip(
    const Adapter& inside, admission who, const diversion_query< Graph >& query,
    LengthMap length)
{
    edge_flags is_closed = inside.network().flags_of(
        inside.numbers_of(query.closed, "a closed edge"));
    if (who == admission::ways_round)
        set_flags(is_closed, inside.numbers_of(query.kept, "a kept edge"));
    const auto darts = shortest_walk(inside.network().turns_for(who), who,
        inside.demand_of(query).ends(),
        [&, length_of = checked_lengths(inside, length)](index dart)
        {
            return is_closed[edge_of(dart)] != 0 ? HUGE_VAL
                                                 : length_of(edge_of(dart));
        });
    if (!darts)
        return none;
    return inside.edges_along(*darts);
}
} // namespace diversion_detail

/// The shortest route from any source to any target that avoids the query's
/// closed edges, if there is one.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
optional< std::vector< typename graph_traits< Graph >::edge_descriptor > >
shortest_remaining_route(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query, LengthMap length)
{
    using namespace diversion_detail;
    return shortest_trip(
        solver_access::inside(solver), admission::everyone, query, length);
}

/// The same for a way round, which avoids the kept edges too.
template < typename Graph, typename Weight, typename VertexIndexMap,
    typename LengthMap >
optional< std::vector< typename graph_traits< Graph >::edge_descriptor > >
shortest_way_round(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const diversion_query< Graph >& query, LengthMap length)
{
    using namespace diversion_detail;
    return shortest_trip(
        solver_access::inside(solver), admission::ways_round, query, length);
}

/// In the order of their indices.
template < typename Vertex >
struct cut_off_vertices
{
    std::vector< Vertex > unreachable;
    std::vector< Vertex > trapped;
};

/// The vertices that a cut leaves without a way in from, or out to, the largest
/// strongly connected part, and that had one before. Linear time.
template < typename Graph, typename Weight, typename VertexIndexMap >
cut_off_vertices< typename graph_traits< Graph >::vertex_descriptor >
cut_off_by(
    const general_diversion_solver< Graph, Weight, VertexIndexMap >& solver,
    const std::vector< typename graph_traits< Graph >::edge_descriptor >& cut,
    const std::vector< typename graph_traits< Graph >::edge_descriptor >&
        closed_before
    = {})
{
    using namespace diversion_detail;
    if (cut.empty())
        return {};
    const auto& inside = solver_access::inside(solver);

    edge_flags is_closed = inside.network().flags_of(
        inside.numbers_of(closed_before, "a closed edge"));
    const auto part_of
        = [&](const auto& ways) { return main_part(ways, is_closed); };
    const main_part before = inside.network().with_ways(part_of);
    set_flags(is_closed, inside.numbers_of(cut, "an edge of the cut"));
    const main_part after = inside.network().with_ways(part_of);
    return { inside.graph().vertices_at(before.losers(after, side::source)),
        inside.graph().vertices_at(before.losers(after, side::target)) };
}

} // namespace boost

#endif

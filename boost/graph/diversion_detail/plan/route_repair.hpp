// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_ROUTE_REPAIR_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_ROUTE_REPAIR_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_check.hpp>
#include <cmath>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A way for the terminals that some closures strand.
struct route_repair
{
    /// The edges to leave open, each way from the kept edge outward.
    std::vector< index > edges;

    /// The same demand, but the terminal that has the farthest to go is first.
    demand farthest_first;
};

/// Finds short ways from the stranded terminals of one side to the part of that
/// side which reaches the kept edge.
class route_repairer
{
public:
    /// No way uses a barred edge.
    route_repairer(const ruled_graph& network, const plan_check& check,
        const edge_flags& is_closed, const edge_flags& is_barred)
        : m_graph(network.graph())
        , m_ways(network.turns_for(admission::ways_round))
        , m_routes(network.turns_for(admission::everyone))
        , m_check(check)
        , m_is_closed(is_closed)
        , m_is_barred(is_barred)
    {
    }

    route_repair repair(const demand& asked) const
    {
        route_repair found = { {}, asked };
        for (const side role : { side::source, side::target })
        {
            const std::vector< index > stranded
                = m_check.without_route(asked, role, m_is_closed);
            const index kept = stranded.empty()
                ? no_index
                : m_check.kept_edge(asked, m_is_closed);
            if (kept != no_index)
                repair_side(asked, kept, role, stranded, found);
        }
        return found;
    }

private:
    /// The junctions of the route that the first terminals still have, if any.
    std::vector< bool > main_route(const demand& asked) const
    {
        std::vector< bool > is_passed(m_graph.vertex_count);
        const traffic routes(m_routes, admission::everyone, side::source,
            { asked.terminals[side::source].front() }, m_is_closed);
        if (routes.meets(asked.terminals[side::target].front()))
            for (const index dart :
                routes.walk_to(asked.terminals[side::target].front()))
                is_passed[m_graph.tail(dart)] = true;
        return is_passed;
    }

    void repair_side(const demand& asked, index kept, side role,
        const std::vector< index >& stranded, route_repair& found) const
    {
        edge_flags is_closed = m_is_closed;
        is_closed[kept] = 1;
        const traffic near_side(
            m_ways, admission::ways_round, role, asked.ends()[role], is_closed);
        std::vector< bool > is_in_the_way = main_route(asked);
        const auto ends = asked.ends();
        for (const index junction : ends[opposite(role)])
            is_in_the_way[junction] = true;
        const auto outer_end
            = [&](index dart) { return m_graph.tail(along(role, dart)); };
        const auto is_within = [&](index dart) {
            return is_closed[edge_of(dart)] == 0
                && near_side.meets(outer_end(dart));
        };

        distances search(m_routes, admission::everyone, opposite(role));
        for (const index dart : m_routes.darts_of(kept, admission::everyone))
            if (near_side.meets(outer_end(m_routes.dart_of(dart))))
                search.add_start(m_routes.graph.tail(along(role, dart)));
        search.search(
            [&](index dart)
            {
                if (edge_of(dart) == kept || m_is_barred[edge_of(dart)] != 0)
                    return HUGE_VAL;
                if (is_within(dart))
                    return tuning::wander;
                return is_in_the_way[outer_end(dart)]
                    ? tuning::length_of_a_crossing
                    : 1.0;
            },
            [](index) { return false; });

        double farthest = 0;
        std::vector< index >& terminals = found.farthest_first.terminals[role];
        for (const index junction : stranded)
        {
            const index end = search.nearest_end(junction);
            if (std::isinf(search.to(end)))
                continue;
            const std::vector< index > walk = search.walk_to(end);
            for (auto dart
                 = std::find_if_not(walk.begin(), walk.end(), is_within);
                 dart != walk.end(); ++dart)
                found.edges.push_back(edge_of(*dart));
            if (search.to(end) > farthest)
                std::iter_swap(terminals.begin(),
                    std::find(terminals.begin(), terminals.end(), junction));
            farthest = (std::max)(farthest, search.to(end));
        }
    }

    const flat_graph& m_graph;
    const turn_graph& m_ways;
    const turn_graph& m_routes;
    const plan_check& m_check;
    const edge_flags& m_is_closed;
    const edge_flags& m_is_barred;
};

} // namespace diversion_detail
} // namespace boost

#endif

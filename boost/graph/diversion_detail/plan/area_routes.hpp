// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_ROUTES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_ROUTES_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/ruled_network.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Tells which vertices of a query's areas have a route through the kept edge.
/// One has none if it cannot get there without a junction that the other half
/// of every route needs.
class area_routes
{
public:
    template < typename Cost >
    area_routes(const ruled_network< Cost >& network, edge_flags is_closed)
        : m_graph(network.whole().graph)
        , m_ways(network.turns_for(admission::ways_round))
        , m_routes(network.turns_for(admission::everyone))
        , m_is_closed(std::move(is_closed))
    {
    }

    /// Makes terminals of the unrouted vertices that have a route, by the
    /// candidate and the direction that serve most.
    void route(demand& asked) const
    {
        side_pair< std::vector< index > > most;
        for (const index edge : asked.kept)
            for (const index dart : { 2 * edge, 2 * edge + 1 })
            {
                side_pair< std::vector< index > > routed;
                for (const side own : { side::source, side::target })
                    routed[own] = with_route(asked, dart, own);
                if (merit(asked, routed) > merit(asked, most))
                    most = std::move(routed);
            }
        for (const side own : { side::source, side::target })
        {
            std::vector< index >& rest = asked.unrouted[own];
            asked.terminals[own].insert(
                asked.terminals[own].end(), most[own].begin(), most[own].end());
            rest.erase(std::remove_if(rest.begin(), rest.end(),
                           [&](index junction) {
                               return std::binary_search(most[own].begin(),
                                   most[own].end(), junction);
                           }),
                rest.end());
        }
    }

private:
    static std::size_t merit(
        const demand& asked, const side_pair< std::vector< index > >& routed)
    {
        for (const side own : { side::source, side::target })
            if (asked.terminals[own].empty() && routed[own].empty())
                return 0;
        return routed[side::source].size() + routed[side::target].size();
    }

    /// A search from where a side's half of the route meets the kept dart.
    static breadth_first search_from(
        const turn_graph& turns, index kept, side own)
    {
        breadth_first search(turns.graph, turns.incidence);
        for (const index dart :
            turns.darts_of(edge_of(kept), admission::everyone))
            if (turns.dart_of(dart) == kept)
                search.add_start(turns.graph.tail(along(own, dart)));
        return search;
    }

    bool leads_outward(
        const turn_graph& turns, index dart, index kept, side own) const
    {
        const index driven = along(opposite(own), dart);
        return turns.is_open(driven, admission::everyone, m_is_closed)
            && edge_of(turns.dart_of(driven)) != edge_of(kept);
    }

    /// By junction, whether it is on that side in every plan. Those on one way
    /// to the side's terminals are, if nothing leads past them.
    std::vector< bool > needed_by(
        const std::vector< index >& ends, index kept, side own) const
    {
        std::vector< bool > is_needed(m_ways.graph.vertex_count);
        for (const index junction : ends)
            m_ways.for_each_vertex(
                junction, [&](index vertex) { is_needed[vertex] = true; });
        const std::vector< bool > is_end = is_needed;
        const auto leads_on = [&](index dart)
        { return leads_outward(m_ways, dart, kept, own); };

        breadth_first search = search_from(m_ways, kept, own);
        const std::vector< index > starts = search.order();
        search.resume(no_index, leads_on);
        const auto end
            = std::find_if(search.order().begin(), search.order().end(),
                [&](index vertex) -> bool { return is_end[vertex]; });
        if (end == search.order().end())
            return is_needed;
        std::vector< index > way;
        for (const index dart : search.path_to(*end))
            way.push_back(m_ways.graph.tail(dart));
        std::vector< std::size_t > place(is_end.size(), 0);
        for (std::size_t step = 0; step < way.size(); ++step)
            place[way[step]] = step + 1;

        std::size_t farthest = 0;
        const auto enters = [&](index vertex)
        {
            farthest = (std::max)(
                farthest, is_end[vertex] ? way.size() + 1 : place[vertex]);
            return place[vertex] == 0;
        };
        const auto spread = [&]
        {
            search.resume(no_index,
                [&](index dart)
                { return leads_on(dart) && enters(m_ways.graph.head(dart)); });
        };
        search.clear();
        for (const index start : starts)
            if (enters(start))
                search.add_start(start);
        for (const index vertex : way)
        {
            spread();
            is_needed[vertex] = farthest <= place[vertex]
                && vertex < m_ways.junction_count() && !m_ways.is_split(vertex);
            search.add_start(vertex);
        }
        return is_needed;
    }

    std::vector< index > with_route(
        const demand& asked, index kept, side own) const
    {
        std::vector< index > routed;
        if (asked.unrouted[own].empty() || m_is_closed[edge_of(kept)] != 0)
            return routed;
        const std::vector< bool > is_barred
            = needed_by(asked.ends()[opposite(own)], kept, opposite(own));
        if (is_barred[m_graph.tail(along(own, kept))])
            return routed;
        breadth_first search = search_from(m_routes, kept, own);
        search.resume(no_index,
            [&](index dart)
            {
                return leads_outward(m_routes, dart, kept, own)
                    && (m_routes.dart_of(dart) == no_index
                        || !is_barred[m_graph.head(m_routes.dart_of(dart))]);
            });
        for (const index junction : asked.unrouted[own])
        {
            bool is_met = false;
            for_each_end(m_routes, own, junction,
                [&](index vertex)
                { is_met = is_met || search.reached(vertex); });
            if (is_met)
                routed.push_back(junction);
        }
        std::sort(routed.begin(), routed.end());
        return routed;
    }

    const flat_graph& m_graph;
    const turn_graph& m_ways;
    const turn_graph& m_routes;
    edge_flags m_is_closed;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_ROUTES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_ROUTES_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/plan_request.hpp>
#include <boost/graph/diversion_detail/rules/ruled_graph.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Tells which vertices may have a route through a candidate. One has none if
/// it cannot get there without a junction that the other half of every route
/// needs.
class area_routes
{
public:
    /// `dart` is the direction in which routes pass the candidate, or
    /// `no_index` for any.
    area_routes(const ruled_graph& network, const edge_flags& is_closed,
        index edge, index dart)
        : m_graph(network.graph())
        , m_ways(network.turns_for(admission::ways_round))
        , m_routes(network.turns_for(admission::everyone))
        , m_is_closed(is_closed)
        , m_edge(edge)
        , m_dart(dart)
    {
    }

    /// Of the demand's terminals on one side, the unrouted ones too, in order.
    std::vector< index > may_have_route(const demand& asked, side role) const
    {
        const std::vector< bool > is_barred = needed_by(asked, opposite(role));
        breadth_first search(m_routes.graph, m_routes.incidence);
        for (const index dart : kept_darts(m_routes))
            if (!is_barred[m_graph.tail(along(role, m_routes.dart_of(dart)))])
                search.add_start(m_routes.graph.tail(along(role, dart)));
        search.resume(no_index,
            [&](index dart)
            {
                return leads_outward(m_routes, dart, role)
                    && (m_routes.dart_of(dart) == no_index
                        || !is_barred[m_graph.head(m_routes.dart_of(dart))]);
            });

        std::vector< index > routed = asked.ends()[role];
        routed.erase(std::remove_if(routed.begin(), routed.end(),
                         [&](index junction)
                         {
                             bool is_met = false;
                             for_each_end(m_routes, role, junction,
                                 [&](index vertex) {
                                     is_met = is_met || search.reached(vertex);
                                 });
                             return !is_met;
                         }),
            routed.end());
        std::sort(routed.begin(), routed.end());
        return routed;
    }

private:
    std::vector< index > kept_darts(const turn_graph& turns) const
    {
        std::vector< index > darts;
        for (const index dart : turns.darts_of(m_edge, admission::everyone))
            if (m_dart == no_index || m_dart == turns.dart_of(dart))
                darts.push_back(dart);
        return darts;
    }

    bool leads_outward(const turn_graph& turns, index dart, side role) const
    {
        const index driven = along(opposite(role), dart);
        return turns.is_open(driven, admission::everyone, m_is_closed)
            && edge_of(turns.dart_of(driven)) != m_edge;
    }

    /// By junction, whether it is on that side in every plan: the side's
    /// terminals, and the dominators between them and the kept edge. Those lie
    /// on any one way there, and nothing leads past them.
    std::vector< bool > needed_by(const demand& asked, side role) const
    {
        const std::vector< index > ends = asked.ends()[role];
        std::vector< bool > is_needed(m_ways.graph.vertex_count);
        for (const index junction : ends)
            m_ways.for_each_vertex(
                junction, [&](index vertex) { is_needed[vertex] = true; });
        const std::vector< bool > is_end = is_needed;
        const auto leads_on
            = [&](index dart) { return leads_outward(m_ways, dart, role); };

        breadth_first search(m_ways.graph, m_ways.incidence);
        for (const index dart : kept_darts(m_ways))
            search.add_start(m_ways.graph.tail(along(role, dart)));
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

    const flat_graph& m_graph;
    const turn_graph& m_ways;
    const turn_graph& m_routes;
    const edge_flags& m_is_closed;
    index m_edge;
    index m_dart;
};

} // namespace diversion_detail
} // namespace boost

#endif

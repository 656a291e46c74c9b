// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_ROUTES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_AREA_ROUTES_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/core/dominator_tree.hpp>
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
    /// terminals, and the dominators between them and the kept edge.
    std::vector< bool > needed_by(const demand& asked, side role) const
    {
        std::vector< index > starts;
        for (const index dart : kept_darts(m_ways))
            starts.push_back(m_ways.graph.tail(along(role, dart)));
        const dominator_tree tree(m_ways.graph, m_ways.incidence, starts,
            [&](index dart) { return leads_outward(m_ways, dart, role); });

        std::vector< bool > is_needed(m_ways.junction_count());
        index gate = no_index;
        const auto terminals = asked.ends();
        for (const index junction : terminals[role])
        {
            is_needed[junction] = true;
            m_ways.for_each_vertex(junction,
                [&](index vertex)
                { gate = tree.common_dominator(gate, tree.node_of(vertex)); });
        }
        std::vector< bool > is_on_every_way(tree.size());
        for (; gate != no_index && gate != 0;
             gate = tree.immediate_dominator(gate))
            is_on_every_way[gate] = true;
        for (index junction = 0; junction < is_needed.size(); ++junction)
            if (tree.node_of(junction) != no_index
                && is_on_every_way[tree.node_of(junction)]
                && !m_ways.is_split(junction))
                is_needed[junction] = true;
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

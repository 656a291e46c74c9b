// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_HALF_LINKER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_HALF_LINKER_HPP

#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>
#include <boost/graph/diversion_detail/search/prove/forced_sides.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Looks for two disjoint halves of a route under some fixed sides, for a proof
/// that there are none, or else for a vertex to branch on.
///
/// A half's dominators divide it into legs. Where a leg of each half meet, the
/// two may be bound to cross, as when both run along the rim of a town.
/// Branching would try every way across the town; one planarity test shows it
/// at once.
template < typename Cost >
class half_linker
{
public:
    half_linker(const diversion_kernel< Cost >& kernel, work_meter& meter)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_forcer(kernel, meter)
        , m_meter(meter)
        , m_ahead(kernel.graph, kernel.incidence)
        , m_behind(kernel.graph, kernel.incidence)
    {
    }

    /// With neither member set, there is no diversion.
    struct outcome
    {
        side_list diversion;
        index contested = no_index;
    };

    /// The fixed sides must be complete.
    outcome link(const side_list& fixed)
    {
        for (const side own : { side::source, side::target })
            find_half(fixed, own);
        // A half against all the rest costs about what it is long.
        const side shorter = m_halves[side::target].darts.size()
                < m_halves[side::source].darts.size()
            ? side::target
            : side::source;
        side_pair< side_list > claims;
        for (const side own : { shorter, opposite(shorter) })
        {
            side_list& sides = claims[own] = fixed;
            for (const index dart : m_halves[own].darts)
                sides[m_graph.head(dart)] = own;
            m_forcer.follow_uncuttable(sides, own);
            if (m_forcer.search_half(sides, opposite(own)))
            {
                std::replace(
                    sides.begin(), sides.end(), side::open, opposite(own));
                return { std::move(sides), no_index };
            }
        }
        return { {}, contested_vertex(fixed, claims[side::target]) };
    }

private:
    using leg_pair = side_pair< index >;

    struct half
    {
        std::vector< index > darts;
        std::vector< index > dominators;
        std::vector< index > leg_of; // by vertex; no_index off the half
    };

    void find_half(const side_list& fixed, side own)
    {
        half& found = m_halves[own];
        m_forcer.search_half(fixed, own);
        found.darts = m_forcer.half();
        found.dominators = m_forcer.dominators(fixed, own);
        found.leg_of.assign(m_graph.vertex_count, no_index);
        index leg = found.leg_of[found.dominators.front()] = 0;
        for (const index dart : found.darts)
        {
            leg += m_graph.head(dart) == found.dominators[leg + 1] ? 1 : 0;
            found.leg_of[m_graph.head(dart)] = leg;
        }
    }

    /// The first vertex that both halves want, where their legs have the least
    /// room; `no_index` if some legs are bound to cross.
    index contested_vertex(
        const side_list& fixed, const side_list& target_claims)
    {
        index contested = no_index;
        index least_room = no_index;
        std::vector< std::array< index, 2 > > tested;
        for (const index dart : m_halves[side::source].darts)
        {
            const index vertex = m_graph.head(dart);
            if (contested == no_index && target_claims[vertex] == side::target)
                contested = vertex;
            const leg_pair legs = { { { m_halves[side::source].leg_of[vertex],
                m_halves[side::target].leg_of[vertex] } } };
            if (legs[side::target] == no_index
                || std::count(tested.begin(), tested.end(), legs.values) != 0)
                continue;
            tested.push_back(legs.values);
            const flat_graph room = room_of(fixed, legs);
            if (m_tester.is_planar(room, incidence_of(room)))
                return no_index;
            if (room.edge_count() < least_room)
            {
                least_room = room.edge_count();
                contested = vertex;
            }
        }
        return contested;
    }

    /// The edges that two legs can use, and a wheel through their four ends in
    /// alternating order. Disjoint legs would complete a subdivided K5.
    flat_graph room_of(const side_list& fixed, const leg_pair& legs)
    {
        flat_graph room;
        const index hub = m_graph.vertex_count;
        room.vertex_count = hub + 1;
        for (const side own : { side::source, side::target })
        {
            const index* const ends = &m_halves[own].dominators[legs[own]];
            const index* const others
                = &m_halves[opposite(own)].dominators[legs[opposite(own)]];
            add_usable_edges(fixed, own, ends[0], ends[1], room);
            for (const index end : { 0U, 1U })
            {
                room.add_edge(ends[end], hub);
                room.add_edge(
                    ends[end], others[own == side::source ? end : 1 - end]);
            }
        }
        m_meter.spend(hub + 2 * std::uint64_t(room.dart_count()));
        return room;
    }

    void add_usable_edges(const side_list& fixed, side own, index first,
        index last, flat_graph& room)
    {
        const half& whole = m_halves[own];
        const auto is_dominator = [&](index vertex)
        {
            return whole.leg_of[vertex] != no_index
                && whole.dominators[whole.leg_of[vertex]] == vertex;
        };
        m_ahead.search(first, no_index,
            [&](index dart)
            {
                const index head = m_graph.head(dart);
                return m_kernel.leads_on(own, dart)
                    && fixed[head] != opposite(own) && !is_dominator(head);
            });
        const auto is_usable = [&](index dart)
        {
            return m_kernel.leads_on(own, twin_of(dart))
                && m_ahead.reached(m_graph.head(dart));
        };
        m_behind.search(last, no_index,
            [&](index dart)
            { return is_usable(dart) && m_graph.head(dart) != first; });
        for (const index vertex : m_behind.order())
            for (const index dart : m_kernel.incidence[vertex])
                if (is_usable(dart))
                    room.add_edge(vertex, m_graph.head(dart));
        m_meter.spend_on_vertices(m_ahead.order().size());
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    side_forcer< Cost > m_forcer;
    work_meter& m_meter;
    breadth_first m_ahead;
    breadth_first m_behind;
    planarity_tester m_tester;
    side_pair< half > m_halves;
};

} // namespace diversion_detail
} // namespace boost

#endif

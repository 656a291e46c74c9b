// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_GATES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_GATES_HPP

#include <boost/graph/diversion_detail/search/prove/ring_band.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds gates for one half of the route: it bars a band, and opens each vertex
/// again unless that lets the half through. What stays barred are the gates.
class gate_finder
{
public:
    gate_finder(const ring_network& network, const ring_band& band)
        : m_network(network)
        , m_band(band)
    {
    }

    void bar_band(side own)
    {
        m_own = own;
        m_states.assign(m_band.size(), barred);
        for (index rim = m_band.size(); rim < m_band.size_with_rim(); ++rim)
            m_states.push_back(m_band.is_inside(rim) ? inner : outer);
    }

    /// False for a gate.
    bool open(index vertex)
    {
        const index origin = m_band.origin(vertex);
        if (!m_network.may_pass(m_own, origin))
            return true;
        unsigned joins
            = (m_network.is_among(m_network.ends, m_own, origin) ? inner : 0)
            | (m_network.is_among(m_network.terminals, m_own, origin) ? outer
                                                                      : 0);
        for (const index step : m_band.steps_of(vertex))
            joins |= m_states[m_band[step].head]
                & (loose | inner * m_band.leads_on(m_own, step)
                    | outer * m_band.leads_on(opposite(m_own), step));
        const auto found = static_cast< state >(joins & (inner | outer));
        if (found == (inner | outer))
            return false;
        m_states[vertex] = found == barred ? loose : found;
        const side way = found == outer ? m_own : opposite(m_own);
        if (found != barred && (joins & loose) != 0)
            flood(m_states, vertex, found,
                [&](index step) {
                    return m_states[m_band[step].head] == loose
                        && m_band.leads_on(way, step);
                });
        return true;
    }

    /// Once each vertex has been tried: an outline along the gates, with some
    /// further vertices of the band.
    ring_outline outline(std::vector< index > listed)
    {
        std::vector< state > sides = m_states;
        for (const state own : { outer, inner })
            for (const index end :
                (own == inner ? m_network.ends : m_network.terminals).values)
                if (m_band.find(end) < m_band.size())
                    sides[m_band.find(end)] = own;
        join_neighbours(sides);
        for (index vertex = 0; vertex < m_band.size(); ++vertex)
            for (const index step : m_band.steps_of(vertex))
                if ((sides[vertex] == inner)
                    != (sides[m_band[step].head] == inner))
                    listed.insert(listed.end(), { vertex, m_band[step].head });
        ring_outline found;
        for (const index vertex : listed)
            if (sides[vertex] != is_listed)
                (std::exchange(sides[vertex], is_listed) == inner
                        ? found.inside
                        : found.outside)
                    .push_back(m_band.origin(vertex));
        return found;
    }

    /// The proof of a ring rests on this, so debug builds check it on the whole
    /// kernel.
    bool blocks_half(const std::vector< index >& gates) const
    {
        const flat_graph& graph = m_network.graph;
        std::vector< bool > is_gate(graph.vertex_count);
        for (const index gate : gates)
            is_gate[m_band.origin(gate)] = true;
        breadth_first search(graph, m_network.incidence);
        for (const index end : m_network.ends.values)
            if (m_network.is_among(m_network.ends, m_own, end) && !is_gate[end])
                search.add_start(end);
        search.resume(no_index,
            [&](index dart)
            {
                return m_network.bears_route[along(opposite(m_own), dart)] != 0
                    && !is_gate[graph.head(dart)]
                    && m_network.may_pass(m_own, graph.head(dart));
            });
        return std::none_of(search.order().begin(), search.order().end(),
            [&](index vertex)
            { return m_network.is_among(m_network.terminals, m_own, vertex); });
    }

private:
    enum state : unsigned char
    {
        barred = 0, // or of no use to the half
        inner = 1, // the half may lead from here to the kept edge
        outer = 2, // it may lead here from the terminal
        loose = 4, // open, but neither
        is_listed = 8 // in the outline
    };

    /// Vertices without a side go with a neighbour, which keeps the outline
    /// short.
    void join_neighbours(std::vector< state >& sides)
    {
        const auto has_side = [&](index vertex)
        { return (sides[vertex] & (inner | outer)) != 0; };
        for (index vertex = 0; vertex < m_band.size(); ++vertex)
            for (auto steps = m_band.steps_of(vertex);
                 !has_side(vertex) && !steps.empty(); steps.pop_front())
            {
                const index neighbour = m_band[steps.front()].head;
                if (has_side(neighbour))
                    flood(sides, vertex, sides[neighbour],
                        [&](index step)
                        { return !has_side(m_band[step].head); });
            }
    }

    /// Gives a state to the start, and to all that it reaches by the steps that
    /// `enters` allows.
    template < typename Enters >
    void flood(
        std::vector< state >& states, index start, state given, Enters enters)
    {
        states[start] = given;
        for (m_stack.assign(1, start); !m_stack.empty();)
        {
            const index vertex = m_stack.back();
            m_stack.pop_back();
            for (const index step : m_band.steps_of(vertex))
                if (enters(step))
                {
                    m_stack.push_back(m_band[step].head);
                    states[m_stack.back()] = given;
                }
        }
    }

    const ring_network& m_network;
    const ring_band& m_band;
    side m_own = side::source;
    std::vector< state > m_states;
    std::vector< index > m_stack;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_HPP

#include <boost/graph/diversion_detail/rules/turn_rules.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A graph whose plain paths obey some turn rules. A *junction*, a vertex of
/// the caller's, keeps its number, and journeys start there. One with rules
/// gets further vertices for arriving and leaving, joined by *links* that
/// cannot be closed. The caller's edges keep their numbers too.
struct turn_graph
{
    flat_graph graph;
    incidence_lists incidence;
    std::vector< admission > admits; // by dart
    large_vector< index > origin; // by edge, the caller's dart; none for a link
    std::vector< index > further_vertices; // where each junction's begin

    /// By edge: whether a cut may hold both it and an earlier edge of the same
    /// origin, though one closure shuts them all.
    std::vector< bool > is_copy;

    index junction_count() const
    {
        return static_cast< index >(further_vertices.size() - 1);
    }

    /// The caller's dart; `no_index` for a link.
    index dart_of(index dart) const
    {
        const index even = origin[edge_of(dart)];
        return even == no_index ? no_index : even ^ (dart % 2);
    }

    bool is_open(index dart, admission who, const edge_flags& is_closed) const
    {
        return admits[dart] >= who
            && (origin[edge_of(dart)] == no_index
                || is_closed[edge_of(origin[edge_of(dart)])] == 0);
    }

    bool lets_round(index dart, const edge_flags& is_closed) const
    {
        return is_open(dart, admission::ways_round, is_closed);
    }

    bool is_split(index junction) const
    {
        return further_vertices[junction] != further_vertices[junction + 1];
    }

    /// The darts by which those travellers pass one of the caller's edges.
    std::vector< index > darts_of(index edge, admission who) const
    {
        std::vector< index > darts;
        for (index dart = 0; dart < graph.dart_count(); ++dart)
            if (edge_of(dart_of(dart)) == edge && admits[dart] >= who)
                darts.push_back(dart);
        return darts;
    }

    template < typename Visit >
    void for_each_vertex(index junction, Visit visit) const
    {
        visit(junction);
        for (index vertex = further_vertices[junction];
             vertex != further_vertices[junction + 1]; ++vertex)
            visit(vertex);
    }
};

/// Splits the junctions that have rules. Those on turning round count only at
/// the strict junctions, so ways round are exact, and routes may be too free.
class turn_graph_builder
{
public:
    turn_graph_builder(const flat_graph& graph,
        const incidence_lists& incidence, const turn_rules& rules,
        const std::vector< bool >& is_strict)
        : m_graph(graph)
        , m_incidence(incidence)
        , m_rules(rules)
        , m_is_strict(is_strict)
        , m_arrival(rules.state_count())
        , m_departure(graph.tails)
    {
        m_states.assign(graph.vertex_count,
            [&](auto add)
            {
                for (index state = 0; state < rules.state_count(); ++state)
                    if (state < graph.dart_count()
                            ? rules.admits(state) != admission::nobody
                            : rules.is_deep(state))
                        add(graph.head(rules.last_dart(state)), state);
            });
    }

    turn_graph build()
    {
        m_built.graph.vertex_count = m_graph.vertex_count;
        m_built.further_vertices.push_back(m_graph.vertex_count);
        for (index junction = 0; junction < m_graph.vertex_count; ++junction)
        {
            split(junction);
            m_built.further_vertices.push_back(m_built.graph.vertex_count);
        }
        for (index dart = 0; dart < m_graph.dart_count(); dart += 2)
            add_edge(m_departure[dart], m_arrival[dart], dart,
                m_rules.admits(dart), false);
        for (index dart = 1; dart < m_graph.dart_count(); dart += 2)
            add_odd_dart(dart);
        for (index junction = 0; junction < m_graph.vertex_count; ++junction)
            if (m_built.is_split(junction))
                link(junction);
        m_built.incidence = incidence_of(m_built.graph);
        return std::move(m_built);
    }

private:
    index new_vertex() { return m_built.graph.vertex_count++; }

    /// States and darts that no rule concerns share their vertices.
    void split(index junction)
    {
        const index first = m_built.graph.vertex_count;
        for (const index state : m_states[junction])
        {
            m_arrival[state] = m_rules.is_deep(state) ? new_vertex() : junction;
            if (!m_is_strict[junction] && !m_rules.restricts(state))
                continue;
            for (const index dart : m_incidence[junction])
            {
                const auto step
                    = m_rules.next(state, dart, m_is_strict[junction]);
                if (m_rules.admits(dart) == admission::nobody
                    || (step.state == dart
                        && step.admits == admission::everyone))
                    continue;
                if (m_arrival[state] == junction)
                    m_arrival[state] = new_vertex();
                if (m_departure[dart] == junction)
                    m_departure[dart] = new_vertex();
            }
        }
        if (first == m_built.graph.vertex_count)
            return;
        const index shared = new_vertex();
        for (const index dart : m_incidence[junction])
            if (m_departure[dart] == junction)
                m_departure[dart] = shared;
    }

    void add_edge(
        index tail, index head, index origin, admission admits, bool is_copy)
    {
        m_built.graph.add_edge(tail, head);
        m_built.admits.push_back(admits);
        m_built.admits.push_back(admission::nobody);
        m_built.origin.push_back(origin);
        m_built.is_copy.push_back(is_copy);
    }

    /// Of two darts that meet head to tail, a cut holds one at most.
    void add_odd_dart(index dart)
    {
        if (m_rules.admits(dart) == admission::nobody)
            return;
        const bool tail_meets = m_departure[dart] == m_built.graph.tail(dart);
        const bool head_meets = m_arrival[dart] == m_built.graph.head(dart);
        if (tail_meets && head_meets)
            m_built.admits[dart] = m_rules.admits(dart);
        else
            add_edge(m_departure[dart], m_arrival[dart], dart,
                m_rules.admits(dart), !tail_meets && !head_meets);
    }

    void link(index junction)
    {
        link_from(junction, junction,
            [](index dart) -> turn_rules::step {
                return { dart, admission::everyone };
            });
        for (const index state : m_states[junction])
            if (m_arrival[state] != junction)
                link_from(m_arrival[state], junction,
                    [&](index dart) {
                        return m_rules.next(state, dart, m_is_strict[junction]);
                    });
    }

    /// A step into a deep state takes a copy of its edge.
    template < typename StepAlong >
    void link_from(index vertex, index junction, StepAlong step_along)
    {
        const index shared = m_built.further_vertices[junction + 1] - 1;
        bool has_shared = false;
        for (const index dart : m_incidence[junction])
        {
            const turn_rules::step step = step_along(dart);
            const admission admits
                = (std::min)(step.admits, m_rules.admits(dart));
            if (admits == admission::nobody)
                continue;
            if (step.state != dart)
                add_edge(vertex, m_arrival[step.state], dart, admits, true);
            else if (m_departure[dart] != shared
                || !std::exchange(has_shared, true))
                add_edge(
                    vertex, m_departure[dart], no_index, step.admits, false);
        }
    }

    const flat_graph& m_graph;
    const incidence_lists& m_incidence;
    const turn_rules& m_rules;
    const std::vector< bool >& m_is_strict;
    packed_lists< index > m_states; // by junction, those that end there
    large_vector< index > m_arrival; // by state
    large_vector< index > m_departure; // by dart
    turn_graph m_built;
};

} // namespace diversion_detail
} // namespace boost

#endif

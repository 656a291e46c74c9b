// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_BUILDER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_BUILDER_HPP

#include <boost/graph/diversion_detail/rules/turn_graph.hpp>
#include <boost/graph/diversion_detail/rules/turn_states.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// What the builder makes of a graph without rules, in a fraction of its time.
inline turn_graph unsplit_turn_graph(const flat_graph& graph,
    const incidence_lists& incidence, const turn_rules& rules)
{
    turn_graph same
        = { graph, incidence, std::vector< admission >(graph.dart_count()),
              large_vector< index >(graph.edge_count()),
              std::vector< index >(graph.vertex_count + 1, graph.vertex_count),
              std::vector< bool >(graph.edge_count()), {} };
    for (index dart = 0; dart < graph.dart_count(); ++dart)
    {
        same.admits[dart] = rules.admits(dart);
        same.origin[edge_of(dart)] = 2 * edge_of(dart);
    }
    return same;
}

/// Splits the junctions that have rules. Bans on U-turns count only at the
/// given junctions, so ways round are exact, and routes may be too free.
class turn_graph_builder
{
public:
    turn_graph_builder(const flat_graph& graph, const turn_rules& rules,
        const std::vector< bool >& bans_u_turns)
        : m_graph(graph)
        , m_incidence(incidence_of(graph))
        , m_rules(rules)
        , m_bans_u_turns(bans_u_turns)
        , m_states(graph, rules)
        , m_arrival(m_states.count())
        , m_departure(graph.tails)
    {
        m_arriving.assign(graph.vertex_count,
            [&](auto add)
            {
                for (index state = 0; state < m_states.count(); ++state)
                    if (m_states.is_deep(state)
                        || rules.admits(state) != admission::nobody)
                        add(graph.head(m_states.last_dart(state)), state);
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
        std::sort(m_built.further_darts.begin(), m_built.further_darts.end());
        m_built.incidence = incidence_of(m_built.graph);
        return std::move(m_built);
    }

private:
    using step = turn_states::step;

    /// To link each arrival to each of more exits would take quadratic room, so
    /// they become the leaves of a binary tree.
    static constexpr index most_direct_exits = 16;

    index new_vertex() { return m_built.graph.vertex_count++; }

    /// Calls `visit` for the steps that differ from those of a traveller who
    /// starts there.
    template < typename Visit >
    void for_each_ruled_step(index state, index junction, Visit visit) const
    {
        for (step next : m_states.steps(state))
        {
            if (next.is_u_turn && m_bans_u_turns[junction])
                next.admits = (std::min)(next.admits, admission::ways_round);
            if (m_rules.admits(next.dart) != admission::nobody
                && (next.state != next.dart
                    || next.admits != admission::everyone))
                visit(next);
        }
    }

    /// States and darts that no rule concerns share their vertices. The shared
    /// arrival at a barrier comes first; the tree and the shared exit come
    /// last.
    void split(index junction)
    {
        const index first = m_built.graph.vertex_count;
        const index shared_arrival
            = m_rules.admits_through(junction) == admission::everyone
            ? junction
            : new_vertex();
        index exit_count = 0;
        for (const index state : m_arriving[junction])
        {
            m_arrival[state]
                = m_states.is_deep(state) ? new_vertex() : shared_arrival;
            for_each_ruled_step(state, junction,
                [&](const step& next)
                {
                    if (m_arrival[state] == shared_arrival)
                        m_arrival[state] = new_vertex();
                    if (m_departure[next.dart] != junction)
                        return;
                    m_departure[next.dart] = new_vertex();
                    ++exit_count;
                });
        }
        if (first == m_built.graph.vertex_count)
            return;
        m_built.graph.vertex_count
            += exit_count < most_direct_exits ? 0 : exit_count;
        const index shared_exit = new_vertex();
        for (const index dart : m_incidence[junction])
            if (m_departure[dart] == junction)
                m_departure[dart] = shared_exit;
    }

    void add_edge(
        index tail, index head, index origin, admission admits, bool is_copy)
    {
        if (origin != no_index
            && m_built.graph.edge_count() >= m_graph.edge_count())
            m_built.further_darts.emplace_back(
                edge_of(origin), m_built.graph.dart_count());
        m_built.graph.add_edge(tail, head);
        m_built.admits.push_back(admits);
        m_built.admits.push_back(admission::nobody);
        m_built.origin.push_back(origin);
        m_built.is_copy.push_back(is_copy);
    }

    void add_link(index tail, index head, admission admits)
    {
        add_edge(tail, head, no_index, admits, false);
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
        list_exits(junction);
        link_exits(junction, 0, m_exits.size(), admission::everyone);
        const admission through = m_rules.admits_through(junction);
        if (through == admission::nobody)
            return;
        const index shared_arrival = through == admission::everyone
            ? junction
            : m_built.further_vertices[junction];
        if (shared_arrival != junction)
            link_exits(shared_arrival, 0, m_exits.size(), through);
        for (const index state : m_arriving[junction])
            if (m_arrival[state] != shared_arrival)
                link_arrival(state, junction, through);
    }

    void list_exits(index junction)
    {
        m_shared_exit = m_built.further_vertices[junction + 1] - 1;
        m_exits.clear();
        bool has_shared = false;
        for (const index dart : m_incidence[junction])
            if (m_rules.admits(dart) != admission::nobody
                && (m_departure[dart] != m_shared_exit
                    || !std::exchange(has_shared, true)))
                m_exits.push_back(dart);
        if (m_exits.size() > most_direct_exits)
            for (std::size_t node = 2; node < 2 * m_exits.size(); ++node)
                add_link(tree_vertex(node / 2), tree_vertex(node),
                    admission::everyone);
    }

    /// The root is node 1, and node k has the children 2k and 2k + 1.
    index tree_vertex(std::size_t node) const
    {
        return node < m_exits.size()
            ? m_shared_exit - static_cast< index >(node)
            : m_departure[m_exits[node - m_exits.size()]];
    }

    void link_exits(
        index vertex, std::size_t first, std::size_t last, admission admits)
    {
        first += m_exits.size();
        last += m_exits.size();
        for (; m_exits.size() <= most_direct_exits && first < last; ++first)
            add_link(vertex, tree_vertex(first), admits);
        for (; first < last; first /= 2, last /= 2)
        {
            if (first % 2 != 0)
                add_link(vertex, tree_vertex(first++), admits);
            if (last % 2 != 0)
                add_link(vertex, tree_vertex(--last), admits);
        }
    }

    /// A step into a deep state takes a copy of its edge.
    void link_arrival(index state, index junction, admission through)
    {
        const index vertex = m_arrival[state];
        std::size_t linked = 0;
        for_each_ruled_step(state, junction,
            [&](const step& next)
            {
                const auto place = static_cast< std::size_t >(
                    std::lower_bound(m_exits.begin(), m_exits.end(), next.dart)
                    - m_exits.begin());
                BOOST_ASSERT(m_exits[place] == next.dart);
                link_exits(
                    vertex, std::exchange(linked, place + 1), place, through);
                const admission admits = (std::min)(
                    { next.admits, through, m_rules.admits(next.dart) });
                if (admits != admission::nobody && next.state != next.dart)
                    add_edge(
                        vertex, m_arrival[next.state], next.dart, admits, true);
                else if (admits != admission::nobody)
                    add_link(vertex, m_departure[next.dart], admits);
            });
        link_exits(vertex, linked, m_exits.size(), through);
    }

    const flat_graph& m_graph;
    incidence_lists m_incidence; // in the order of the darts
    const turn_rules& m_rules;
    const std::vector< bool >& m_bans_u_turns; // by junction
    turn_states m_states;
    packed_lists< index > m_arriving; // by junction, the states that end there
    large_vector< index > m_arrival; // by state
    large_vector< index > m_departure; // by dart
    turn_graph m_built;

    // Of the junction in hand:
    std::vector< index > m_exits; // a dart for each vertex of departure
    index m_shared_exit = no_index;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_BUILDER_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_RULES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_RULES_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Who may take a dart, or a run of darts.
enum class admission : unsigned char
{
    nobody,
    ways_round,
    everyone
};

/// The runs of darts that not everyone may take, as a trie.
///
/// A traveller's *state* is the longest run behind it that begins some rule, or
/// else its last dart. Darts are the states with their own numbers, and the
/// *deep* states, of several darts, follow.
class turn_rules
{
public:
    struct step
    {
        index state;
        admission admits;
    };

    /// The graph must outlive it.
    turn_rules(const flat_graph& graph, bool is_directed)
        : m_graph(&graph)
        , m_is_directed(is_directed)
    {
    }

    bool empty() const { return m_nodes.empty() && !m_never_turns_round; }

    /// Whether the route may not turn round somewhere.
    bool minds_turning_round() const
    {
        return m_never_turns_round
            || std::any_of(m_nodes.begin(), m_nodes.end(),
                [&](const node& run) { return is_about_turning_round(run); });
    }

    void keep_route_from_turning_round() { m_never_turns_round = true; }

    /// Each dart must begin where the one before it ends.
    void limit(const std::vector< index >& darts, admission admits)
    {
        for (auto dart = static_cast< index >(m_nodes.size());
             dart < m_graph->dart_count(); ++dart)
            m_nodes.push_back({ no_index, dart });
        index run = darts.front();
        for (auto dart = darts.begin() + 1; dart != darts.end(); ++dart)
        {
            if (child(run, *dart) == no_index)
            {
                m_nodes.push_back({ run, *dart, m_nodes[run].first_child });
                m_nodes[run].first_child = state_count() - 1;
            }
            run = child(run, *dart);
        }
        m_nodes[run].admits = (std::min)(m_nodes[run].admits, admits);
    }

    admission admits(index dart) const
    {
        if (m_is_directed && dart % 2 != 0)
            return admission::nobody;
        return m_nodes.empty() ? admission::everyone : m_nodes[dart].admits;
    }

    /// An upper bound on the states' numbers.
    index state_count() const
    {
        return (std::max)(
            m_graph->dart_count(), static_cast< index >(m_nodes.size()));
    }

    bool is_deep(index state) const
    {
        return state >= m_graph->dart_count()
            && m_nodes[state].first_child != no_index;
    }

    index last_dart(index state) const
    {
        return state < m_graph->dart_count() ? state : m_nodes[state].dart;
    }

    /// Whether a rule other than one on turning round concerns the next step.
    bool restricts(index state) const
    {
        for (index run
             = m_nodes.empty() ? no_index : m_nodes[state].first_child;
             run != no_index; run = m_nodes[run].next_sibling)
            if (!is_about_turning_round(m_nodes[run]))
                return true;
        return false;
    }

    /// Unless it `is_strict`, the route may turn round.
    step next(index state, index dart, bool is_strict) const
    {
        const index last = last_dart(state);
        step taken = { dart,
            is_strict && m_never_turns_round && turns_round(last, dart)
                ? admission::ways_round
                : admission::everyone };
        const auto extend = [&](index behind)
        {
            const index run = child(behind, dart);
            if (run == no_index
                || (!is_strict && is_about_turning_round(m_nodes[run])))
                return;
            taken.admits = (std::min)(taken.admits, m_nodes[run].admits);
            taken.state = is_deep(run) ? run : taken.state;
        };
        if (!m_nodes.empty())
            extend(last);
        for (const index behind : deep_suffixes(state))
            extend(behind);
        return taken;
    }

private:
    struct node
    {
        index parent;
        index dart;
        index next_sibling = no_index;
        index first_child = no_index;
        admission admits = admission::everyone;
    };

    bool turns_round(index dart, index next) const
    {
        return m_is_directed ? m_graph->head(next) == m_graph->tail(dart)
                && !m_graph->is_loop(edge_of(dart))
                             : next == twin_of(dart);
    }

    /// Such rules are everywhere, yet seldom matter.
    bool is_about_turning_round(const node& run) const
    {
        return run.parent < m_graph->dart_count() && run.first_child == no_index
            && run.admits == admission::ways_round
            && m_graph->head(run.dart) == m_graph->tail(run.parent);
    }

    index child(index run, index dart) const
    {
        index next = run == no_index ? no_index : m_nodes[run].first_child;
        while (next != no_index && m_nodes[next].dart != dart)
            next = m_nodes[next].next_sibling;
        return next;
    }

    /// The runs of two darts or more that end a state, the shortest first;
    /// `no_index` for those that the trie lacks.
    std::vector< index > deep_suffixes(index state) const
    {
        std::vector< index > suffixes;
        if (!is_deep(state))
            return suffixes;
        std::vector< index > darts;
        for (index run = state; run != no_index; run = m_nodes[run].parent)
        {
            darts.push_back(m_nodes[run].dart);
            index suffix = darts.back();
            for (auto dart = darts.rbegin() + 1;
                 dart != darts.rend() && suffix != no_index; ++dart)
                suffix = child(suffix, *dart);
            if (darts.size() > 1)
                suffixes.push_back(suffix);
        }
        return suffixes;
    }

    const flat_graph* m_graph;
    bool m_is_directed;
    bool m_never_turns_round = false;
    std::vector< node > m_nodes; // empty, or else first one for each dart
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_RULES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_RULES_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <algorithm>
#include <tuple>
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

/// The darts, junctions and runs of darts that not everyone may pass.
class turn_rules
{
public:
    /// The graph must outlive it.
    turn_rules(const flat_graph& graph, bool is_directed)
        : m_graph(&graph)
        , m_is_directed(is_directed)
    {
    }

    bool empty() const
    {
        return m_of_dart.empty() && m_of_junction.empty() && m_of_run.empty();
    }

    bool is_directed() const { return m_is_directed; }

    /// Both ways round a loop are the same move, so it has only its even dart.
    bool exists(index dart) const
    {
        return dart % 2 == 0
            || !(m_is_directed || m_graph->is_loop(edge_of(dart)));
    }

    /// Each dart must begin where the one before it ends.
    void limit(const std::vector< index >& darts, admission admits)
    {
        if (darts.size() == 1)
            return tighten(
                m_of_dart, m_graph->dart_count(), darts.front(), admits);
        m_runs.items.insert(m_runs.items.end(), darts.begin(), darts.end());
        m_runs.close_list();
        m_of_run.push_back(admits);
        m_bans_u_turns = m_bans_u_turns || is_u_turn(m_runs.size() - 1);
    }

    /// Journeys may still start or end there.
    void limit_passing(index junction, admission admits)
    {
        tighten(m_of_junction, m_graph->vertex_count, junction, admits);
    }

    void ban_u_turns()
    {
        const auto ends_of = [&](index dart)
        { return std::make_tuple(m_graph->tail(dart), m_graph->head(dart)); };
        std::vector< index > darts;
        for (index dart = 0; dart < m_graph->dart_count(); ++dart)
            if (exists(dart) && !m_is_directed)
                limit({ dart, exists(twin_of(dart)) ? twin_of(dart) : dart },
                    admission::ways_round);
            else if (exists(dart) && !m_graph->is_loop(edge_of(dart)))
                darts.push_back(dart);
        const auto by_ends
            = [&](index a, index b) { return ends_of(a) < ends_of(b); };
        std::sort(darts.begin(), darts.end(), by_ends);
        for (const index dart : darts)
            for (const index back : make_iterator_range(std::equal_range(
                     darts.begin(), darts.end(), twin_of(dart), by_ends)))
                limit({ dart, back }, admission::ways_round);
    }

    admission admits(index dart) const
    {
        return !exists(dart)    ? admission::nobody
            : m_of_dart.empty() ? admission::everyone
                                : m_of_dart[dart];
    }

    admission admits_through(index junction) const
    {
        return m_of_junction.empty() ? admission::everyone
                                     : m_of_junction[junction];
    }

    /// Those of two darts or more.
    const packed_lists< index >& runs() const { return m_runs; }
    admission admits_on(index run) const { return m_of_run[run]; }

    /// Such bans on the route are everywhere, yet seldom matter.
    bool is_u_turn(index run) const
    {
        return m_runs[run].size() == 2 && m_of_run[run] == admission::ways_round
            && m_graph->head(m_runs[run].back())
            == m_graph->tail(m_runs[run].front());
    }

    bool bans_u_turns() const { return m_bans_u_turns; }

private:
    static void tighten(std::vector< admission >& all, index count, index item,
        admission admits)
    {
        all.resize(count, admission::everyone);
        all[item] = (std::min)(all[item], admits);
    }

    const flat_graph* m_graph;
    bool m_is_directed;
    bool m_bans_u_turns = false;
    std::vector< admission > m_of_dart;
    std::vector< admission > m_of_junction;
    std::vector< admission > m_of_run;
    packed_lists< index > m_runs;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_RULES_HPP

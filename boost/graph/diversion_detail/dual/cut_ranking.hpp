// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_CUT_RANKING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_CUT_RANKING_HPP

#include <boost/graph/diversion_detail/core/compiled.hpp>
#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/dual/ranking_schedule.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <mutex>
#include <set>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct ranking_request
{
    index source;
    index target;
    optional< std::size_t > top;

    std::size_t shard_index;
    std::size_t shard_count;
    bool by_diversion; ///< else by the whole cut
    bool keep_cuts;
    std::function< void(std::size_t, std::size_t) > progress;
    cost_table< Cost > costs;
    bool sums_are_exact;
    optional< Cost > limit; ///< up to which to search under the budget
    std::function< bool(const Cost&) > is_within_budget;
    Cost (*widened_for_rounding)(const Cost&);

    /// An edge that cannot be cut has a diversion, but no whole cut to rank.
    bool skips_blocked() const { return !by_diversion && (top || limit); }

    bool asks_for(index edge) const
    {
        return (shard_count == 1 || edge % shard_count == shard_index)
            && !(costs.blocked(edge) && skips_blocked());
    }
};

/// The diversion through each edge of a plane graph, and the cuts that were
/// asked for. It stops as soon as no link that is left can be among those, and
/// traces a cut only where a cost is not enough.
template < typename Cost >
class cut_ranking
{
public:
    using cost = Cost;

    struct listed_cut
    {
        cost measure; ///< what the ranking goes by
        std::vector< index > edges; ///< sorted
        mutable std::vector< index > answer_for; ///< sorted, in the end
    };

    struct cut_precedes
    {
        bool by_diversion;

        bool operator()(const listed_cut& a, const listed_cut& b) const
        {
            if (a.measure < b.measure || b.measure < a.measure)
                return a.measure < b.measure;
            return by_diversion ? a.answer_for < b.answer_for
                                : a.edges < b.edges;
        }
    };

    cut_ranking(const flat_graph& graph, const incidence_lists& incidence,
        const prepared_dual< cost >& dual,
        const ranking_request< Cost >& request)
        : m_graph(graph)
        , m_incidence(incidence)
        , m_dual(dual)
        , m_request(request)
        , m_cutoff(request.limit)
        , m_needs_cuts(request.keep_cuts || request.skips_blocked())
        , m_diversions(graph.edge_count())
        , m_is_solved(graph.edge_count())
        , m_cuts(cut_precedes { m_request.by_diversion })
    {
    }

    /// If it is interrupted, what it has solved is exact, but some may be
    /// missing.
    ranking_effort run(unsigned threads, ranking_tuning tuning = {},
        const std::function< bool() >& interrupted = {})
    {
        const spanning_forest& forest = m_dual.forest();
        if (m_request.source == m_request.target
            || forest.root(m_request.source) != forest.root(m_request.target))
            return {};
        ranked_dual< cost > dual(
            m_graph, m_incidence, m_dual, m_request.source, m_request.target);
        const link_graph< cost >& links = dual.links();
        for (const index edge : links.bridges())
            if (m_request.asks_for(edge))
                record_path(edge, {});

        m_needs_paths = m_needs_cuts || !m_request.sums_are_exact;
        tuning.kept_bytes = m_needs_paths ? tuning.kept_bytes : 0;
        ranking_schedule< cost > schedule(
            dual, tuning, threads,
            [&](index link)
            { return bool(least_measure(links, link, cost())); },
            [&](double share)
            {
                report(share);
                return !(interrupted && interrupted());
            });
        while (!schedule.is_finished() && !is_enough(schedule.radius()))
        {
            schedule.advance();
            record_settled(links, schedule.solver());
        }
        report(1);

        for (const listed_cut& cut : m_cuts)
            std::sort(cut.answer_for.begin(), cut.answer_for.end());
        for (const auto& candidate : m_candidates)
            if (is_full() && m_cuts.rbegin()->measure < candidate.first)
                m_is_solved[candidate.second] = 0;
        return schedule.effort();
    }

    const std::set< listed_cut, cut_precedes >& cuts() const { return m_cuts; }

    /// Whether the edge has a diversion that was asked for, or that ties with
    /// the last of those.
    bool is_solved(index edge) const { return m_is_solved[edge] != 0; }
    const cost& diversion(index edge) const { return m_diversions[edge]; }

private:
    using measured = std::pair< cost, index >;

    bool is_full() const
    {
        return m_request.top && m_cuts.size() == *m_request.top;
    }

    bool is_enough(const optional< cost >& radius) const
    {
        return m_cutoff && radius
            && !((m_request.by_diversion ? *radius : cost(*radius + *radius))
                < *m_cutoff);
    }

    void report(double share)
    {
        const auto done
            = static_cast< std::size_t >(share * m_graph.edge_count());
        if (m_request.progress && done >= m_reported)
            m_request.progress(m_reported = done, m_graph.edge_count());
    }

    /// Over the link's edges that are asked for, but for rounding.
    optional< cost > least_measure(const link_graph< cost >& links, index link,
        const cost& diversion) const
    {
        optional< cost > least;
        for (index edge = links.lightest_edge(link); edge != no_index;
             edge = links.next_edge(edge))
            if (m_request.asks_for(edge) && !(least && *least < m_costs[edge]))
                least = m_costs[edge];
        return !least                ? least
            : m_request.by_diversion ? diversion
                                     : cost(diversion + *least);
    }

    /// Under a top count the cheapest go first, in growing batches, as each
    /// batch may rule out the rest.
    void record_settled(
        const link_graph< cost >& links, link_solver< cost >& solver)
    {
        std::vector< index > batch = solver.findings().take_settled();
        if (!m_request.top && !m_cutoff && m_request.shard_count == 1)
            return record_links(links, solver, batch);
        std::vector< measured > waiting;
        for (const index link : batch)
            if (const auto least
                = least_measure(links, link, solver.findings().best(link).cost))
                waiting.emplace_back(*least, link);
        for (std::size_t size = m_request.top.value_or(waiting.size());
             !waiting.empty(); size *= 4)
        {
            waiting.erase(std::remove_if(waiting.begin(), waiting.end(),
                              [&](const measured& own)
                              { return m_cutoff && *m_cutoff < own.first; }),
                waiting.end());
            size = (std::min)(size, waiting.size());
            const auto first
                = waiting.end() - static_cast< std::ptrdiff_t >(size);
            std::nth_element(waiting.begin(), first, waiting.end(),
                std::greater< measured >());
            batch.clear();
            std::transform(first, waiting.end(), std::back_inserter(batch),
                [](const measured& own) { return own.second; });
            waiting.erase(first, waiting.end());
            record_links(links, solver, batch);
        }
    }

    void record_links(const link_graph< cost >& links,
        link_solver< cost >& solver, const std::vector< index >& batch)
    {
        const auto for_asked_edges = [&](index link, auto record)
        {
            for (index edge = links.lightest_edge(link); edge != no_index;
                 edge = links.next_edge(edge))
                if (m_request.asks_for(edge))
                    record(edge);
        };
        if (!m_needs_paths)
        {
            for (const index link : batch)
                for_asked_edges(link,
                    [&](index edge)
                    { record(edge, solver.findings().best(link).cost, {}); });
            return;
        }
        solver.trace(batch,
            [&](index link, std::vector< index >& path, index first_node)
            {
                for_asked_edges(link,
                    [&](index edge)
                    {
                        // The single query's order of summing gives the single
                        // query's rounding.
                        if (std::exchange(first_node, links.first_node(edge))
                            != links.first_node(edge))
                            std::reverse(path.begin(), path.end());
                        record_path(edge, path);
                    });
            });
    }

    void record_path(index edge, const std::vector< index >& path)
    {
        std::vector< index > cut;
        if (m_needs_cuts)
        {
            cut.reserve(path.size() + 1);
            cut.assign(path.begin(), path.end());
            cut.push_back(edge);
            // One order of summing gives a cut one cost, whichever edge finds
            // it.
            std::sort(cut.begin(), cut.end());
        }
        record(
            edge, diversion_detail::total_cost(m_costs, path), std::move(cut));
    }

    /// The cut is empty unless it is needed.
    void record(index edge, const cost& diversion, std::vector< index > cut)
    {
        const cost measure = m_request.by_diversion
            ? diversion
            : diversion_detail::total_cost(m_costs, cut);
        if (!m_request.is_within_budget(measure))
            return;
        m_diversions[edge] = diversion;
        m_is_solved[edge] = 1;
        if (!(m_request.keep_cuts || m_request.top))
            return;

        listed_cut own = { measure, std::move(cut), { edge } };
        const std::lock_guard< std::mutex > lock(m_mutex);
        const auto next = m_cuts.lower_bound(own);
        if (next != m_cuts.end() && !m_cuts.key_comp()(own, *next))
            next->answer_for.push_back(edge);
        else
            m_cuts.insert(next, std::move(own));
        if (!m_request.top)
            return;
        m_candidates.emplace_back(measure, edge);
        if (m_cuts.size() > *m_request.top)
            m_cuts.erase(std::prev(m_cuts.end()));
        if (is_full())
            m_cutoff = m_request.widened_for_rounding(m_cuts.rbegin()->measure);
    }

    const flat_graph& m_graph;
    const incidence_lists& m_incidence;
    const prepared_dual< cost >& m_dual;
    const ranking_request< Cost >& m_request;
    const cost_table< Cost >& m_costs = m_request.costs;
    optional< cost > m_cutoff;
    bool m_needs_cuts;
    bool m_needs_paths = true;
    std::size_t m_reported = 0;
    large_vector< cost > m_diversions;
    edge_flags m_is_solved;

    std::mutex m_mutex;
    std::set< listed_cut, cut_precedes > m_cuts;
    std::vector< measured > m_candidates; // were once among the top
};

template < typename Cost >
void run_ranking(cut_ranking< Cost >& ranking, unsigned threads,
    const std::function< bool() >& interrupted)
{
    ranking.run(threads, {}, interrupted);
}

#define BOOST_GRAPH_DIVERSION_RANK_PLANE(Cost)                                 \
    template void run_ranking(                                                 \
        cut_ranking< Cost >&, unsigned, const std::function< bool() >&)
BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(BOOST_GRAPH_DIVERSION_RANK_PLANE)

} // namespace diversion_detail
} // namespace boost

#endif

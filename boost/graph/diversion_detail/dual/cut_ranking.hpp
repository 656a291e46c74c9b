// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_CUT_RANKING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_CUT_RANKING_HPP

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/core/parallel_for.hpp>
#include <boost/graph/diversion_detail/dual/cut_bounds.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Weight >
struct ranking_request
{
    index source;
    index target;
    optional< std::size_t > top;
    optional< Weight > budget;
    std::size_t shard_index;
    std::size_t shard_count;
    bool keep_cuts;
    std::function< void(std::size_t, std::size_t) > progress;
};

/// Solves the diversion through each edge. With a top count or a budget it goes
/// best first: an edge waits under a lower bound, is tried up to twice that
/// bound, and is dropped once the bound passes the dearest cut still wanted.
/// A limit never changes what a search finds, so neither does thread timing.
template < typename Weight >
class cut_ranking
{
public:
    using cost = typename edge_costs< Weight >::cost;
    /// From a cut's cost and sorted edges to the edges that it answers for.
    using cut_map = std::map< std::pair< cost, std::vector< index > >,
        std::vector< index > >;

    struct solved_edge
    {
        index edge;
        cost diversion;
        cost whole_cut;
    };

    cut_ranking(const flat_graph& graph, const incidence_lists& incidence,
        const prepared_dual< cost >& dual, const edge_costs< Weight >& costs,
        ranking_request< Weight > request)
        : m_graph(graph)
        , m_incidence(incidence)
        , m_dual(dual)
        , m_costs(costs)
        , m_request(std::move(request))
        , m_cutoff(costs.search_limit(m_request.budget))
        , m_prunes(m_request.top || m_cutoff)
    {
    }

    void run(unsigned threads)
    {
        list_tasks();
        parallel_for((std::min)(thread_count(threads), m_task_count), threads,
            [this](std::size_t) { work_or_abandon(); });

        for (auto& cut : m_cuts)
            std::sort(cut.second.begin(), cut.second.end());
        if (is_full())
            m_solved.erase(std::remove_if(m_solved.begin(), m_solved.end(),
                               [&](const solved_edge& solved)
                               { return dearest_cut() < solved.whole_cut; }),
                m_solved.end());
    }

    const cut_map& cuts() const { return m_cuts; }
    const std::vector< solved_edge >& solved() const { return m_solved; }

private:
    static constexpr std::size_t batch_size = 8;

    struct task
    {
        cost twice_bound;
        index edge;

        friend bool operator<(const task& a, const task& b)
        {
            return b.twice_bound < a.twice_bound;
        }
    };

    bool is_full() const
    {
        return m_request.top && m_cuts.size() == *m_request.top;
    }
    const cost& dearest_cut() const { return m_cuts.rbegin()->first.first; }

    void list_tasks()
    {
        const index source = m_request.source;
        const index target = m_request.target;
        if (source == target
            || m_dual.forest().root(source) != m_dual.forest().root(target))
            return;
        std::unique_ptr< cut_bounds< cost > > bounds;
        if (m_prunes)
            bounds = std::make_unique< cut_bounds< cost > >(
                m_graph, m_incidence, m_dual, source, target);
        m_tasks.reserve(m_graph.edge_count() / m_request.shard_count + 1);
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
        {
            if (edge % m_request.shard_count != m_request.shard_index
                || (m_prunes && m_costs.blocked(edge)))
                continue;
            if (const optional< cost > rest
                = bounds ? (*bounds)(edge) : optional< cost >(cost()))
                m_tasks.push_back(
                    { (m_costs[edge] + *rest) + (m_costs[edge] + *rest),
                        edge });
        }
        std::make_heap(m_tasks.begin(), m_tasks.end());
        m_task_count = m_tasks.size();
    }

    void work_or_abandon()
    {
        // If this thread throws, the others find no more to do.
        const auto clear_tasks = [](cut_ranking* self)
        {
            const std::lock_guard< std::mutex > lock(self->m_mutex);
            self->m_tasks.clear();
        };
        std::unique_ptr< cut_ranking, decltype(clear_tasks) > on_failure(
            this, clear_tasks);
        parity_search< cost > search;
        std::vector< task > batch;
        optional< cost > cutoff;
        while (exchange_tasks(batch, cutoff))
            batch.erase(std::remove_if(batch.begin(), batch.end(),
                            [&](task& next)
                            { return !needs_retry(next, cutoff, search); }),
                batch.end());
        static_cast< void >(on_failure.release());
    }

    /// Takes back the tasks to retry and hands out the most promising ones.
    bool exchange_tasks(std::vector< task >& batch, optional< cost >& cutoff)
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        for (task& retry : batch)
        {
            m_tasks.push_back(std::move(retry));
            std::push_heap(m_tasks.begin(), m_tasks.end());
        }
        batch.clear();
        if (m_request.progress)
            m_request.progress(m_task_count - m_tasks.size(), m_task_count);
        cutoff = m_cutoff;
        while (batch.size() < batch_size && !m_tasks.empty()
            && !(cutoff && *cutoff + *cutoff < m_tasks.front().twice_bound))
        {
            std::pop_heap(m_tasks.begin(), m_tasks.end());
            batch.push_back(std::move(m_tasks.back()));
            m_tasks.pop_back();
        }
        return !batch.empty();
    }

    bool needs_retry(task& attempt, const optional< cost >& cutoff,
        parity_search< cost >& search)
    {
        const cost own = m_costs[attempt.edge];
        const bool is_last_try = cutoff && !(attempt.twice_bound < *cutoff);
        optional< cost > limit;
        if (m_prunes)
            limit = cost((is_last_try ? *cutoff : attempt.twice_bound) - own);
        const search_outcome outcome = m_dual.solve(
            m_dual.aim(m_graph,
                { m_request.source, m_request.target, attempt.edge }, limit),
            search);
        if (outcome == search_outcome::found)
            record(attempt.edge, m_dual.cut_of(search));
        if (outcome != search_outcome::over_limit || is_last_try)
            return false;
        attempt.twice_bound = own + own + search.twice_lower_bound();
        return true;
    }

    void record(index edge, std::vector< index > cut)
    {
        const cost diversion = total_cost(m_costs, cut);
        cut.push_back(edge);
        // One order of summing gives a cut one cost, whichever edge finds it.
        std::sort(cut.begin(), cut.end());
        const cost whole_cut = total_cost(m_costs, cut);
        if (!m_costs.within(whole_cut, m_request.budget))
            return;

        const std::lock_guard< std::mutex > lock(m_mutex);
        m_solved.push_back({ edge, diversion, whole_cut });
        if (m_costs.blocked(edge) || !(m_request.keep_cuts || m_request.top))
            return;
        m_cuts[{ whole_cut, std::move(cut) }].push_back(edge);
        if (m_request.top && m_cuts.size() > *m_request.top)
            m_cuts.erase(std::prev(m_cuts.end()));
        if (is_full())
            m_cutoff = widened_for_rounding< Weight >(dearest_cut());
    }

    const flat_graph& m_graph;
    const incidence_lists& m_incidence;
    const prepared_dual< cost >& m_dual;
    const edge_costs< Weight >& m_costs;
    ranking_request< Weight > m_request;
    optional< cost > m_cutoff;
    bool m_prunes;
    std::size_t m_task_count = 0;

    std::mutex m_mutex;
    std::vector< task > m_tasks;
    cut_map m_cuts;
    std::vector< solved_edge > m_solved;
};

} // namespace diversion_detail
} // namespace boost

#endif

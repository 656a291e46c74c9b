// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_RANK_GENERAL_RANKING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_RANK_GENERAL_RANKING_HPP

#include <boost/graph/diversion_detail/dual/cut_ranking.hpp>
#include <boost/graph/diversion_detail/general/general_diversion.hpp>
#include <boost/graph/diversion_detail/general/rank/edge_bounds.hpp>

#include <map>
#include <queue>

namespace boost
{
namespace diversion_detail
{

/// Finds the cheapest minimal cut through each edge of any graph, as far as the
/// work goes. Edges are tried in the order of their bounds, and a cut serves
/// all its edges. They go in batches whose findings are merged in order, so the
/// result does not depend on the threads.
template < typename Weight >
class general_ranking
{
public:
    using cost = typename edge_costs< Weight >::cost;

    /// From a cut's cost and sorted edges to how many edges it is the best for.
    using cut_map
        = std::map< std::pair< cost, std::vector< index > >, std::size_t >;

    /// What is known of the whole cut through one edge.
    struct entry
    {
        cost bound {};
        optional< typename cut_map::iterator > best;
        bool is_asked = false;
        bool is_proved
            = true; // that the best is cheapest, or that there is none
        bool has_flow_bound = false;

        const cost& best_cost() const { return (*best)->first.first; }
    };

    general_ranking(const flat_graph& graph, const incidence_lists& incidence,
        bool is_directed, const edge_costs< Weight >& costs,
        ranking_request< Weight > request, search_effort< cost > effort)
        : m_graph(graph)
        , m_incidence(incidence)
        , m_is_directed(is_directed)
        , m_costs(costs)
        , m_request(std::move(request))
        , m_effort(std::move(effort))
        , m_budget(costs.search_limit(m_request.budget))
        , m_entries(graph.edge_count())
    {
        // An edge that cannot be cut has a diversion, but no cut to rank.
        for (index edge = 0; edge < graph.edge_count(); ++edge)
            m_entries[edge].is_asked
                = edge % m_request.shard_count == m_request.shard_index
                && !((m_request.top || m_budget) && costs.blocked(edge));
    }

    void run()
    {
        // Every edge first gets a glance. Those still in doubt then share the
        // work of a few queries, while that gives each enough more to matter.
        constexpr double first_share = 1.0 / 200;
        constexpr double shared_queries = 4;
        if (m_request.source == m_request.target)
            return;

        const edge_bounds< edge_costs< Weight > > bounds(m_graph, m_is_directed,
            m_costs, m_request.source, m_request.target, m_effort);
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
        {
            entry& own = m_entries[edge];
            own.is_proved = !own.is_asked || !bounds.is_in_block(edge);
            own.has_flow_bound = m_costs.blocked(edge);
            if (!own.is_proved && !m_costs.blocked(edge))
                own.bound = (std::max)(m_costs[edge], bounds.by_rings(edge));
        }
        for (double share = first_share, last = 0;
             share >= 2 * last && !m_effort.interrupted();)
        {
            run_pass(bounds, share);
            last = std::exchange(share,
                (std::min)(1.0,
                    shared_queries
                        / static_cast< double >(count_in_doubt() + 1)));
        }
    }

    const std::vector< entry >& entries() const { return m_entries; }

    /// Whether a whole cut of that cost would be among those asked for, or tie
    /// with the last.
    bool is_wanted(const cost& whole) const
    {
        return !(m_dearest && *m_dearest < whole)
            && m_costs.within(whole, m_request.budget);
    }

    /// Whether the edge could still have a cheaper cut that is among those
    /// asked for.
    bool is_in_doubt(const entry& own) const
    {
        return !own.is_proved && !(m_budget && *m_budget < own.bound)
            && !(m_dearest && !(own.bound < *m_dearest));
    }

    std::size_t count_in_doubt() const
    {
        return static_cast< std::size_t >(
            std::count_if(m_entries.begin(), m_entries.end(),
                [&](const entry& own) { return is_in_doubt(own); }));
    }

private:
    // Enough for the threads of a desktop; a larger batch shares its cuts
    // later.
    static constexpr std::size_t batch_size = 16;

    using finding = bounded< std::vector< index >, cost >;
    using task = std::pair< cost, index >;

    void run_pass(
        const edge_bounds< edge_costs< Weight > >& bounds, double share)
    {
        std::priority_queue< task, std::vector< task >, std::greater< task > >
            tasks;
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            if (!m_entries[edge].is_proved)
                tasks.emplace(m_entries[edge].bound, edge);

        const std::size_t total = tasks.size();
        std::vector< index > batch;
        std::vector< finding > findings(batch_size);
        do
        {
            batch.clear();
            for (; batch.size() < batch_size && !tasks.empty(); tasks.pop())
            {
                const entry& own = m_entries[tasks.top().second];
                if (is_in_doubt(own))
                    batch.push_back(tasks.top().second);
                else if (!own.is_proved)
                    break;
            }
            if (m_request.progress)
                m_request.progress(total - tasks.size(), total);
            parallel_for(batch.size(), m_effort.threads,
                [&](std::size_t place)
                {
                    const index edge = batch[place];
                    findings[place] = m_entries[edge].has_flow_bound
                        ? search(edge, share)
                        : finding { none, bounds.by_flow(edge) };
                });
            for (std::size_t place = 0; place < batch.size(); ++place)
            {
                record(batch[place], std::move(findings[place]));
                if (!std::exchange(
                        m_entries[batch[place]].has_flow_bound, true))
                    tasks.emplace(m_entries[batch[place]].bound, batch[place]);
            }
        } while (!batch.empty() && !m_effort.interrupted());
    }

    /// Those of the cheapest cut through the edge or a neighbour; empty if none
    /// is known.
    side_list sides_nearby(index edge) const
    {
        const entry* cheapest = nullptr;
        for (const index end : { m_graph.source(edge), m_graph.target(edge) })
            for (const index dart : m_incidence[end])
            {
                const entry& other = m_entries[edge_of(dart)];
                if (other.best
                    && (cheapest == nullptr
                        || other.best_cost() < cheapest->best_cost()))
                    cheapest = &other;
            }
        return cheapest == nullptr
            ? side_list()
            : sides_of_cut(m_graph, m_incidence, m_is_directed,
                m_request.source, (*cheapest->best)->first.second);
    }

    /// With a bound on the whole cut.
    finding search(index edge, double share) const
    {
        const entry& own = m_entries[edge];
        search_effort< cost > effort = m_effort;
        effort.threads = 1;
        effort.share = share;
        effort.guide = sides_nearby(edge);
        for (const optional< cost >& whole : { m_budget, m_dearest,
                 own.best ? optional< cost >(own.best_cost()) : none })
            if (whole)
                effort.limit = (std::min)(effort.limit.value_or(*whole),
                    cost((std::max)(*whole, m_costs[edge]) - m_costs[edge]));
        finding found
            = find_general_diversion(m_graph, m_incidence, m_is_directed,
                m_costs, { m_request.source, m_request.target, edge }, effort);
        if (found.lower_bound)
            found.lower_bound = cost(*found.lower_bound + m_costs[edge]);
        return found;
    }

    void record(index edge, finding found)
    {
        if (found.answer)
        {
            std::vector< index >& cut = *found.answer;
            cut.push_back(edge);
            // One order of summing gives a cut one cost, whichever edge finds
            // it.
            std::sort(cut.begin(), cut.end());
            const cost whole = total_cost(m_costs, cut);
            const auto known
                = m_cuts.emplace(std::make_pair(whole, std::move(cut)), 0)
                      .first;
            ++known->second;
            for (const index served : m_costs.blocked(edge)
                    ? std::vector< index > { edge }
                    : known->first.second)
                serve(served, known);
            release(known);
            if (m_request.top)
                m_dearest = m_cuts.size() < *m_request.top
                    ? none
                    : optional< cost >(std::next(m_cuts.begin(),
                        static_cast< std::ptrdiff_t >(*m_request.top - 1))
                                           ->first.first);
        }
        entry& own = m_entries[edge];
        if (found.lower_bound)
            own.bound = (std::max)(own.bound, *found.lower_bound);
        own.is_proved = own.is_proved || !found.lower_bound
            || (own.best && !(own.bound < own.best_cost()));
    }

    void serve(index edge, typename cut_map::iterator cut)
    {
        entry& own = m_entries[edge];
        if (!own.is_asked
            || (own.best && !(cut->first.first < own.best_cost())))
            return;
        if (own.best)
            release(*own.best);
        ++cut->second;
        own.best = cut;
        own.is_proved = own.is_proved || !(own.bound < own.best_cost());
    }

    void release(typename cut_map::iterator cut)
    {
        if (--cut->second == 0)
            m_cuts.erase(cut);
    }

    const flat_graph& m_graph;
    const incidence_lists& m_incidence;
    bool m_is_directed;
    const edge_costs< Weight >& m_costs;
    ranking_request< Weight > m_request;
    search_effort< cost > m_effort;
    optional< cost > m_budget;
    optional< cost > m_dearest; // of the top cuts, once there are that many
    std::vector< entry > m_entries;
    cut_map m_cuts;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_GENERAL_RANKING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_GENERAL_RANKING_HPP

#include <boost/graph/diversion_detail/core/compiled.hpp>
#include <boost/graph/diversion_detail/dual/cut_ranking.hpp>
#include <boost/graph/diversion_detail/plan/plan_search.hpp>
#include <boost/graph/diversion_detail/plan/rank/cut_listing.hpp>
#include <boost/graph/diversion_detail/plan/rank/edge_bounds.hpp>
#include <boost/graph/diversion_detail/plan/rank/planar_blocks.hpp>

#include <cmath>
#include <map>
#include <queue>
#include <set>

namespace boost
{
namespace diversion_detail
{

/// Finds the cheapest minimal cut through each edge of any graph, as far as the
/// work goes. Planar blocks are ranked exactly. Other edges are tried in the
/// order of their bounds, and a cut serves all its edges. They go in batches
/// whose findings are merged in order, so the result does not depend on the
/// threads.
template < typename Cost >
class general_ranking
{
public:
    using cost = Cost;

    /// From a cut's cost and sorted edges to how many edges it is the best for.
    using cut_map
        = std::map< std::pair< cost, std::vector< index > >, std::size_t >;

    /// What is known of one edge. Its diversion is kept apart from its whole
    /// cut, in whose cost its own weight could swallow the rest.
    struct entry
    {
        cost bound {};
        cost whole_bound {};
        optional< typename cut_map::iterator > best;
        cost diversion {}; // the best cut without the edge
        bool is_asked = false;
        bool is_proved
            = true; // that the best is cheapest, or that there is none
        bool has_flow_bound = false;

        const cost& whole_cost() const { return (*best)->first.first; }
        bool is_met_by(const cost& least) const
        {
            return best && !(least < diversion);
        }
    };

    general_ranking(const ruled_network< cost >& network,
        const ranking_request< Cost >& request, search_options< cost > options)
        : m_network(network)
        , m_graph(m_network.graph())
        , m_request(request)
        , m_options(std::move(options))

        , m_entries(m_graph.edge_count())
    {
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            m_entries[edge].is_asked = request.asks_for(edge);
    }

    void run()
    {
        if (m_request.source == m_request.target)
            return;
        if (!m_network.is_directed() && m_network.rules().empty()
            && rank_planar_blocks())
            return;
        const edge_bounds< cost > bounds(
            m_network, m_request.source, m_request.target, m_options);
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
        {
            entry& ranked = m_entries[edge];
            ranked.is_proved = !ranked.is_asked || !bounds.may_be_passed(edge);
            ranked.has_flow_bound = m_costs.blocked(edge);
            if (!ranked.is_proved && !m_costs.blocked(edge))
                raise_whole_bound(
                    edge, (std::max)(m_costs[edge], bounds.by_rings(edge)));
        }

        if (m_request.top || m_request.limit)
            list_cheapest_cuts(bounds.relaxed());

        // An endless effort would go to the first hard edge alone, so it is
        // spent in passes of ever more work.
        const bool is_endless = std::isinf(m_options.effort);
        m_options.effort = is_endless ? 1 : m_options.effort;
        for (m_options.share = tuning::share_of_a_first_search;
             count_in_doubt() != 0 && !m_options.stop.has_passed();
             ++m_options.seed)
        {
            run_pass(bounds);
            const double even_share = (std::min)(1.0,
                tuning::shared_queries
                    / static_cast< double >(count_in_doubt() + 1));
            if (!is_endless && even_share < 2 * m_options.share)
                return;
            m_options.share = (std::max)(even_share, 2 * m_options.share);
        }
    }

    const std::vector< entry >& entries() const { return m_entries; }

    bool is_by_diversion() const { return m_request.by_diversion; }

    /// Whether the edge has a cut that is among those asked for, or ties with
    /// the last.
    bool is_wanted(const entry& ranked) const
    {
        if (!ranked.best)
            return false;
        const cost& measure
            = is_by_diversion() ? ranked.diversion : ranked.whole_cost();
        return !(m_dearest && *m_dearest < measure)
            && m_request.is_within_budget(measure);
    }

    /// Whether the edge could still have a cheaper diversion, whose cut is
    /// among those asked for.
    bool is_in_doubt(const entry& ranked) const
    {
        return !ranked.is_proved && leaves_doubt(ranked, priority_of(ranked));
    }

    std::size_t count_in_doubt() const
    {
        return static_cast< std::size_t >(
            std::count_if(m_entries.begin(), m_entries.end(),
                [&](const entry& ranked) { return is_in_doubt(ranked); }));
    }

private:
    using finding = typename ruled_network< cost >::answer;
    using task = std::pair< cost, index >;
    using task_queue = std::priority_queue< task, std::vector< task >,
        std::greater< task > >;

    /// The bound on what the ranking goes by.
    const cost& priority_of(const entry& ranked) const
    {
        return is_by_diversion() ? ranked.bound : ranked.whole_bound;
    }

    bool leaves_doubt(const entry& ranked, const cost& bound) const
    {
        return is_wanted(ranked)
            || (!(m_request.limit && *m_request.limit < bound)
                && !(m_dearest && !(bound < *m_dearest)));
    }

    /// Settles the edges of the planar blocks, which are then asked for no
    /// longer. Returns whether no other edge is left.
    bool rank_planar_blocks()
    {
        planar_blocks blocks(m_graph, m_network.whole().incidence);
        ranking_request< Cost > request = m_request;
        request.source = blocks.image_of(request.source);
        request.target = blocks.image_of(request.target);
        const incidence_lists incidence = incidence_of(blocks.graph());
        const prepared_dual< cost > dual(blocks.graph(), incidence,
            embed(blocks.graph(), incidence).value(), m_costs);
        cut_ranking< Cost > exact(blocks.graph(), incidence, dual, request);
        exact.run(
            m_options.threads, {}, [&] { return m_options.stop.has_passed(); });
        for (const auto& cut : exact.cuts())
        {
            const auto known = cut_with(cut.edges);
            for (const index edge : cut.answer_for)
                serve(edge, known, exact.diversion(edge));
        }
        find_dearest();

        const bool is_whole = !m_options.stop.has_passed();
        bool is_all = true;
        for (index edge = 0; edge < m_entries.size(); ++edge)
        {
            entry& ranked = m_entries[edge];
            ranked.is_asked = ranked.is_asked && !ranked.best
                && (blocks.is_contracted(edge) || !is_whole);
            is_all = is_all && !ranked.is_asked;
        }
        return is_all;
    }

    /// Cuts near the minimum come from flows alone, and the first that is not
    /// listed bounds every edge.
    void list_cheapest_cuts(const relaxed_graph< cost >& relaxed)
    {
        cut_listing< cost > listing(relaxed, m_network.whole(), m_options.stop);
        listing.meter().allow((std::min)(m_options.effort, 1.0)
            * tuning::shared_queries
            * diversion_detail::usual_work(m_network.whole()));
        // A cut that has left the listing must be judged, so this check never
        // gives up.
        const plan_check check(m_network, deadline());
        cost heaviest {};
        for (index edge = 0; is_by_diversion() && edge < m_entries.size();
             ++edge)
            heaviest = (std::max)(heaviest, m_costs[edge]);
        for (std::size_t fruitless = 0; fruitless < tuning::most_fruitless_flows
             && !listing.meter().exhausted() && listing.frontier()
             && leaves_doubt({},
                 diversion_detail::bound_without(
                     *listing.frontier(), heaviest));)
        {
            auto cut = listing.next();
            const bool serves = cut && is_minimal(*cut, check, listing.meter())
                && record(std::move(*cut), no_index);
            fruitless = serves ? 0 : fruitless + 1;
        }
        const optional< cost > frontier = listing.frontier();
        for (index edge = 0; edge < m_entries.size(); ++edge)
        {
            // No flow cuts an edge that cannot be cut.
            if (m_entries[edge].is_proved || m_costs.blocked(edge))
                continue;
            if (frontier)
                raise_listed_bound(edge, *frontier);
            else
                m_entries[edge].is_proved = true;
        }
    }

    bool is_minimal(const std::vector< index >& cut, const plan_check& check,
        work_meter& meter) const
    {
        flat_plan trimmed = { cut, { no_index } };
        edge_flags is_closed = m_network.flags_of(cut);
        check.trim(request_for({ m_request.source, m_request.target, no_index })
                       .demands,
            trimmed, is_closed);
        meter.spend(m_graph.dart_count());
        return trimmed.cut.size() == cut.size();
    }

    /// The edge's cheapest cut has been listed, or else costs at least that.
    void raise_listed_bound(index edge, const cost& frontier)
    {
        const entry& ranked = m_entries[edge];
        const cost bound
            = diversion_detail::bound_without(frontier, m_costs[edge]);
        if (ranked.is_met_by(bound))
            raise_bounds(
                m_entries[edge], ranked.diversion, ranked.whole_cost());
        else
            raise_bounds(m_entries[edge], bound,
                ranked.best ? (std::min)(frontier, ranked.whole_cost())
                            : frontier);
    }

    /// Searches each edge in doubt. One that was ruled out may come back, when
    /// a cut among the top ones ceases to be the best for any edge.
    void run_pass(const edge_bounds< cost >& bounds)
    {
        std::vector< bool > has_failed(m_entries.size());
        while (!m_options.stop.has_passed())
        {
            task_queue tasks;
            for (index edge = 0; edge < m_entries.size(); ++edge)
                if (!has_failed[edge] && is_in_doubt(m_entries[edge]))
                    tasks.emplace(priority_of(m_entries[edge]), edge);
            if (tasks.empty())
                return;
            for (const std::size_t total = tasks.size();
                 !tasks.empty() && !m_options.stop.has_passed();)
            {
                run_batch(bounds, tasks, has_failed);
                if (m_request.progress)
                    m_request.progress(total - tasks.size(), total);
            }
        }
    }

    /// An edge gets its bound by flow, and goes back into the queue for its
    /// search.
    void run_batch(const edge_bounds< cost >& bounds, task_queue& tasks,
        std::vector< bool >& has_failed)
    {
        std::vector< index > batch;
        for (; batch.size() < tuning::batch_size && !tasks.empty(); tasks.pop())
            if (is_in_doubt(m_entries[tasks.top().second]))
                batch.push_back(tasks.top().second);
        std::vector< finding > findings(batch.size());
        parallel_for(batch.size(), m_options.threads,
            [&](std::size_t place)
            {
                const index edge = batch[place];
                findings[place] = m_entries[edge].has_flow_bound
                    ? search(edge)
                    : finding { none, bounds.by_flow(edge) };
            });
        for (std::size_t place = 0; place < batch.size(); ++place)
        {
            const index edge = batch[place];
            finding& found = findings[place];
            entry& ranked = m_entries[edge];
            const bool was_searched
                = std::exchange(ranked.has_flow_bound, true);
            if (found.answer)
            {
                found.answer->cut.push_back(edge);
                record(std::move(found.answer->cut), edge);
            }
            if (!found.lower_bound)
                ranked.is_proved = true;
            else if (was_searched)
                raise_bounds(ranked, *found.lower_bound,
                    *found.lower_bound + m_costs[edge]);
            else
                raise_whole_bound(edge, *found.lower_bound);
            if (was_searched)
                has_failed[edge] = is_in_doubt(ranked);
            else
                tasks.emplace(priority_of(ranked), edge);
        }
    }

    static void raise_bounds(
        entry& ranked, const cost& bound, const cost& whole_bound)
    {
        ranked.bound = (std::max)(ranked.bound, bound);
        ranked.whole_bound = (std::max)(ranked.whole_bound, whole_bound);
        ranked.is_proved = ranked.is_proved || ranked.is_met_by(ranked.bound);
    }

    void raise_whole_bound(index edge, const cost& whole_bound)
    {
        raise_bounds(m_entries[edge],
            diversion_detail::bound_without(whole_bound, m_costs[edge]),
            whole_bound);
    }

    /// The cheapest cut through the edge or a neighbour; empty if none is
    /// known.
    std::vector< index > cut_nearby(index edge) const
    {
        const priced_graph< cost >& whole = m_network.whole();
        const entry* cheapest = nullptr;
        for (const index end : { m_graph.source(edge), m_graph.target(edge) })
            for (const index dart : whole.incidence[end])
            {
                const entry& other = m_entries[edge_of(dart)];
                if (other.best
                    && (cheapest == nullptr
                        || other.whole_cost() < cheapest->whole_cost()))
                    cheapest = &other;
            }
        return cheapest == nullptr ? std::vector< index >()
                                   : (*cheapest->best)->first.second;
    }

    finding search(index edge) const
    {
        const entry& ranked = m_entries[edge];
        search_options< cost > options = m_options;
        options.threads = 1;
        options.start = cut_nearby(edge);
        options.rules_out = [&](const cost& bound)
        {
            return ranked.is_met_by(bound)
                || !leaves_doubt(ranked,
                    is_by_diversion() ? bound : cost(bound + m_costs[edge]));
        };
        return plan_search< cost >::run(m_network,
            request_for({ m_request.source, m_request.target, edge }), options);
    }

    /// Returns whether the cut is the best for some edge. `edge` is one that is
    /// known to have a route, if any.
    bool record(std::vector< index > cut, index edge)
    {
        if (cut.empty())
            return false;

        // One order of summing gives a cut one cost, whichever edge finds it.
        std::sort(cut.begin(), cut.end());
        std::vector< cost > after(cut.size());
        for (std::size_t place = cut.size() - 1; place != 0; --place)
            after[place - 1] = after[place] + m_costs[cut[place]];
        const auto known = cut_with(cut);
        ++known->second;
        cost before {};
        for (std::size_t place = 0; place < cut.size(); ++place)
        {
            const cost diversion = before + after[place];
            const entry& ranked = m_entries[cut[place]];
            if (ranked.is_asked && !ranked.is_met_by(diversion)
                && (cut[place] == edge
                    || ((edge == no_index || !m_costs.blocked(edge))
                        && has_route(cut, cut[place]))))
                serve(cut[place], known, diversion);
            before = before + m_costs[cut[place]];
        }
        const bool serves = known->second > 1;
        release(known);
        find_dearest();
        return serves;
    }

    typename cut_map::iterator cut_with(const std::vector< index >& edges)
    {
        return m_cuts
            .emplace(std::make_pair(
                         diversion_detail::total_cost(m_costs, edges), edges),
                0)
            .first;
    }

    void find_dearest()
    {
        m_dearest = none;
        if (!m_request.top)
            return;
        if (is_by_diversion() && m_top_edges.size() == *m_request.top)
            m_dearest = m_top_edges.rbegin()->first;
        if (!is_by_diversion() && m_cuts.size() >= *m_request.top)
            m_dearest = std::next(m_cuts.begin(),
                static_cast< std::ptrdiff_t >(*m_request.top - 1))
                            ->first.first;
    }

    /// Without rules, a route passes any one edge of a minimal cut.
    bool has_route(const std::vector< index >& cut, index kept) const
    {
        if (m_network.rules().empty())
            return true;
        edge_flags is_closed = m_network.flags_of(cut);
        is_closed[kept] = 0;
        return traffic(m_network.turns_for(admission::everyone),
            admission::everyone, side::source, { m_request.source }, is_closed)
            .meets(m_request.target);
    }

    void serve(
        index edge, typename cut_map::iterator cut, const cost& diversion)
    {
        entry& ranked = m_entries[edge];
        if (is_by_diversion() && m_request.top)
        {
            m_top_edges.erase({ ranked.diversion, edge });
            m_top_edges.emplace(diversion, edge);
            if (m_top_edges.size() > *m_request.top)
                m_top_edges.erase(std::prev(m_top_edges.end()));
        }
        ++cut->second;
        if (ranked.best)
            release(*ranked.best);
        ranked.best = cut;
        ranked.diversion = diversion;
        ranked.is_proved = ranked.is_proved || ranked.is_met_by(ranked.bound);
    }

    void release(typename cut_map::iterator cut)
    {
        if (--cut->second == 0)
            m_cuts.erase(cut);
    }

    const ruled_network< cost >& m_network;
    const flat_graph& m_graph;
    const ranking_request< Cost >& m_request;
    const cost_table< Cost >& m_costs = m_request.costs;
    search_options< cost > m_options;

    optional< cost > m_dearest; // of the top cuts, once there are that many
    std::vector< entry > m_entries;
    cut_map m_cuts;
    std::set< task > m_top_edges; // by their diversions, if the ranking is
};

template < typename Cost >
void run_ranking(general_ranking< Cost >& ranking)
{
    ranking.run();
}

#define BOOST_GRAPH_DIVERSION_RANK_ANY(Cost)                                   \
    template void run_ranking(general_ranking< Cost >&)
BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(BOOST_GRAPH_DIVERSION_RANK_ANY)

} // namespace diversion_detail
} // namespace boost

#endif

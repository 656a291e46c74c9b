// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_SEARCH_SCHEDULE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_SEARCH_SCHEDULE_HPP

#include <boost/graph/diversion_detail/search/improve/coarse_search.hpp>
#include <boost/graph/diversion_detail/search/improve/planar_start.hpp>
#include <boost/graph/diversion_detail/search/improve/route_search.hpp>
#include <boost/graph/diversion_detail/search/prepared_network.hpp>
#include <boost/graph/diversion_detail/search/prove/bound_search.hpp>
#include <boost/graph/diversion_detail/search/search_lanes.hpp>

#include <array>
#include <memory>

namespace boost
{
namespace diversion_detail
{

/// The best answer found, if any. Without a lower bound it is proved: the
/// cheapest diversion, or that there is none.
template < typename Answer, typename Cost >
struct bounded
{
    optional< Answer > answer;
    optional< Cost > lower_bound;
    double effort_spent = 0;
};

/// What is searched when. One lane raises the bound and the others lower the
/// cost, until the two meet or the work is spent.
template < typename Cost >
class search_schedule
{
public:
    search_schedule(const prepared_network< Cost >& network,
        const flat_query& query, const diversion_kernel< Cost >& kernel,
        const search_options< Cost >& options)
        : m_network(network)
        , m_query(query)
        , m_kernel(kernel)
        , m_options(options)
        , m_allowance(diversion_detail::work_allowance(kernel, options))
        , m_usual((std::min)(m_allowance, diversion_detail::usual_work(kernel)))
        , m_darts(kernel.graph.dart_count())
        , m_estimates(kernel)
        , m_lanes(kernel, options)
        , m_best(m_lanes[bounding].best)
        , m_branching(kernel, m_best, m_lanes[bounding].meter)
        , m_bounds(kernel, m_branching, m_best, m_lanes[bounding].meter,
              options.seed)
    {
    }

    /// `first` is some diversion, or empty.
    bounded< side_list, Cost > run(side_list first)
    {
        using namespace tuning;
        if (!first.empty())
            m_best.offer(std::move(first));
        m_lanes[bounding].meter.allow(seeking_multiple * m_allowance);
        if (!m_branching.seek_diversion())
            return { none, m_branching.lower_bound(), m_options.effort };
        if (!m_best.cost())
            return {};

        report_best();
        m_lanes.begin();
        if (diversion_detail::is_metropolis(m_kernel))
            seek_natural_cuts();
        double done = 0;
        const double planned = m_allowance;
        while (
            !is_settled() && done < m_allowance && !m_options.stop.has_passed())
        {
            const double round = (std::min)(share_of_longest_round * m_usual,
                (std::max)(done, passes_in_first_round * m_darts));
            run_lanes(round, done);
            // Spare work goes to the rings while they gain, and else to the
            // lanes.
            const double spare = done < planned ? spare_share() * round : 0;
            if (m_bounds.has_stalled())
                m_allowance += spare;
            else
                m_lanes[bounding].work_alone(
                    spare, [&] { raise_bound(m_options.threads); });
            done += round;
            report_best();
        }
        if (!is_settled() && !m_options.stop.has_passed())
        {
            m_bounds.finish();
            report_best();
        }
        return { m_best.sides(),
            m_branching.has_proof()
                ? none
                : optional< Cost >(m_branching.lower_bound()),
            done / (m_options.share * diversion_detail::usual_work(m_kernel)) };
    }

private:
    // On one thread, a search that is cut short then has an answer before a
    // bound.
    static constexpr std::size_t guided = 0;
    static constexpr std::size_t bounding = tuning::lane_count - 1;

    double spare_share() const
    {
        return diversion_detail::is_town(m_kernel) || m_options.share < 1
            ? 0
            : tuning::spare_share_of_a_city;
    }

    void run_lanes(double round, double done)
    {
        m_lanes.run_round(round, m_allowance - done, bounding_share(done),
            [&](std::size_t lane)
            {
                if (lane == bounding)
                    raise_bound(1);
                else if (m_natural_cuts)
                    search_coarsely(lane);
                else
                    search_routes(lane, done + round);
            });
    }

    void raise_bound(unsigned threads)
    {
        while (!is_settled() && m_lanes[bounding].is_behind())
            m_bounds.step(threads);
    }

    void report_best() const
    {
        if (m_options.on_answer)
            m_options.on_answer(m_best.cost().value());
    }

    /// That takes a while, so a fair answer comes first.
    void seek_natural_cuts()
    {
        m_lanes[guided].most = m_allowance / tuning::lane_count;
        m_lanes[guided].meter.allow(m_lanes[guided].most);
        start_routes(guided);
        m_natural_cuts = m_network.natural_cuts_of(m_kernel, m_query,
            m_options.effort * m_options.share * tuning::passes_for_natural_cuts
                * m_darts,
            m_options.stop);
    }

    void search_routes(std::size_t lane, double due)
    {
        using namespace tuning;
        auto& own = m_lanes[lane];
        const bool plans_now = lane == guided && !m_has_followed_plane;
        if (plans_now ? due < (std::min)(passes_before_planar * m_darts,
                            share_of_longest_round * m_usual)
                      : !m_routes[lane] && own.due < passes_of_a_run * m_darts)
            return;
        if (!m_routes[lane])
            start_routes(lane);
        if (plans_now)
            follow_planar_answer();
        while (own.is_behind())
            m_routes[lane]->step();
    }

    void search_coarsely(std::size_t lane)
    {
        auto& own = m_lanes[lane];
        // Among one-way streets a planar subgraph is a poor guide.
        if (lane == guided && !m_has_followed_plane && !m_kernel.is_directed)
            follow_planar_answer();
        while (own.is_behind())
            coarse_search< Cost >(
                m_kernel, *m_natural_cuts, own.best, own.meter)
                .run((m_options.seed + own.meter.spent()) * tuning::lane_count
                    + lane);
    }

    void make_routes(std::size_t lane)
    {
        auto& own = m_lanes[lane];
        m_routes[lane] = std::make_unique< route_search< Cost > >(m_kernel,
            m_estimates, m_branching.first_sides(), own.best, own.meter,
            m_options.seed * tuning::lane_count + lane);
    }

    void start_routes(std::size_t lane)
    {
        make_routes(lane);
        if (lane != guided)
            return;
        // On a metropolis that is a large part of all the work.
        if (diversion_detail::is_metropolis(m_kernel))
            m_routes[lane]->offer_corridor();
        else
            m_lanes[lane].for_free([&] { m_routes[lane]->offer_corridor(); });
        follow_start();
    }

    double bounding_share(double done) const
    {
        using namespace tuning;
        if (!diversion_detail::is_town(m_kernel) || m_options.share < 1)
            return bounding_share_for_a_gap;
        const bool may_be_proved
            = done < share_of_a_trial * diversion_detail::usual_work(m_kernel)
            || m_estimates.of(m_branching.lower_bound())
                >= (1 - closable_gap) * m_estimates.of(*m_best.cost());
        return may_be_proved ? bounding_share_for_a_proof
                             : bounding_share_without_hope;
    }

    bool is_settled() const
    {
        return m_branching.has_proof()
            || m_options.rules_out(m_branching.lower_bound());
    }

    /// The start need not part the kept edge's ends, so either may go to the
    /// source.
    void follow_start()
    {
        if (m_options.start.empty())
            return;
        std::vector< index > closed = m_options.start;
        closed.push_back(m_query.kept_edge);
        const breadth_first search = m_network.whole().search_without(
            closed, m_query.source, no_index, false);
        side_list sides;
        for (const index vertex : m_kernel.origin)
            sides.push_back(
                search.reached(vertex) ? side::source : side::target);
        for (int reversed = 0; reversed < (m_kernel.is_directed ? 1 : 2);
             ++reversed)
        {
            for (const side own : { side::source, side::target })
                sides[m_kernel.kept_ends(reversed != 0)[own]] = own;
            m_routes[guided]->run_from(sides);
        }
    }

    void follow_planar_answer()
    {
        using namespace tuning;
        m_has_followed_plane = true;
        const double work = m_options.effort * m_options.share
            * (std::min)(planar_passes_over_a_town * m_darts,
                planar_work_for_a_city + further_planar_passes * m_darts);
        // The planar method would take any edge for the route.
        if (work < fewest_planar_passes * m_darts || m_kernel.limits_route())
            return;
        // Without directions, a planar kernel does not come here.
        optional< side_list > sides;
        if (m_kernel.is_directed)
            sides = diversion_detail::solve_plane(m_kernel,
                edge_flags(m_kernel.graph.edge_count(), 0), m_options.stop);
        // On a metropolis both searches at once would set the peak of memory.
        if (diversion_detail::is_metropolis(m_kernel))
            m_routes[guided].reset();
        if (!sides)
            if (auto overpasses = m_network.overpasses_of(
                    m_kernel, m_query, work, m_options.stop))
                sides = diversion_detail::planar_start(
                    m_kernel, std::move(*overpasses), work, m_options.stop);
        if (!m_routes[guided])
            make_routes(guided);
        if (sides && !sides->empty())
            m_routes[guided]->run_from(*sides);
    }

    const prepared_network< Cost >& m_network;
    flat_query m_query;
    const diversion_kernel< Cost >& m_kernel;
    const search_options< Cost >& m_options;
    double m_allowance;
    double m_usual; // the allowance, or the usual work if that is less
    double m_darts;
    cost_estimates< Cost > m_estimates;
    search_lanes< Cost > m_lanes;
    best_diversion< Cost >& m_best;
    side_branching< Cost > m_branching;
    bound_search< Cost > m_bounds;
    bool m_has_followed_plane = false;
    optional< edge_flags > m_natural_cuts; // of a metropolis
    std::array< std::unique_ptr< route_search< Cost > >, tuning::lane_count >
        m_routes;
};

} // namespace diversion_detail
} // namespace boost

#endif

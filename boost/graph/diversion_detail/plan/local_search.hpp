// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_LOCAL_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_LOCAL_SEARCH_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/avoiding_search.hpp>
#include <boost/graph/diversion_detail/plan/trip_lengths.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds a plan that may leave long ways round open. It plans for a *study
/// area* as if nothing lay outside, and widens that until every way round in
/// the whole network is at least `factor` times as long as its route.
template < typename Cost >
class local_search
{
public:
    using answer = typename ruled_network< Cost >::answer;

    local_search(const ruled_network< Cost >& network,
        const plan_request& request, deadline stop)
        : m_network(network)
        , m_deadline(std::move(stop))
        , m_length_of(request.length_of)
        , m_factor(request.factor)
        , m_is_inside(network.flags_of({}))
    {
    }

    const edge_flags& study_area() const { return m_is_inside; }

    /// Leaves the request with the edges outside the area closed.
    answer run(plan_request& request, search_options< Cost > options)
    {
        using namespace tuning;
        const edge_flags is_closed = m_network.flags_of(request.closed);
        std::vector< trip_lengths > trips;
        for (const demand& asked : request.demands)
        {
            trips.emplace_back(
                m_network, m_length_of, asked, is_closed, m_deadline);
            if (gives_up())
                return { none, Cost() };
            if (!trips.back().has_route())
                return {};
        }

        options.on_answer = nullptr; // an area's plan may fail outside it
        const double effort = options.effort;
        for (double reach = m_factor;;)
        {
            const bool is_partial = enclose(trips, reach, is_closed, request);
            double needed = reach;
            const auto holds = [&](const answer& found)
            {
                return m_network.is_affordable(found, options)
                    && keeps_promise(request.demands, trips, *found.answer,
                        is_closed, needed);
            };
            options.effort = is_partial
                ? (std::min)(effort, 1.0) * effort_of_a_preview
                : effort;
            answer found
                = avoiding_search< Cost >::run(m_network, request, options);
            if (!is_partial)
                return found;
            if (found.answer)
                options.start = found.answer->cut;
            if (!holds(found))
            {
                reach = needed == reach || options.stop.has_passed()
                    ? reach * leap_of_an_area
                    : (std::max)(reach * least_growth_of_an_area,
                        (std::min)(needed, reach * most_growth_of_an_area));
                continue;
            }
            if (!found.lower_bound || options.stop.has_passed())
                return found;
            options.effort = effort * share_of_the_area();
            answer better
                = avoiding_search< Cost >::run(m_network, request, options);
            if (holds(better))
                return better;
            // Its bound is still one for this area.
            if (better.answer
                && better.answer->avoided >= found.answer->avoided)
                found.lower_bound = (std::max)(*found.lower_bound,
                    better.lower_bound.value_or(
                        m_network.whole().cost_of(better.answer->cut)));
            return found;
        }
    }

private:
    bool gives_up() const
    {
        return m_deadline.refuses_passes(
            m_network.graph(), tuning::passes_of_a_trip);
    }

    double share_of_the_area() const
    {
        const double share = static_cast< double >(std::count(
                                 m_is_inside.begin(), m_is_inside.end(), 1))
            / static_cast< double >(m_is_inside.size());
        return diversion_detail::is_town(m_network.whole())
            ? 1
            : (std::max)(share, tuning::least_effort_of_an_area);
    }

    /// Returns whether some way leads outside.
    bool enclose(const std::vector< trip_lengths >& trips, double reach,
        const edge_flags& is_closed, plan_request& request)
    {
        bool is_partial = false;
        for (const trip_lengths& trip : trips)
            if (!gives_up())
                is_partial = trip.mark_area(reach, m_is_inside) || is_partial;
        // No factor widens a route of length zero. After a stop, a plan for the
        // whole network saves further rounds.
        if (reach > tuning::widest_area || gives_up())
        {
            m_is_inside.assign(m_is_inside.size(), 1);
            is_partial = false;
        }

        request.closed.clear();
        for (index edge = 0; edge < is_closed.size(); ++edge)
            if (is_closed[edge] != 0 || m_is_inside[edge] == 0)
                request.closed.push_back(edge);
        return is_partial;
    }

    /// If not, `needed` is the reach of an area in which these routes would.
    bool keeps_promise(const std::vector< demand >& demands,
        const std::vector< trip_lengths >& before, const flat_plan& plan,
        edge_flags is_closed, double& needed) const
    {
        set_flags(is_closed, plan.cut);
        bool is_kept = true;
        for (std::size_t number = 0; number < demands.size(); ++number)
        {
            if (gives_up())
                return false;
            demand settled = demands[number];
            settled.kept = { plan.kept[number] };
            const trip_lengths after(
                m_network, m_length_of, settled, is_closed);
            if (after.has_route()
                && !after.has_short_way_round(m_factor, plan.kept[number]))
                continue;
            is_kept = false;
            if (before[number].longest_route() > 0)
                needed = (std::max)(needed,
                    m_factor * after.longest_route()
                        / before[number].longest_route());
        }
        return is_kept;
    }

    const ruled_network< Cost >& m_network;
    deadline m_deadline;
    const length_function& m_length_of;
    double m_factor;
    edge_flags m_is_inside;
};

} // namespace diversion_detail
} // namespace boost

#endif

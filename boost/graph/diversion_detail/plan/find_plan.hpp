// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_FIND_PLAN_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_FIND_PLAN_HPP

#include <boost/graph/diversion_detail/core/compiled.hpp>
#include <boost/graph/diversion_detail/plan/area_choices.hpp>
#include <boost/graph/diversion_detail/plan/local_search.hpp>
#include <boost/graph/diversion_detail/plan/short_ways.hpp>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct plan_answer : bounded< flat_plan, Cost >
{
    /// What the plan is for: its terminals include those of the areas that have
    /// a route, and the edges outside a study area are closed.
    plan_request solved;

    edge_flags study_area;

    /// `lower_bound`, for the plans that cut every way round in that area.
    optional< Cost > study_area_bound;
};

/// Keeps the better plan of two, and the lower bound.
template < typename Cost >
void keep_better(const ruled_network< Cost >& network,
    const search_options< Cost >& options, plan_answer< Cost >& best,
    plan_answer< Cost > other)
{
    // No bound is a proof, and so the highest.
    const auto lower = [](const optional< Cost >& a, const optional< Cost >& b)
    { return b && !(a && *a < *b) ? b : a; };
    if (network.is_worse(best, other, options))
        std::swap(best, other);
    if (best.answer && best.answer->avoided != 0 && other.lower_bound)
        best.answer->may_avoid_more = true;
    best.lower_bound = lower(best.lower_bound, other.lower_bound);
    best.study_area_bound
        = lower(best.study_area_bound, other.study_area_bound);
}

/// The cheapest over each way to take one of the best choices for each demand.
template < typename Cost >
plan_answer< Cost > plan_for_choices(const ruled_network< Cost >& network,
    plan_request request, const std::vector< area_choices< Cost > >& choices,
    const search_options< Cost >& options)
{
    std::vector< std::vector< demand > > best(choices.size());
    for (std::size_t number = 0; number < best.size(); ++number)
    {
        best[number] = choices[number].best();
        if (best[number].empty())
            return {};
    }

    plan_answer< Cost > cheapest;
    for (std::vector< std::size_t > taken(best.size(), 0);;)
    {
        for (std::size_t number = 0; number < best.size(); ++number)
            request.demands[number] = best[number][taken[number]];
        plan_answer< Cost > found;
        found.solved = request;
        local_search< Cost > local(network, request, options.stop);
        static_cast< bounded< flat_plan, Cost >& >(found) = request.length_of
            ? local.run(found.solved, options)
            : avoiding_search< Cost >::run(network, request, options);
        found.study_area = local.study_area();
        diversion_detail::keep_better(
            network, options, cheapest, std::move(found));

        std::size_t number = 0;
        for (; number < best.size() && taken[number] + 1 == best[number].size();
             ++number)
            taken[number] = 0;
        if (number == best.size())
            return cheapest;
        ++taken[number];
        if (options.stop.refuses_search(network.graph()))
        {
            cheapest.lower_bound = Cost();
            if (cheapest.answer)
                cheapest.answer->may_avoid_more = cheapest.answer->avoided != 0;
            return cheapest;
        }
    }
}

/// Its bound speaks of the study area, if there is one.
template < typename Cost >
plan_answer< Cost > plan_for_areas(const ruled_network< Cost >& network,
    plan_request request, search_options< Cost > options)
{
    options.start = request.start;

    request.closed_in_truth = request.closed;
    // Without directions or rules, a plan that keeps every terminal's route
    // strands nobody.
    if (!network.is_directed() && network.rules().empty()
        && std::none_of(request.demands.begin(), request.demands.end(),
            std::mem_fn(&demand::spares_a_route)))
    {
        request.keeps_access = false;
        request.breaks_ties = false;
    }

    plan_answer< Cost > unknown;
    unknown.lower_bound = Cost();

    std::vector< area_choices< Cost > > choices;
    for (const demand& asked : request.demands)
        choices.emplace_back(network, request, asked, options.stop);
    const bool has_area
        = std::any_of(request.demands.begin(), request.demands.end(),
            [](const demand& asked) { return asked.has_area(); });
    if (has_area && options.stop.refuses_passes(network.graph()))
        return unknown;

    using verdict = typename area_choices< Cost >::verdict;
    for (;;)
    {
        plan_answer< Cost > found = diversion_detail::plan_for_choices(
            network, request, choices, options);
        if (!has_area || found.answer
            || (found.lower_bound && !options.rules_out(*found.lower_bound)))
            return found;

        const ruled_network< Cost > costless = network.costless();
        verdict worst = verdict::stands;
        for (area_choices< Cost >& next : choices)
            worst = (std::max)(worst,
                options.stop.refuses_search(network.graph())
                    ? verdict::undecided
                    : next.verify(costless,
                        { (std::max)(options.effort, 1.0), options.seed,
                            options.threads, options.stop }));
        if (worst != verdict::corrected)
            return worst == verdict::stands ? found : unknown;
    }
}

/// Whether it is proved that some demand has no plan even if all edges may be
/// closed. Then it has none that leaves long ways round open either, as such a
/// plan becomes a whole one by closing all but its routes.
template < typename Cost >
bool lacks_routes(const ruled_network< Cost >& network,
    const plan_request& request, const search_options< Cost >& options)
{
    const ruled_network< Cost > costless = network.costless();
    return std::any_of(request.demands.begin(), request.demands.end(),
        [&](const demand& asked)
        {
            const plan_answer< Cost > found = diversion_detail::plan_for_areas(
                costless, { { asked }, request.closed },
                { options.effort, options.seed, options.threads,
                    options.stop });
            return !found.answer && !found.lower_bound;
        });
}

/// Gives a request with a study area the bound that holds for all its plans.
template < typename Cost >
plan_answer< Cost > plan_for_all_ways(const ruled_network< Cost >& network,
    const plan_request& request, const search_options< Cost >& options)
{
    plan_answer< Cost > found
        = diversion_detail::plan_for_areas(network, request, options);
    if (!request.length_of)
        return found;

    // A study area holds long ways round too, which a cheaper plan may leave
    // open.
    const bool area_has_no_plan = !found.answer && !found.lower_bound;
    found.study_area_bound = found.lower_bound;
    found.lower_bound
        = diversion_detail::cost_of_short_ways(network, request, options.stop);
    if (found.answer)
        found.answer->may_avoid_more = found.answer->avoided != 0;
    if (area_has_no_plan && found.lower_bound
        && diversion_detail::lacks_routes(network, request, options))
        found.lower_bound = none;
    return found;
}

/// The one entry for every form of request. If two demands that must differ
/// keep one edge, the earlier either has it to itself or goes without it.
template < typename Cost >
plan_answer< Cost > find_plan(const ruled_network< Cost >& network,
    plan_request request, const search_options< Cost >& options)
{
    if (!request.drop_taken_candidates())
        return {};
    plan_answer< Cost > found
        = diversion_detail::plan_for_all_ways(network, request, options);
    const std::size_t earlier = found.answer
        ? request.first_to_share(found.answer->kept)
        : request.demands.size();
    if (earlier == request.demands.size())
        return found;

    const index shared = found.answer->kept[earlier];
    plan_request without = request;
    without.demands[earlier].drop_candidate(shared);
    request.demands[earlier].kept = { shared };
    found = diversion_detail::find_plan(network, request, options);
    diversion_detail::keep_better(network, options, found,
        diversion_detail::find_plan(network, without, options));
    return found;
}

#define BOOST_GRAPH_DIVERSION_FIND_PLAN(Cost)                                  \
    template plan_answer< Cost > find_plan(const ruled_network< Cost >&,       \
        plan_request, const search_options< Cost >&)
BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(BOOST_GRAPH_DIVERSION_FIND_PLAN)

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_FIND_PLAN_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_FIND_OBSTACLE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_FIND_OBSTACLE_HPP

#include <boost/graph/diversion_detail/core/compiled.hpp>
#include <boost/graph/diversion_detail/plan/find_plan.hpp>
#include <boost/graph/diversion_types.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

using flat_obstacle = diversion_obstacle< index >; // its way round is of darts

/// Prefers a way round of protected edges alone to one that a plan leaves.
template < typename Cost >
std::vector< index > protected_way_round(const ruled_network< Cost >& network,
    const plan_request& request, const flat_plan& plan,
    const edge_flags& is_protected, const deadline& stop)
{
    for (const bool is_wholly_protected : { true, false })
        for (std::size_t number = 0;
             number < plan.kept.size() && !stop.refuses_passes(network.graph());
             ++number)
        {
            edge_flags is_closed = network.flags_of(request.closed);
            for (index edge = 0; edge < is_closed.size(); ++edge)
                if (is_protected[edge] == 0
                    && (is_wholly_protected
                        || std::binary_search(
                            plan.cut.begin(), plan.cut.end(), edge)))
                    is_closed[edge] = 1;
            is_closed[plan.kept[number]] = 1;
            if (auto darts = diversion_detail::shortest_walk(
                    network.turns_for(admission::ways_round),
                    admission::ways_round, request.demands[number].ends(),
                    [&](index dart)
                    { return is_closed[edge_of(dart)] != 0 ? HUGE_VAL : 1; }))
                return std::move(*darts);
        }
    return {};
}

/// Whether a named terminal, or else a whole area, has no route with nothing
/// more closed.
inline bool lacks_any_route(
    const plan_check& check, const demand& asked, const edge_flags& is_closed)
{
    for (const side role : { side::source, side::target })
    {
        demand wide = { asked.ends(), {}, {}, asked.one_suffices };
        if (asked.terminals[role].empty())
            wide.one_suffices[role] = true;
        else
            wide.terminals[role] = asked.terminals[role];
        if (!check.without_route(wide, role, is_closed).empty())
            return true;
    }
    return false;
}

/// Why no plan keeps access, if there are others.
template < typename Cost >
optional< flat_obstacle > access_obstacle(const ruled_network< Cost >& network,
    plan_request request, const search_options< Cost >& options,
    bool has_budget)
{
    const ruled_network< Cost > costless = network.costless(false);
    bool is_proved = true;
    if (has_budget)
    {
        const plan_answer< Cost > found
            = diversion_detail::find_plan(costless, request, options);
        if (found.answer)
            return flat_obstacle { diversion_reason::budget };
        is_proved = !found.lower_bound;
    }
    request.keeps_access = false;
    const plan_answer< Cost > usual
        = diversion_detail::find_plan(costless, request, options);
    if (!usual.answer && !usual.lower_bound)
        return none;
    return flat_obstacle { diversion_reason::access, {},
        is_proved && usual.answer };
}

/// Why a request that is proved to have no plan has none. It seeks the plan
/// that closes the fewest protected edges, each of which costs `options.one`.
template < typename Cost >
flat_obstacle find_obstacle(const ruled_network< Cost >& network,
    plan_request request, search_options< Cost > options, bool has_budget)
{
    const plan_check check(network, options.stop);
    for (const demand& asked : request.demands)
        if (check.has_given_up())
            return { diversion_reason::no_route_through_edge, {}, false };
        else if (lacks_any_route(
                     check, asked, network.flags_of(request.closed)))
            return { diversion_reason::no_route };

    request.avoid.clear();
    options.effort = (std::min)(options.effort, 1.0);
    if (request.keeps_access)
    {
        search_options< Cost > thorough = options;
        thorough.effort = 1;
        if (const auto found = diversion_detail::access_obstacle(
                network, request, thorough, has_budget))
            return *found;
        request.keeps_access = false;
    }

    edge_flags is_protected
        = network.flags_of(std::exchange(request.protect, {}));
    for (index edge = 0; edge < is_protected.size(); ++edge)
        is_protected[edge]
            |= network.whole().passages[2 * edge] == passage::uncuttable ? 1
                                                                         : 0;
    if (!has_budget
        && std::find(is_protected.begin(), is_protected.end(), 1)
            == is_protected.end())
        return { diversion_reason::no_route_through_edge };

    const ruled_network< Cost > unprotected = network.repriced([&](index edge)
        { return is_protected[edge] != 0 ? options.one : Cost(); });
    for (;; options.effort = 1)
    {
        const plan_answer< Cost > found
            = diversion_detail::find_plan(unprotected, request, options);
        if (!found.answer && !found.lower_bound)
            return { diversion_reason::no_route_through_edge };
        const Cost breaches = found.answer
            ? unprotected.whole().cost_of(found.answer->cut)
            : Cost();
        if (found.answer && has_budget && !(Cost() < breaches))
            return { diversion_reason::budget };

        const bool must_breach
            = !has_budget || Cost() < found.lower_bound.value_or(breaches);
        if (found.answer && (must_breach || options.effort == 1))
            return { diversion_reason::protected_way_round,
                diversion_detail::protected_way_round(network, request,
                    *found.answer, is_protected, options.stop),
                must_breach };
        if (options.effort == 1)
            return { diversion_reason::no_route_through_edge, {}, false };
    }
}

#define BOOST_GRAPH_DIVERSION_FIND_OBSTACLE(Cost)                              \
    template flat_obstacle find_obstacle(const ruled_network< Cost >&,         \
        plan_request, search_options< Cost >, bool)
BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(BOOST_GRAPH_DIVERSION_FIND_OBSTACLE)

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_FIND_OBSTACLE_HPP

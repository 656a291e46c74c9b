// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_RUN_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_RUN_SEARCH_HPP

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/search/search_options.hpp>
#include <boost/graph/diversion_types.hpp>

#include <chrono>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The time limit counts from this call. The caller's `interrupted` is called
/// by one thread at a time, and no more once it has said yes.
template < typename Cost, typename Options >
search_options< Cost > search_options_of(const Options& options)
{
    if (!(options.effort >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the effort must not be negative or NaN"));
    struct latch
    {
        std::mutex mutex;
        bool is_set = false;
    };
    const auto interrupted
        = [&options, started = std::chrono::steady_clock::now(),
              stop = std::make_shared< latch >()]
    {
        const std::lock_guard< std::mutex > lock(stop->mutex);
        return stop->is_set = stop->is_set
            || (options.interrupted && options.interrupted())
            || (options.time_limit
                && std::chrono::steady_clock::now() - started
                    >= *options.time_limit);
    };
    return { options.effort, options.seed, options.threads, interrupted };
}

/// The options, with the time that has passed taken off their limit.
template < typename Options >
Options counted_from(
    std::chrono::steady_clock::time_point started, Options options)
{
    if (options.time_limit)
        *options.time_limit -= std::chrono::steady_clock::now() - started;
    return options;
}

inline const std::vector< index >& cut_of(const std::vector< index >& answer)
{
    return answer;
}

template < typename Plan >
const std::vector< index >& cut_of(const Plan& answer)
{
    return answer.cut;
}

inline bool may_avoid_more(const std::vector< index >&) { return false; }

template < typename Plan >
bool may_avoid_more(const Plan& answer)
{
    return answer.may_avoid_more;
}

/// Runs `search(engine's options)` and says what it has proved. `on_plan` gets
/// the answer, if the result has one.
template < typename Weight, typename Search, typename OnPlan >
diversion_result< Weight > run_search(const edge_costs< Weight >& costs,
    const nonplanar_diversion_options< Weight >& options, Search search,
    OnPlan on_plan)
{
    using cost = typename edge_costs< Weight >::cost;
    auto engine = diversion_detail::search_options_of< cost >(options);
    diversion_result< Weight > plan
        = { diversion_status::infeasible, none, none };
    if (!diversion_detail::budget_can_be_met(options.budget))
        return plan;
    engine.rules_out
        = [limit = costs.search_limit(options.budget)](const cost& bound)
    { return limit && *limit < bound; };
    optional< cost > reported;
    if (options.progress)
        engine.on_answer = [&](const cost& sum)
        {
            if ((reported && !(sum < *reported)) || !costs.fits(sum))
                return;
            reported = sum;
            options.progress(costs.to_weight(sum));
        };
    const auto& found = search(engine);

    const cost sum = found.answer ? diversion_detail::total_cost(
                         costs, diversion_detail::cut_of(*found.answer))
                                  : cost();
    const bool proved
        = !found.lower_bound || (found.answer && !(*found.lower_bound < sum));
    if (found.answer && costs.within(sum, options.budget)
        && (proved || costs.fits(sum)))
    {
        plan.status = proved && !diversion_detail::may_avoid_more(*found.answer)
            ? diversion_status::optimal
            : diversion_status::feasible;
        plan.cost = costs.to_weight(sum);
        plan.lower_bound
            = proved ? *plan.cost : costs.bound_to_weight(*found.lower_bound);
        on_plan(*found.answer);
    }
    else if (!proved && !engine.rules_out(*found.lower_bound))
    {
        plan.status = diversion_status::unknown;
        plan.lower_bound = costs.bound_to_weight(*found.lower_bound);
    }
    return plan;
}

} // namespace diversion_detail
} // namespace boost

#endif

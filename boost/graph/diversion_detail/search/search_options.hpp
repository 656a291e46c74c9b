// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_SEARCH_OPTIONS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_SEARCH_OPTIONS_HPP

#include <boost/graph/diversion_detail/core/sides.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct search_options
{
    double effort;
    std::uint64_t seed;
    unsigned threads;
    deadline stop;

    /// Whether the caller needs no answer that costs so much.
    std::function< bool(const Cost&) > rules_out
        = [](const Cost&) { return false; };
    /// For a plan in hand. Unlike `rules_out`, it leaves no room for rounding.
    std::function< bool(const Cost&) > is_within_budget
        = [](const Cost&) { return true; };
    double share = 1; // of the work, for one query among many

    /// For counting edges: some positive cost, if the type has one.
    Cost one {};

    /// The closures of a like query's answer, to start from.
    std::vector< index > start = {};

    /// If given, it hears the costs of valid answers, from one thread.
    std::function< void(const Cost&) > on_answer = {};
};

template < typename Kernel >
bool is_town(const Kernel& kernel)
{
    return kernel.graph.dart_count() <= tuning::most_darts_of_a_town;
}

template < typename Kernel >
bool is_metropolis(const Kernel& kernel)
{
    return kernel.graph.dart_count() > tuning::least_darts_of_a_metropolis;
}

template < typename Kernel >
double usual_work(const Kernel& kernel)
{
    using namespace tuning;
    const double darts = kernel.graph.dart_count();
    return (kernel.is_directed ? share_with_directions : 1)
        * (least_passes * darts
            + (least_work
                  + (std::min)(
                      passes_over_a_town * darts, work_of_a_large_town))
                / (std::max)(1.0, darts / darts_in_the_caches));
}

template < typename Kernel, typename Cost >
double work_allowance(
    const Kernel& kernel, const search_options< Cost >& options)
{
    return kernel.graph.vertex_count <= tuning::always_proved_vertex_count
            && options.effort >= 1
        ? std::numeric_limits< double >::infinity()
        : options.effort * options.share * diversion_detail::usual_work(kernel);
}

} // namespace diversion_detail
} // namespace boost

#endif

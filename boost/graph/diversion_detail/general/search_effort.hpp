// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SEARCH_EFFORT_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SEARCH_EFFORT_HPP

#include <boost/graph/diversion_detail/general/diversion_kernel.hpp>
#include <boost/optional.hpp>

#include <functional>
#include <limits>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct search_effort
{
    double factor;
    std::uint64_t seed;
    optional< Cost > limit; // stop once the lower bound passes it
    std::function< bool() > interrupted;
    unsigned threads = 1;
    double share = 1; // of the work, for one query among many
    side_list guide
        = {}; // the sides of a like query's answer, in the caller's graph
};

/// Whether the usual work is thousands of passes over the darts, as proofs
/// take.
template < typename Cost >
bool is_town(const diversion_kernel< Cost >& kernel)
{
    constexpr index most_darts = 8000;
    return kernel.graph.dart_count() <= most_darts;
}

/// In darts visited, of which a core does roughly 10^8 a second.
template < typename Cost >
double usual_work(const diversion_kernel< Cost >& kernel)
{
    // What most proofs on a town take.
    constexpr double least_work = 4e7;
    // A town can afford many passes over its darts. A city gets the work of a
    // large town; less, once its darts outgrow the caches and each visit takes
    // longer; but always the passes for one planar answer.
    constexpr double passes_over_a_town = 1e4;
    constexpr double work_of_a_large_town = 1.9e8;
    constexpr double darts_in_the_caches = 5e5;
    constexpr double least_passes = 5;
    // One orientation of the kept edge is left to search, not two.
    constexpr double share_with_directions = 0.8;

    const double darts = kernel.graph.dart_count();
    return (kernel.is_directed ? share_with_directions : 1)
        * (least_passes * darts
            + (least_work
                  + (std::min)(
                      passes_over_a_town * darts, double(work_of_a_large_town)))
                / (std::max)(1.0, darts / darts_in_the_caches));
}

template < typename Cost >
double work_allowance(
    const diversion_kernel< Cost >& kernel, const search_effort< Cost >& effort)
{
    // Branching exhausts a kernel this small in a moment.
    constexpr index always_proved_vertex_count = 25;
    return kernel.graph.vertex_count <= always_proved_vertex_count
            && effort.factor >= 1
        ? std::numeric_limits< double >::infinity()
        : effort.factor * effort.share * usual_work(kernel);
}

} // namespace diversion_detail
} // namespace boost

#endif

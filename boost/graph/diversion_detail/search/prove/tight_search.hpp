// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_TIGHT_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_TIGHT_SEARCH_HPP

#include <boost/graph/diversion_detail/core/strong_parts.hpp>
#include <boost/graph/diversion_detail/search/improve/merged_search.hpp>
#include <boost/graph/diversion_detail/search/prove/side_branching.hpp>
#include <boost/graph/diversion_detail/search/reduce/merge_groups.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Searches among the diversions that close only darts for which `is_tight`
/// holds, on a kernel in which the others are merged away, with about that much
/// work. Offers `best` what it finds, and returns a lower bound on those
/// diversions.
template < typename Cost, typename IsTight >
Cost search_tight_darts(const diversion_kernel< Cost >& kernel,
    IsTight is_tight, best_diversion< Cost >& best, work_meter& meter,
    double work)
{
    const auto stays_open = [&](index dart)
    {
        return kernel.passages[dart] == passage::closable
            ? !is_tight(dart)
                && !crosses(kernel.graph, best.sides(), edge_of(dart))
            : kernel.passages[dart] == passage::uncuttable;
    };
    const std::vector< index > group
        = diversion_detail::strong_parts(kernel.graph, kernel.incidence,
            [&](index dart)
            { return kernel.bears_route[dart] != 0 && stays_open(dart); });
    large_vector< index > successor;
    diversion_kernel< Cost > merged
        = diversion_detail::merged(kernel, group, successor);
    for (index dart = 0; dart < successor.size(); ++dart)
        if (successor[dart] != no_index && stays_open(dart))
        {
            merged.passages[successor[dart]] = passage::uncuttable;
            merged.costs[successor[dart]] = Cost();
        }

    merged_search< Cost > tight(std::move(merged), group, best, meter.stop());
    tight.meter.allow(tuning::branching_share_of_tight_search * work);
    side_branching< Cost > branching(tight.kernel, tight.best, tight.meter);
    while (!branching.has_proof() && !tight.meter.exhausted())
        branching.step();
    if (!branching.has_proof())
    {
        tight.meter.allow((1 - tuning::branching_share_of_tight_search) * work);
        tight.search_routes(branching.first_sides(), meter.spent());
    }
    tight.offer_unmerged();
    meter.spend(tight.meter.spent()
        + tuning::passes_around_tight_search * kernel.graph.dart_count());
    return branching.has_proof() ? *best.cost() : branching.lower_bound();
}

} // namespace diversion_detail
} // namespace boost

#endif

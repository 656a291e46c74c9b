// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_RANKING_REQUEST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_RANKING_REQUEST_HPP

#include <boost/optional.hpp>

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <cstddef>
#include <functional>

namespace boost
{
namespace diversion_detail
{

template < typename Cost >
struct ranking_request
{
    index source;
    index target;
    optional< std::size_t > top;

    std::size_t shard_index;
    std::size_t shard_count;
    bool by_diversion; ///< else by the whole cut
    bool keep_cuts;
    std::function< void(std::size_t, std::size_t) > progress;
    cost_table< Cost > costs;
    bool sums_are_exact;
    optional< Cost > limit; ///< up to which to search under the budget
    std::function< bool(const Cost&) > is_within_budget;
    Cost (*widened_for_rounding)(const Cost&);

    /// An edge that cannot be cut has a diversion, but no whole cut to rank.
    bool skips_blocked() const { return !by_diversion && (top || limit); }

    bool asks_for(index edge) const
    {
        return (shard_count == 1 || edge % shard_count == shard_index)
            && !(costs.blocked(edge) && skips_blocked());
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_RANKING_REQUEST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_RANKING_REQUEST_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/optional.hpp>

#include <cstddef>
#include <functional>

namespace boost
{
namespace diversion_detail
{

template < typename Weight >
struct ranking_request
{
    index source;
    index target;
    optional< std::size_t > top;
    optional< Weight > budget;
    std::size_t shard_index;
    std::size_t shard_count;
    bool by_diversion; ///< else by the whole cut
    bool keep_cuts;
    std::function< void(std::size_t, std::size_t) > progress;

    bool is_in_shard(index edge) const
    {
        return shard_count == 1 || edge % shard_count == shard_index;
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

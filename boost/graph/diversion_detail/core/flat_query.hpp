// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_FLAT_QUERY_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_FLAT_QUERY_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

namespace boost
{
namespace diversion_detail
{

/// A diversion query in a flat graph's numbers.
struct flat_query
{
    index source;
    index target;
    index kept_edge;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SIDES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_SIDES_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

enum class side : unsigned char
{
    open,
    source,
    target
};

constexpr side opposite(side own)
{
    return own == side::source ? side::target : side::source;
}

using side_list = std::vector< side >;

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_TURNED_EDGE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_TURNED_EDGE_HPP

#include <boost/graph/detail/edge.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
namespace diversion_detail
{

// `turned(e, backwards, g, 0)` is a listed edge as an out-edge of its source,
// or backwards of its target.

/// The descriptors of BGL's own containers hold their ends.
template < typename Edge, typename Graph >
std::enable_if_t<
    std::is_base_of< detail::edge_base< undirected_tag,
                         typename graph_traits< Graph >::vertex_descriptor >,
        Edge >::value,
    Edge >
turned(Edge listed, bool backwards, const Graph&, int)
{
    if (backwards)
        std::swap(listed.m_source, listed.m_target);
    return listed;
}

template < typename Edge, typename Graph >
std::enable_if_t< is_incidence_graph< Graph >::value, Edge > turned(
    const Edge& listed, bool backwards, const Graph& g, long)
{
    const auto from = backwards ? target(listed, g) : source(listed, g);
    const auto to = backwards ? source(listed, g) : target(listed, g);
    for (const Edge& e : make_iterator_range(out_edges(from, g)))
        if (target(e, g) == to && e == listed)
            return e;
    return listed;
}

/// A mere list of edges has no way to turn one round.
template < typename Edge, typename Graph >
std::enable_if_t< !is_incidence_graph< Graph >::value, Edge > turned(
    const Edge& listed, bool, const Graph&, long)
{
    return listed;
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_TURNED_EDGE_HPP

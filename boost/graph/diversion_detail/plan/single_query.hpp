// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_SINGLE_QUERY_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_SINGLE_QUERY_HPP

#include <boost/graph/diversion_detail/core/compiled.hpp>
#include <boost/graph/diversion_detail/rules/main_part.hpp>
#include <boost/graph/diversion_detail/search/general_diversion.hpp>

#include <type_traits>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// One query without rules, on a graph that is prepared for it alone.
template < typename Cost, bool IsDirected >
bounded< std::vector< index >, Cost > find_single_diversion(
    const priced_graph< Cost >& whole, const flat_query& query,
    search_options< Cost > options)
{
    if (IsDirected)
        options.harm = diversion_detail::harm_on(
            whole, edge_flags(whole.graph.edge_count(), 0));
    return diversion_detail::find_general_diversion(
        prepared_network< Cost >(whole, options.interrupted), query, options,
        std::integral_constant< bool, IsDirected >());
}

#define BOOST_GRAPH_DIVERSION_DIVERT_ARCS(Cost)                                \
    template bounded< std::vector< index >, Cost >                             \
    find_single_diversion< Cost, true >(const priced_graph< Cost >&,           \
        const flat_query&, search_options< Cost >)
BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(BOOST_GRAPH_DIVERSION_DIVERT_ARCS)

#define BOOST_GRAPH_DIVERSION_DIVERT_EDGES(Cost)                               \
    template bounded< std::vector< index >, Cost >                             \
    find_single_diversion< Cost, false >(const priced_graph< Cost >&,          \
        const flat_query&, search_options< Cost >)
BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(BOOST_GRAPH_DIVERSION_DIVERT_EDGES)

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_SINGLE_QUERY_HPP

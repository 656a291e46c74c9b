// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PROVE_RING_HPP

#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// What rings need to know of a kernel, whatever its costs are.
/// doc/overpasses.md has the argument.
///
/// A *road* is what rings load: a dart, or without directions both darts of an
/// edge. A ring then leads from each side to the other, and so crosses a cut
/// twice.
struct ring_network
{
    /// `forced` holds in every diversion of a directed kernel.
    template < typename Cost >
    ring_network(
        const diversion_kernel< Cost >& kernel, const side_list& forced)
        : graph(kernel.graph)
        , incidence(kernel.incidence)

        , bears_route(kernel.bears_route)
        , fixed(forced)
        , terminals(kernel.terminals)
        , ends(kernel.kept_ends(false))
        , is_directed(kernel.is_directed)
    {
    }

    index crossings() const { return is_directed ? 1 : 2; }
    index road_of(index dart) const
    {
        return is_directed ? dart : edge_of(dart);
    }
    index road_count() const { return graph.dart_count() / crossings(); }

    /// Whether the side's half of the route may have its end, of those two, at
    /// the vertex.
    bool is_among(const side_pair< index >& two, side own, index vertex) const
    {
        return vertex == two[own]
            || (!is_directed && vertex == two[opposite(own)]);
    }

    bool may_pass(side own, index vertex) const
    {
        return !is_directed || fixed[vertex] != opposite(own);
    }

    const flat_graph& graph;
    const incidence_lists& incidence;

    const std::vector< unsigned char >& bears_route;
    const side_list& fixed;
    side_pair< index > terminals;
    side_pair< index > ends; // of the kept edge
    bool is_directed;
};

/// Where a ring lies. It divides all vertices in two: the ends of the kept edge
/// are inside, and terminals that are no such end are outside. It lists both
/// ends of each edge between the two parts, and so need not list the rest.
struct ring_outline
{
    std::vector< index > inside;
    std::vector< index > outside;

    std::size_t size() const { return inside.size() + outside.size(); }
};

/// Darts of which every diversion closes one.
struct ring
{
    std::vector< index > roads; // one for each dart
    ring_outline outline; // empty for a path
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_TURN_GRAPH_HPP

#include <boost/graph/diversion_detail/rules/turn_rules.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A graph whose plain paths obey some turn rules. A *junction*, a vertex of
/// the caller's, keeps its number, and journeys start there. One with rules
/// gets further vertices for arriving and leaving, joined by *links* that
/// cannot be closed. The caller's edges keep their numbers too.
struct turn_graph
{
    flat_graph graph;
    incidence_lists incidence;
    std::vector< admission > admits; // by dart
    large_vector< index > origin; // by edge, the caller's dart; none for a link
    std::vector< index > further_vertices; // where each junction's begin

    /// By edge: whether a cut may hold both it and an earlier edge of the same
    /// origin, though one closure shuts them all.
    std::vector< bool > is_copy;

    /// In order, a caller's edge and a dart for it that has another number.
    std::vector< std::pair< index, index > > further_darts;

    index junction_count() const
    {
        return static_cast< index >(further_vertices.size() - 1);
    }

    /// The caller's dart; `no_index` for a link.
    index dart_of(index dart) const
    {
        const index even = origin[edge_of(dart)];
        return even == no_index ? no_index : even ^ (dart % 2);
    }

    bool is_open(index dart, admission who, const edge_flags& is_closed) const
    {
        return admits[dart] >= who
            && (origin[edge_of(dart)] == no_index
                || is_closed[edge_of(origin[edge_of(dart)])] == 0);
    }

    bool lets_round(index dart, const edge_flags& is_closed) const
    {
        return is_open(dart, admission::ways_round, is_closed);
    }

    bool is_split(index junction) const
    {
        return further_vertices[junction] != further_vertices[junction + 1];
    }

    /// The darts by which those travellers pass one of the caller's edges.
    std::vector< index > darts_of(index edge, admission who) const
    {
        std::vector< index > darts;
        for (const index dart : { 2 * edge, 2 * edge + 1 })
            if (admits[dart] >= who)
                darts.push_back(dart);
        for (auto copy = std::lower_bound(further_darts.begin(),
                 further_darts.end(), std::make_pair(edge, index(0)));
             copy != further_darts.end() && copy->first == edge; ++copy)
            if (admits[copy->second] >= who)
                darts.push_back(copy->second);
        return darts;
    }

    template < typename Visit >
    void for_each_vertex(index junction, Visit visit) const
    {
        visit(junction);
        for (index vertex = further_vertices[junction];
             vertex != further_vertices[junction + 1]; ++vertex)
            visit(vertex);
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_SIDES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_SIDES_HPP

#include <array>
#include <boost/graph/diversion_detail/core/breadth_first.hpp>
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

/// The target's side mirrors the source's: its route is walked from the target
/// against the arcs, and it pays for the arcs that enter it. This is the dart
/// that traffic takes when a side steps along `dart`.
constexpr index along(side own, index dart)
{
    return dart ^ index(own == side::target);
}

using side_list = std::vector< side >;

/// One value for the source's side and one for the target's.
template < typename Value >
struct side_pair
{
    std::array< Value, 2 > values;

    Value& operator[](side own) { return values[own == side::target]; }
    const Value& operator[](side own) const
    {
        return values[own == side::target];
    }
};

/// The vertices from each terminal to its end of the kept edge.
using route_halves = side_pair< std::vector< index > >;

inline bool crosses(const flat_graph& graph, const side_list& sides, index edge)
{
    return sides[graph.source(edge)] != sides[graph.target(edge)];
}

/// The source's side is what it still reaches, without directions.
inline side_list sides_of_cut(const flat_graph& graph,
    const incidence_lists& incidence, index source,
    const std::vector< index >& cut)
{
    edge_flags is_cut(graph.edge_count(), 0);
    set_flags(is_cut, cut);
    breadth_first search(graph, incidence);
    search.search(source, no_index,
        [&](index dart) { return is_cut[edge_of(dart)] == 0; });
    side_list sides(graph.vertex_count, side::target);
    for (const index vertex : search.order())
        sides[vertex] = side::source;
    return sides;
}

/// Whether the dart is one that the sides close.
inline bool leaves_source_side(
    const flat_graph& graph, const side_list& sides, index dart)
{
    return sides[graph.tail(dart)] == side::source
        && sides[graph.head(dart)] == side::target;
}

} // namespace diversion_detail
} // namespace boost

#endif

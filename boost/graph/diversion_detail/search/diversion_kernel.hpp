// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_DIVERSION_KERNEL_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_DIVERSION_KERNEL_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/sides.hpp>
#include <boost/graph/diversion_detail/core/weight_limits.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// What a dart offers, from the cheapest to close to the dearest.
enum class passage : unsigned char
{
    absent,
    closable,
    uncuttable
};

/// A kernel lists the kept edge first. With directions, traffic passes it from
/// its source to its target.
constexpr index kept_edge = 0;

/// A graph, with directions or without, as pairs of opposite darts that each
/// have their own cost.
template < typename Cost >
struct priced_graph
{
    flat_graph graph;
    incidence_lists incidence;
    large_vector< passage > passages; // by dart
    large_vector< Cost > costs; // by dart; zero unless it is closable
    std::vector< unsigned char > bears_route; // by dart; never an absent one
    bool is_directed = false; // or else the two darts of an edge are alike

    void reserve(std::size_t dart_count)
    {
        graph.tails.reserve(dart_count);
        passages.reserve(dart_count);
        costs.reserve(dart_count);
        bears_route.reserve(dart_count);
    }

    /// Both darts are absent. Returns the first.
    index add_edge(index tail, index head)
    {
        graph.add_edge(tail, head);
        for (int dart = 0; dart < 2; ++dart)
        {
            passages.push_back(passage::absent);
            costs.emplace_back();
            bears_route.push_back(0);
        }
        return graph.dart_count() - 2;
    }

    void remove_dart(index dart)
    {
        passages[dart] = passage::absent;
        costs[dart] = Cost();
        bears_route[dart] = 0;
    }

    Cost cost_of(const std::vector< index >& edges) const
    {
        Cost sum {};
        for (const index edge : edges)
            sum = diversion_detail::as_stored(Cost(sum + costs[2 * edge]));
        return sum;
    }

    /// Whether some dart is only for ways round.
    bool limits_route() const
    {
        for (index dart = 0; dart < graph.dart_count(); ++dart)
            if (passages[dart] != passage::absent && bears_route[dart] == 0)
                return true;
        return false;
    }

    /// What a route, or else any way, reaches without some edges.
    breadth_first search_without(const std::vector< index >& closed,
        index start, index goal, bool is_route) const
    {
        edge_flags is_closed(graph.edge_count(), 0);
        set_flags(is_closed, closed);
        breadth_first search(graph, incidence);
        search.search(start, goal,
            [&](index dart)
            {
                return is_closed[edge_of(dart)] == 0
                    && (is_route ? bears_route[dart] != 0
                                 : passages[dart] != passage::absent);
            });
        return search;
    }
};

/// A query, reduced. The kept edge is absent both ways, since neither a side's
/// route nor a cut can use it.
template < typename Cost >
struct diversion_kernel : priced_graph< Cost >
{
    using priced_graph< Cost >::graph;
    using priced_graph< Cost >::passages;
    using priced_graph< Cost >::is_directed;

    side_pair< index > terminals {};

    /// For each dart of the caller's graph, the dart that it is part of, if
    /// any; and whether that can be closed without it.
    large_vector< index > image;
    std::vector< bool > is_spared;

    /// For each vertex, one of the caller's that it stands for.
    std::vector< index > origin;

    flat_query query() const
    {
        return { terminals[side::source], terminals[side::target], kept_edge };
    }

    /// All other vertices are open.
    side_list sides_of_terminals() const
    {
        side_list sides(graph.vertex_count, side::open);
        for (const side role : { side::source, side::target })
            sides[terminals[role]] = role;
        return sides;
    }

    side_pair< index > kept_ends(bool reversed) const
    {
        const index dart = 2 * kept_edge + index(reversed);
        return { { { graph.tail(dart), graph.head(dart) } } };
    }

    /// The ends of the kept edge as some sides have them.
    side_pair< index > kept_ends(const side_list& sides) const
    {
        return kept_ends(
            !is_directed && sides[graph.source(kept_edge)] == side::target);
    }

    /// Whether the side's half of the route may step along the dart.
    bool leads_on(side own, index dart) const
    {
        return this->bears_route[along(own, dart)] != 0;
    }

    /// Whether the dart's head has to follow its tail to the side.
    bool binds(side own, index dart) const
    {
        return passages[along(own, dart)] == passage::uncuttable;
    }

    /// The edges of the caller's graph that some sides close, in order.
    std::vector< index > closures_of(const side_list& sides) const
    {
        std::vector< index > cut;
        for (index dart = 0; dart < image.size(); ++dart)
            if (image[dart] != no_index && !is_spared[dart]
                && leaves_source_side(graph, sides, image[dart]))
                cut.push_back(edge_of(dart));
        return cut;
    }

    /// Searches from a terminal over the vertices that `admits` allows.
    template < typename Admits >
    bool search_half(
        breadth_first& search, side own, index goal, Admits admits) const
    {
        return search.search(terminals[own], goal,
            [&](index dart)
            { return leads_on(own, dart) && admits(graph.head(dart)); });
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

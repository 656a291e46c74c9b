// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PAIR_FOREST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_DUAL_PAIR_FOREST_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Names the two paths from the root to a link's ends, in a `pair_forest`.
struct path_pair
{
    index one_end;
    index other_end;
    index cause; ///< the place whose cut opened the link; `no_index` if it
                 ///< disagrees
};

/// What a pass must leave behind for any link's two paths to be traced. A node
/// goes by its place in the preorder of the tree.
struct pair_forest
{
    struct place
    {
        index node;
        index parent; ///< `no_index` at a root
        index tree_link;
        index subtree_end;
        // The other way in: the link, its far end, and what opened it.
        index second_link;
        index second_end;
        index second_cause;
    };

    large_vector< place > places;

    bool is_under(index lower, index upper) const
    {
        return lower - upper < places[upper].subtree_end - upper;
    }

    /// Walks both paths back to the root, and calls `step(half, from, link)`
    /// for each link on the way. Half 0 begins at `one_end`.
    template < typename Step >
    void trace(const path_pair& pair, Step step) const
    {
        const auto climb = [&](bool half, index from, index goal)
        {
            for (; from != goal && places[from].parent != no_index;
                 from = places[from].parent)
                step(half, places[from].node, places[from].tree_link);
        };
        // A cut opens the links that leave its subtree, so just one of the two
        // paths stands under each cause, and it cannot leave by the tree.
        index at[2] = { pair.one_end, pair.other_end };
        for (index cause = pair.cause; cause != no_index;
             cause = places[cause].second_cause)
        {
            const bool half = is_under(at[1], cause);
            climb(half, at[half], cause);
            step(half, places[cause].node, places[cause].second_link);
            at[half] = places[cause].second_end;
        }
        climb(false, at[0], no_index);
        climb(true, at[1], no_index);
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

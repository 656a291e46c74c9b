// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_RANKED_CUTS_HPP
#define BOOST_GRAPH_RANKED_CUTS_HPP

#include <boost/graph/diversion_result.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace boost
{

// What the rankings of cuts take and return.

/// A minimal s-t cut. Both lists are in the order of `edges(g)`.
template < typename Edge, typename Weight >
struct diverse_cut
{
    Weight cost;
    std::vector< Edge > edges;
    std::vector< Edge > answer_for; ///< the edges whose cheapest cut this is
};

/// What a ranking goes by, and what its `top` and `budget` speak of.
enum class cut_order
{
    whole_cut, ///< each distinct cut once, by the cost of all its edges
    diversion_cost ///< each edge with its cut, by the cost of the other edges
};

template < typename Weight >
struct diverse_cuts_options
{
    optional< std::size_t > top; ///< only this many of the cheapest cuts
    optional< Weight > budget; ///< only cuts that cost at most this in all
    unsigned threads = 1; ///< 0 for one a core
    /// Only the edges whose position in `edges(g)` is `shard_index` modulo
    /// `shard_count`.
    std::size_t shard_index = 0;
    std::size_t shard_count = 1;
    /// Called with the work done and its total, both counted in edges, by one
    /// thread at a time.
    std::function< void(std::size_t, std::size_t) > progress;
    cut_order by = cut_order::whole_cut;
};

/// A minimal s-t cut. It is `optimal` if it is proved cheapest for all the
/// edges in `answer_for`, and none of them has a cut below `lower_bound`.
template < typename Edge, typename Weight >
struct bounded_cut : diverse_cut< Edge, Weight >
{
    diversion_status status = diversion_status::optimal;
    Weight lower_bound {};
};

/// The diversion through one edge, whose own weight plays no part.
template < typename Edge, typename Weight >
struct ranked_edge
{
    Edge edge;
    diversion_result< Weight > diversion;
};

template < typename Edge, typename Weight >
struct general_cuts_result
{
    std::vector< bounded_cut< Edge, Weight > > cuts; ///< cheapest first
    std::vector< ranked_edge< Edge, Weight > >
        ranking; ///< the shard's edges, in the graph's order
    bool is_complete = true; ///< proved: no cheaper cut is missing
};

template < typename Weight >
struct general_cuts_options : diverse_cuts_options< Weight >
{
    double effort = 1; ///< a multiple of the default count of work
    std::uint64_t seed = 0;

    /// Either of these ends the search early with what it has found.
    optional< std::chrono::duration< double > > time_limit;
    std::function< bool() > interrupted;
};

} // namespace boost

#endif // BOOST_GRAPH_RANKED_CUTS_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_REQUEST_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_REQUEST_HPP

#include <boost/graph/diversion_detail/core/sides.hpp>

#include <algorithm>
#include <boost/optional.hpp>
#include <functional>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// All traffic from the sources to the targets shall pass one of the edges.
struct demand
{
    side_pair< std::vector< index > > terminals;
    std::vector< index > kept;

    /// Further terminals, which need no route.
    side_pair< std::vector< index > > unrouted = {};

    /// Whether a route for one of a side's terminals is enough.
    side_pair< bool > one_suffices = {};

    std::size_t most_routes = 0; // to list in the answer
    bool keeps_another_edge = false; // than each earlier demand

    /// Where ways round start and end.
    side_pair< std::vector< index > > ends() const
    {
        side_pair< std::vector< index > > all = terminals;
        for (const side role : { side::source, side::target })
            all[role].insert(
                all[role].end(), unrouted[role].begin(), unrouted[role].end());
        return all;
    }

    bool has_area() const
    {
        return !unrouted[side::source].empty()
            || !unrouted[side::target].empty();
    }

    bool spares_a_route() const
    {
        return has_area() || one_suffices[side::source]
            || one_suffices[side::target];
    }

    /// Whether the search under `search/` takes it as it is, given no rules.
    bool is_single_pair() const
    {
        return terminals[side::source].size() == 1
            && terminals[side::target].size() == 1 && !has_area();
    }

    void drop_candidate(index edge)
    {
        kept.erase(std::remove(kept.begin(), kept.end(), edge), kept.end());
    }

    flat_query query_through(index edge) const
    {
        return { terminals[side::source].front(),
            terminals[side::target].front(), edge };
    }

    /// The terminals of which a relaxation routes one.
    std::vector< index > routed_first(side role) const
    {
        return one_suffices[role]
            ? terminals[role]
            : std::vector< index > { terminals[role].front() };
    }
};

using length_function = std::function< double(index) >; // of an edge

struct plan_request
{
    std::vector< demand > demands;
    std::vector< index > closed = {}; // already
    std::vector< index > protect = {};
    std::vector< index > start = {};

    /// If given, ways round may stay open that are `factor` times as long as
    /// the route.
    length_function length_of = {};
    double factor = 0;

    /// As few of these as possible are closed, and then the cost counts.
    std::vector< index > avoid = {};

    bool keeps_access = false;

    /// `closed`, without the edges that only lie outside a study area.
    std::vector< index > closed_in_truth = {};
    /// Whether, of plans that cost the same, it asks for one that strands few.
    bool breaks_ties = false;

    /// A demand's only candidate is none for those that must keep another.
    /// Returns whether each still has one.
    bool drop_taken_candidates()
    {
        std::vector< index > taken;
        for (demand& asked : demands)
        {
            if (asked.keeps_another_edge)
                for (const index edge : taken)
                    asked.drop_candidate(edge);
            if (asked.kept.empty())
                return false;
            if (asked.kept.size() == 1)
                taken.push_back(asked.kept.front());
        }
        return true;
    }

    /// The first demand whose edge a later one keeps too, though it must not;
    /// their count if there is none.
    std::size_t first_to_share(const std::vector< index >& kept) const
    {
        for (std::size_t earlier = 0; earlier < kept.size(); ++earlier)
            for (std::size_t later = earlier + 1; later < kept.size(); ++later)
                if (demands[later].keeps_another_edge
                    && kept[later] == kept[earlier])
                    return earlier;
        return kept.size();
    }
};

inline plan_request request_for(const flat_query& query)
{
    const side_pair< std::vector< index > > terminals
        = { { { { query.source }, { query.target } } } };
    return { { { terminals, { query.kept_edge } } } };
}

/// What is settled about the caller's edges.
struct edge_decisions
{
    edge_flags is_closed;
    edge_flags is_protected;
};

struct flat_plan
{
    std::vector< index > cut; // in order
    std::vector< index > kept; // by demand
    std::size_t avoided = 0; // of its closures

    /// If so, a plan with fewer of those may exist, and this one is not proved.
    bool may_avoid_more = false;
};

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_PLAN_PLAN_REQUEST_HPP

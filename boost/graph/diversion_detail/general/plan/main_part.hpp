// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLAN_MAIN_PART_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLAN_MAIN_PART_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/strong_parts.hpp>
#include <boost/graph/diversion_detail/general/reduce/turn_graph.hpp>
#include <boost/graph/diversion_detail/general/sides.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A vertex of the strongly connected part that has the most junctions. Of
/// equal parts it takes that of the first junction.
inline index vertex_of_main_part(
    const turn_graph& turns, const edge_flags& is_closed)
{
    const std::vector< index > part = strong_parts(turns.graph, turns.incidence,
        [&](index dart)
        { return turns.is_open(dart, admission::ways_round, is_closed); });
    std::vector< index > size(part.size(), 0);
    std::vector< index > counted(part.size(), no_index);
    for (index junction = 0; junction < turns.junction_count(); ++junction)
        turns.for_each_vertex(junction,
            [&](index vertex)
            {
                if (std::exchange(counted[part[vertex]], junction) != junction)
                    ++size[part[vertex]];
            });
    index largest = 0;
    for (index vertex = 0; vertex < part.size(); ++vertex)
        largest = size[part[vertex]] > size[part[largest]] ? vertex : largest;
    return largest;
}

/// Which junctions have a way in from the largest strongly connected part, on
/// the source's side, and which have a way out to it.
class main_part
{
public:
    /// The graph must have a vertex.
    main_part(const turn_graph& turns, const edge_flags& is_closed)
    {
        const index centre = vertex_of_main_part(turns, is_closed);
        breadth_first search(turns.graph, turns.incidence);
        for (const side own : { side::source, side::target })
        {
            search.search(centre, no_index,
                [&](index dart) {
                    return turns.is_open(
                        along(own, dart), admission::ways_round, is_closed);
                });
            m_is_joined[own].resize(turns.junction_count());
            for (index junction = 0; junction < turns.junction_count();
                 ++junction)
                turns.for_each_vertex(junction,
                    [&](index vertex)
                    {
                        if (search.reached(vertex)
                            && (own == side::source || vertex == junction))
                            m_is_joined[own][junction] = true;
                    });
        }
    }

    /// The junctions that have such a way now, but not `later`.
    std::vector< index > losers(const main_part& later, side own) const
    {
        std::vector< index > junctions;
        for (index junction = 0; junction < m_is_joined[own].size(); ++junction)
            if (m_is_joined[own][junction] && !later.m_is_joined[own][junction])
                junctions.push_back(junction);
        return junctions;
    }

    /// Those that lose either way.
    std::size_t count_losers(const main_part& later) const
    {
        std::vector< index > either = losers(later, side::source);
        for (const index junction : losers(later, side::target))
            either.push_back(junction);
        std::sort(either.begin(), either.end());
        return static_cast< std::size_t >(
            std::unique(either.begin(), either.end()) - either.begin());
    }

private:
    side_pair< std::vector< bool > > m_is_joined;
};

} // namespace diversion_detail
} // namespace boost

#endif

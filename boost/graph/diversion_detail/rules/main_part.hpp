// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_MAIN_PART_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_MAIN_PART_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/sides.hpp>
#include <boost/graph/diversion_detail/core/strong_parts.hpp>
#include <boost/graph/diversion_detail/rules/turn_graph.hpp>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A vertex of the strongly connected part that has the most junctions. Of
/// equal parts it takes that of the first junction.
inline index vertex_of_main_part(
    const turn_graph& ways, const edge_flags& is_closed)
{
    const std::vector< index > part
        = diversion_detail::strong_parts(ways.graph, ways.incidence,
            [&](index dart) { return ways.lets_round(dart, is_closed); });
    std::vector< index > size(part.size(), 0);
    std::vector< index > counted(part.size(), no_index);
    for (index junction = 0; junction < ways.junction_count(); ++junction)
        ways.for_each_vertex(junction,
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
    /// It takes a third of the time if the vertex `guess` lies in that part.
    main_part(const turn_graph& ways, const edge_flags& is_closed, index guess)
    {
        if (!spread_from(guess, ways, is_closed))
            spread_from(vertex_of_main_part(ways, is_closed), ways, is_closed);
    }

    index centre() const { return m_centre; }

    bool is_joined(side role, index junction) const
    {
        return m_is_joined[role][junction];
    }

    /// The junctions that have such a way now, but not `later`.
    std::vector< index > losers(const main_part& later, side role) const
    {
        std::vector< index > junctions;
        for (index junction = 0; junction < m_is_joined[role].size();
             ++junction)
            if (loses(later, role, junction))
                junctions.push_back(junction);
        return junctions;
    }

    /// Those that lose either way.
    std::size_t count_losers(const main_part& later) const
    {
        std::size_t count = losers(later, side::source).size();
        for (const index junction : losers(later, side::target))
            count += loses(later, side::source, junction) ? 0 : 1;
        return count;
    }

    /// Whether the junction has such a way now, but not `later`.
    bool loses(const main_part& later, side role, index junction) const
    {
        return m_is_joined[role][junction]
            && !later.m_is_joined[role][junction];
    }

private:
    /// Returns whether the centre's part is plainly the largest: it has more
    /// junctions than all others have vertices.
    bool spread_from(
        index centre, const turn_graph& ways, const edge_flags& is_closed)
    {
        const auto search = [&](side role)
        {
            breadth_first joined(ways.graph, ways.incidence);
            joined.search(centre, no_index,
                [&](index dart)
                { return ways.lets_round(along(role, dart), is_closed); });
            return joined;
        };
        const breadth_first from = search(side::source);
        const breadth_first to = search(side::target);
        m_centre = centre;
        m_is_joined.values.fill(std::vector< bool >(ways.junction_count()));
        index junctions_inside = 0;
        index vertices_outside = 0;
        for (index junction = 0; junction < ways.junction_count(); ++junction)
        {
            bool is_inside = false;
            m_is_joined[side::target][junction] = to.reached(junction);
            ways.for_each_vertex(junction,
                [&](index vertex)
                {
                    if (from.reached(vertex))
                        m_is_joined[side::source][junction] = true;
                    if (from.reached(vertex) && to.reached(vertex))
                        is_inside = true;
                    else
                        ++vertices_outside;
                });
            junctions_inside += is_inside ? 1 : 0;
        }
        return junctions_inside > vertices_outside;
    }

    index m_centre = 0;
    side_pair< std::vector< bool > > m_is_joined;
};

} // namespace diversion_detail
} // namespace boost

#endif

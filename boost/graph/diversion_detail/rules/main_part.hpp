// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_MAIN_PART_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_MAIN_PART_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/sides.hpp>
#include <boost/graph/diversion_detail/core/strong_parts.hpp>
#include <boost/graph/diversion_detail/rules/turn_graph.hpp>
#include <boost/optional.hpp>
#include <functional>
#include <memory>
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
    /// The graph must have a vertex.
    main_part(const turn_graph& ways, const edge_flags& is_closed)
    {
        const index centre = vertex_of_main_part(ways, is_closed);
        breadth_first search(ways.graph, ways.incidence);
        for (const side role : { side::source, side::target })
        {
            search.search(centre, no_index,
                [&](index dart)
                { return ways.lets_round(along(role, dart), is_closed); });
            m_is_joined[role].resize(ways.junction_count());
            for (index junction = 0; junction < ways.junction_count();
                 ++junction)
                ways.for_each_vertex(junction,
                    [&](index vertex)
                    {
                        if (search.reached(vertex)
                            && (role == side::source || vertex == junction))
                            m_is_joined[role][junction] = true;
                    });
        }
    }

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
        std::size_t count = 0;
        for (index junction = 0; junction < m_is_joined[side::source].size();
             ++junction)
            count += loses(later, side::source, junction)
                    || loses(later, side::target, junction)
                ? 1
                : 0;
        return count;
    }

private:
    bool loses(const main_part& later, side role, index junction) const
    {
        return m_is_joined[role][junction]
            && !later.m_is_joined[role][junction];
    }

    side_pair< std::vector< bool > > m_is_joined;
};

using harm_measure = std::function< std::size_t(const std::vector< index >&) >;

/// How many junctions some further closures cut off. The ways must outlive the
/// measure.
inline harm_measure harm_on(const turn_graph& ways, edge_flags is_closed)
{
    return [&ways, is_closed = std::move(is_closed),
               before = std::make_shared< optional< main_part > >()](
               const std::vector< index >& cut)
    {
        if (!*before)
            before->emplace(ways, is_closed);
        edge_flags after = is_closed;
        set_flags(after, cut);
        return (*before)->count_losers(main_part(ways, after));
    };
}

} // namespace diversion_detail
} // namespace boost

#endif

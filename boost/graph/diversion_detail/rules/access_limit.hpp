// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_RULES_ACCESS_LIMIT_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_RULES_ACCESS_LIMIT_HPP

#include <boost/graph/diversion_detail/core/dominator_tree.hpp>
#include <boost/graph/diversion_detail/rules/main_part.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Lets new closures strand no junction.
///
/// The *hub* is a junction that has a way in and a way out. If nobody is
/// stranded, it still reaches every junction that had a way in, and each that
/// had a way out still reaches it.
class access_limit
{
public:
    /// The ways must outlive it.
    access_limit(const turn_graph& ways, edge_flags closed_before)
        : m_ways(ways)
        , m_closed_before(std::move(closed_before))
        , m_before(ways, m_closed_before, 0)

    {
        while (m_hub < ways.junction_count()
            && !(m_before.is_joined(side::source, m_hub)
                && m_before.is_joined(side::target, m_hub)))
            ++m_hub;
    }

    bool admits(const std::vector< index >& cut) const
    {
        return m_before.count_losers(
                   main_part(m_ways, closed_with(cut), m_before.centre()))
            == 0;
    }

    /// Protects the edges whose closure, beside those, would strand someone.
    /// False if those alone do.
    bool protect_vital_edges(
        const std::vector< index >& closures, edge_flags& is_protected) const
    {
        const edge_flags is_closed = closed_with(closures);
        return m_hub == m_ways.junction_count()
            || (protect_for(side::source, is_closed, is_protected)
                && protect_for(side::target, is_closed, is_protected));
    }

    /// Closures of the cut that would give stranded junctions their way back,
    /// about one for each stranded set. `turn` varies the choice.
    template < typename GivesUp >
    std::vector< index > stranding(std::vector< index > cut,
        const edge_flags& is_barred, std::size_t turn, GivesUp gives_up) const
    {
        std::vector< index > opened;
        if (cut.empty() || m_hub == m_ways.junction_count())
            return opened;
        std::rotate(cut.begin(),
            cut.begin() + static_cast< std::ptrdiff_t >(turn % cut.size()),
            cut.end());
        edge_flags is_closed = closed_with(cut);
        for (const side role : { side::source, side::target })
            while (!gives_up())
            {
                const index edge
                    = next_to_open(role, cut, is_closed, is_barred);
                if (edge == no_index)
                    break;
                is_closed[edge] = 0;
                opened.push_back(edge);
            }
        return opened;
    }

private:
    edge_flags closed_with(const std::vector< index >& closures) const
    {
        edge_flags is_closed = m_closed_before;
        set_flags(is_closed, closures);
        return is_closed;
    }

    bool protect_for(
        side role, const edge_flags& is_closed, edge_flags& is_protected) const
    {
        std::vector< index > starts;
        for_each_end(m_ways, role, m_hub,
            [&](index vertex) { starts.push_back(vertex); });
        const dominator_tree tree(m_ways.graph, m_ways.incidence, starts,
            [&](index dart)
            { return m_ways.lets_round(along(role, dart), is_closed); });
        // By node, whether some junction is reached only through it.
        std::vector< bool > is_vital(tree.size());

        for (index junction = 0; junction < m_ways.junction_count(); ++junction)
        {
            if (!m_before.is_joined(role, junction))
                continue;
            index gate = no_index;
            for_each_end(m_ways, opposite(role), junction,
                [&](index vertex)
                { gate = tree.common_dominator(gate, tree.node_of(vertex)); });
            if (gate == no_index)
                return false;
            is_vital[gate] = true;
        }
        for (index node = tree.size() - 1; node != 0; --node)
        {
            if (!is_vital[node])
                continue;
            is_vital[tree.immediate_dominator(node)] = true;
            const index dart = tree.unavoidable_dart(node);
            if (dart != no_index && m_ways.dart_of(dart) != no_index)
                is_protected[edge_of(m_ways.dart_of(dart))] = 1;
        }
        return true;
    }

    /// A closure on the border of what the hub reaches, or on the target's side
    /// of what reaches it, with a stranded junction beyond.
    index next_to_open(side role, const std::vector< index >& cut,
        const edge_flags& is_closed, const edge_flags& is_barred) const
    {
        const traffic joined(
            m_ways, admission::ways_round, role, { m_hub }, is_closed);
        std::vector< index > stranded;
        for (index junction = 0; junction < m_ways.junction_count(); ++junction)
            if (m_before.is_joined(role, junction) && !joined.meets(junction))
                stranded.push_back(junction);
        if (stranded.empty())
            return no_index;
        const traffic beyond(
            m_ways, admission::ways_round, opposite(role), stranded, is_closed);
        for (const index edge : cut)
            for (const index dart :
                m_ways.darts_of(edge, admission::ways_round))
                if (is_closed[edge] != 0 && is_barred[edge] == 0
                    && joined.reached(m_ways.graph.tail(along(role, dart)))
                    && beyond.reached(m_ways.graph.head(along(role, dart))))
                    return edge;
        return no_index;
    }

    const turn_graph& m_ways;
    edge_flags m_closed_before;
    main_part m_before;

    index m_hub = 0; // the count of junctions if there is none
};

} // namespace diversion_detail
} // namespace boost

#endif

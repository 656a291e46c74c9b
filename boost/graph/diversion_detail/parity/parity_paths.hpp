// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PARITY_PARITY_PATHS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PARITY_PARITY_PATHS_HPP

#include <boost/graph/diversion_detail/core/edge_costs.hpp>
#include <boost/graph/diversion_detail/parity/parity_search.hpp>

#include <algorithm>

namespace boost
{
namespace diversion_detail
{

/// The memory of one search for a path at a time.
template < typename Cost, typename Bases = union_find >
struct path_workspace
{
    parity_search< Cost, Bases > search;
    std::vector< unsigned char >
        is_marked; // by edge; all clear between searches
};

/// A graph that is ready for any search for a cheapest simple path. Each
/// returns the path's edges from the source on, in time for the part that it
/// visits.
template < typename Cost >
class prepared_paths
{
public:
    using path = optional< std::vector< index > >;

    template < typename Costs >
    prepared_paths(const flat_graph& graph, const Costs& costs)
        : m_edge_count(graph.edge_count())
    {
        m_arcs.assign(graph.vertex_count,
            [&](auto add)
            {
                for (index edge = 0; edge < graph.edge_count(); ++edge)
                {
                    if (costs.blocked(edge) || graph.is_loop(edge))
                        continue;
                    add(graph.source(edge),
                        arc { costs[edge], graph.target(edge), edge });
                    add(graph.target(edge),
                        arc { costs[edge], graph.source(edge), edge });
                }
            });
    }

    /// With an odd or even count of marked edges.
    template < typename Workspace, typename IsMarked >
    path by_parity(Workspace& memory, index source, index target,
        IsMarked is_marked, bool odd,
        const optional< Cost >& limit = none) const
    {
        if ((source == target && odd)
            || memory.search.run(m_arcs,
                   [&](const arc& out) { return is_marked(out.edge); },
                   { source, target, odd, no_index, limit })
                != search_outcome::found)
            return none;
        return memory.search.path();
    }

    template < typename IsMarked >
    void search_all(
        parity_search< Cost >& search, index source, IsMarked is_marked) const
    {
        search.run_to_the_end(
            m_arcs, [&](const arc& out) { return is_marked(out.edge); },
            source);
    }

    template < typename Workspace >
    path through_edge(Workspace& memory, index source, index target,
        index through, const optional< Cost >& limit = none) const
    {
        return by_parity(
            memory, source, target, [=](index edge) { return edge == through; },
            true, limit);
    }

    /// The path enters and leaves by two edges, whose positions at the vertex
    /// differ in some bit. So for each bit, the edges that have it are marked.
    template < typename Workspace >
    path through_vertex(Workspace& memory, index source, index target,
        index through, const optional< Cost >& limit = none) const
    {
        if (through == source || through == target)
            return by_parity(
                memory, source, target, [](index) { return false; }, false,
                limit);
        const auto arcs = m_arcs[through];
        memory.is_marked.resize(m_edge_count);
        path best;
        optional< Cost > least;
        for (std::size_t bit = 1; bit < arcs.size(); bit *= 2)
        {
            for (std::size_t place = 0; place < arcs.size(); ++place)
                memory.is_marked[arcs[place].edge] = (place & bit) != 0 ? 1 : 0;
            path found = by_parity(
                memory, source, target,
                [&](index edge) { return memory.is_marked[edge] != 0; }, true,
                least ? least : limit);
            if (found && (!least || memory.search.path_cost() < *least))
            {
                least = memory.search.path_cost();
                best = std::move(found);
            }
        }
        for (const arc& out : arcs)
            memory.is_marked[out.edge] = 0;
        return best;
    }

private:
    struct arc
    {
        Cost weight;
        index head;
        index edge;
    };

    packed_lists< arc > m_arcs;
    index m_edge_count;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXED_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RELAXED_GRAPH_HPP

#include <algorithm>
#include <boost/graph/diversion_detail/plan/ruled_network.hpp>
#include <boost/graph/diversion_detail/rules/traffic.hpp>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// A turn graph with costs, for the engine. One further source and one further
/// target stand for the terminals. Ways round start and end at any of those,
/// but only one of each side has a route.
template < typename Cost >
struct relaxed_graph
{
    priced_graph< Cost > whole;
    side_pair< index > terminals;
    std::vector< index > origin; // by edge, the caller's; none for a link
    std::vector< bool > is_free; // by edge

    /// With free copies no plan costs less here than it does in truth. The
    /// incidence lists are left to be made.
    relaxed_graph(const ruled_network< Cost >& network, const turn_graph& turns,
        const demand& asked, const edge_decisions& decided,
        bool copies_are_free)
        : terminals {
            { { turns.graph.vertex_count, turns.graph.vertex_count + 1 } }
        }
    {
        whole.is_directed
            = network.is_directed() || !network.needs_no_relaxing(asked);
        whole.graph.vertex_count = turns.graph.vertex_count + 2;
        for (index edge = 0; edge < turns.graph.edge_count(); ++edge)
            if (turns.is_open(2 * edge, admission::nobody, decided.is_closed))
                copy_edge(network.whole(), turns, edge, decided,
                    copies_are_free && turns.is_copy[edge]);
        const side_pair< std::vector< index > > ends = asked.ends();
        for (const side role : { side::source, side::target })
            for (std::size_t place = 0,
                             routed = asked.routed_first(role).size();
                 place < ends[role].size(); ++place)
                diversion_detail::for_each_end(turns, role, ends[role][place],
                    [&](index vertex) {
                        link_to_side(
                            terminals[role], vertex, role, place < routed);
                    });
    }

    /// Adds the kept edge, as one that is entered by any of some darts and left
    /// by any.
    index add_kept_edge(
        const flat_graph& turns, const std::vector< index >& darts)
    {
        if (darts.size() == 1)
            return add_link(
                turns.tail(darts.front()), turns.head(darts.front()), true);
        BOOST_ASSERT(whole.is_directed);
        const index entry = whole.graph.vertex_count++;
        const index exit = whole.graph.vertex_count++;
        for (const index dart : darts)
        {
            add_link(turns.tail(dart), entry, true);
            add_link(exit, turns.head(dart), true);
        }
        return add_link(entry, exit, true);
    }

    /// `whole`, or a copy of it, for flows from terminal to terminal.
    diversion_kernel< Cost > kernel_of(priced_graph< Cost > copy) const
    {
        diversion_kernel< Cost > kernel;
        static_cast< priced_graph< Cost >& >(kernel) = std::move(copy);
        kernel.incidence = incidence_of(kernel.graph);
        kernel.terminals = terminals;
        return kernel;
    }

    /// The caller's edges, in order, that some sides close in such a kernel.
    std::vector< index > closures_of(
        const priced_graph< Cost >& copy, const side_list& sides) const
    {
        std::vector< index > edges;
        for (index dart = 0; dart < copy.graph.dart_count(); ++dart)
            if (copy.passages[dart] != passage::absent
                && leaves_source_side(copy.graph, sides, dart))
                edges.push_back(origin[edge_of(dart)]);
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
        return edges;
    }

private:
    void link_to_side(index terminal, index vertex, side role, bool bears_route)
    {
        add_link(role == side::source ? terminal : vertex,
            role == side::source ? vertex : terminal, bears_route);
    }

    /// Returns the edge.
    index add_link(index tail, index head, bool bears_route)
    {
        const index dart = add_edge(tail, head, no_index, false);
        for (index way = 0; way < (whole.is_directed ? 1 : 2); ++way)
        {
            whole.passages[dart + way] = passage::uncuttable;
            whole.bears_route[dart + way] = bears_route;
        }
        return edge_of(dart);
    }

    index add_edge(index tail, index head, index real, bool costs_nothing)
    {
        origin.push_back(real);
        is_free.push_back(costs_nothing);
        return whole.add_edge(tail, head);
    }

    void copy_edge(const priced_graph< Cost >& real, const turn_graph& turns,
        index edge, const edge_decisions& decided, bool costs_nothing)
    {
        const index original = turns.origin[edge] == no_index
            ? no_index
            : edge_of(turns.origin[edge]);
        const bool is_closable = original != no_index
            && real.passages[2 * original] == passage::closable
            && decided.is_protected[original] == 0;
        const index copy = add_edge(turns.graph.source(edge),
            turns.graph.target(edge), original, costs_nothing);
        for (const index way : { 0U, 1U })
        {
            const admission admits = turns.admits[2 * edge + way];
            if (admits == admission::nobody)
                continue;
            whole.passages[copy + way]
                = is_closable ? passage::closable : passage::uncuttable;
            whole.bears_route[copy + way] = admits == admission::everyone;
            if (is_closable && !costs_nothing)
                whole.costs[copy + way] = real.costs[2 * original];
        }
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

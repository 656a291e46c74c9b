// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_RANK_EDGE_BOUNDS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_RANK_EDGE_BOUNDS_HPP

#include <boost/graph/diversion_detail/general/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/general/prove/ring_packing.hpp>
#include <boost/graph/diversion_detail/general/reduce/reductions.hpp>
#include <boost/graph/diversion_detail/general/search_effort.hpp>

namespace boost
{
namespace diversion_detail
{

/// Lower bounds on the minimal s-t cut through each edge of any graph, the
/// edge's own cost included.
template < typename Costs >
class edge_bounds
{
public:
    using cost = typename Costs::cost;

    /// The terminals must differ.
    edge_bounds(const flat_graph& graph, bool is_directed, const Costs& costs,
        index source, index target, const search_effort< cost >& effort)
        : m_graph(graph)
        , m_kernel(
              kernel_of(graph, is_directed, costs, source, target, m_group))
        , m_meter(m_kernel.graph, effort.interrupted)
        , m_flow(m_kernel, m_meter)
        , m_by_rings(m_kernel.graph.vertex_count)
    {
        side_list fixed(m_kernel.graph.vertex_count, side::open);
        for (const side own : { side::source, side::target })
            fixed[m_kernel.terminals[own]] = own;
        m_flow.reset(fixed);
        if (m_flow.solve())
            pack_rings(effort.seed);
    }

    /// False for an edge that no simple path between the terminals uses.
    bool is_in_block(index edge) const
    {
        return m_group[m_graph.source(edge)] != m_group[m_graph.target(edge)];
    }

    /// In constant time: the rings around the terminals that a route has to
    /// leave.
    cost by_rings(index edge) const
    {
        return (std::min)(m_by_rings[m_group[m_graph.source(edge)]],
            m_by_rings[m_group[m_graph.target(edge)]]);
    }

    /// The minimum cut that parts the edge's ends too; none if there is no
    /// finite one. It augments a copy of one flow, so threads may share it and
    /// no rounding builds up.
    optional< cost > by_flow(index edge) const
    {
        optional< cost > least;
        for (const index dart : { 2 * edge, 2 * edge + 1 })
        {
            const index tail = m_group[m_graph.tail(dart)];
            const index head = m_group[m_graph.head(dart)];
            if ((m_kernel.is_directed && dart != 2 * edge)
                || tail == m_kernel.terminals[side::target]
                || head == m_kernel.terminals[side::source])
                continue;
            work_meter meter(m_kernel.graph, {});
            terminal_cut< cost > flow(m_flow, meter);
            flow.fix(tail, side::source);
            flow.fix(head, side::target);
            if (flow.solve() && (!least || flow.value() < *least))
                least = flow.value();
        }
        return least;
    }

private:
    /// Gives the edge between the terminals no cost.
    struct padded_costs
    {
        using cost = typename Costs::cost;

        const Costs& costs;
        index count;

        bool blocked(index edge) const
        {
            return edge < count && costs.blocked(edge);
        }
        cost operator[](index edge) const
        {
            return edge < count ? costs[edge] : cost();
        }
    };

    /// An extra edge between the terminals stands for the kept one: its block
    /// holds every edge that has a cut.
    static diversion_kernel< cost > kernel_of(flat_graph graph,
        bool is_directed, const Costs& costs, index source, index target,
        std::vector< index >& group)
    {
        const index extra = graph.edge_count();
        graph.add_edge(source, target);
        auto kernel = unreduced_kernel(graph, is_directed,
            padded_costs { costs, extra }, { source, target, extra });
        group = groups_around_block(kernel.graph, kernel.incidence);
        merge_groups(kernel, group);
        return kernel;
    }

    void pack_rings(std::uint64_t seed)
    {
        constexpr double share_of_usual_work = 0.25;
        constexpr double rings_in_the_minimum_cut = 30;
        const cost_estimates< cost > estimates(m_kernel);
        random_source random(seed);
        ring_packing< cost > rings(m_kernel, estimates, m_meter, random,
            m_kernel.terminals, {},
            estimates.of(m_flow.value()) / rings_in_the_minimum_cut);
        std::vector< unsigned char > was_enclosed(m_by_rings.size(), 0);
        m_meter.allow(share_of_usual_work * usual_work(m_kernel));
        while (!m_meter.exhausted() && rings.add_ring())
            for (index vertex = 0; vertex < m_by_rings.size(); ++vertex)
                if ((was_enclosed[vertex] |= rings.encloses(vertex) ? 1 : 0)
                    == 0)
                    m_by_rings[vertex] = rings.value();
    }

    const flat_graph& m_graph;
    std::vector< index > m_group; // each vertex's number in the kernel
    diversion_kernel< cost > m_kernel;
    work_meter m_meter;
    terminal_cut< cost > m_flow;
    std::vector< cost > m_by_rings;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_EDGE_BOUNDS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_EDGE_BOUNDS_HPP

#include <boost/graph/diversion_detail/plan/rank/terminal_rings.hpp>
#include <boost/graph/diversion_detail/plan/relaxed_graph.hpp>
#include <boost/graph/diversion_detail/search/flow/terminal_cut.hpp>
#include <boost/graph/diversion_detail/search/reduce/reductions.hpp>
#include <boost/graph/diversion_detail/search/search_options.hpp>

namespace boost
{
namespace diversion_detail
{

/// Lower bounds on the minimal s-t cut through each edge of any graph, the
/// edge's own cost included.
template < typename Cost >
class edge_bounds
{
public:
    edge_bounds(const ruled_network< Cost >& network, index source,
        index target, const search_options< Cost >& options)
        : m_relaxed(network, network.turns_for(admission::ways_round),
            request_for({ source, target, no_index }).demands.front(),
            { network.flags_of({}), network.flags_of({}) }, true)
        , m_graph(m_relaxed.whole.graph)
        , m_kernel(kernel_of(m_relaxed.whole, m_relaxed.terminals[side::source],
              m_relaxed.terminals[side::target], m_group))
        , m_has_copies(network.graph().edge_count())
        , m_deadline(options.stop)
        , m_meter(m_kernel.graph, m_deadline)
        , m_flow(m_kernel, m_meter)
        , m_by_rings(m_kernel.graph.vertex_count)
    {
        for (std::size_t edge = m_has_copies.size();
             edge < m_relaxed.origin.size(); ++edge)
            if (m_relaxed.origin[edge] != no_index)
                m_has_copies[m_relaxed.origin[edge]] = true;
        m_flow.reset(m_kernel.sides_of_terminals());
        if (m_flow.solve())
            pack_rings(options.seed);
    }

    const relaxed_graph< Cost >& relaxed() const { return m_relaxed; }

    /// False for an edge that no route between the terminals uses.
    bool may_be_passed(index edge) const
    {
        return m_relaxed.whole.bears_route[2 * edge] != 0
            && (m_has_copies[edge]
                || m_group[m_graph.source(edge)]
                    != m_group[m_graph.target(edge)]);
    }

    /// In constant time: the rings around the terminals that a route has to
    /// leave.
    Cost by_rings(index edge) const
    {
        if (m_has_copies[edge])
            return Cost();
        return (std::min)(m_by_rings[m_group[m_graph.source(edge)]],
            m_by_rings[m_group[m_graph.target(edge)]]);
    }

    /// The minimum cut that parts the edge's ends too; none if there is no
    /// finite one. It augments a copy of one flow, so threads may share it and
    /// no rounding builds up.
    optional< Cost > by_flow(index edge) const
    {
        if (m_has_copies[edge])
            return Cost();
        optional< Cost > least;
        for (const index dart : { 2 * edge, 2 * edge + 1 })
        {
            const index tail = m_group[m_graph.tail(dart)];
            const index head = m_group[m_graph.head(dart)];
            if (m_relaxed.whole.passages[dart] == passage::absent
                || tail == m_kernel.terminals[side::target]
                || head == m_kernel.terminals[side::source])
                continue;
            work_meter meter(m_kernel.graph, m_deadline);
            terminal_cut< Cost > flow(m_flow, meter);
            flow.fix(tail, side::source);
            flow.fix(head, side::target);
            if ((flow.solve() || flow.was_interrupted())
                && (!least || flow.value() < *least))
                least = flow.value();
        }
        return least;
    }

private:
    /// An extra edge between the terminals stands for the kept one: its block
    /// holds every edge that has a cut.
    static diversion_kernel< Cost > kernel_of(priced_graph< Cost > whole,
        index source, index target, std::vector< index >& group)
    {
        const index extra = edge_of(whole.add_edge(source, target));
        whole.incidence = incidence_of(whole.graph);
        group = groups_around_block(whole.graph, whole.incidence,
            label_blocks(whole.graph, whole.incidence), extra);
        auto kernel = diversion_detail::blank_kernel(
            whole, group, { source, target, extra });
        diversion_detail::add_edges(
            kernel, whole, group, [&](index edge) { return edge != extra; });
        return kernel;
    }

    void pack_rings(std::uint64_t seed)
    {
        const cost_estimates< Cost > estimates(m_kernel);
        random_source random(seed);
        terminal_rings< Cost > rings(m_kernel, estimates, m_meter, random,
            estimates.of(m_flow.value()) / tuning::rings_in_the_minimum_cut);
        std::vector< unsigned char > was_enclosed(m_by_rings.size(), 0);
        m_meter.allow(tuning::share_for_ordering_rings
            * diversion_detail::usual_work(m_kernel));
        while (!m_meter.exhausted() && rings.add_ring())
            for (index vertex = 0; vertex < m_by_rings.size(); ++vertex)
                if ((was_enclosed[vertex] |= rings.encloses(vertex) ? 1 : 0)
                    == 0)
                    m_by_rings[vertex] = rings.value();
    }

    relaxed_graph< Cost > m_relaxed; // in which the edges keep their numbers
    const flat_graph& m_graph;
    std::vector< index > m_group; // each vertex's number in the kernel
    diversion_kernel< Cost > m_kernel;
    std::vector< bool > m_has_copies; // such an edge gets no bound
    deadline m_deadline;
    work_meter m_meter;
    terminal_cut< Cost > m_flow;
    std::vector< Cost > m_by_rings;
};

} // namespace diversion_detail
} // namespace boost

#endif

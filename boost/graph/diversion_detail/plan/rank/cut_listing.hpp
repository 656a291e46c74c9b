// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_CUT_LISTING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_CUT_LISTING_HPP

#include <boost/graph/diversion_detail/plan/relaxed_graph.hpp>
#include <boost/graph/diversion_detail/search/flow/terminal_cut.hpp>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

// E. Lawler, "A procedure for computing the K best solutions to discrete
// optimization problems and its application to the shortest path problem"
// (1972).

/// Lists the minimal cuts of a relaxed graph, roughly from the cheapest, by one
/// flow each. A branch closes some edges and protects others. Any minimal cut
/// in it but the one that its flow finds lacks an edge of that one, and the
/// first such edge names its child.
template < typename Cost >
class cut_listing
{
public:
    /// The graph must outlive it. Edges are those of the network, which `whole`
    /// prices.
    cut_listing(const relaxed_graph< Cost >& relaxed,
        const priced_graph< Cost >& whole, const deadline& stop)
        : m_relaxed(relaxed)
        , m_whole(whole)
        , m_kernel(relaxed.kernel_of(relaxed.whole))
        , m_meter(relaxed.whole.graph, stop)
    {
        m_open.emplace(Cost(), branch());
    }

    /// No minimal cut that is still to come costs less; none if all have come.
    optional< Cost > frontier() const
    {
        return m_open.empty() ? none : optional< Cost >(m_open.begin()->first);
    }

    work_meter& meter() { return m_meter; }

    /// Examines one branch. Gives its cut in order, which need not be minimal.
    optional< std::vector< index > > next()
    {
        branch node = m_open.begin()->second;
        apply(node);
        terminal_cut< Cost > flow(m_kernel, m_meter);
        flow.reset(m_kernel.sides_of_terminals());
        const bool has_cut = flow.solve();
        if (!flow.was_interrupted())
            m_open.erase(m_open.begin());
        if (!has_cut)
            return none;

        const Cost bound = m_whole.cost_of(node.closed) + flow.value();
        for (const index edge : m_relaxed.closures_of(m_kernel, flow.sides()))
        {
            node.protect.push_back(edge);
            m_open.emplace(bound, node);
            node.protect.pop_back();
            node.closed.push_back(edge);
        }
        std::sort(node.closed.begin(), node.closed.end());

        return std::move(node.closed);
    }

private:
    struct branch
    {
        std::vector< index > closed;
        std::vector< index > protect;
    };

    /// By edge of the relaxed graph, whether it is a copy of one of those.
    edge_flags copies_of(const std::vector< index >& edges) const
    {
        edge_flags is_given(m_whole.graph.edge_count(), 0);
        set_flags(is_given, edges);
        edge_flags is_copy(m_relaxed.origin.size(), 0);
        for (index edge = 0; edge < is_copy.size(); ++edge)
            if (m_relaxed.origin[edge] != no_index)
                is_copy[edge] = is_given[m_relaxed.origin[edge]];
        return is_copy;
    }

    void apply(const branch& node)
    {
        m_kernel.passages = m_relaxed.whole.passages;
        m_kernel.costs = m_relaxed.whole.costs;
        const edge_flags is_closed = copies_of(node.closed);
        const edge_flags is_protected = copies_of(node.protect);
        for (index dart = 0; dart < m_kernel.graph.dart_count(); ++dart)
            if (is_closed[edge_of(dart)] != 0)
                m_kernel.remove_dart(dart);
            else if (is_protected[edge_of(dart)] != 0
                && m_kernel.passages[dart] != passage::absent)
                m_kernel.passages[dart] = passage::uncuttable;
        m_meter.spend(m_kernel.graph.dart_count());
    }

    const relaxed_graph< Cost >& m_relaxed;
    const priced_graph< Cost >& m_whole;
    diversion_kernel< Cost > m_kernel; // as the branch in hand has it
    work_meter m_meter;
    std::multimap< Cost, branch > m_open; // by their bounds
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PREPARED_NETWORK_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_PREPARED_NETWORK_HPP

#include <boost/graph/diversion_detail/search/improve/planar_subgraph.hpp>
#include <boost/graph/diversion_detail/search/reduce/natural_cuts.hpp>
#include <boost/graph/diversion_detail/search/reduce/reductions.hpp>
#include <boost/optional.hpp>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// With directions, an edge runs along its even dart.
template < typename Costs >
priced_graph< typename Costs::cost > priced(
    const flat_graph& graph, bool is_directed, const Costs& costs)
{
    priced_graph< typename Costs::cost > whole
        = { graph, incidence_of(graph), {}, {}, {}, is_directed };
    whole.passages.resize(graph.dart_count(), passage::absent);
    whole.costs.resize(graph.dart_count());
    whole.bears_route.resize(graph.dart_count(), 0);
    for (index dart = 0; dart < graph.dart_count(); dart += is_directed ? 2 : 1)
    {
        whole.passages[dart] = costs.blocked(edge_of(dart))
            ? passage::uncuttable
            : passage::closable;
        whole.costs[dart] = costs[edge_of(dart)];
        whole.bears_route[dart] = 1;
    }
    return whole;
}

/// What no query changes: the graph, its blocks, the skeleton of the largest
/// one, whose chains and parallel edges are merged, and the skeleton's
/// overpasses and natural cuts. A query unfolds only the edges of the skeleton
/// that hold its own ends. Threads may ask at once.
template < typename Cost >
class prepared_network
{
public:
    /// The graph must outlive it. An interruption leaves the skeleton larger,
    /// but whole.
    prepared_network(const priced_graph< Cost >& whole, const deadline& stop)
        : m_whole(whole)
        , m_blocks(label_blocks(m_whole.graph, m_whole.incidence))
    {
        const flat_graph& graph = m_whole.graph;
        const index anchor = edge_in_largest_block();
        if (anchor == no_index)
            return;
        m_main_block = m_blocks[anchor];
        m_group
            = groups_around_block(graph, m_whole.incidence, m_blocks, anchor);
        m_skeleton = diversion_detail::blank_kernel(m_whole, m_group,
            { graph.source(anchor), graph.target(anchor), anchor });
        m_holder.resize(m_skeleton.graph.vertex_count);
        diversion_detail::add_edges(
            m_skeleton, m_whole, m_group, [](index) { return true; });
        diversion_detail::shorten_chains(m_skeleton, stop);
        for (index dart = 0; dart < graph.dart_count(); ++dart)
            if (m_skeleton.image[dart] != no_index)
                m_holder[m_group[graph.tail(dart)]]
                    = edge_of(m_skeleton.image[dart]);
    }

    const priced_graph< Cost >& whole() const { return m_whole; }

    /// An equivalent problem on a biconnected graph without loops, in which
    /// only the kept edge can have a parallel one. None proves that there is no
    /// diversion. Otherwise an undirected graph has one, as a simple path joins
    /// any two vertices of a block through any edge.
    optional< diversion_kernel< Cost > > kernel_of(
        const flat_query& query, const deadline& stop) const
    {
        if (m_whole.graph.is_loop(query.kept_edge)
            || (m_whole.is_directed && !has_both_halves(query)))
            return none;
        const bool is_in_skeleton = m_blocks[query.kept_edge] == m_main_block;
        const std::vector< index > group = is_in_skeleton
            ? m_group
            : groups_around_block(
                m_whole.graph, m_whole.incidence, m_blocks, query.kept_edge);
        if (group[query.source] == no_index || group[query.target] == no_index)
            return none;

        diversion_kernel< Cost > kernel
            = diversion_detail::blank_kernel(m_whole, group, query);
        const std::vector< bool > is_unfolded = is_in_skeleton
            ? copy_skeleton(query, kernel)
            : std::vector< bool >();
        diversion_detail::add_edges(kernel, m_whole, group,
            [&](index edge)
            {
                return edge != query.kept_edge
                    && (!is_in_skeleton
                        || is_unfolded[edge_of(m_skeleton.image[2 * edge])]);
            });
        if (!diversion_detail::contract_uncuttable_edges(kernel)
            || kernel.terminals[side::source] == kernel.terminals[side::target])
            return none;
        diversion_detail::shorten_chains(kernel, stop);
        return optional< diversion_kernel< Cost > >(std::move(kernel));
    }

    /// For each edge of a kernel, whether it is part of an overpass.
    optional< edge_flags > overpasses_of(const diversion_kernel< Cost >& kernel,
        const flat_query& query, double work, const deadline& stop) const
    {
        if (m_blocks[query.kept_edge] != m_main_block)
            return edge_flags(kernel.graph.edge_count(), 0);
        return marks_on(kernel, m_overpasses, work, stop,
            [&](work_meter& meter, edge_flags& found)
            {
                return drop_overpasses(
                    m_skeleton.graph, m_skeleton.incidence, meter, found);
            });
    }

    /// The same for natural cuts.
    optional< edge_flags > natural_cuts_of(
        const diversion_kernel< Cost >& kernel, const flat_query& query,
        double work, const deadline& stop) const
    {
        if (m_blocks[query.kept_edge] != m_main_block)
            return none;
        return marks_on(kernel, m_natural_cuts, work, stop,
            [&](work_meter& meter, edge_flags& found) {
                return diversion_detail::mark_natural_cuts(
                    m_skeleton, meter, found);
            });
    }

private:
    struct skeleton_marks
    {
        edge_flags flags;
        double work = 0; // without flags, what was too little
    };

    /// Marks are sought once; but a caller whose `work` would not have found
    /// them gets none, so no answer depends on earlier queries.
    optional< edge_flags > marks_on(const diversion_kernel< Cost >& kernel,
        skeleton_marks& marks, double work, const deadline& stop,
        const std::function< bool(work_meter&, edge_flags&) >& seek) const
    {
        const std::lock_guard< std::mutex > lock(m_mutex);
        if (marks.flags.empty() && work > marks.work)
        {
            work_meter meter(m_skeleton.graph, stop);
            meter.allow(work);
            edge_flags found(m_skeleton.graph.edge_count(), 0);
            if (seek(meter, found))
                marks.flags = std::move(found);
            // More work does not help a search that gave up by itself.
            marks.work = marks.flags.empty() && !meter.exhausted()
                ? HUGE_VAL
                : static_cast< double >(meter.spent());
        }
        if (marks.flags.empty() || work < marks.work)
            return none;
        edge_flags flags(kernel.graph.edge_count(), 0);
        for (index dart = 0; dart < kernel.image.size(); dart += 2)
            if (kernel.image[dart] != no_index)
                flags[edge_of(kernel.image[dart])]
                    |= marks.flags[edge_of(m_skeleton.image[dart])];
        return flags;
    }

    index edge_in_largest_block() const
    {
        std::vector< index > sizes(m_whole.graph.vertex_count, 0);
        for (const index block : m_blocks)
            if (block != no_index)
                ++sizes[block];
        const auto first = std::find(m_blocks.begin(), m_blocks.end(),
            index(
                std::max_element(sizes.begin(), sizes.end()) - sizes.begin()));
        return first == m_blocks.end() ? no_index
                                       : index(first - m_blocks.begin());
    }

    /// A terminal may move to where it enters the kept edge's block only if the
    /// directions let it get there.
    bool has_both_halves(const flat_query& query) const
    {
        breadth_first search(m_whole.graph, m_whole.incidence);
        const auto reaches = [&](side own, index terminal)
        {
            return search.search(terminal,
                m_whole.graph.tail(along(own, 2 * query.kept_edge)),
                [&](index dart)
                {
                    return edge_of(dart) != query.kept_edge
                        && m_whole.bears_route[along(own, dart)] != 0;
                });
        };
        return reaches(side::source, query.source)
            && reaches(side::target, query.target);
    }

    /// Leaves out the edges to unfold, and returns them. They stay as loops, so
    /// that the others keep their numbers.
    std::vector< bool > copy_skeleton(
        const flat_query& query, diversion_kernel< Cost >& kernel) const
    {
        const flat_graph& graph = m_skeleton.graph;
        std::vector< bool > is_unfolded(graph.edge_count());
        for (const index edge :
            { edge_of(m_skeleton.image[2 * query.kept_edge]),
                m_holder[m_group[query.source]],
                m_holder[m_group[query.target]] })
            is_unfolded[edge] = true;
        for (index edge = kept_edge + 1; edge < graph.edge_count(); ++edge)
        {
            const index tail = m_group[m_skeleton.origin[graph.source(edge)]];
            const index head = m_group[m_skeleton.origin[graph.target(edge)]];
            diversion_detail::copy_edge(m_skeleton, edge, tail,
                is_unfolded[edge] ? tail : head, kernel);
        }
        kernel.image = m_skeleton.image;
        kernel.is_spared = m_skeleton.is_spared;
        return is_unfolded;
    }

    const priced_graph< Cost >& m_whole;
    std::vector< index > m_blocks;
    index m_main_block = no_index;
    std::vector< index > m_group; // around the main block
    diversion_kernel< Cost > m_skeleton; // its kept edge stands for nothing
    std::vector< index > m_holder; // by group, a skeleton edge at or over it

    mutable std::mutex m_mutex;
    mutable skeleton_marks m_overpasses;
    mutable skeleton_marks m_natural_cuts;
};

} // namespace diversion_detail
} // namespace boost

#endif

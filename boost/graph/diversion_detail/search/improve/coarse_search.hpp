// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_COARSE_SEARCH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_COARSE_SEARCH_HPP

#include <boost/graph/diversion_detail/core/strong_parts.hpp>
#include <boost/graph/diversion_detail/search/reduce/merge_groups.hpp>

#include <boost/graph/diversion_detail/search/improve/merged_search.hpp>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Lowers the cost on a very large kernel, by searches on small ones. Each
/// keeps the vertices near the query's ends and the best cut, and merges the
/// rest of each region between natural cuts.
template < typename Cost >
class coarse_search
{
public:
    coarse_search(const diversion_kernel< Cost >& kernel,
        const edge_flags& natural_cuts, best_diversion< Cost >& best,
        work_meter& meter)
        : m_kernel(kernel)
        , m_graph(kernel.graph)
        , m_natural_cuts(natural_cuts)
        , m_best(best)
        , m_meter(meter)
    {
    }

    void run(std::uint64_t seed)
    {
        const std::vector< index > group = groups();
        large_vector< index > successor;
        merged_search< Cost > coarse(
            diversion_detail::merged(m_kernel, group, successor), group, m_best,
            m_meter.stop());
        coarse.meter.allow(tuning::work_of_a_coarse_search);
        side_forcer< Cost > forcer(coarse.kernel, coarse.meter);
        coarse.search_routes(
            { { { forcer.first_sides(false),
                m_kernel.is_directed ? side_list()
                                     : forcer.first_sides(true) } } },
            seed);
        coarse.offer_unmerged();
        m_meter.spend(static_cast< std::uint64_t >(
            static_cast< double >(coarse.meter.spent())
            / tuning::coarse_speed));
    }

private:
    /// The vertices that stay by themselves.
    breadth_first focus() const
    {
        breadth_first search(m_graph, m_kernel.incidence);
        std::vector< index > found;
        const auto grow = [&](std::size_t count)
        {
            const std::size_t size = search.order().size() + count;
            search.resume(
                no_index, [&](index) { return search.order().size() < size; });
            found.insert(
                found.end(), search.order().begin(), search.order().end());
            search.clear();
        };
        for (const side own : { side::source, side::target })
            for (const index end :
                { m_kernel.terminals[own], m_kernel.kept_ends(false)[own] })
            {
                search.add_start(end);
                grow(tuning::focus_of_an_end);
            }
        for (index dart = 0; dart < m_graph.dart_count(); ++dart)
            if (crosses(m_graph, m_best.sides(), edge_of(dart)))
                search.add_start(m_graph.tail(dart));
        grow(tuning::focus_of_a_cut);
        for (const index vertex : found)
            search.add_start(vertex);
        return search;
    }

    /// A route leads from any vertex of a group that it can enter to any other,
    /// so a diversion of the groups is one of the kernel.
    std::vector< index > groups() const
    {
        const breadth_first fine = focus();
        edge_flags joins(m_graph.edge_count());
        std::vector< bool > is_on_routes(m_graph.vertex_count);
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
        {
            joins[edge] = m_natural_cuts[edge] == 0
                && !crosses(m_graph, m_best.sides(), edge)
                && !fine.reached(m_graph.source(edge))
                && !fine.reached(m_graph.target(edge));
            if (joins[edge] == 0 || m_kernel.bears_route[2 * edge] != 0
                || m_kernel.bears_route[2 * edge + 1] != 0)
                is_on_routes[m_graph.source(edge)]
                    = is_on_routes[m_graph.target(edge)] = true;
        }
        std::vector< index > group
            = diversion_detail::strong_parts(m_graph, m_kernel.incidence,
                [&](index dart) {
                    return joins[edge_of(dart)] != 0
                        && m_kernel.bears_route[dart] != 0;
                });

        // What only ways round use goes with its nearest group.
        breadth_first search(m_graph, m_kernel.incidence);
        for (index vertex = 0; vertex < group.size(); ++vertex)
            if (is_on_routes[vertex])
                search.add_start(vertex);
        search.resume(no_index,
            [&](index dart)
            {
                group[m_graph.head(dart)] = group[m_graph.tail(dart)];
                return true;
            });
        std::vector< index > number(group.size(), no_index);
        index count = 0;
        for (index& own : group)
        {
            number[own] = number[own] == no_index ? count++ : number[own];
            own = number[own];
        }
        return group;
    }

    const diversion_kernel< Cost >& m_kernel;
    const flat_graph& m_graph;
    const edge_flags& m_natural_cuts;
    best_diversion< Cost >& m_best;
    work_meter& m_meter;
};

} // namespace diversion_detail
} // namespace boost

#endif

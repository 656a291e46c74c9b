// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLANAR_SUBGRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_GENERAL_PLANAR_SUBGRAPH_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/general/random_source.hpp>
#include <boost/graph/diversion_detail/general/work_meter.hpp>
#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds a large planar spanning subgraph greedily. Most overpasses show within
/// a few blocks, so it clears small cells first, where planarity tests are
/// cheap, and then ever larger ones up to the whole graph.
class planar_subgraph_finder
{
public:
    planar_subgraph_finder(const flat_graph& graph,
        const incidence_lists& incidence, work_meter& meter)
        : m_graph(graph)
        , m_search(graph, incidence)
        , m_meter(meter)
        , m_local(graph.vertex_count)
    {
    }

    /// Removes edges from a list, those late in it first. False if the work ran
    /// out. The graph must be connected, and the list stays so.
    bool thin(std::vector< index >& edges, random_source& random)
    {
        m_dropped.assign(m_graph.edge_count(), 0);
        for (std::size_t cell_size = first_cell_size;; cell_size *= 2)
        {
            const index cell_count = divide(cell_size, random);
            packed_lists< index > cells;
            cells.assign(cell_count,
                [&](auto emit)
                {
                    for (const index edge : edges)
                        if (m_cell[m_graph.source(edge)]
                            == m_cell[m_graph.target(edge)])
                            emit(m_cell[m_graph.source(edge)], edge);
                });
            for (index cell = 0; cell < cell_count; ++cell)
                if (!thin_cell(cells[cell], m_cell_sizes[cell]))
                    return false;
            edges.erase(std::remove_if(edges.begin(), edges.end(),
                            [&](index edge) { return m_dropped[edge] != 0; }),
                edges.end());
            if (cell_count == 1)
                return true;
        }
    }

private:
    // A few blocks, and the edges of K3,3.
    static constexpr std::size_t first_cell_size = 24;
    static constexpr std::size_t smallest_nonplanar = 9;

    index divide(std::size_t cell_size, random_source& random)
    {
        m_cell.assign(m_graph.vertex_count, no_index);
        m_cell_sizes.clear();
        const std::uint64_t offset = random.below(m_graph.vertex_count);
        for (index step = 0; step < m_graph.vertex_count; ++step)
        {
            const auto seed
                = static_cast< index >((offset + step) % m_graph.vertex_count);
            if (m_cell[seed] != no_index)
                continue;
            m_search.search(seed, no_index,
                [&](index dart)
                {
                    return m_cell[m_graph.head(dart)] == no_index
                        && m_search.order().size() < cell_size;
                });
            index size = 0;
            for (const index vertex : m_search.order())
            {
                m_cell[vertex] = static_cast< index >(m_cell_sizes.size());
                m_local[vertex] = size++;
            }
            m_cell_sizes.push_back(size);
        }
        m_meter.spend(m_graph.dart_count());
        return static_cast< index >(m_cell_sizes.size());
    }

    void add_to_trial(index edge)
    {
        m_trial.add_edge(
            m_local[m_graph.source(edge)], m_local[m_graph.target(edge)]);
    }

    bool thin_cell(iterator_range< const index* > edges, index size)
    {
        if (edges.size() < smallest_nonplanar)
            return true;
        // An edge that closes no cycle is never refused, so it needs no test.
        m_trial.vertex_count = size;
        m_trial.tails.clear();
        m_candidates.clear();
        union_find trees(size);
        for (const index edge : edges)
        {
            if (trees.unite(m_local[m_graph.source(edge)],
                    m_local[m_graph.target(edge)]))
                add_to_trial(edge);
            else
                m_candidates.push_back(edge);
        }

        std::size_t step = m_candidates.size();
        for (std::size_t next = 0; next < m_candidates.size();)
        {
            if (m_meter.exhausted())
                return false;
            const std::size_t end
                = (std::min)(next + step, m_candidates.size());
            if (accept(next, end))
            {
                next = end;
                step *= 2;
                continue;
            }
            const std::size_t refused = accept_until_refused(next, end);
            m_dropped[m_candidates[refused]] = 1;
            step = (step + 2 * (refused - next)) / 4 + 1;
            next = refused + 1;
        }
        return true;
    }

    /// Bisects a range of candidates that cannot all be added.
    std::size_t accept_until_refused(std::size_t first, std::size_t last)
    {
        while (last - first > 1)
        {
            const std::size_t middle = first + (last - first) / 2;
            (accept(first, middle) ? first : last) = middle;
        }
        return first;
    }

    bool accept(std::size_t first, std::size_t last)
    {
        const std::size_t known = m_trial.tails.size();
        for (std::size_t next = first; next < last; ++next)
            add_to_trial(m_candidates[next]);
        m_meter.spend(2 * std::uint64_t(m_trial.dart_count()));
        if (m_tester.is_planar(m_trial, incidence_of(m_trial)))
            return true;
        m_trial.tails.resize(known);
        return false;
    }

    const flat_graph& m_graph;
    breadth_first m_search;
    work_meter& m_meter;
    planarity_tester m_tester;
    flat_graph m_trial;
    std::vector< index > m_candidates;
    std::vector< index > m_cell;
    std::vector< index > m_cell_sizes;
    std::vector< index > m_local;
    std::vector< unsigned char > m_dropped;
};

} // namespace diversion_detail
} // namespace boost

#endif

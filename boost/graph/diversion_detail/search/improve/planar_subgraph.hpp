// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_PLANAR_SUBGRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_SEARCH_IMPROVE_PLANAR_SUBGRAPH_HPP

#include <boost/graph/diversion_detail/core/breadth_first.hpp>
#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>
#include <boost/graph/diversion_detail/search/diversion_kernel.hpp>
#include <boost/graph/diversion_detail/search/random_source.hpp>
#include <boost/graph/diversion_detail/search/tuning.hpp>
#include <boost/graph/diversion_detail/search/work_meter.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Finds a large planar spanning subgraph greedily. Edges on short cycles go in
/// first: they make the blocks of a town rigid, so that an overpass is refused
/// and not the streets around it. Most overpasses show within a few blocks, so
/// it clears small cells first, where planarity tests are cheap, and then ever
/// larger ones up to the whole graph.
class planar_subgraph_finder
{
public:
    planar_subgraph_finder(const flat_graph& graph,
        const incidence_lists& incidence, work_meter& meter,
        edge_flags& is_dropped)
        : m_graph(graph)
        , m_search(graph, incidence)
        , m_meter(meter)
        , m_local(graph.vertex_count)
        , m_dropped(is_dropped)
    {
    }

    bool find()
    {
        using namespace tuning;
        std::vector< index > edges = edges_by_shortest_cycle();
        int rounds = 0;
        for (std::size_t cell_size = first_cell_size;;)
        {
            const index cell_count = divide(cell_size, edges, rounds == 0);
            packed_lists< index > cells;
            cells.assign(cell_count,
                [&](auto add)
                {
                    for (const index edge : edges)
                        if (m_cell[m_graph.source(edge)]
                            == m_cell[m_graph.target(edge)])
                            add(m_cell[m_graph.source(edge)], edge);
                });
            for (index cell = 0; cell < cell_count; ++cell)
                if (!thin_cell(cells[cell], m_cell_sizes[cell]))
                    return false;

            const auto dropped = std::remove_if(edges.begin(), edges.end(),
                [&](index edge) { return m_dropped[edge] != 0; });
            const double rate = static_cast< double >(edges.end() - dropped)
                * static_cast< double >(cell_size) / m_graph.vertex_count;
            edges.erase(dropped, edges.end());
            if (cell_count == 1
                || (rate < worthwhile_refusals && is_all_planar()))
                return true;
            if (rate < worthwhile_refusals || ++rounds == most_rounds_of_a_size)
            {
                cell_size *= 2;
                rounds = 0;
            }
        }
    }

private:
    // The edges of K3,3.
    static constexpr std::size_t smallest_nonplanar = 9;

    std::vector< index > edges_by_shortest_cycle()
    {
        std::vector< index > lengths(
            m_graph.edge_count(), tuning::longest_cycle);
        lengths[kept_edge] = 0;
        for (index edge = kept_edge + 1; edge < m_graph.edge_count(); ++edge)
        {
            if (lengths[edge] <= tuning::short_cycle)
                continue;
            if (m_meter.exhausted())
                break;
            if (m_search.search(m_graph.source(edge), m_graph.target(edge),
                    [&](index dart)
                    {
                        m_meter.spend(1);
                        return edge_of(dart) != edge
                            && m_search.order().size()
                            < tuning::vertices_around_a_block;
                    }))
            {
                const std::vector< index > rest
                    = m_search.path_to(m_graph.target(edge));
                const index length
                    = (std::min)(static_cast< index >(rest.size() + 1),
                        tuning::longest_cycle);
                lengths[edge] = length;
                for (const index dart : rest)
                    lengths[edge_of(dart)]
                        = (std::min)(lengths[edge_of(dart)], length);
            }
        }
        packed_lists< index > by_length;
        by_length.assign(tuning::longest_cycle + 1,
            [&](auto add)
            {
                for (index edge = 0; edge < m_graph.edge_count(); ++edge)
                    if (m_dropped[edge] == 0)
                        add(lengths[edge], edge);
            });
        return { by_length.items.begin(), by_length.items.end() };
    }

    bool is_all_planar()
    {
        flat_graph rest;
        rest.vertex_count = m_graph.vertex_count;
        rest.tails.reserve(m_graph.dart_count());
        for (index edge = 0; edge < m_graph.edge_count(); ++edge)
            if (m_dropped[edge] == 0)
                rest.add_edge(m_graph.source(edge), m_graph.target(edge));
        m_meter.spend(2 * std::uint64_t(rest.dart_count()));
        return is_planar_once(rest);
    }

    /// Into balls. The first of them lie around the likeliest overpasses, which
    /// end the list.
    index divide(std::size_t cell_size, const std::vector< index >& edges,
        bool centres_overpasses)
    {
        m_cell.assign(m_graph.vertex_count, no_index);
        m_cell_sizes.clear();
        const auto grow_cell = [&](index seed)
        {
            if (m_cell[seed] != no_index)
                return;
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
        };

        // If the kept edge is an overpass, the streets below it have to go.
        grow_cell(m_graph.source(kept_edge));
        // These cover half the graph.
        for (std::size_t rank = 0;
             rank < m_graph.vertex_count / (2 * cell_size); ++rank)
            grow_cell(m_graph.source(edges[edges.size() - 1
                - (centres_overpasses
                        ? rank
                        : m_random.below(
                            edges.size() / tuning::overpass_divisor + 1))]));
        const std::uint64_t offset = m_random.below(m_graph.vertex_count);
        for (index step = 0; step < m_graph.vertex_count; ++step)
            grow_cell(
                static_cast< index >((offset + step) % m_graph.vertex_count));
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
    random_source m_random { 0 };
    std::vector< index > m_local;
    edge_flags& m_dropped;
    planarity_tester m_tester;
    flat_graph m_trial;
    std::vector< index > m_candidates;
    std::vector< index > m_cell;
    std::vector< index > m_cell_sizes;
};

/// Drops further edges, never the kept one, until the rest is planar. What was
/// connected stays so. False if the work ran out.
inline bool drop_overpasses(const flat_graph& graph,
    const incidence_lists& incidence, work_meter& meter, edge_flags& is_dropped)
{
    return planar_subgraph_finder(graph, incidence, meter, is_dropped).find();
}

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_PLANAR_BLOCKS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PLAN_RANK_PLANAR_BLOCKS_HPP

#include <boost/graph/diversion_detail/core/union_find.hpp>
#include <boost/graph/diversion_detail/planarity/left_right_embedder.hpp>
#include <boost/graph/diversion_detail/search/reduce/blocks.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

/// An undirected graph with each block that is not planar drawn together into
/// one vertex. A minimal cut lies in one block, so those of the other blocks
/// stay as they are. Vertices and edges keep their numbers.
class planar_blocks
{
public:
    planar_blocks(const flat_graph& whole, const incidence_lists& incidence)
        : m_groups(whole.vertex_count)
        , m_is_contracted(whole.edge_count(), 0)
    {
        const std::vector< index > labels = label_blocks(whole, incidence);
        packed_lists< index > blocks;
        blocks.assign(whole.vertex_count,
            [&](auto add)
            {
                for (index edge = 0; edge < labels.size(); ++edge)
                    if (labels[edge] != no_index)
                        add(labels[edge], edge);
            });
        std::vector< index > local(whole.vertex_count, no_index);
        for (index block = 0; block < blocks.size(); ++block)
            if (!is_planar(whole, blocks[block], local))
                for (const index edge : blocks[block])
                {
                    m_groups.unite(whole.source(edge), whole.target(edge));
                    m_is_contracted[edge] = 1;
                }
        m_graph.vertex_count = whole.vertex_count;
        m_graph.tails.reserve(whole.dart_count());
        for (const index tail : whole.tails)
            m_graph.tails.push_back(image_of(tail));
    }

    const flat_graph& graph() const { return m_graph; }
    index image_of(index vertex) { return m_groups.find(vertex); }
    bool is_contracted(index edge) const { return m_is_contracted[edge] != 0; }

private:
    /// `local` holds `no_index` for each vertex, before and after.
    static bool is_planar(const flat_graph& whole,
        iterator_range< const index* > edges, std::vector< index >& local)
    {
        constexpr std::size_t edges_of_k33 = 9;
        if (edges.size() < edges_of_k33)
            return true;
        flat_graph block;
        const auto number = [&](index vertex)
        {
            if (local[vertex] == no_index)
                local[vertex] = block.vertex_count++;
            return local[vertex];
        };
        for (const index edge : edges)
        {
            const index source = number(whole.source(edge));
            block.add_edge(source, number(whole.target(edge)));
        }
        for (const index edge : edges)
            local[whole.source(edge)] = local[whole.target(edge)] = no_index;
        return is_planar_once(block);
    }

    union_find m_groups;
    edge_flags m_is_contracted;
    flat_graph m_graph;
};

} // namespace diversion_detail
} // namespace boost

#endif

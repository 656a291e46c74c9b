// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_PARITY_BLOSSOM_BASES_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_PARITY_BLOSSOM_BASES_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <vector>

namespace boost
{
namespace diversion_detail
{

// The paper's two ways to find the base of a vertex's blossom. In both, `reset`
// takes time for the vertices that the last search joined and no others.

/// Joining is one store; finding halves the path. O(log n) amortised.
class union_find_bases
{
public:
    void reset(index vertex_count)
    {
        for (const index vertex : m_joined)
            m_link[vertex] = vertex;
        m_joined.clear();
        const index known = static_cast< index >(m_link.size());
        if (known < vertex_count)
        {
            m_link.resize(vertex_count);
            std::iota(m_link.begin() + known, m_link.end(), known);
        }
    }

    index find(index vertex)
    {
        while (m_link[vertex] != vertex)
            vertex = m_link[vertex] = m_link[m_link[vertex]];
        return vertex;
    }

    void join(index old_base, index new_base)
    {
        m_joined.push_back(old_base);
        m_link[old_base] = new_base;
    }

private:
    std::vector< index > m_link;
    std::vector< index > m_joined;
};

/// Finding is one load; joining relabels every member, which is quadratic when
/// blossoms nest deeply.
class relabelled_bases
{
public:
    void reset(index vertex_count)
    {
        for (const index vertex : m_touched)
            m_members[vertex] = { vertex, no_index };
        m_touched.clear();
        for (auto vertex = static_cast< index >(m_members.size());
             vertex < vertex_count; ++vertex)
            m_members.push_back({ vertex, no_index });
    }

    index find(index vertex) const { return m_members[vertex].base; }

    void join(index old_base, index new_base)
    {
        m_touched.push_back(old_base);
        m_touched.push_back(new_base);
        index last = old_base;
        for (index vertex = old_base; vertex != no_index;
             vertex = m_members[vertex].next)
        {
            m_members[vertex].base = new_base;
            last = vertex;
        }
        m_members[last].next = m_members[new_base].next;
        m_members[new_base].next = old_base;
    }

private:
    struct member
    {
        index base;
        index next;
    };

    std::vector< member > m_members;
    std::vector< index > m_touched;
};

} // namespace diversion_detail
} // namespace boost

#endif

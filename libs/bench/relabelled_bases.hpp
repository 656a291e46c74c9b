// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_BENCH_RELABELLED_BASES_HPP
#define NETWORK_DIVERSION_BENCH_RELABELLED_BASES_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <vector>

namespace diversion::bench
{

/// The paper's other way to keep the bases of blossoms, in place of
/// `union_find`. Finding is one load; joining relabels every member, which is
/// quadratic when blossoms nest deeply.
class relabelled_bases
{
    using index = boost::diversion_detail::index;
    static constexpr index no_index = boost::diversion_detail::no_index;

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

} // namespace diversion::bench

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_UNION_FIND_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_UNION_FIND_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>

#include <numeric>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// Disjoint sets in which the caller picks each root. Joining is one store;
/// finding halves the path. O(log n) amortised.
class union_find
{
public:
    explicit union_find(index count = 0) { reset(count); }

    /// Takes time for the elements that were joined, and for new ones.
    void reset(index count)
    {
        for (const index element : m_joined)
            m_link[element] = element;
        m_joined.clear();
        const index known = static_cast< index >(m_link.size());
        if (known < count)
        {
            m_link.resize(count);
            std::iota(m_link.begin() + known, m_link.end(), known);
        }
    }

    index find(index element)
    {
        while (m_link[element] != element)
            element = m_link[element] = m_link[m_link[element]];
        return element;
    }

    void join(index old_root, index new_root)
    {
        BOOST_ASSERT(m_link[old_root] == old_root);
        m_joined.push_back(old_root);
        m_link[old_root] = new_root;
    }

    /// False if the two were in one set already.
    bool unite(index a, index b)
    {
        const index old_root = find(a);
        const index new_root = find(b);
        if (old_root != new_root)
            join(old_root, new_root);
        return old_root != new_root;
    }

private:
    large_vector< index > m_link;
    std::vector< index > m_joined;
};

} // namespace diversion_detail
} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_HELD_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_HELD_GRAPH_HPP

#include <boost/graph/graph_traits.hpp>

#include <memory>

namespace boost
{
namespace diversion_detail
{

/// A graph for an object that outlives the call which names it. A temporary,
/// such as a `filtered_graph`, is copied.
template < typename Graph >
class held_graph
{
public:
    held_graph(const Graph& g)
        : m_graph(&g)
    {
    }

    held_graph(const Graph&& g)
        : m_copy(std::make_shared< const Graph >(g))
        , m_graph(m_copy.get())
    {
    }

    /// For a temporary whose edges the caller will name. A container's copy has
    /// other edges, so such a graph was only passed by `std::move`, and lives
    /// on.
    static held_graph with_edges_of(const Graph& g)
    {
        const held_graph copy(static_cast< const Graph&& >(g));
        return edges(g).first == edges(g).second
                || *edges(g).first == *edges(*copy).first
            ? copy
            : held_graph(g);
    }

    const Graph& operator*() const { return *m_graph; }

private:
    std::shared_ptr< const Graph > m_copy;
    const Graph* m_graph;
};

} // namespace diversion_detail
} // namespace boost

#endif

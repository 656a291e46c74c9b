// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EDGE_FINDER_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EDGE_FINDER_HPP

#include <boost/graph/diversion_detail/adapter/numbered_graph.hpp>

#include <algorithm>

namespace boost
{
namespace diversion_detail
{

/// A numbered graph that finds an edge's number without an edge index: by its
/// ends, and by its descriptor only among parallel edges. Ends must come first,
/// as all edges of an `adjacency_matrix` without properties compare equal.
template < typename Graph, typename VertexIndexMap >
class edge_finder : public numbered_graph< Graph, VertexIndexMap >
{
public:
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    edge_finder(const Graph& g, VertexIndexMap vertex_index)
        : numbered_graph< Graph, VertexIndexMap >(g, vertex_index)
        , m_incidence(incidence_of(this->flat()))
    {
        const flat_graph& flat = this->flat();
        const auto by_head = [&](index a, index b) {
            return flat.head(a) != flat.head(b) ? flat.head(a) < flat.head(b)
                                                : a < b;
        };
        const auto darts = m_incidence.items.begin();
        for (index vertex = 0; vertex < flat.vertex_count; ++vertex)
            std::sort(darts + m_incidence.starts[vertex],
                darts + m_incidence.starts[vertex + 1], by_head);
    }

    /// Each list is in order of head, then of dart, and so the same on every
    /// run.
    const incidence_lists& incidence() const { return m_incidence; }

    /// The darts of `tail` from the first that leads to `head` onwards; empty
    /// if none does.
    iterator_range< const index* > darts_from(index tail, index head) const
    {
        const flat_graph& flat = this->flat();
        const auto darts = m_incidence[tail];
        const auto before = [&](index dart) { return flat.head(dart) < head; };
        const index* first = darts.size() > short_list
            ? std::partition_point(darts.begin(), darts.end(), before)
            : std::find_if_not(darts.begin(), darts.end(), before);
        return { first != darts.end() && flat.head(*first) == head
                ? first
                : darts.end(),
            darts.end() };
    }

    iterator_range< const index* > darts_between(index tail, index head) const
    {
        const auto darts = darts_from(tail, head);
        return { darts.begin(),
            std::find_if(darts.begin(), darts.end(),
                [&](index dart) { return this->flat().head(dart) != head; }) };
    }

    index require_edge(const edge_descriptor& e, const char* role) const
    {
        const index from = this->find_vertex(source(e, this->graph()));
        const index to = this->find_vertex(target(e, this->graph()));
        if (from != no_index && to != no_index)
            for (const index dart : darts_between(from, to))
                if (this->descriptor(edge_of(dart)) == e)
                    return edge_of(dart);
        BOOST_THROW_EXCEPTION(
            bad_graph(std::string(role) + " is not an edge of the graph"));
    }

private:
    static constexpr std::size_t short_list = 8;

    incidence_lists m_incidence;
};

} // namespace diversion_detail
} // namespace boost

#endif

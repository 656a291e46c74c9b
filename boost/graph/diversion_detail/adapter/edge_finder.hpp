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

[[noreturn]] inline void throw_foreign_edge(const char* role)
{
    BOOST_THROW_EXCEPTION(
        bad_graph(std::string(role) + " is not an edge of the graph"));
}

/// A numbered graph that finds an edge's number without an edge index: by its
/// ends, and by its descriptor only among parallel edges. Ends must come first,
/// as all edges of an `adjacency_matrix` without properties compare equal.
template < typename Graph, typename VertexIndexMap >
class edge_finder : public numbered_graph< Graph, VertexIndexMap >
{
public:
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;

    template < typename... DirectedToo >
    edge_finder(const Graph& g, VertexIndexMap vertex_index, DirectedToo... tag)
        : numbered_graph< Graph, VertexIndexMap >(g, vertex_index, tag...)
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

    /// Frees all but the descriptors, after which no edge can be found.
    void stop_finding()
    {
        m_incidence = incidence_lists();
        this->forget_ends();
    }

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

    /// For a dart between the descriptor's ends, in its order.
    bool is_dart_of(index dart, const edge_descriptor& e) const
    {
        return (is_undirected_graph< Graph >::value || dart % 2 == 0)
            && this->descriptor(edge_of(dart)) == e;
    }

    index require_edge(const edge_descriptor& e, const char* role) const
    {
        const index from = this->find_vertex(source(e, this->graph()));
        const index to = this->find_vertex(target(e, this->graph()));
        if (from != no_index && to != no_index)
            for (const index dart : darts_between(from, to))
                if (is_dart_of(dart, e))
                    return edge_of(dart);
        throw_foreign_edge(role);
    }

    flat_query require_query(const vertex_descriptor& s,
        const vertex_descriptor& t, const edge_descriptor& b) const
    {
        return { this->require_vertex(s, "s"), this->require_vertex(t, "t"),
            require_edge(b, "b") };
    }

private:
    static constexpr std::size_t short_list = 8;

    incidence_lists m_incidence;
};

} // namespace diversion_detail
} // namespace boost

#endif

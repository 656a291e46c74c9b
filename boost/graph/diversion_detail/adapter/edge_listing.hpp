// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EDGE_LISTING_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EDGE_LISTING_HPP

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstdint>
#include <type_traits>

namespace boost
{
namespace diversion_detail
{

/// Lists a graph's edges in the order of `edges(g)`.
template < typename Graph,
    bool ByTails
    = is_directed_graph< Graph >::value && !is_edge_list_graph< Graph >::value >
struct edge_listing
{
    BOOST_CONCEPT_ASSERT((EdgeListGraphConcept< Graph >));
    using edge_descriptor = typename graph_traits< Graph >::edge_descriptor;
    using edge_iterator = typename graph_traits< Graph >::edge_iterator;

    // An adjacency_list's edge iterator is a third the size of its descriptor.
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an iterator may be a pointer.
    static constexpr std::size_t iterator_size = sizeof(edge_iterator);
    using keeps_iterators = std::integral_constant< bool,
        (iterator_size < sizeof(edge_descriptor)) >;
    using handle = std::conditional_t< keeps_iterators::value, edge_iterator,
        edge_descriptor >;

    static std::uintmax_t count(const Graph& g) { return num_edges(g); }
    static edge_descriptor edge_at(const handle& kept)
    {
        return edge_at(kept, keeps_iterators());
    }

    template < typename Visit >
    static void for_each(const Graph& g, Visit visit)
    {
        const auto all = edges(g);
        for (auto position = all.first; position != all.second; ++position)
            visit(*position, handle_of(position, keeps_iterators()));
    }

private:
    static edge_iterator handle_of(
        const edge_iterator& position, std::true_type)
    {
        return position;
    }
    static edge_descriptor handle_of(
        const edge_iterator& position, std::false_type)
    {
        return *position;
    }
    static edge_descriptor edge_at(
        const edge_iterator& position, std::true_type)
    {
        return *position;
    }
    static edge_descriptor edge_at(const edge_descriptor& e, std::false_type)
    {
        return e;
    }
};

/// A directed graph needs no edge list: its arcs then go by their tails.
template < typename Graph >
struct edge_listing< Graph, true >
{
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept< Graph >));
    using handle = typename graph_traits< Graph >::edge_descriptor;

    static std::uintmax_t count(const Graph& g)
    {
        std::uintmax_t sum = 0;
        for (const auto& v : make_iterator_range(vertices(g)))
            sum += out_degree(v, g);
        return sum;
    }

    static handle edge_at(const handle& kept) { return kept; }

    template < typename Visit >
    static void for_each(const Graph& g, Visit visit)
    {
        for (const auto& v : make_iterator_range(vertices(g)))
            for (const handle& e : make_iterator_range(out_edges(v, g)))
                visit(e, e);
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

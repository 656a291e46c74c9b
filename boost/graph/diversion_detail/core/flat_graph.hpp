// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_FLAT_GRAPH_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_FLAT_GRAPH_HPP

#include <boost/assert.hpp>
#include <boost/graph/diversion_detail/core/large_vector.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace diversion_detail
{

using index = std::uint32_t;
constexpr index no_index = ~index(0);

// Two spare bits hold flags, and let three sums of 32-bit weights fit in 64.
constexpr index max_element_count = (index(1) << 30) - 1;

// Edge e has the two darts 2e and 2e + 1, one in each direction.
constexpr index edge_of(index dart) { return dart >> 1; }
constexpr index twin_of(index dart) { return dart ^ 1; }

struct flat_graph
{
    index vertex_count = 0;
    large_vector< index > tails;

    index dart_count() const { return static_cast< index >(tails.size()); }
    index edge_count() const { return dart_count() / 2; }
    index tail(index dart) const { return tails[dart]; }
    index head(index dart) const { return tails[twin_of(dart)]; }
    index source(index edge) const { return tail(2 * edge); }
    index target(index edge) const { return head(2 * edge); }
    bool is_loop(index edge) const { return source(edge) == target(edge); }

    void add_edge(index from, index to)
    {
        tails.push_back(from);
        tails.push_back(to);
    }
};

using edge_flags = std::vector< unsigned char >;

inline void set_flags(edge_flags& flags, const std::vector< index >& edges)
{
    for (const index edge : edges)
        flags[edge] = 1;
}

inline void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
    // GCC drops the call of a function that does nothing but prefetch.
    __asm__ __volatile__("");
#else
    static_cast< void >(address);
#endif
}

/// Both ends and the middle, which is all of a short list.
template < typename Item >
void prefetch(iterator_range< const Item* > list)
{
    diversion_detail::prefetch(list.begin());
    diversion_detail::prefetch(list.begin() + list.size() / 2);
    diversion_detail::prefetch(list.end());
}

/// Many lists in one array.
template < typename Item >
struct packed_lists
{
    large_vector< index > starts = { 0 };
    large_vector< Item > items;

    index size() const { return static_cast< index >(starts.size() - 1); }

    iterator_range< const Item* > operator[](index list) const
    {
        return { items.data() + starts[list], items.data() + starts[list + 1] };
    }

    /// Makes a list of the items appended since the last one.
    void close_list() { starts.push_back(static_cast< index >(items.size())); }

    /// Groups by counting sort. `produce(add)` runs twice and must call
    /// `add(list, item)` alike both times.
    template < typename Producer >
    void assign(index list_count, Producer produce)
    {
        starts.assign(std::size_t(list_count) + 2, 0);
        produce([&](index list, const Item&) { ++starts[list + 2]; });
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        items.resize(starts.back());
        produce([&](index list, const Item& item)
            { items[starts[list + 1]++] = item; });
        starts.pop_back();
    }
};

/// For each vertex, the darts that leave it.
using incidence_lists = packed_lists< index >;

inline incidence_lists incidence_of(const flat_graph& graph)
{
    incidence_lists incidence;
    incidence.assign(graph.vertex_count,
        [&](auto add)
        {
            for (index dart = 0; dart < graph.dart_count(); ++dart)
                add(graph.tail(dart), dart);
        });
    return incidence;
}

/// For each dart, the next one around its tail.
using rotation_system = large_vector< index >;

/// A diversion query in a flat graph's numbers.
struct flat_query
{
    index source;
    index target;
    index kept_edge;
};

} // namespace diversion_detail
} // namespace boost

#endif

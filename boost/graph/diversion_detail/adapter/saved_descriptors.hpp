// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SAVED_DESCRIPTORS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_SAVED_DESCRIPTORS_HPP

#include <boost/graph/diversion_detail/core/flat_graph.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/type_traits/has_less.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace diversion_detail
{

template < typename Descriptor >
bool precedes(const Descriptor& a, const Descriptor& b, std::true_type)
{
    return std::less< Descriptor >()(a, b);
}

template < typename Descriptor >
bool precedes(const Descriptor&, const Descriptor&, std::false_type)
{
    return false;
}

/// Descriptors need have no order. Without one a binary search ends at the
/// front, and the scan that follows it does the work.
template < typename Descriptor >
bool precedes(const Descriptor& a, const Descriptor& b)
{
    return diversion_detail::precedes(
        a, b, std::integral_constant< bool, has_less< Descriptor >::value >());
}

/// The caller's own descriptors, as values that outlive its graph.
template < typename Graph >
struct saved_descriptors
{
    using vertex_descriptor = typename graph_traits< Graph >::vertex_descriptor;
    using numbered_vertex = std::pair< vertex_descriptor, index >;

    /// Serves `source` and `target` alone, as a container's copy has other
    /// descriptors.
    std::shared_ptr< const Graph > copy;
    std::vector< numbered_vertex > numbers; // by `precedes`
    std::vector< typename graph_traits< Graph >::edge_descriptor > darts;

    template < typename NumberOf >
    void save_vertices(const Graph& g, NumberOf number)
    {
        for (const auto& v : make_iterator_range(vertices(g)))
            numbers.emplace_back(v, number(v));
        std::sort(numbers.begin(), numbers.end(),
            [](const auto& a, const auto& b)
            { return diversion_detail::precedes(a.first, b.first); });
    }

    index number_of(const vertex_descriptor& v) const
    {
        const auto found = std::find_if(
            std::partition_point(numbers.begin(), numbers.end(),
                [&](const numbered_vertex& saved)
                { return diversion_detail::precedes(saved.first, v); }),
            numbers.end(),
            [&](const numbered_vertex& saved) { return saved.first == v; });
        return found == numbers.end() ? no_index : found->second;
    }
};

} // namespace diversion_detail
} // namespace boost

#endif

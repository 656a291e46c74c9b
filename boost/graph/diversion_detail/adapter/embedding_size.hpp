// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EMBEDDING_SIZE_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EMBEDDING_SIZE_HPP

#include <boost/graph/diversion_detail/adapter/numbered_graph.hpp>

#include <string>
#include <type_traits>
#include <utility>

namespace boost
{
namespace diversion_detail
{

// How many lists a container of them holds; as many as it takes for a pointer
// or a map.

template < typename Lists >
auto list_count(const Lists& lists, int)
    -> decltype(void(lists.front()), std::size_t(lists.size()))
{
    return lists.size();
}

template < typename Lists >
std::size_t list_count(const Lists&, long)
{
    return std::is_array< Lists >::value ? std::extent< Lists >::value
                                         : ~std::size_t(0);
}

template < typename Graph, typename Lists >
void require_lists(const Graph& g, const Lists& lists, std::true_type)
{
    const std::size_t count = diversion_detail::list_count(lists, 0);
    if (count != ~std::size_t(0))
        for (const auto v : make_iterator_range(vertices(g)))
            if (static_cast< std::size_t >(v) >= count)
                BOOST_THROW_EXCEPTION(
                    invalid_planar_embedding("the embedding has "
                        + std::to_string(count) + " lists, and none for vertex "
                        + std::to_string(static_cast< std::size_t >(v))
                        + "; give it one for each vertex"));
}

template < typename Graph, typename Lists >
void require_lists(const Graph&, const Lists&, std::false_type)
{
}

/// Refuses a container that is too short for the graph.
template < typename Graph, typename Lists >
void require_lists(const Graph& g, const Lists& lists)
{
    diversion_detail::require_lists(g, lists,
        std::is_convertible< typename graph_traits< Graph >::vertex_descriptor,
            std::size_t >());
}

} // namespace diversion_detail
} // namespace boost

#endif // BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_EMBEDDING_SIZE_HPP

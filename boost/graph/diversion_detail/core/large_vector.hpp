// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_LARGE_VECTOR_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_LARGE_VECTOR_HPP

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#if defined(__linux__) && !defined(BOOST_GRAPH_NO_HUGE_PAGES)
#include <sys/mman.h>
#endif

namespace boost
{
namespace diversion_detail
{

/// On a graph of a million vertices, page faults and misses of the address
/// cache take as long as the work itself. So large arrays ask Linux for huge
/// pages, unless BOOST_GRAPH_NO_HUGE_PAGES is defined.
template < typename Item >
struct huge_page_allocator
{
    using value_type = Item;

    huge_page_allocator() = default;
    template < typename Other >
    huge_page_allocator(const huge_page_allocator< Other >&)
    {
    }

    Item* allocate(std::size_t count)
    {
        Item* const items = std::allocator< Item >().allocate(count);
#if defined(MADV_HUGEPAGE) && !defined(BOOST_GRAPH_NO_HUGE_PAGES)
        // Only whole huge pages within the block; advice that is refused
        // changes nothing.
        constexpr std::size_t huge_page = std::size_t(2) << 20;
        void* first = items;
        std::size_t size = count * sizeof(Item);
        if (std::align(huge_page, huge_page, first, size) != nullptr)
            madvise(first, size - size % huge_page, MADV_HUGEPAGE);
#endif
        return items;
    }

    void deallocate(Item* items, std::size_t count)
    {
        std::allocator< Item >().deallocate(items, count);
    }

    friend bool operator==(huge_page_allocator, huge_page_allocator)
    {
        return true;
    }
    friend bool operator!=(huge_page_allocator, huge_page_allocator)
    {
        return false;
    }
};

/// For an array with an entry for each vertex, edge or dart.
template < typename Item >
using large_vector = std::vector< Item, huge_page_allocator< Item > >;

} // namespace diversion_detail
} // namespace boost

#endif

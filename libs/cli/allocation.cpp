// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Page faults take two fifths of a run on a million vertices, even with the
// library's huge pages. So the command, and only the command, sets up its heap.

#include <cstdlib>

#if defined(__GLIBC__) && defined(__linux__)

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <memory>

namespace
{

/// Each phase then reuses the last one's memory, which the kernel would
/// otherwise take back and clear again. False under another allocator.
bool keep_freed_memory()
{
    return mallopt(M_MMAP_MAX, 0) == 1 && mallopt(M_TRIM_THRESHOLD, -1) == 1;
}

bool has_address_limit()
{
    rlimit limit {};
    return getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
}

/// The advice outlasts the block, and addresses take no memory until they are
/// used.
void grow_heap_of_huge_pages()
{
    // Room for a million vertices. Beyond it, the library's arrays still ask.
    constexpr std::size_t room = std::size_t(512) << 20;
    constexpr std::size_t huge_page = std::size_t(2) << 20;
    const std::unique_ptr< void, void (*)(void*) > block(
        std::malloc(room), std::free);
    void* first = block.get();
    std::size_t size = room;
    if (block && std::align(huge_page, huge_page, first, size) != nullptr)
        madvise(first, size - size % huge_page, MADV_HUGEPAGE);
}

[[gnu::constructor]] void set_up_heap()
{
    if (keep_freed_memory() && !has_address_limit())
        grow_heap_of_huge_pages();
}

} // namespace

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// Page faults and TLB misses take more than half of a run on a million
// vertices, so the command, and only the command, keeps its memory and asks for
// huge pages.

#include <cstdlib>

#include <new>
#include <sys/mman.h>

#ifdef __GLIBC__
#include <malloc.h>

// Each phase then reuses the last one's memory, which the kernel would
// otherwise take back and clear again.
[[gnu::constructor]] static void keep_freed_memory()
{
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
}
#endif

#ifdef MADV_HUGEPAGE

void* operator new(std::size_t size)
{
    constexpr std::size_t huge_page = std::size_t(2) << 20;
    void* block = nullptr;
    if (size < 2 * huge_page)
        block = std::malloc(size == 0 ? 1 : size);
    else if (posix_memalign(&block, huge_page, size) == 0)
        madvise(block, size, MADV_HUGEPAGE);
    if (block == nullptr)
        throw std::bad_alloc();
    return block;
}

void* operator new(std::size_t size, const std::nothrow_t&) noexcept
{
    return std::malloc(size == 0 ? 1 : size);
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, std::size_t) noexcept { std::free(block); }

#endif

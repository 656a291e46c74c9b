// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "bench/harness.hpp"

#include <cstdlib>
#include <malloc.h>
#include <new>

namespace
{

thread_local bool is_counting = false;
thread_local std::ptrdiff_t held = 0;
thread_local std::ptrdiff_t peak = 0;

void count(void* block, std::ptrdiff_t sign)
{
    if (!is_counting)
        return;
    held += sign * static_cast< std::ptrdiff_t >(malloc_usable_size(block));
    peak = std::max(peak, held);
}

} // namespace

[[gnu::noinline]] void* operator new(std::size_t size)
{
    void* block = std::malloc(std::max< std::size_t >(size, 1));
    if (block == nullptr)
        throw std::bad_alloc();
    count(block, 1);
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept
{
    count(block, -1);
    std::free(block);
}

void operator delete(void* block, std::size_t) noexcept
{
    operator delete(block);
}

std::size_t diversion::bench::peak_allocation(
    const std::function< void() >& work)
{
    held = peak = 0;
    is_counting = true;
    work();
    is_counting = false;
    return static_cast< std::size_t >(peak);
}

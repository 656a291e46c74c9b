// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_PARALLEL_FOR_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_PARALLEL_FOR_HPP

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// 0 asks for one a core.
inline std::size_t thread_count(unsigned asked)
{
    return asked != 0 ? asked
                      : (std::max)(1U, std::thread::hardware_concurrency());
}

/// Calls `work(number)` for each number below the count, on at most that many
/// threads, the caller's among them.
template < typename Work >
void parallel_for(std::size_t count, unsigned threads, Work work)
{
    std::atomic< std::size_t > next(0);
    const auto take_turns = [&]
    {
        for (std::size_t number = next++; number < count; number = next++)
            work(number);
    };
    std::vector< std::future< void > > helpers;
    while (helpers.size() + 1 < (std::min)(thread_count(threads), count))
        helpers.push_back(std::async(std::launch::async, take_turns));
    take_turns();
    for (std::future< void >& helper : helpers)
        helper.get();
}

} // namespace diversion_detail
} // namespace boost

#endif

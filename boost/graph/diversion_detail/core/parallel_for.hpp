// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_PARALLEL_FOR_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_PARALLEL_FOR_HPP

#include <algorithm>
#include <atomic>
#include <boost/core/no_exceptions_support.hpp>
#include <exception>
#include <functional>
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
inline void parallel_for(std::size_t count, unsigned threads,
    const std::function< void(std::size_t) >& work)
{
    // std::async would do the same, and take a caller far longer to compile.
    struct helper
    {
        std::thread thread;
        std::exception_ptr failure;

        void join()
        {
            if (thread.joinable())
                thread.join();
        }
        ~helper() { join(); }
    };
    std::atomic< std::size_t > next(0);
    const auto take_turns = [&]
    {
        for (std::size_t number = next++; number < count; number = next++)
            work(number);
    };
    std::vector< helper > helpers(
        count == 0 ? 0 : (std::min)(thread_count(threads), count) - 1);
    for (helper& own : helpers)
        own.thread = std::thread(
            [&]
            {
                BOOST_TRY { take_turns(); }
                BOOST_CATCH(...) { own.failure = std::current_exception(); }
                BOOST_CATCH_END
            });
    take_turns();
    for (helper& own : helpers)
    {
        own.join();
        if (own.failure)
            std::rethrow_exception(own.failure);
    }
}

} // namespace diversion_detail
} // namespace boost

#endif

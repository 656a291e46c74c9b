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

/// Calls `work(number, worker)` for each number below the count, on at most
/// that many threads. The caller's is worker 0. Once a call has thrown, no more
/// are begun.
inline void share_out(std::size_t count, unsigned threads,
    const std::function< void(std::size_t, std::size_t) >& work)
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
    std::vector< helper > helpers((std::min)(thread_count(threads), count));
    const auto take_turns = [&](std::size_t worker)
    {
        BOOST_TRY
        {
            for (std::size_t number = next++; number < count; number = next++)
                work(number, worker);
        }
        BOOST_CATCH(...)
        {
            next = count;
            helpers[worker].failure = std::current_exception();
        }
        BOOST_CATCH_END
    };
    for (std::size_t worker = 1; worker < helpers.size(); ++worker)
        helpers[worker].thread = std::thread([=] { take_turns(worker); });
    take_turns(0);
    for (helper& own : helpers)
        own.join();
    for (const helper& own : helpers)
        if (own.failure)
            std::rethrow_exception(own.failure);
}

/// `share_out` for work that keeps nothing from one number to the next.
inline void parallel_for(std::size_t count, unsigned threads,
    const std::function< void(std::size_t) >& work)
{
    share_out(
        count, threads, [&](std::size_t number, std::size_t) { work(number); });
}

} // namespace diversion_detail
} // namespace boost

#endif

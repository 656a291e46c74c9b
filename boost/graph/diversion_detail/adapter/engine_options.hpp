// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ENGINE_OPTIONS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ENGINE_OPTIONS_HPP

#include <boost/graph/diversion_detail/search/search_options.hpp>

#include <chrono>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace diversion_detail
{

/// The time limit counts from this call. The caller's `interrupted` is called
/// by one thread at a time, and no more once it has said yes.
template < typename Cost, typename Options >
search_options< Cost > search_options_of(const Options& options)
{
    if (!(options.effort >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the effort must not be negative or NaN"));
    struct latch
    {
        std::mutex mutex;
        bool is_set = false;
    };
    const auto interrupted
        = [&options, started = std::chrono::steady_clock::now(),
              stop = std::make_shared< latch >()]
    {
        const std::lock_guard< std::mutex > lock(stop->mutex);
        return stop->is_set = stop->is_set
            || (options.interrupted && options.interrupted())
            || (options.time_limit
                && std::chrono::steady_clock::now() - started
                    >= *options.time_limit);
    };
    return { options.effort, options.seed, options.threads, interrupted };
}

/// The options, with the time that has passed taken off their limit.
template < typename Options >
Options counted_from(
    std::chrono::steady_clock::time_point started, Options options)
{
    if (options.time_limit)
        *options.time_limit -= std::chrono::steady_clock::now() - started;
    return options;
}

} // namespace diversion_detail
} // namespace boost

#endif

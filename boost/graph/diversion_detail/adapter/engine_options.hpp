// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ENGINE_OPTIONS_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_ADAPTER_ENGINE_OPTIONS_HPP

#include <boost/graph/diversion_detail/search/search_options.hpp>

#include <chrono>
#include <stdexcept>

namespace boost
{
namespace diversion_detail
{

/// The time limit counts from this call. The options must outlive the deadline.
template < typename Options >
deadline deadline_of(const Options& options)
{
    return deadline(
        [&options, started = std::chrono::steady_clock::now()]
        {
            return (options.interrupted && options.interrupted())
                || (options.time_limit
                    && std::chrono::steady_clock::now() - started
                        >= *options.time_limit);
        });
}

template < typename Cost, typename Options >
search_options< Cost > search_options_of(
    const Options& options, const deadline& stop)
{
    if (!(options.effort >= 0))
        BOOST_THROW_EXCEPTION(
            std::invalid_argument("the effort must not be negative or NaN"));
    return { options.effort, options.seed, options.threads, stop };
}

} // namespace diversion_detail
} // namespace boost

#endif

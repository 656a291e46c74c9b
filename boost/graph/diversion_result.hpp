// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_RESULT_HPP
#define BOOST_GRAPH_DIVERSION_RESULT_HPP

#include <boost/graph/diversion_status.hpp>
#include <boost/optional.hpp>

#include <chrono>
#include <cstdint>
#include <functional>

namespace boost
{

template < typename Weight >
struct diversion_result
{
    diversion_status status;
    optional< Weight > cost; ///< when optimal or feasible
    optional< Weight >
        lower_bound; ///< on every diversion; none when infeasible
};

/// For `nonplanar_network_diversion` and `directed_network_diversion`.
template < typename Weight >
struct nonplanar_diversion_options
{
    optional< Weight > budget;
    double effort = 1; ///< a multiple of the default count of work
    std::uint64_t seed = 0;
    /// Either of these ends the search early with its best answer so far.
    optional< std::chrono::duration< double > > time_limit;
    std::function< bool() > interrupted;

    unsigned threads
        = 1; ///< 0 for one a core; the result does not depend on it

    /// Hears the cost of each better diversion, from one thread at a time.
    std::function< void(const Weight&) > progress = {};
};

/// The options of the general solver.
template < typename Weight >
using diversion_options = nonplanar_diversion_options< Weight >;

} // namespace boost

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_STATUS_HPP
#define BOOST_GRAPH_DIVERSION_STATUS_HPP

#include <boost/graph/network_diversion_version.hpp>

namespace boost
{

enum class diversion_status
{
    optimal, ///< a solution, proved cheapest
    feasible, ///< a solution, not proved cheapest
    infeasible, ///< proved: there is none, or none within the budget
    unknown ///< none found, within the budget if any, and none ruled out
};

} // namespace boost

#endif

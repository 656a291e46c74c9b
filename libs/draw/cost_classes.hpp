// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_COST_CLASSES_HPP
#define NETWORK_DIVERSION_DRAW_COST_CLASSES_HPP

#include "network/results.hpp"

namespace diversion::formats
{

/// Edges whose diversions cost about the same.
struct cost_class
{
    std::string_view color;
    std::string caption;
    std::vector< edge_number > edges;
};

/// Cheapest first, and of about one size. Equal costs share a class, so there
/// may be fewer classes than colours.
std::vector< cost_class > cost_classes(const network& net, const results& all);

} // namespace diversion::formats

#endif

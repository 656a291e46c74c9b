// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_WKT_HPP
#define NETWORK_DIVERSION_TEXT_WKT_HPP

#include "network/network.hpp"

namespace diversion::formats
{

/// The points of a well-known-text LINESTRING; empty for anything else.
polyline parse_wkt_line(std::string_view text);

/// A point if both texts are finite numbers.
std::optional< point > parse_point(std::string_view x, std::string_view y);

} // namespace diversion::formats

#endif

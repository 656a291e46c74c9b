// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_LINE_GAPS_HPP
#define NETWORK_DIVERSION_READ_MAPS_LINE_GAPS_HPP

#include "network/wkt.hpp"
#include "read/common/edge_collector.hpp"

namespace diversion::formats
{

/// Closes the gaps between lines that --snap asks for. Without it, refuses
/// those that can hardly be meant.
void settle_gaps(const std::vector< std::vector< corner >* >& parts,
    edge_collector& collector);

} // namespace diversion::formats

#endif

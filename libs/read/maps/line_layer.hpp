// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_LINE_LAYER_HPP
#define NETWORK_DIVERSION_READ_MAPS_LINE_LAYER_HPP

#include "read/common/attributed_edges.hpp"

namespace diversion::formats
{

/// Gives the collector the features of a layer. Where columns name the ends,
/// each is an edge. Otherwise lines join at every position that they share, and
/// are split there.
void hand_over_layer(attributed_edges& features, edge_collector& collector,
    column_layout layout);

/// Says how many features have no line, if any.
void note_skipped_features(edge_collector& collector, std::size_t count);

} // namespace diversion::formats

#endif

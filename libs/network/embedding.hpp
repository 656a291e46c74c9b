// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_EMBEDDING_HPP
#define NETWORK_DIVERSION_NETWORK_EMBEDDING_HPP

#include "network/network_graph.hpp"

#include <boost/graph/flat_planar_embedding.hpp>

namespace diversion
{

enum class embedding_method
{
    left_right,
    boyer_myrvold,
    coordinates
};

using network_embedding = boost::flat_planar_embedding< network_graph >;

/// Nothing if the graph is not planar or, for `coordinates`, if its drawing
/// does not give a planar embedding.
std::optional< network_embedding > find_embedding(
    const network_graph& g, embedding_method method);

/// The edges of a subdivision of K5 or K3,3 in a graph that is not planar.
std::vector< edge_number > kuratowski_edges(const network_graph& g);

} // namespace diversion

#endif

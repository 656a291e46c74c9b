// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_EMBEDDING_HPP
#define NETWORK_DIVERSION_NETWORK_EMBEDDING_HPP

#include "network/network_graph.hpp"

#include <boost/container/small_vector.hpp>

namespace diversion
{

enum class embedding_method
{
    left_right,
    boyer_myrvold,
    coordinates
};

using network_embedding
    = std::vector< boost::container::small_vector< directed_link, 4 > >;

/// Nothing if the graph is not planar or, for `coordinates`, if its drawing
/// does not give a planar embedding.
std::optional< network_embedding > find_embedding(
    const network_graph& g, embedding_method method);

/// The edges of a subdivision of K5 or K3,3 in a graph that is not planar.
std::vector< edge_number > kuratowski_edges(const network_graph& g);

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

// With DIRECTION set to directedS this must stop at a static_assert.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/shortest_odd_path.hpp>

using graph = boost::adjacency_list< boost::vecS, boost::vecS, boost::DIRECTION,
    boost::no_property, boost::property< boost::edge_weight_t, int > >;

bool has_answer(const graph& g,
    const std::vector< graph::edge_descriptor >* embedding,
    graph::edge_descriptor* out)
{
#ifdef WITH_EMBEDDING
    return boost::network_diversion(g, embedding, 0, 1, *edges(g).first, out)
        .has_value();
#else
    return embedding != nullptr && boost::shortest_odd_path(g, 0, 1, out);
#endif
}

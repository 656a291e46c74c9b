// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_SHORTEST_EVEN_PATH_HPP
#define BOOST_GRAPH_SHORTEST_EVEN_PATH_HPP

// shortest_even_path is defined beside its twin.
#include <boost/graph/shortest_odd_path.hpp>

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_ERRORS_HPP
#define BOOST_GRAPH_DIVERSION_ERRORS_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/network_diversion_version.hpp>

namespace boost
{

/// A weight is negative or NaN, or a probability lies outside [0, 1].
struct BOOST_SYMBOL_VISIBLE invalid_edge_weight : bad_graph
{
    using bad_graph::bad_graph;
};

/// An embedding is incomplete, belongs to another graph, or is not planar.
struct BOOST_SYMBOL_VISIBLE invalid_planar_embedding : bad_graph
{
    using bad_graph::bad_graph;
};

/// The graph has more vertices or edges than the engine's indices can number.
struct BOOST_SYMBOL_VISIBLE graph_too_large : bad_graph
{
    using bad_graph::bad_graph;
};

} // namespace boost

#endif

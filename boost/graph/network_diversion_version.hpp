// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_NETWORK_DIVERSION_VERSION_HPP
#define BOOST_GRAPH_NETWORK_DIVERSION_VERSION_HPP

/// As in BOOST_VERSION: major * 100000 + minor * 100 + patch. The build reads
/// the version of the command and of the packages from this line.
#define BOOST_GRAPH_NETWORK_DIVERSION_VERSION 200000

#endif

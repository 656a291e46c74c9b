// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_HPP
#define BOOST_GRAPH_DIVERSION_HPP

// Every public header of this library.

#include <boost/graph/directed_network_diversion.hpp>
#include <boost/graph/diverse_cuts.hpp>
#include <boost/graph/diversion_errors.hpp>
#include <boost/graph/diversion_types.hpp>
#include <boost/graph/flat_planar_embedding.hpp>
#include <boost/graph/general_diverse_cuts.hpp>
#include <boost/graph/general_diversion_solver.hpp>
#include <boost/graph/is_diversion.hpp>
#include <boost/graph/left_right_planar_test.hpp>
#include <boost/graph/likeliest_diversion.hpp>
#include <boost/graph/network_diversion.hpp>
#include <boost/graph/network_diversion_solver.hpp>
#include <boost/graph/network_diversion_version.hpp>
#include <boost/graph/nonplanar_network_diversion.hpp>
#include <boost/graph/parity_shortest_paths.hpp>
#include <boost/graph/planar_dual.hpp>
#include <boost/graph/protected_edges.hpp>
#include <boost/graph/shortest_detour_path.hpp>
#include <boost/graph/shortest_even_path.hpp>
#include <boost/graph/shortest_odd_path.hpp>
#include <boost/graph/shortest_parity_path.hpp>
#include <boost/graph/simple_path_solver.hpp>
#include <boost/graph/straight_line_embedding.hpp>
#include <boost/graph/undirected_view.hpp>

#endif // BOOST_GRAPH_DIVERSION_HPP

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef BOOST_GRAPH_DIVERSION_DETAIL_CORE_COMPILED_HPP
#define BOOST_GRAPH_DIVERSION_DETAIL_CORE_COMPILED_HPP

#include <boost/graph/diversion_detail/core/cost_traits.hpp>

// Each entry to a search is a function template that is not inline, with a
// macro that instantiates it. libs/engine does so for the costs of the built-in
// weights, and with BOOST_GRAPH_DIVERSION_COMPILED a caller leaves it to that
// library.

#ifdef BOOST_GRAPH_DIVERSION_COMPILED
#define BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(instance)                     \
    extern instance(std::uint64_t);                                            \
    extern instance(wide_sum< std::uint64_t >);                                \
    extern instance(double);
#else
#define BOOST_GRAPH_DIVERSION_COMPILED_FOR_COSTS(instance)
#endif

#endif // BOOST_GRAPH_DIVERSION_DETAIL_CORE_COMPILED_HPP

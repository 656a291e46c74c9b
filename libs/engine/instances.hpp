// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_ENGINE_INSTANCES_HPP
#define NETWORK_DIVERSION_ENGINE_INSTANCES_HPP

#include <boost/graph/diversion_detail/plan/find_obstacle.hpp>
#include <boost/graph/diversion_detail/plan/rank/general_ranking.hpp>

// Each cost has a file of its own, so that a program links only those that it
// uses.

#define INSTANTIATE_FOR_COST(Cost)                                             \
    namespace boost                                                            \
    {                                                                          \
    namespace diversion_detail                                                 \
    {                                                                          \
    BOOST_GRAPH_DIVERSION_FIND_PLAN(Cost);                                     \
    BOOST_GRAPH_DIVERSION_FIND_OBSTACLE(Cost);                                 \
    BOOST_GRAPH_DIVERSION_RANK_PLANE(Cost);                                    \
    BOOST_GRAPH_DIVERSION_RANK_ANY(Cost);                                      \
    }                                                                          \
    }

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_SCENERY_HPP
#define NETWORK_DIVERSION_NETWORK_SCENERY_HPP

#include "network/area.hpp"

namespace diversion
{

/// What a map shows besides its roads, by which people find their way.
struct scenery
{
    static constexpr int rank_of_water = 7;

    struct named_line
    {
        std::string name;
        polyline line;
    };

    struct named_place
    {
        std::string name;
        point place;
        int rank; // 0 for a city
    };

    std::vector< area > waters;
    std::vector< named_line > rivers; // and shores that enclose nothing here
    std::vector< polyline > railways;
    std::vector< named_place > places;
};

} // namespace diversion

#endif

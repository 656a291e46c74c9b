// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_SEGMENT_INDEX_HPP
#define NETWORK_DIVERSION_NETWORK_SEGMENT_INDEX_HPP

#include "network/ruler.hpp"

#include <memory>

namespace diversion
{

struct segment
{
    point from;
    point to;
};

/// Finds straight segments by place. A point is a segment without length.
class segment_index
{
public:
    struct hit
    {
        std::size_t segment;
        double distance;
        double share; // of the way along it, where it comes nearest
    };

    segment_index(std::vector< segment > segments, ruler measure);
    ~segment_index();

    /// In the order of the segments.
    std::vector< hit > within(const point& place, double radius) const;

    /// The first of the nearest. There must be a segment.
    hit nearest(const point& place) const;

private:
    struct tree;

    hit measure(
        const point& place, const point& scale, std::size_t number) const;

    std::vector< segment > m_segments;
    ruler m_ruler;
    std::unique_ptr< tree > m_tree;
};

} // namespace diversion

#endif

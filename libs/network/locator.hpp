// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_LOCATOR_HPP
#define NETWORK_DIVERSION_NETWORK_LOCATOR_HPP

#include "network/geometry.hpp"
#include "network/query.hpp"
#include "network/segment_index.hpp"
#include <functional>

namespace diversion
{

/// Finds the vertex or the edge nearest to a place, among the edges that have
/// coordinates.
class locator
{
public:
    struct find
    {
        std::uint32_t number;
        pick picked;
    };

    /// The network must have coordinates.
    explicit locator(const network& net);

    const box& extent() const { return m_extent; }

    find nearest_vertex(const point& place) const;

    /// Of those that are wanted, and not far off.
    std::optional< find > nearest_vertex(const point& place,
        const std::function< bool(vertex_number) >& is_wanted) const;

    /// Passes over the edges to zones, which no route may use on its way.
    find nearest_edge(const point& place) const;

    /// Whether the place is too far from every edge to be meant for this
    /// network.
    bool is_far_off(const point& place) const;

private:
    ruler m_ruler;
    box m_extent;
    double m_reach;
    std::vector< vertex_number > m_vertex_of_point;
    std::vector< edge_number > m_edge_at_vertex;
    std::vector< edge_number > m_edge_of_segment;
    std::optional< segment_index > m_points;
    std::optional< segment_index > m_segments;
};

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_ROUTE_METER_HPP
#define NETWORK_DIVERSION_NETWORK_ROUTE_METER_HPP

#include "network/network_graph.hpp"
#include "network/results.hpp"
#include "network/ruler.hpp"

#include <optional>
#include <vector>

namespace diversion
{

/// Knows the lengths of a graph's edges, and measures routes along them.
class route_meter
{
public:
    /// The graph must outlive it.
    explicit route_meter(const network_graph& g);

    /// Without geometry, or lengths of the file's own, each edge is 1 long.
    double length(edge_number edge) const
    {
        return m_has_lengths ? m_lengths[edge] : 1;
    }

    /// Nothing without lengths.
    std::optional< measured_route > measure(
        const std::vector< edge_number >& edges) const;

private:
    const network_graph& m_graph;
    bool m_has_lengths;
    ruler m_ruler;
    std::vector< double > m_lengths;
};

} // namespace diversion

#endif

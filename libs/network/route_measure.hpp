// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_ROUTE_MEASURE_HPP
#define NETWORK_DIVERSION_NETWORK_ROUTE_MEASURE_HPP

#include "network/network_graph.hpp"
#include "network/results.hpp"
#include "network/ruler.hpp"

namespace diversion
{

/// Gives answers their routes by distance, on a graph that has lengths.
class route_measure
{
public:
    /// Nothing without geometry or lengths of the file's own.
    static std::optional< route_measure > of(const network_graph& g);

    /// The shortest route that avoids the closed edges; empty if there is none.
    std::vector< edge_number > shortest(const query& asked,
        const std::vector< edge_number >& closed, bool obeys_directions) const;

    measured_route along(const std::vector< edge_number >& edges) const;

    double length(edge_number edge) const { return m_lengths[edge]; }

private:
    explicit route_measure(const network_graph& g);

    const network_graph& m_graph;
    ruler m_ruler;
    std::vector< double > m_lengths;
};

} // namespace diversion

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_NETWORK_ROUTE_FINDER_HPP
#define NETWORK_DIVERSION_NETWORK_ROUTE_FINDER_HPP

#include "network/network_graph.hpp"
#include "network/results.hpp"
#include "network/ruler.hpp"

#include <optional>
#include <vector>

namespace diversion
{

/// Finds and measures routes on a graph without road rules. It prepares only
/// the lengths, where the library's general solver would copy the graph.
class route_finder
{
public:
    /// The graph must outlive it.
    explicit route_finder(const network_graph& g, bool uses_lengths = true);

    /// Whether there is geometry, or lengths of the file's own. If not, each
    /// edge is 1 long.
    bool has_lengths() const { return m_has_lengths; }
    double length(edge_number edge) const
    {
        return m_has_lengths ? m_lengths[edge] : 1;
    }

    /// The shortest route that avoids the closed edges, by length or by its
    /// count of edges; empty if there is none.
    std::vector< edge_number > shortest(vertex_number from, vertex_number to,
        const std::vector< edge_number >& closed, bool obeys_directions,
        bool by_length) const;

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

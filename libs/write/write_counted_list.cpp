// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"
#include "write/writers.hpp"

namespace diversion::formats
{

void write_counted_list(std::ostream& out, const network& net)
{
    out << net.vertices.size() << ' ' << net.edge_count() << '\n';
    for (vertex_number vertex = 0; vertex < net.positions.size(); ++vertex)
        out << vertex << ' ' << exact_number(net.positions[vertex].x) << ' '
            << exact_number(net.positions[vertex].y) << '\n';
    for (const link& edge : net.edges)
        out << edge.source << ' ' << edge.target << ' '
            << exact_number(edge.weight) << '\n';
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_DECLARED_NODES_HPP
#define NETWORK_DIVERSION_READ_COMMON_DECLARED_NODES_HPP

#include "read/common/attributed_edges.hpp"

#include <map>

namespace diversion::formats
{

/// A node's attributes by their folded names.
using node_values = std::map< std::string, std::string >;

/// For formats that list their nodes apart from their edges.
class declared_nodes
{
public:
    explicit declared_nodes(edge_collector& collector)
        : m_collector(collector)
    {
    }

    vertex_number declare(std::string_view name, std::size_t line);

    /// Takes the position, the label and a barrier from wherever the usual
    /// tools put them.
    void describe(
        vertex_number vertex, const node_values& values, std::size_t line);

    void require_declared(vertex_number vertex, std::size_t line) const;
    void require_declared(const attributed_edges& edges) const;

private:
    edge_collector& m_collector;
    std::vector< bool > m_is_declared;
};

/// NetworkX numbers the nodes afresh and keeps their names as labels, so that
/// the name of one can be the id of another. If so, and the labels tell all
/// nodes apart, it says so in a note.
bool goes_by_labels(const name_table& ids,
    const std::vector< std::string_view >& labels, edge_collector& collector);

} // namespace diversion::formats

#endif

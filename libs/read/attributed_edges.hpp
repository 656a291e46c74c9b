// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_ATTRIBUTED_EDGES_HPP
#define NETWORK_DIVERSION_READ_ATTRIBUTED_EDGES_HPP

#include "read/edge_collector.hpp"

#include <string>
#include <utility>
#include <vector>

namespace diversion::formats
{

/// Holds edges back until all their attributes' names are known, for formats in
/// which each edge brings its own.
class attributed_edges
{
public:
    struct record
    {
        std::size_t line = 0;
        vertex_number source = no_number;
        vertex_number target = no_number;
        direction stated = direction::unstated;
        polyline shape;
        std::vector< std::pair< std::uint32_t, std::string > >
            values; // the last of a name counts
    };

    std::vector< record > records;

    std::uint32_t column(std::string_view name)
    {
        return m_columns.intern(name);
    }
    void set(std::string_view name, std::string_view value)
    {
        records.back().values.emplace_back(column(name), trimmed(value));
    }

    column_layout layout() const;
    static std::string_view value(const record& edge, std::size_t column);

    /// Moves the records into the collector.
    void hand_over(edge_collector& collector, column_layout columns);

private:
    name_table m_columns;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_ATTRIBUTED_EDGES_HPP
#define NETWORK_DIVERSION_READ_COMMON_ATTRIBUTED_EDGES_HPP

#include "network/wkt.hpp"
#include "read/common/edge_collector.hpp"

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
        line_parts parts;
        std::vector< std::pair< std::uint32_t, std::string > >
            values; // the last of a name counts
    };

    std::vector< record > records;

    /// For the last record. Well-known text named geometry gives its line.
    void set(std::string_view name, std::string_view value);

    column_layout layout() const;

    static std::string_view value(const record& edge, std::size_t column);

    /// Calls `visit(record, cells)` for each record.
    template < typename Visit >
    void for_each(std::size_t column_count, Visit visit)
    {
        cell_list cells(column_count);
        for (record& edge : records)
        {
            for (const auto& [number, text] : edge.values)
                cells[number] = text;
            visit(edge, cells);
            for (const auto& entry : edge.values)
                cells[entry.first] = {};
        }
    }

    /// Gives the collector the records, which know their ends.
    void hand_over(edge_collector& collector, const column_layout& columns);

private:
    name_table m_columns;
};

} // namespace diversion::formats

#endif

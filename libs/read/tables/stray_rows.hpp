// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_TABLES_STRAY_ROWS_HPP
#define NETWORK_DIVERSION_READ_TABLES_STRAY_ROWS_HPP

#include "read/common/edge_collector.hpp"
#include "text/table_rows.hpp"

namespace diversion::formats
{

/// Refuses the rows of a spreadsheet that are no edges: units under the header,
/// and totals.
class stray_rows
{
public:
    stray_rows(edge_collector& collector, const column_layout& layout)
        : m_collector(collector)
        , m_layout(layout)
    {
    }

    /// For each new vertex.
    void check_name(std::string_view name, std::size_t line) const;

    /// After its edge is added. `known` vertices came before it.
    void add_row(const table_rows& rows, vertex_number known);

    void finish() const;

private:
    bool is_isolated(edge_number edge) const;

    edge_collector& m_collector;
    const column_layout& m_layout;
    std::vector< std::string > m_first_cells;
    std::size_t m_first_line = 0;
    bool m_first_lacks_numbers = false; // where the second row has them
    std::size_t m_last_line = 0; // 0 unless both its ends are new
};

} // namespace diversion::formats

#endif

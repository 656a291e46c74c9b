// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/attributed_edges.hpp"

#include <algorithm>

namespace diversion::formats
{

column_layout attributed_edges::layout() const
{
    column_layout columns;
    columns.line = records.empty() ? 1 : records.front().line;
    for (std::uint32_t number = 0; number < m_columns.size(); ++number)
        columns.names.emplace_back(m_columns[number]);
    return columns;
}

std::string_view attributed_edges::value(const record& edge, std::size_t column)
{
    const auto found = std::find_if(edge.values.rbegin(), edge.values.rend(),
        [&](const auto& entry) { return entry.first == column; });
    return found == edge.values.rend() ? std::string_view() : found->second;
}

void attributed_edges::hand_over(
    edge_collector& collector, column_layout columns)
{
    collector.set_columns(std::move(columns));
    cell_list cells(m_columns.size());
    for (record& edge : records)
    {
        for (const auto& [number, text] : edge.values)
            cells[number] = text;
        collector.add_edge(
            edge.source, edge.target, cells, edge.stated, edge.line);
        if (!edge.shape.empty())
            collector.shape_last_edge(std::move(edge.shape));
        for (const auto& entry : edge.values)
            cells[entry.first] = {};
    }
    records.clear();
}

} // namespace diversion::formats

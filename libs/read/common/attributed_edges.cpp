// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/attributed_edges.hpp"

#include <algorithm>

namespace diversion::formats
{

void attributed_edges::set(std::string_view name, std::string_view value)
{
    value = trimmed(value);
    if (wkt_geometry shape
        = name == "geometry" ? parse_wkt(value) : wkt_geometry();
        shape.kind == wkt_geometry::line && shape.parts.size() == 1
        && records.back().parts.empty())
        records.back().parts = std::move(shape.parts);
    else
        records.back().values.emplace_back(m_columns.intern(name), value);
}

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
    edge_collector& collector, const column_layout& columns)
{
    collector.set_columns(columns);
    for_each(columns.names.size(),
        [&](const record& edge, const cell_list& cells)
        {
            if (collector.begin_record(cells, edge.stated, edge.line))
                collector.add_edge(edge.source, edge.target,
                    edge.parts.empty() ? polyline()
                                       : places_of(edge.parts.front()));
        });
    records.clear();
}

} // namespace diversion::formats

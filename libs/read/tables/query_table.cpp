// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/tables/query_table.hpp"

#include "text/table_rows.hpp"

namespace diversion::formats
{

std::vector< named_query > read_query_table(const source_text& source)
{
    const table_shape shape = find_table_shape(source,
        [](const column_names& names)
        {
            return find_column(names, { "source", "sourceat" })
                && find_column(names, { "target", "targetat" });
        });
    refuse_late_header(source, shape);
    if (shape.header.empty())
        source.fail(shape.body_line,
            "a table of queries needs a header with the columns source and "
            "target, or source_at and target_at");
    const auto column = [&](std::string_view name)
    {
        const column_number found = find_column(shape.header, { name });
        require_unique(shape.header, found, source, shape.header_line);
        return found;
    };
    const column_number from = column("source");
    const column_number to = column("target");
    const column_number edge_source = column("edgesource");
    const column_number edge_target = column("edgetarget");
    const column_number edge_id = column("edgeid");
    const column_number via = column("via");
    const column_number source_at = column("sourceat");
    const column_number target_at = column("targetat");
    const column_number edge_at = column("edgeat");

    std::vector< named_query > queries;
    for (table_rows rows(source, shape); rows.next();)
    {
        const auto cell = [&](column_number number)
        { return number ? std::string(rows.cells()[*number]) : std::string(); };
        named_query& asked = queries.emplace_back();
        asked.origin
            = printable(source.name) + ':' + std::to_string(rows.line());
        asked.source = cell(from);
        asked.target = cell(to);
        asked.source_at = cell(source_at);
        asked.target_at = cell(target_at);
        asked.edge_at = cell(edge_at);
        if (!cell(edge_source).empty() || !cell(edge_target).empty())
            asked.edge_ends.emplace(cell(edge_source), cell(edge_target));
        if (!cell(edge_id).empty())
            asked.edge_id = cell(edge_id);
        if (!cell(via).empty())
            asked.via = cell(via);
    }
    return queries;
}

} // namespace diversion::formats

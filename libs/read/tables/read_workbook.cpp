// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/layer_choice.hpp"
#include "read/readers.hpp"
#include "read/tables/edge_header.hpp"
#include "read/tables/workbook.hpp"
#include "text/text.hpp"

namespace diversion::formats
{

namespace
{

int sheet_fit(const source_text& table, const read_options& options)
{
    if (trimmed(table.text).empty())
        return 0;
    try
    {
        const table_shape shape = find_edge_table_shape(table, options);
        return shape.header.empty() ? 1 : 2;
    }
    catch (const input_error&)
    {
        return 1;
    }
}

} // namespace

loaded_network read_workbook(input_file& file, const read_options& options)
{
    const workbook book(file);
    std::vector< std::string > notes;
    const source_text table = book.sheet_as_table(choose_layer(
        file, book.sheet_names(), options.layer,
        [&](std::size_t sheet)
        { return sheet_fit(book.sheet_as_table(sheet), options); },
        notes));
    if (trimmed(table.text).empty())
        file.fail("the sheet is empty");

    // A workbook stores every number with a decimal point.
    read_options as_table = options;
    as_table.decimal_mark
        = options.decimal_mark == 0 && table.text.find(',') == std::string::npos
        ? '.'
        : options.decimal_mark;
    loaded_network loaded = read_edge_table(table, as_table);
    loaded.file.format = "xlsx";
    loaded.file.delimiter.clear();
    loaded.file.notes.insert(
        loaded.file.notes.begin(), notes.begin(), notes.end());
    return loaded;
}

} // namespace diversion::formats

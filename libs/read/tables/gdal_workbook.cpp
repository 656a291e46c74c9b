// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/features.hpp"
#include "read/maps/gdal_source.hpp"
#include "read/readers.hpp"
#include "read/tables/edge_header.hpp"
#include "text/text.hpp"

#include <boost/algorithm/string/replace.hpp>

namespace diversion::formats
{

namespace
{

/// A line for each row, so that messages name the row.
source_text sheet_as_table(
    const gdal_source& workbook, OGRLayerH sheet, const std::string& name)
{
    source_text table = { name, {} };
    const auto width
        = static_cast< int >(gdal_source::field_names(sheet).size());
    workbook.for_each_feature(sheet,
        [&](OGRFeatureH row)
        {
            for (int column = 0; column < width; ++column)
            {
                std::string cell = gdal_source::field_text(row, column);
                std::replace_if(
                    cell.begin(), cell.end(),
                    [](char letter)
                    { return letter == '\n' || letter == '\r'; },
                    ' ');
                table.text += cell.find_first_of("\"\t;,|") == std::string::npos
                    ? cell
                    : '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
                table.text += column + 1 == width ? '\n' : '\t';
            }
            return true;
        });
    return table;
}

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

source_text first_sheet_of(input_file& file)
{
    const gdal_source workbook(file, workbook_format);
    return sheet_as_table(workbook, workbook.layers().front(), file.name());
}

loaded_network read_workbook(input_file& file, const read_options& options)
{
    const gdal_source workbook(file, workbook_format);
    std::vector< std::string > notes;
    OGRLayerH sheet = workbook.choose_layer(
        options.layer,
        [&](OGRLayerH next) {
            return sheet_fit(
                sheet_as_table(workbook, next, file.name()), options);
        },
        notes);
    source_text table = sheet_as_table(workbook, sheet, file.name());
    if (trimmed(table.text).empty())
        file.fail("the sheet is empty");

    // A workbook stores every number with a decimal point.
    read_options as_table = options;
    as_table.decimal_mark
        = options.decimal_mark == 0 && table.text.find(',') == std::string::npos
        ? '.'
        : options.decimal_mark;
    loaded_network loaded = read_edge_table(table, as_table);
    loaded.file.format = workbook_format.name;
    loaded.file.delimiter.clear();
    loaded.file.notes.insert(
        loaded.file.notes.begin(), notes.begin(), notes.end());
    return loaded;
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_TABLES_SHEET_CELLS_HPP
#define NETWORK_DIVERSION_READ_TABLES_SHEET_CELLS_HPP

#include "text/input_file.hpp"
#include "text/name_table.hpp"

#include <vector>

namespace diversion::formats
{

/// What the cells of all sheets of a workbook refer to.
struct cell_context
{
    string_list strings;
    std::vector< bool > style_is_date;
    bool counts_from_1904 = false;
};

string_list read_shared_strings(const input_file& part);

/// The cells that hold something, as a table parted by tabs.
std::string read_sheet(const input_file& part, const cell_context& context);

} // namespace diversion::formats

#endif

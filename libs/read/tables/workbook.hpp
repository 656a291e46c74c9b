// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_TABLES_WORKBOOK_HPP
#define NETWORK_DIVERSION_READ_TABLES_WORKBOOK_HPP

#include "read/tables/sheet_cells.hpp"
#include "text/input_file.hpp"

#include <vector>

namespace diversion::formats
{

/// An Office Open XML spreadsheet, by ECMA-376. The file must outlive it.
class workbook
{
public:
    explicit workbook(const input_file& file);

    /// At least one.
    const std::vector< std::string >& sheet_names() const { return m_names; }

    /// Cells parted by tabs, with a line for each row, so that messages name
    /// the row.
    source_text sheet_as_table(std::size_t sheet) const;

private:
    input_file part(const std::string& path) const;

    const input_file& m_file;

    std::vector< std::string > m_names;
    std::vector< std::string > m_paths;
    cell_context m_context;
};

} // namespace diversion::formats

#endif

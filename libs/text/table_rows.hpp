// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_TABLE_ROWS_HPP
#define NETWORK_DIVERSION_TEXT_TABLE_ROWS_HPP

#include "text/name_table.hpp"
#include "text/row_scanner.hpp"
#include "text/table_shape.hpp"

namespace diversion::formats
{

/// The rows of a table, each of the table's width, without blank rows, comments
/// and repeats of the header.
class table_rows
{
public:
    table_rows(const source_text& source, const table_shape& shape);

    bool next();
    const std::vector< std::string_view >& cells() const { return m_cells; }
    std::size_t line() const { return m_line; }

    /// Where the text after the current row starts.
    std::size_t next_line() const { return m_scanner.next_line(); }
    std::size_t next_offset() const
    {
        return m_shape.body_offset + m_scanner.position();
    }

    /// Says which of the comments so far have the cells of a row; empty if none
    /// has.
    std::string note_on_comments() const;

private:
    bool at_comment();
    const name_table& marked_names();
    bool fit_to_width();

    const source_text& m_source;
    const table_shape& m_shape;
    row_scanner m_scanner;
    std::vector< std::string_view > m_cells;
    std::size_t m_line = 0;
    std::optional< name_table > m_marked_names;
    std::size_t m_full_comments = 0;
    std::size_t m_first_full_comment = 0;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_TABLE_SHAPE_HPP
#define NETWORK_DIVERSION_TEXT_TABLE_SHAPE_HPP

#include "text/columns.hpp"

#include <functional>

namespace diversion::formats
{

/// Whether a row's cells are the header that the caller looks for.
using header_test = std::function< bool(const column_names&) >;

struct table_shape
{
    char delimiter = ',';
    column_names header; // empty if there is none
    std::size_t width = 0;
    std::size_t header_line = 0;
    bool header_is_comment = false;
    std::size_t body_offset = 0;
    std::size_t body_line = 1;
    std::size_t title_lines = 0;

    /// Without a header: a row that would be one, had no rows come before it.
    column_names late_header;
    std::size_t late_header_line = 0;
};

inline bool is_comment_mark(char letter)
{
    return letter == '#' || letter == '%';
}

/// Finds the delimiter, the header and the first row from a table's first
/// lines. The header is the first line that passes the test, provided that
/// nothing above it is shaped like a row.
table_shape find_table_shape(
    const source_text& source, const header_test& is_header);

/// Refuses a table that has a late header, with `advice` for the other reading.
void refuse_late_header(const source_text& source, const table_shape& shape,
    const std::string& advice = {});

} // namespace diversion::formats

#endif

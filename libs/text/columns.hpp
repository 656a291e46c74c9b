// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_COLUMNS_HPP
#define NETWORK_DIVERSION_TEXT_COLUMNS_HPP

#include "text/source_text.hpp"
#include "text/text.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace diversion::formats
{

using column_names = std::vector< std::string >;
using column_number = std::optional< std::size_t >;
using cell_list = std::vector< std::string_view >;

/// The column of the earliest of some folded names.
column_number find_column(const column_names& names, words wanted);

/// The column that the user means: by exact name, else in any case.
column_number find_named_column(
    const column_names& names, std::string_view name);

/// The same, or by position from 1; an error that lists the names otherwise.
std::size_t require_column(const column_names& names, const std::string& name,
    const source_text& source, std::size_t line);

/// The columns of the two ends under any of their usual names.
std::optional< std::pair< std::size_t, std::size_t > > find_end_columns(
    const column_names& names);

column_number find_length_column(const column_names& names);

/// The column whose name says that it holds geometries.
column_number find_geometry_column(const column_names& names);

/// Refuses a column in use whose name another column has too.
void require_unique(const column_names& names, column_number column,
    const source_text& source, std::size_t line);

/// Such as #N/A or #REF!, which a spreadsheet shows for a formula that failed.
bool is_spreadsheet_error(std::string_view cell);

} // namespace diversion::formats

#endif

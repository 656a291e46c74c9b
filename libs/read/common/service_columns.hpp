// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_SERVICE_COLUMNS_HPP
#define NETWORK_DIVERSION_READ_COMMON_SERVICE_COLUMNS_HPP

#include "read/common/record_filter.hpp"

namespace diversion::formats
{

/// Finds the links that a utility's export says are switched off. A column that
/// --where tests is left to that.
class service_columns
{
public:
    service_columns() = default;
    service_columns(const column_names& names, const record_filter& where);

    /// Whether the column says this, and so holds no weights.
    static bool is_named(const std::string& name);

    /// It counts the records for the notes, and refuses a value that may mean
    /// either.
    bool is_off(
        const cell_list& cells, const source_text& source, std::size_t line);

    void add_notes(std::vector< std::string >& notes) const;

private:
    struct column
    {
        std::size_t number;
        std::string name;

        /// Not so for a `status`: a closed pipe is off, and a closed switch on.
        bool is_clear;
        std::size_t off_count = 0;
        std::string off_value = {};
    };

    std::vector< column > m_columns;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_RECORD_FILTER_HPP
#define NETWORK_DIVERSION_READ_COMMON_RECORD_FILTER_HPP

#include "text/columns.hpp"

#include <map>

namespace diversion::formats
{

/// COLUMN=VALUE or COLUMN!=VALUE.
struct condition
{
    std::string column;
    std::string value;
    bool is_negated = false;
    bool is_exact = false; // in its spelling
};

std::optional< condition > parse_condition(
    std::string_view text, bool is_exact);

/// Tests records against conditions. A column must equal one of the values that
/// it is given with =, and none of those with !=. Numbers compare by value, and
/// words by their common spelling.
class record_filter
{
public:
    /// How much of a cell that lists several values must meet a condition.
    enum class share
    {
        every_value,
        some_value
    };

    void add(std::size_t column, const condition& wanted);
    bool matches(
        const cell_list& cells, share wanted = share::every_value) const;
    bool tests(std::size_t column) const
    {
        return m_columns.count(column) != 0;
    }

private:
    struct values
    {
        std::vector< condition > allowed;
        std::vector< condition > barred;

        bool admit(std::string_view value) const;
    };

    std::map< std::size_t, values > m_columns;
};

} // namespace diversion::formats

#endif

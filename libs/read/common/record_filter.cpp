// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/record_filter.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

bool is_among(std::string_view cell, const std::vector< std::string >& values)
{
    // Long ids differ in digits that a double does not hold.
    constexpr std::size_t exact_digits = 15;
    const std::optional< double > number
        = cell.size() <= exact_digits ? parse_plain_number(cell) : std::nullopt;
    return std::any_of(values.begin(), values.end(),
        [&](const std::string& value) {
            return value == cell
                || (number && number == parse_plain_number(value));
        });
}

} // namespace

std::optional< condition > parse_condition(std::string_view text)
{
    const std::size_t sign = text.find('=');
    if (sign == std::string_view::npos)
        return std::nullopt;
    const bool is_negated = ends_with(text.substr(0, sign), "!");
    const std::string_view column
        = trimmed(text.substr(0, sign - (is_negated ? 1 : 0)));
    if (column.empty())
        return std::nullopt;
    return condition { std::string(column),
        std::string(trimmed(text.substr(sign + 1))), is_negated };
}

void record_filter::add(std::size_t column, const condition& wanted)
{
    values& listed = m_columns[column];
    (wanted.is_negated ? listed.barred : listed.allowed)
        .push_back(wanted.value);
}

bool record_filter::matches(const cell_list& cells) const
{
    return std::all_of(m_columns.begin(), m_columns.end(),
        [&](const auto& entry)
        {
            const auto& [column, listed] = entry;
            return (listed.allowed.empty()
                       || is_among(cells[column], listed.allowed))
                && !is_among(cells[column], listed.barred);
        });
}

} // namespace diversion::formats

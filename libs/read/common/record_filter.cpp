// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/record_filter.hpp"

#include "read/common/look_alikes.hpp"
#include "read/common/value_lists.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

bool is_among(std::string_view cell, const std::vector< condition >& values)
{
    // Long ids differ in digits that a double does not hold.
    constexpr std::size_t exact_digits = 15;
    const std::optional< double > number
        = cell.size() <= exact_digits ? parse_plain_number(cell) : std::nullopt;
    return std::any_of(values.begin(), values.end(),
        [&](const condition& wanted)
        {
            return wanted.value == cell
                || (number && number == parse_plain_number(wanted.value))
                || (!wanted.is_exact
                    && common_spelling(wanted.value) == common_spelling(cell));
        });
}

} // namespace

std::optional< condition > parse_condition(std::string_view text, bool is_exact)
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
        std::string(trimmed(text.substr(sign + 1))), is_negated, is_exact };
}

void record_filter::add(std::size_t column, const condition& wanted)
{
    values& listed = m_columns[column];
    (wanted.is_negated ? listed.barred : listed.allowed).push_back(wanted);
}

bool record_filter::values::admit(std::string_view value) const
{
    return (allowed.empty() || is_among(value, allowed))
        && !is_among(value, barred);
}

bool record_filter::matches(const cell_list& cells, share wanted) const
{
    for (const auto& [column, listed] : m_columns)
    {
        const std::string_view cell = cells[column];
        const auto decides = [&, &listed = listed](std::string_view value)
        { return listed.admit(value) == (wanted == share::some_value); };
        // A condition may spell out a whole list.
        const bool is_whole = !is_value_list(cell)
            || is_among(cell, listed.allowed) || is_among(cell, listed.barred);
        if (!(is_whole ? listed.admit(cell)
                       : has_value(cell, decides)
                        == (wanted == share::some_value)))
            return false;
    }
    return true;
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_WRITE_CSV_ROW_HPP
#define NETWORK_DIVERSION_WRITE_CSV_ROW_HPP

#include "text/text.hpp"

#include <algorithm>
#include <cmath>
#include <ostream>
#include <utility>

namespace diversion::formats
{

/// Builds one row of CSV that a spreadsheet reads as data.
class csv_row
{
public:
    /// Text that a spreadsheet would run as a formula gets a leading
    /// apostrophe.
    csv_row& text(std::string_view value)
    {
        const std::string_view start = trimmed(value).substr(0, 1);
        const bool is_formula = !is_numbers(value)
            && (is_one_of(start, { "=", "+", "-", "@" })
                || starts_with(value, "\t") || starts_with(value, "\r"));
        if (!is_formula && !is_one_of(start, { "#", "%" })
            && value.find_first_of(",;\"\n\r\t") == std::string_view::npos)
            return cell(value);
        std::string escaped = is_formula ? "\"'" : "\"";
        for (const char letter : value)
            escaped.append(letter == '"' ? 2 : 1, letter);
        return cell(escaped + '"');
    }

    csv_row& number(std::optional< double > value)
    {
        return cell(value ? exact_number(*value) : "");
    }

    friend std::ostream& operator<<(std::ostream& out, const csv_row& row)
    {
        return out << row.m_cells << '\n';
    }

private:
    /// Such as -7 or the name "-1.5,2" of a place, neither of which runs.
    static bool is_numbers(std::string_view value)
    {
        if (!starts_with(value, "-"))
            return false;
        const std::vector< std::string > parts = split(value, ',');
        return std::all_of(parts.begin(), parts.end(),
            [](const std::string& part) {
                return std::isfinite(
                    parse_plain_number(part).value_or(HUGE_VAL));
            });
    }

    csv_row& cell(std::string_view value)
    {
        m_cells.append(std::exchange(m_separator, ",")).append(value);
        return *this;
    }

    std::string m_cells;
    const char* m_separator = "";
};

} // namespace diversion::formats

#endif

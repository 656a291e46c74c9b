// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_NUMBER_COLUMN_HPP
#define NETWORK_DIVERSION_TEXT_NUMBER_COLUMN_HPP

#include "text/source_text.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace diversion::formats
{

/// Whether the text is a number in some locale.
bool looks_numeric(std::string_view text);

/// Reads one column of numbers that may have a decimal comma or grouped digits.
/// "1,234" and "1.234" can mean two things, so the whole column decides, and it
/// is an error if the column does not.
class number_column
{
public:
    /// `decimal_mark` is '.' or ',' if the user chose one, else 0. A file with
    /// semicolons is likely to come from a place where points group digits.
    number_column(char decimal_mark, bool points_may_group)
        : m_chosen(decimal_mark)
        , m_points_may_group(points_may_group)
    {
    }

    /// NaN if the text is no number. The value is final unless `finish` names
    /// its row.
    double read(std::string_view text, std::size_t line);

    /// Counts a row that has no number.
    void skip() { ++m_rows; }

    struct correction
    {
        std::size_t row;
        double value;
    };

    /// The rows, counted in calls to `read` and `skip`, whose mark turns out to
    /// group digits.
    std::vector< correction > finish(const source_text& source) const;

private:
    /// What the column has shown of one of the two marks.
    struct mark_use
    {
        bool is_decimal = false;
        bool groups = false;
        std::vector< correction > doubtful;
        std::string first_doubt;
        std::size_t first_doubt_line = 0;
    };

    std::optional< double > read_marks(
        std::string_view text, std::size_t row, std::size_t line);
    mark_use& use_of(char mark) { return mark == '.' ? m_point : m_comma; }

    char m_chosen;
    bool m_points_may_group;
    std::size_t m_rows = 0;
    mark_use m_point;
    mark_use m_comma;
};

} // namespace diversion::formats

#endif

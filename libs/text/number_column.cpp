// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/number_column.hpp"

#include "text/text.hpp"

#include <algorithm>
#include <cmath>

namespace diversion::formats
{

namespace
{

char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

/// Spells signs the plain way, and every space or apostrophe as '_'.
std::string plain_spelling(std::string_view text)
{
    std::string plain;
    if (starts_with(text, "+") && !starts_with(text, "+-"))
        text.remove_prefix(1);
    if (starts_with(text, "\u2212"))
    {
        text.remove_prefix(3);
        plain = "-";
    }
    while (!text.empty())
    {
        const words gaps = { " ", "'", "\u00A0", "\u2009", "\u202F", "\u2019" };
        const auto* gap = std::find_if(gaps.begin(), gaps.end(),
            [&](std::string_view next) { return starts_with(text, next); });
        plain += gap == gaps.end() ? text.front() : '_';
        text.remove_prefix(gap == gaps.end() ? 1 : gap->size());
    }
    return plain;
}

/// Reads with one decimal mark; anything else must part groups of three digits.
std::optional< double > read_with(std::string_view text, char decimal_mark)
{
    const std::size_t sign = starts_with(text, "-") ? 1 : 0;
    const std::size_t whole_end
        = std::min(text.find_first_of(std::string { decimal_mark, 'e', 'E' }),
            text.size());
    const std::size_t first_gap
        = text.substr(0, whole_end)
              .find_first_of(std::string { other_mark(decimal_mark), '_' });
    const bool is_grouped = first_gap != std::string_view::npos;
    if (is_grouped
        && (first_gap == sign || first_gap > sign + 3 || text[sign] == '0'
            || (whole_end - first_gap) % 4 != 0))
        return std::nullopt;

    std::string digits;
    for (std::size_t position = 0; position < text.size(); ++position)
    {
        const char letter = text[position];
        if (is_grouped && position >= first_gap && position < whole_end
            && (position - first_gap) % 4 == 0)
        {
            if (letter != text[first_gap])
                return std::nullopt;
        }
        else if (letter == other_mark(decimal_mark))
            return std::nullopt;
        else
            digits += letter == decimal_mark ? '.' : letter;
    }
    return parse_plain_number(digits);
}

} // namespace

bool looks_numeric(std::string_view text)
{
    const std::string plain = plain_spelling(text);
    return read_with(plain, '.') || read_with(plain, ',');
}

double number_column::read(std::string_view text, std::size_t line)
{
    const std::size_t row = m_rows++;
    // Once a point is known to be decimal, nearly every cell takes this way.
    const bool may_be_doubtful
        = text.size() >= 5 && text.size() <= 8 && text[text.size() - 4] == '.';
    const double value
        = m_chosen == ',' || may_be_doubtful ? NAN : plain_number_or_nan(text);
    if (std::isnan(value))
        return read_marks(text, row, line).value_or(NAN);
    m_point.is_decimal
        = m_point.is_decimal || text.find('.') != std::string_view::npos;
    return value;
}

std::optional< double > number_column::read_marks(
    std::string_view text, std::size_t row, std::size_t line)
{
    const std::string plain = plain_spelling(text);
    if (m_chosen != 0)
        return read_with(plain, m_chosen);
    const std::optional< double > with_point = read_with(plain, '.');
    const std::optional< double > with_comma = read_with(plain, ',');
    const auto has
        = [&](char mark) { return plain.find(mark) != std::string::npos; };
    if (with_point && with_comma && (has('.') || has(',')))
    {
        mark_use& use = use_of(has('.') ? '.' : ',');
        if (use.doubtful.empty())
        {
            use.first_doubt = text;
            use.first_doubt_line = line;
        }
        use.doubtful.push_back({ row, has('.') ? *with_comma : *with_point });
        return has('.') ? with_point : with_comma;
    }
    if (!with_point && !with_comma)
        return std::nullopt;
    const char decimal_mark = with_point ? '.' : ',';
    use_of(decimal_mark).is_decimal |= has(decimal_mark);
    use_of(other_mark(decimal_mark)).groups |= has(other_mark(decimal_mark));
    return with_point ? with_point : with_comma;
}

std::vector< number_column::correction > number_column::finish(
    const source_text& source) const
{
    const bool says_point = m_point.is_decimal || m_comma.groups;
    const bool says_comma = m_comma.is_decimal || m_point.groups;
    const bool point_is_decimal
        = !says_comma && (says_point || !m_points_may_group);
    const bool comma_is_decimal = says_comma && !says_point;

    std::vector< correction > corrections;
    for (const mark_use* use : { &m_comma, &m_point })
    {
        if (use->doubtful.empty()
            || (use == &m_point ? point_is_decimal : comma_is_decimal))
            continue;
        if (!use->groups || says_point == says_comma)
            source.fail(use->first_doubt_line,
                "the number " + in_quotes(use->first_doubt)
                    + " is ambiguous: its mark may be decimal or part "
                      "thousands; say which mark is decimal with --decimal "
                      "point or --decimal comma");
        corrections = use->doubtful;
    }
    return corrections;
}

} // namespace diversion::formats

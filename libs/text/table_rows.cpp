// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/table_rows.hpp"

#include <algorithm>

namespace diversion::formats
{

table_rows::table_rows(const source_text& source, const table_shape& shape)
    : m_source(source)
    , m_shape(shape)
    , m_scanner(std::string_view(source.text).substr(shape.body_offset),
          shape.delimiter, shape.body_line)
{
}

/// The cells that start like a comment but are not the first of their line.
const name_table& table_rows::marked_names()
{
    if (m_marked_names)
        return *m_marked_names;
    m_marked_names.emplace();
    line_reader lines(
        std::string_view(m_source.text).substr(m_shape.body_offset));
    std::vector< std::string_view > cells;
    for (std::string_view line; lines.next(line);)
    {
        row_scanner scanner(line, m_shape.delimiter);
        if (line.find_first_of("#%", 1) == std::string_view::npos
            || scanner.read_row(cells) != nullptr
            || cells.size() != m_shape.width)
            continue;
        for (std::size_t column = 1; column < cells.size(); ++column)
            if (!cells[column].empty()
                && is_comment_mark(cells[column].front()))
                m_marked_names->intern(cells[column]);
    }
    return *m_marked_names;
}

// "#4,#7,2" may be a row with odd names or a row that was commented out. It is
// a row if another names its first cell, or if it does not look like a comment
// and other names start the same way.
bool table_rows::at_comment()
{
    const std::string_view line = trimmed(m_scanner.peek_line());
    if (starts_with(line, "// "))
        return true;
    if (line.empty() || !is_comment_mark(line.front()))
        return false;

    std::vector< std::string_view > cells;
    row_scanner scanner(line, m_shape.delimiter);
    if (scanner.read_row(cells) != nullptr || cells.size() != m_shape.width)
        return true;
    if (marked_names().find(cells[0]))
        return false;
    if (cells[0].size() == 1 || cells[0][1] == ' ' || cells[0][1] == cells[0][0]
        || (m_shape.delimiter == ' ' && cells.size() > 2
            && !parse_plain_number(cells.back())))
    {
        m_first_full_comment
            = m_full_comments++ == 0 ? m_line : m_first_full_comment;
        return true;
    }
    if (marked_names().size() == 0)
        m_source.fail(m_line,
            "this line may be a comment or a row that starts with "
                + in_quotes(cells[0]) + "; put a space after the "
                + line.front() + " of a comment, or the name in quotes");
    return false;
}

std::string table_rows::note_on_comments() const
{
    if (m_full_comments == 0)
        return {};
    return "skipped " + counted(m_full_comments, "comment")
        + " with as many cells as a row, from line "
        + std::to_string(m_first_full_comment)
        + "; put quotes around a name that starts with # or %";
}

bool table_rows::fit_to_width()
{
    const auto is_filled = [](std::string_view cell) { return !cell.empty(); };
    if (std::none_of(m_cells.begin(), m_cells.end(), is_filled))
        return false;
    while (m_cells.size() > m_shape.width && m_cells.back().empty())
        m_cells.pop_back();
    if (m_cells.size() != m_shape.width)
        m_source.fail(m_line,
            "the row has " + counted(m_cells.size(), "cell")
                + " but the table has " + counted(m_shape.width, "column")
                + (m_cells.size() < m_shape.width
                        ? "; a value is missing, or the file is cut off"
                        : "; put quotes around a name or number that holds the "
                          "delimiter"));
    // The header may come again. Nearly every row differs from it by the first
    // letter.
    return !std::equal(m_cells.begin(), m_cells.end(), m_shape.header.begin(),
        m_shape.header.end(),
        [](std::string_view cell, std::string_view name)
        {
            return cell.size() == name.size()
                && (cell.empty() || cell[0] == name[0]) && cell == name;
        });
}

bool table_rows::next()
{
    while (!m_scanner.at_end())
    {
        m_line = m_scanner.next_line();
        if (m_scanner.peek_letter() < '0' && at_comment())
        {
            m_scanner.skip_line();
            continue;
        }
        if (const char* fault = m_scanner.read_row(m_cells))
            m_source.fail(m_line, fault);
        if (fit_to_width())
            return true;
    }
    return false;
}

} // namespace diversion::formats

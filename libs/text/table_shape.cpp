// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/table_shape.hpp"

#include "text/number_column.hpp"
#include "text/row_scanner.hpp"

#include <algorithm>
#include <map>

namespace diversion::formats
{

namespace
{

// Names may hold spaces and commas, so the rarer marks go first.
constexpr std::string_view delimiters = "\t;,| ";
constexpr std::size_t sampled_rows = 60;

/// A line of the file, or several if quotes span them.
struct record
{
    std::string_view text;
    std::string outline; // the text with a letter in place of what is in quotes
    std::size_t line;
    std::size_t next_line;
    bool is_comment;
};

using sample = std::vector< record >;

/// The position of the quote that closes one at the start of a cell, under any
/// delimiter.
std::size_t closing_quote(std::string_view text, std::size_t opening)
{
    if (text[opening] != '"'
        || (opening != 0
            && delimiters.find(text[opening - 1]) == std::string_view::npos))
        return std::string_view::npos;
    std::size_t closing = text.find('"', opening + 1);
    while (closing != std::string_view::npos
        && starts_with(text.substr(closing), "\"\""))
        closing = text.find('"', closing + 2);
    const std::string_view after
        = closing == std::string_view::npos ? "" : text.substr(closing + 1, 1);
    return after == "\n" || delimiters.find(after) != std::string_view::npos
        ? closing
        : std::string_view::npos;
}

record first_record(std::string_view text, std::size_t line)
{
    const std::string_view start = trimmed(text.substr(0, text.find('\n')));
    record found = { {}, {}, line, line + 1,
        start.empty() || is_comment_mark(start.front())
            || starts_with(start, "//") };
    std::size_t end = 0;
    for (; end < text.size() && text[end] != '\n'; ++end)
    {
        const std::size_t closing = found.is_comment ? std::string_view::npos
                                                     : closing_quote(text, end);
        found.outline += closing == std::string_view::npos ? text[end] : 'q';
        end = closing == std::string_view::npos ? end : closing;
    }
    found.text = text.substr(0, end);
    found.next_line += static_cast< std::size_t >(
        std::count(found.text.begin(), found.text.end(), '\n'));
    return found;
}

sample first_records(const source_text& source)
{
    sample records;
    std::string_view rest = source.text;
    for (std::size_t rows = 0, line = 1; rows < sampled_rows && !rest.empty();)
    {
        record next = first_record(rest, line);
        rest.remove_prefix(std::min(next.text.size() + 1, rest.size()));
        line = next.next_line;
        if (next.text.find_first_not_of(" \t;,|\"") == std::string_view::npos)
            continue;
        rows += next.is_comment ? 0 : 1;
        records.push_back(std::move(next));
    }
    return records;
}

/// Without empty cells at the end; none at all if the quotes are wrong.
column_names cells_of(std::string_view text, char delimiter)
{
    std::vector< std::string_view > cells;
    row_scanner scanner(text, delimiter);
    if (scanner.read_row(cells) != nullptr)
        return {};
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return { cells.begin(), cells.end() };
}

/// None for a delimiter that stands only inside quotes.
column_names cells_of(const record& row, char delimiter)
{
    column_names cells = cells_of(row.text, delimiter);
    return cells.size() > cells_of(row.outline, delimiter).size()
        ? column_names()
        : cells;
}

/// Whether parting at spaces leaves another delimiter outside quotes and
/// numbers.
bool hides_delimiter(const record& row)
{
    const column_names words = cells_of(row.outline, ' ');
    return std::any_of(words.begin(), words.end(),
        [](const std::string& word)
        {
            return word.find_first_of(",;|") != std::string::npos
                && !looks_numeric(word);
        });
}

void start_body_after(
    const source_text& source, const record& last, table_shape& shape)
{
    const auto offset
        = static_cast< std::size_t >(last.text.data() - source.text.data());
    shape.body_offset
        = std::min(offset + last.text.size() + 1, source.text.size());
    shape.body_line = last.next_line;
}

sample::const_iterator first_row(
    sample::const_iterator first, sample::const_iterator last)
{
    return std::find_if(
        first, last, [](const record& next) { return !next.is_comment; });
}

/// Whether a line above a would-be header is shaped like it: under any
/// delimiter, as full as it, or with two cells that stand again below.
bool is_row_above(const record& above, sample::const_iterator header,
    sample::const_iterator end, char own_delimiter)
{
    return std::any_of(delimiters.begin(), delimiters.end(),
        [&](char delimiter)
        {
            const column_names cells = cells_of(above, delimiter);
            const std::size_t width = cells_of(*header, delimiter).size();
            if (cells.size() < 2 || width < 2
                || (delimiter == ' ' && own_delimiter != ' '))
                return false;
            const auto stands_below = [&](const std::string& cell)
            {
                return !cell.empty()
                    && std::any_of(header, end,
                        [&](const record& row)
                        {
                            const column_names others
                                = cells_of(row, delimiter);
                            return std::count(
                                       others.begin(), others.end(), cell)
                                != 0;
                        });
            };
            // Prose has as many words as a row now and then.
            if (delimiter == ' ')
                return cells.size() == width
                    && (looks_numeric(cells.front()) || stands_below(cells[0])
                        || stands_below(cells[1]));
            return cells.size() == width
                || (stands_below(cells[0]) && stands_below(cells[1]));
        });
}

/// The first line that passes the test. A header in a comment, as NumPy and
/// SNAP write it, and one parted by spaces, as titles are, need a row of their
/// width.
std::optional< table_shape > find_header(const source_text& source,
    const sample& records, const header_test& is_header, char delimiter,
    bool in_comments)
{
    const auto last = in_comments ? first_row(records.begin(), records.end())
                                  : records.end();
    for (auto header = records.begin(); header != last; ++header)
    {
        if (header->is_comment != in_comments)
            continue;
        const column_names names = in_comments
            ? cells_of(trimmed(header->text)
                           .substr(trimmed(header->text).empty() ? 0 : 1),
                delimiter)
            : cells_of(*header, delimiter);
        if (names.empty() || !is_header(names))
            continue;
        const auto row
            = in_comments ? last : first_row(header + 1, records.end());
        const bool row_fits = row == records.end()
            ? !in_comments
            : cells_of(*row, delimiter).size() == names.size();
        if ((in_comments || delimiter == ' ')
            && (!row_fits || (delimiter == ' ' && hides_delimiter(*header))))
            continue;
        table_shape shape;
        shape.delimiter = delimiter;
        shape.header = names;
        shape.width = names.size();
        shape.header_line = header->line;
        shape.header_is_comment = in_comments;
        start_body_after(source, *header, shape);
        for (auto above = first_row(records.begin(), header); above != header;
             above = first_row(above + 1, header))
        {
            shape.late_header_line
                = is_row_above(*above, header, records.end(), delimiter)
                ? header->line
                : shape.late_header_line;
            ++shape.title_lines;
        }
        return shape;
    }
    return std::nullopt;
}

/// The greatest width that at least half the rows have, with empty cells at
/// their ends; 0 if there is none.
std::size_t usual_width(const sample& rows, char delimiter)
{
    std::map< std::size_t, std::size_t > rows_of_room;
    std::map< std::size_t, std::size_t > fullest;
    for (const record& row : rows)
    {
        if (delimiter == ' ' && hides_delimiter(row))
            continue;
        const std::size_t filled = cells_of(row, delimiter).size();
        const std::size_t room
            = delimiter == ' ' ? filled : split(row.outline, delimiter).size();
        ++rows_of_room[room];
        fullest[room] = std::max(fullest[room], filled);
    }
    for (auto entry = rows_of_room.rbegin(); entry != rows_of_room.rend();
         ++entry)
        if (2 * entry->second >= rows.size())
            return fullest[entry->first];
    return 0;
}

table_shape shape_without_header(const source_text& source, sample rows)
{
    rows.erase(std::remove_if(rows.begin(), rows.end(),
                   [](const record& row) { return row.is_comment; }),
        rows.end());
    if (rows.empty())
        source.fail(1, "the file holds nothing but comments and blank lines");

    table_shape shape;
    for (const char delimiter : delimiters)
    {
        const std::size_t width = usual_width(rows, delimiter);
        // Only a comma can be part of a number, and so give way to a later
        // mark.
        if (width > shape.width && (shape.width < 2 || shape.delimiter == ','))
        {
            shape.width = width;
            shape.delimiter = delimiter;
        }
    }
    if (shape.width < 2)
        source.fail(rows.front().line,
            "the format is not recognised: this is no table with one delimiter "
            "and the same "
            "columns in each row; check the file, or name its format with "
            "--format");

    // A title is prose: several words and no delimiter, or more words than a
    // row.
    for (const record& row : rows)
    {
        const column_names cells = cells_of(row, shape.delimiter);
        const bool is_prose = shape.delimiter == ' '
            ? cells.size() > shape.width && !looks_numeric(cells[0])
                && !looks_numeric(cells[shape.width - 1])
            : cells.size() == 1 && !looks_numeric(cells[0]);
        if (!is_prose)
            break;
        ++shape.title_lines;
        start_body_after(source, row, shape);
    }
    return shape;
}

} // namespace

table_shape find_table_shape(
    const source_text& source, const header_test& is_header)
{
    const sample records = first_records(source);
    std::optional< table_shape > late;
    for (const bool in_comments : { false, true })
        for (const char delimiter : delimiters)
        {
            std::optional< table_shape > shape = find_header(
                source, records, is_header, delimiter, in_comments);
            if (shape && shape->late_header_line == 0)
                return *shape;
            if (shape && !late)
                late = std::move(shape);
        }
    table_shape shape = shape_without_header(source, records);
    if (late && late->delimiter == shape.delimiter)
    {
        shape.late_header = late->header;
        shape.late_header_line = late->late_header_line;
    }
    return shape;
}

void refuse_late_header(const source_text& source, const table_shape& shape,
    const std::string& advice)
{
    if (shape.late_header_line != 0)
        source.fail(shape.body_line,
            "this looks like a row, but a header is below it, on line "
                + std::to_string(shape.late_header_line)
                + "; move the header up, or start the lines above it with \"# "
                  "\""
                + advice);
}

} // namespace diversion::formats

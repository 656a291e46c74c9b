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

constexpr std::string_view delimiters = "\t;,| ";
constexpr std::size_t sampled_rows = 60;

struct sample_line
{
    std::string_view text;
    std::size_t number;
    bool is_comment;
};

std::vector< sample_line > first_lines(const source_text& source)
{
    std::vector< sample_line > sample;
    std::size_t rows = 0;
    line_reader lines(source.text);
    for (std::string_view line; rows < sampled_rows && lines.next(line);)
    {
        if (line.find_first_not_of(" \t;,|\"") == std::string_view::npos)
            continue;
        const std::string_view content = trimmed(line);
        sample.push_back({ line, lines.number(),
            content.empty() || is_comment_mark(content.front())
                || starts_with(content, "//") });
        rows += sample.back().is_comment ? 0 : 1;
    }
    return sample;
}

/// Without empty cells at the end; none at all if the quotes are wrong.
column_names cells_of(std::string_view line, char delimiter)
{
    std::vector< std::string_view > cells;
    row_scanner scanner(line, delimiter);
    if (scanner.read_row(cells) != nullptr)
        return {};
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return { cells.begin(), cells.end() };
}

std::size_t offset_of(const source_text& source, std::string_view part)
{
    return static_cast< std::size_t >(part.data() - source.text.data());
}

/// A title such as "Roads from A to B" has a header's words, but its rows have
/// another width.
bool rows_fit(const std::vector< sample_line >& sample, std::size_t header,
    char delimiter, std::size_t width)
{
    const auto row = std::find_if(
        sample.begin() + static_cast< std::ptrdiff_t >(header) + 1,
        sample.end(), [](const sample_line& line) { return !line.is_comment; });
    if (row == sample.end())
        return !sample[header].is_comment;
    const std::size_t found = cells_of(row->text, delimiter).size();
    return delimiter != ' ' && !sample[header].is_comment ? true
                                                          : found == width;
}

std::optional< table_shape > shape_with_header(const source_text& source,
    const std::vector< sample_line >& sample, const header_test& is_header)
{
    // A header in a comment, as NumPy and SNAP write it, counts only if there
    // is no other; spaces, which part the words of titles too, come last.
    for (const int pass : { 0, 1, 2, 3 })
        for (std::size_t position = 0; position < sample.size(); ++position)
        {
            const sample_line& line = sample[position];
            if (line.is_comment != (pass >= 2))
                continue;
            const std::string_view text = line.is_comment
                ? trimmed(line.text).substr(trimmed(line.text).empty() ? 0 : 1)
                : line.text;
            for (const char delimiter :
                pass % 2 == 0 ? delimiters.substr(0, 4) : delimiters.substr(4))
            {
                column_names names = cells_of(text, delimiter);
                if (!is_header(names)
                    || !rows_fit(sample, position, delimiter, names.size()))
                    continue;
                const auto titles = std::count_if(sample.begin(),
                    sample.begin() + static_cast< std::ptrdiff_t >(position),
                    [](const sample_line& above) { return !above.is_comment; });
                if (line.is_comment && titles != 0)
                    continue;
                const std::size_t width = names.size();
                return table_shape { delimiter, std::move(names), width,
                    line.number,
                    std::min(
                        offset_of(source, line.text) + line.text.size() + 1,
                        source.text.size()),
                    line.number + 1, static_cast< std::size_t >(titles) };
            }
        }
    return std::nullopt;
}

/// The width that at least half the rows have; 0 if there is none, or if
/// parting at spaces leaves another delimiter outside a number.
std::size_t usual_width(const std::vector< sample_line >& rows, char delimiter)
{
    std::map< std::size_t, std::size_t > rows_of_width;
    for (const sample_line& row : rows)
    {
        const column_names cells = cells_of(row.text, delimiter);
        const bool hides_delimiter = delimiter == ' '
            && row.text.find('"') == std::string_view::npos
            && std::any_of(cells.begin(), cells.end(),
                [](const std::string& cell)
                {
                    return cell.find_first_of(",;|") != std::string::npos
                        && !looks_numeric(cell);
                });
        if (!hides_delimiter)
            ++rows_of_width[cells.size()];
    }
    for (auto entry = rows_of_width.rbegin(); entry != rows_of_width.rend();
         ++entry)
        if (2 * entry->second >= rows.size())
            return entry->first;
    return 0;
}

table_shape shape_without_header(
    const source_text& source, std::vector< sample_line > rows)
{
    rows.erase(std::remove_if(rows.begin(), rows.end(),
                   [](const sample_line& line) { return line.is_comment; }),
        rows.end());
    if (rows.empty())
        source.fail(1, "the file holds nothing but comments and blank lines");
    table_shape shape;
    for (const char delimiter : delimiters)
    {
        const std::size_t width = usual_width(rows, delimiter);
        // Names may hold spaces and commas, so tabs and semicolons settle it.
        if (width > shape.width && (shape.width < 2 || shape.delimiter == ','))
        {
            shape.width = width;
            shape.delimiter = delimiter;
        }
    }
    if (shape.width < 2)
        source.fail(rows.front().number,
            "the format is not recognised: this is no table with one delimiter "
            "and the same "
            "columns in each row; check the file, or name its format with "
            "--format");

    // A title is prose: several words and no delimiter, or more words than a
    // row.
    for (const sample_line& row : rows)
    {
        const column_names cells = cells_of(row.text, shape.delimiter);
        const bool is_prose = shape.delimiter == ' '
            ? cells.size() > shape.width && !looks_numeric(cells[0])
                && !looks_numeric(cells[shape.width - 1])
            : cells.size() == 1 && !looks_numeric(cells[0]);
        if (!is_prose)
            break;
        ++shape.title_lines;
        shape.body_offset
            = std::min(offset_of(source, row.text) + row.text.size() + 1,
                source.text.size());
        shape.body_line = row.number + 1;
    }
    return shape;
}

} // namespace

table_shape find_table_shape(
    const source_text& source, const header_test& is_header)
{
    const std::vector< sample_line > sample = first_lines(source);
    const std::optional< table_shape > shape
        = shape_with_header(source, sample, is_header);
    if (!shape)
        return shape_without_header(source, sample);
    for (const sample_line& line : sample)
    {
        const column_names cells = cells_of(line.text, shape->delimiter);
        if (line.number < shape->header_line && !line.is_comment
            && cells.size() == shape->width
            && (looks_numeric(cells.back())
                || (shape->width == 2 && shape->header[0].size() > 1))
            && (shape->delimiter != ' ' || looks_numeric(cells.front())))
            source.fail(line.number,
                "this looks like a row, but the header is below it, on line "
                    + std::to_string(shape->header_line)
                    + "; move the header up, or start this line with \"# \"");
    }
    return *shape;
}

} // namespace diversion::formats

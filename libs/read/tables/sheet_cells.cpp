// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/tables/sheet_cells.hpp"
#include "read/common/xml_reader.hpp"
#include "text/columns.hpp"
#include "text/text.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <array>
#include <cmath>
#include <ctime>
#include <utility>

namespace diversion::formats
{

namespace
{

/// Gathers the runs of a text, without the phonetic ones beside them.
class rich_text_reader : protected xml_reader
{
protected:
    using xml_reader::xml_reader;

    std::string take_text() { return std::exchange(m_text, {}); }

private:
    void add_text(std::string_view piece) override
    {
        if (depth() > 2 && is_one_of(elements().back(), { "t", "v" })
            && elements()[depth() - 2] != "rPh")
            m_text += piece;
    }

    std::string m_text;
};

class shared_string_reader : rich_text_reader
{
public:
    explicit shared_string_reader(const input_file& part)
        : rich_text_reader(part.name())
    {
    }

    string_list read(const input_file& part)
    {
        parse(part);
        return std::move(m_strings);
    }

private:
    void open(std::string_view, const xml_attributes&) override { }
    void close(std::string_view name) override
    {
        if (name == "si")
            m_strings.push_back(take_text());
    }

    string_list m_strings;
};

/// A date stays one, so that it is never taken for a weight.
std::string date_text(double days, bool counts_from_1904)
{
    constexpr double seconds_in_a_day = 86400;
    const double days_until_1970 = counts_from_1904 ? 24107 : 25569;
    const auto moment = static_cast< std::time_t >(
        std::llround((days - days_until_1970) * seconds_in_a_day));
    const char* const with_day
        = days == std::floor(days) ? "%Y/%m/%d" : "%Y/%m/%d %H:%M:%S";
    std::tm parts {};
    std::array< char, 32 > text {};
    return { text.data(),
        std::strftime(text.data(), text.size(),
            days < 1 ? "%H:%M:%S" : with_day, gmtime_r(&moment, &parts)) };
}

class sheet_reader : rich_text_reader
{
public:
    sheet_reader(const input_file& part, const cell_context& context)
        : rich_text_reader(part.name())
        , m_part(part)
        , m_context(context)
    {
    }

    std::string read()
    {
        parse(m_part);
        std::uint64_t width = 0;
        std::uint64_t filled_rows = 0;
        std::uint64_t size = 0;
        for (std::size_t cell = 0; cell < m_places.size(); ++cell)
        {
            width = std::max< std::uint64_t >(width, m_places[cell].second);
            filled_rows += starts_row(cell) ? 1 : 0;
            size += value_of(cell).size();
        }
        if (std::max(width * filled_rows, size)
            > least_room + room_for_a_cell * m_places.size())
            m_part.fail("the sheet has " + counted(m_places.size(), "cell")
                + " with a value in " + counted(width, "column")
                + ", and as a table it passes the limit; delete the stray "
                  "cells, or save the table as CSV");
        std::string table;
        table.reserve(size + width * filled_rows);
        place at = { 1, 1 };
        for (std::size_t cell = 0; cell < m_places.size(); ++cell)
        {
            if (starts_row(cell))
            {
                table.append(cell == 0 ? 0 : width - at.second, '\t')
                    .append(m_places[cell].first - at.first, '\n');
                at.second = 1;
            }
            table.append(m_places[cell].second - at.second, '\t')
                .append(cell_text(value_of(cell)));
            at = m_places[cell];
        }
        return table.append(m_places.empty() ? 0 : width - at.second, '\t')
            + '\n';
    }

private:
    using place
        = std::pair< std::uint32_t, std::uint32_t >; // row and column, from 1

    // The format's own.
    static constexpr std::uint64_t last_row = 1 << 20;
    static constexpr std::uint64_t last_column = 1 << 14;
    static constexpr double last_day = 2958465;

    // In bytes. Memory follows the cells that hold something, however far apart
    // they lie or often they share a long text.
    static constexpr std::uint64_t least_room = 16 << 20;
    static constexpr std::uint64_t room_for_a_cell = 1000;

    bool starts_row(std::size_t cell) const
    {
        return cell == 0 || m_places[cell].first != m_places[cell - 1].first;
    }

    std::string_view value_of(std::size_t cell) const
    {
        return m_shared[cell] == no_number ? m_values[cell]
                                           : m_context.strings[m_shared[cell]];
    }

    static std::string cell_text(std::string_view value)
    {
        std::string cell(value);
        std::replace_if(
            cell.begin(), cell.end(),
            [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
        return cell.find_first_of("\"\t;,|") == std::string::npos
                && !is_spreadsheet_error(cell)
            ? cell
            : '"' + boost::replace_all_copy(cell, "\"", "\"\"") + '"';
    }

    void open(std::string_view name, const xml_attributes& attributes) override
    {
        if (depth() < 3 || elements()[1] != "sheetData")
            return;
        if (name == "row")
        {
            const auto given = attributes.find("r");
            const std::uint64_t row
                = given ? parse_count(*given).value_or(0) : m_at.first + 1;
            if (row <= m_at.first || row > last_row)
                fail("the rows of the sheet are out of order or range");
            m_at = { static_cast< std::uint32_t >(row), 0 };
        }
        else if (name == "c")
            open_cell(attributes);
    }

    void open_cell(const xml_attributes& attributes)
    {
        std::uint64_t column = 0;
        for (const char letter : attributes["r"].substr(0, 4))
            if (letter >= 'A' && letter <= 'Z')
                column = 26 * column
                    + static_cast< std::uint64_t >(letter - 'A' + 1);
        column = column == 0 ? m_at.second + 1 : column;
        if (m_at.first == 0 || column <= m_at.second || column > last_column)
            fail("the cells of a row are out of order or range");
        m_at.second = static_cast< std::uint32_t >(column);
        m_type = attributes.find("t").value_or("n");
        const std::uint64_t style = parse_count(attributes["s"]).value_or(0);
        m_is_date = style < m_context.style_is_date.size()
            && m_context.style_is_date[style];
        m_is_in_cell = true;
        take_text();
    }

    void close(std::string_view name) override
    {
        if (name != "c" || !std::exchange(m_is_in_cell, false))
            return;
        const std::string value = take_text();
        if (value.empty())
            return;
        std::uint64_t shared = no_number;
        if (m_type == "s")
        {
            shared = parse_count(trimmed(value)).value_or(no_number);
            if (shared >= m_context.strings.size())
                fail("a cell refers to a text that the workbook lacks");
            if (m_context.strings[shared].empty())
                return;
        }
        m_places.push_back(m_at);
        m_shared.push_back(static_cast< std::uint32_t >(shared));
        m_values.push_back(m_type == "n" ? as_shown(value) : value);
    }

    /// Excel stores 1.1 as 1.1000000000000001.
    std::string as_shown(const std::string& stored) const
    {
        const std::optional< double > number = parse_plain_number(stored);
        if (number && m_is_date && *number >= 0 && *number <= last_day)
            return date_text(*number, m_context.counts_from_1904);
        return number && !parse_count(stored) ? exact_number(*number) : stored;
    }

    const input_file& m_part;
    const cell_context& m_context;
    place m_at = { 0, 0 };
    std::string m_type;
    bool m_is_date = false;
    bool m_is_in_cell = false;
    std::vector< place > m_places;
    std::vector< std::uint32_t > m_shared;
    string_list m_values;
};

} // namespace

string_list read_shared_strings(const input_file& part)
{
    return shared_string_reader(part).read(part);
}

std::string read_sheet(const input_file& part, const cell_context& context)
{
    return sheet_reader(part, context).read();
}

} // namespace diversion::formats

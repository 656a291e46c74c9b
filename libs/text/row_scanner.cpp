// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/row_scanner.hpp"

#include "text/text.hpp"

#include <boost/endian/conversion.hpp>

#include <algorithm>

namespace diversion::formats
{

std::string_view row_scanner::peek_line() const
{
    const std::string_view rest = m_text.substr(m_position);
    return rest.substr(0, rest.find('\n'));
}

void row_scanner::skip_line()
{
    m_position += peek_line().size() + 1;
    ++m_next_line;
}

void row_scanner::skip_padding()
{
    while (!at_end()
        && (peek_letter() == ' '
            || (peek_letter() == '\t' && m_delimiter != '\t')))
        ++m_position;
}

const char* row_scanner::read_quoted(std::vector< std::string_view >& cells)
{
    std::string& cell = m_unquoted.emplace_back();
    for (;;)
    {
        const std::size_t closing = m_text.find('"', ++m_position);
        if (closing == std::string_view::npos)
            return "a quote is never closed; the file may be cut off";
        cell += m_text.substr(m_position, closing - m_position);
        m_position = closing + 1;
        if (at_end() || peek_letter() != '"')
            break;
        cell += '"';
    }
    m_next_line += static_cast< std::size_t >(
        std::count(cell.begin(), cell.end(), '\n'));
    cells.push_back(trimmed(cell));
    if (m_delimiter != ' ')
        skip_padding();
    return at_end() || ends_cell(peek_letter())
        ? nullptr
        : "text follows a closing quote; write a quote inside a quoted cell "
          "twice";
}

std::size_t row_scanner::cell_size() const
{
    // Eight letters at once: a byte that equals the letter sought becomes zero,
    // and borrows. Only bytes after such a one can be marked wrongly.
    constexpr std::uint64_t ones = 0x0101010101010101;
    const char second = m_delimiter == ' ' ? '\t' : m_delimiter;
    std::size_t end = m_position;
    for (; end + 8 <= m_text.size(); end += 8)
    {
        const std::uint64_t word = boost::endian::load_little_u64(
            reinterpret_cast< const unsigned char* >(m_text.data() + end));
        std::uint64_t marks = 0;
        for (const char letter : { m_delimiter, second, '\n' })
        {
            const std::uint64_t difference
                = word ^ (ones * static_cast< unsigned char >(letter));
            marks |= (difference - ones) & ~difference & (ones << 7);
        }
        if (marks != 0)
            return end - m_position
                + static_cast< std::size_t >(__builtin_ctzll(marks)) / 8;
    }
    while (end < m_text.size() && !ends_cell(m_text[end]))
        ++end;
    return end - m_position;
}

const char* row_scanner::read_row(std::vector< std::string_view >& cells)
{
    cells.clear();
    if (!m_unquoted.empty())
        m_unquoted.clear();
    for (bool more = true; more; ++m_position)
    {
        skip_padding();
        if (!at_end() && peek_letter() == '"')
        {
            if (const char* fault = read_quoted(cells))
                return fault;
        }
        else
        {
            const char* const start = m_text.data() + m_position;
            const std::size_t size = cell_size();
            m_position += size;
            if (size != 0 && start[0] > ' ' && start[size - 1] > ' ')
                cells.emplace_back(start, size);
            else if (size != 0 || m_delimiter != ' ')
                cells.push_back(trimmed({ start, size }));
        }
        more = !at_end() && peek_letter() != '\n';
    }
    ++m_next_line;
    return nullptr;
}

} // namespace diversion::formats

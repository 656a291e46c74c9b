// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_ROW_SCANNER_HPP
#define NETWORK_DIVERSION_TEXT_ROW_SCANNER_HPP

#include <algorithm>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace diversion::formats
{

/// Splits delimited text into rows of trimmed cells, with quotes as in RFC
/// 4180. A delimiter of ' ' stands for any run of spaces and tabs.
class row_scanner
{
public:
    row_scanner(
        std::string_view text, char delimiter, std::size_t first_line = 1)
        : m_text(text)
        , m_delimiter(delimiter)
        , m_next_line(first_line)
    {
    }

    bool at_end() const { return m_position >= m_text.size(); }
    std::size_t next_line() const { return m_next_line; }
    std::size_t position() const { return std::min(m_position, m_text.size()); }

    /// The next line as it stands, without moving on.
    std::string_view peek_line() const;
    char peek_letter() const { return m_text[m_position]; }
    void skip_line();

    /// The cells last until the next call. Returns what is wrong with the row's
    /// quotes, or null.
    const char* read_row(std::vector< std::string_view >& cells);

private:
    bool ends_cell(char letter) const
    {
        return letter == m_delimiter || letter == '\n'
            || (m_delimiter == ' ' && letter == '\t');
    }
    void skip_padding();
    std::size_t cell_size() const;
    const char* read_quoted(std::vector< std::string_view >& cells);

    std::string_view m_text;
    char m_delimiter;
    std::size_t m_next_line;
    std::size_t m_position = 0;
    std::deque< std::string > m_unquoted;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_TEXT_HPP
#define NETWORK_DIVERSION_TEXT_TEXT_HPP

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace diversion::formats
{

using words = std::initializer_list< std::string_view >;

inline bool starts_with(std::string_view text, std::string_view prefix)
{
    return text.substr(0, prefix.size()) == prefix;
}

inline bool ends_with(std::string_view text, std::string_view suffix)
{
    return text.size() >= suffix.size()
        && text.substr(text.size() - suffix.size()) == suffix;
}

/// Without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);

/// Lower case without spaces, dots, hyphens and underscores, so that "Init
/// node" and "init_node" are one column name.
std::string folded(std::string_view name);
bool is_one_of(std::string_view text, words choices);

/// Splits at runs of spaces and tabs.
void split_words(std::string_view line, std::vector< std::string_view >& found);
std::vector< std::string > split(std::string_view text, char separator);
std::string joined(
    const std::vector< std::string >& parts, std::string_view separator);

std::optional< std::uint64_t > parse_count(std::string_view text);

/// Yes or no in any usual spelling; an empty text is no.
std::optional< bool > parse_flag(std::string_view text);

/// A number as programs write it, infinity included and NaN not.
std::optional< double > parse_plain_number(std::string_view text);

/// The same for each cell of a large table, where passing an optional on takes
/// as long as reading the digits.
double plain_number_or_nan(std::string_view text);

/// The shortest text that reads back as the same number.
std::string exact_number(double value);

constexpr int reported_digits = 12;

/// For people: without the noise of the last digits.
std::string rounded_number(double value, int digits = reported_digits);

/// With control characters spelled out, so that a name cannot steer a terminal.
std::string printable(std::string_view text);

/// For a message: printable, in quotes, and cut short if long.
std::string in_quotes(std::string_view text);
std::string quoted_list(const std::vector< std::string >& names);

/// Such as "1 edge" or "2 edges".
std::string counted(
    std::size_t count, std::string_view singular, std::string_view plural = {});

/// One more than the line feeds.
std::size_t count_lines(std::string_view text);

/// Hands out lines without their line feeds.
class line_reader
{
public:
    explicit line_reader(std::string_view text)
        : m_rest(text)
    {
    }
    bool next(std::string_view& line);
    std::size_t number() const { return m_number; }

private:
    std::string_view m_rest;
    std::size_t m_number = 0;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace diversion::formats
{

namespace
{

bool is_blank(char letter)
{
    return letter == ' ' || letter == '\t' || letter == '\n';
}

template < typename Number >
bool parse_whole(std::string_view text, Number& value)
{
    const auto [end, error]
        = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size();
}

template < typename... Format >
std::string number_text(double value, Format... format)
{
    std::array< char, 40 > digits {};
    return { digits.data(),
        std::to_chars(
            digits.data(), digits.data() + digits.size(), value, format...)
            .ptr };
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view no_break_space = "\xC2\xA0";
    while (!text.empty()
        && (is_blank(text.front()) || starts_with(text, no_break_space)))
        text.remove_prefix(is_blank(text.front()) ? 1 : 2);
    while (!text.empty()
        && (is_blank(text.back())
            || (text.size() > 1
                && text.substr(text.size() - 2) == no_break_space)))
        text.remove_suffix(is_blank(text.back()) ? 1 : 2);
    return text;
}

std::string lower_case(std::string_view text)
{
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast< char >(letter - 'A' + 'a');
    return lower;
}

std::string folded(std::string_view name)
{
    std::string key = lower_case(trimmed(name));
    key.erase(std::remove_if(key.begin(), key.end(),
                  [](char letter)
                  {
                      return is_blank(letter) || letter == '_' || letter == '-'
                          || letter == '.';
                  }),
        key.end());
    return key;
}

bool is_one_of(std::string_view text, words choices)
{
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

void split_words(std::string_view line, std::vector< std::string_view >& found)
{
    found.clear();
    for (std::size_t end = 0; end < line.size(); ++end)
    {
        const std::size_t start = end;
        while (end < line.size() && !is_blank(line[end]))
            ++end;
        if (end != start)
            found.push_back(line.substr(start, end - start));
    }
}

std::vector< std::string > split(std::string_view text, char separator)
{
    std::vector< std::string > parts;
    for (std::size_t start = 0; start <= text.size();)
    {
        const std::size_t end
            = std::min(text.find(separator, start), text.size());
        parts.emplace_back(trimmed(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

std::string joined(
    const std::vector< std::string >& parts, std::string_view separator)
{
    std::string text;
    for (const std::string& part : parts)
        text.append(&part == parts.data() ? "" : separator).append(part);
    return text;
}

std::optional< std::uint64_t > parse_count(std::string_view text)
{
    std::uint64_t value = 0;
    return parse_whole(text, value) ? std::optional(value) : std::nullopt;
}

std::optional< bool > parse_flag(std::string_view text)
{
    const std::string word = lower_case(text);
    if (is_one_of(word, { "1", "1.0", "true", "t", "yes", "y", "x" }))
        return true;
    if (is_one_of(word, { "", "0", "0.0", "false", "f", "no", "n" }))
        return false;
    return std::nullopt;
}

std::optional< double > parse_plain_number(std::string_view text)
{
    const double value = plain_number_or_nan(text);
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

double plain_number_or_nan(std::string_view text)
{
    double value = 0;
    return parse_whole(text, value) ? value : NAN;
}

std::string exact_number(double value)
{
    const bool is_whole = std::abs(value) < 1e15 && value == std::floor(value);
    return is_whole ? number_text(value, std::chars_format::fixed)
                    : number_text(value);
}

std::string rounded_number(double value, int digits)
{
    return number_text(value, std::chars_format::general, digits);
}

std::string printable(std::string_view text)
{
    constexpr std::string_view hex = "0123456789abcdef";
    std::string shown;
    for (std::size_t position = 0; position < text.size(); ++position)
    {
        const bool is_c1 = text[position] == '\xC2'
            && position + 1 < text.size()
            && (text[position + 1] & 0xE0) == 0x80;
        const auto byte
            = static_cast< unsigned char >(text[is_c1 ? ++position : position]);
        if (is_c1 || byte < 0x20 || byte == 0x7F)
            shown += { '\\', 'x', hex[byte / 16], hex[byte % 16] };
        else
            shown += text[position];
    }
    return shown;
}

std::string in_quotes(std::string_view text)
{
    std::size_t length = std::min< std::size_t >(text.size(), 60);
    while (length < text.size() && (text[length] & 0xC0) == 0x80)
        ++length;
    return '"' + printable(text.substr(0, length))
        + (length < text.size() ? "...\"" : "\"");
}

std::string quoted_list(const std::vector< std::string >& names)
{
    constexpr std::size_t most = 30;
    std::vector< std::string > shown;
    for (std::size_t position = 0; position < std::min(names.size(), most);
         ++position)
        shown.push_back(in_quotes(names[position]));
    return joined(shown, ", ")
        + (names.size() > most
                ? " and " + std::to_string(names.size() - most) + " more"
                : "");
}

std::string counted(
    std::size_t count, std::string_view singular, std::string_view plural)
{
    const std::string noun(count == 1 || plural.empty() ? singular : plural);
    return std::to_string(count) + ' ' + noun
        + (count != 1 && plural.empty() ? "s" : "");
}

std::size_t count_lines(std::string_view text)
{
    // A sum of one byte lets the compiler count a whole vector of letters at
    // once.
    constexpr std::size_t block = 240;
    std::size_t count = 1;
    for (; text.size() >= block; text.remove_prefix(block))
    {
        std::uint8_t in_block = 0;
        for (std::size_t place = 0; place < block; ++place)
            in_block += text[place] == '\n' ? 1 : 0;
        count += in_block;
    }
    return count
        + static_cast< std::size_t >(
            std::count(text.begin(), text.end(), '\n'));
}

bool line_reader::next(std::string_view& line)
{
    if (m_rest.empty())
        return false;
    line = m_rest.substr(0, m_rest.find('\n'));
    m_rest.remove_prefix(std::min(line.size() + 1, m_rest.size()));
    ++m_number;
    return true;
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/wkt.hpp"

#include "text/text.hpp"

namespace diversion::formats
{

std::optional< point > parse_point(std::string_view x, std::string_view y)
{
    const std::optional< double > across = parse_plain_number(trimmed(x));
    const std::optional< double > up = parse_plain_number(trimmed(y));
    if (!across || !up || !std::isfinite(*across) || !std::isfinite(*up))
        return std::nullopt;
    return point { *across, *up };
}

polyline parse_wkt_line(std::string_view text)
{
    const std::size_t opening = text.find('(');
    if (!starts_with(text, "LINESTRING") || opening == std::string_view::npos
        || text.back() != ')')
        return {};
    polyline line;
    std::vector< std::string_view > numbers;
    for (const std::string& corner :
        split(text.substr(opening + 1, text.size() - opening - 2), ','))
    {
        split_words(corner, numbers);
        const std::optional< point > place = numbers.size() < 2
            ? std::nullopt
            : parse_point(numbers[0], numbers[1]);
        if (!place)
            return {};
        line.push_back(*place);
    }
    return line.size() < 2 ? polyline() : line;
}

} // namespace diversion::formats

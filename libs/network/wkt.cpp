// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/wkt.hpp"

#include "text/text.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

/// Takes "(x y, x y, ...)" from the front of the text.
bool take_part(std::string_view& text, bool has_height, line_parts& parts)
{
    const std::size_t closing = text.find(')');
    if (!starts_with(text, "(") || closing == std::string_view::npos)
        return false;
    std::vector< corner > part;
    std::vector< std::string_view > numbers;
    for (const std::string& position : split(text.substr(1, closing - 1), ','))
    {
        split_words(position, numbers);
        const std::optional< point > place = numbers.size() < 2
            ? std::nullopt
            : parse_point(numbers[0], numbers[1]);
        if (!place)
            return false;
        part.push_back({ *place });
        if (has_height && numbers.size() > 2)
            part.back().height
                = parse_plain_number(numbers[2]).value_or(part.back().height);
    }
    if (part.size() < 2)
        return false;
    append_part(parts, std::move(part));
    text = trimmed(text.substr(closing + 1));
    return true;
}

/// Nothing unless all are whole.
line_parts rings_in(std::string_view text)
{
    line_parts rings;
    for (std::size_t closing = text.find(')');
         closing != std::string_view::npos;
         closing = text.find(')', text.find('(')))
    {
        line_parts ring;
        text.remove_prefix(std::min(text.rfind('(', closing), closing));
        if (!take_part(text, false, ring))
            return {};
        rings.push_back(std::move(ring.front()));
    }
    return rings;
}

bool take_parts(std::string_view& text, bool has_height, line_parts& parts)
{
    for (char mark = '('; !text.empty() && text.front() == mark; mark = ',')
        if (!take_part(text = trimmed(text.substr(1)), has_height, parts))
            return false;
    return text == ")";
}

} // namespace

std::optional< point > parse_point(std::string_view x, std::string_view y)
{
    const std::optional< double > across = parse_plain_number(trimmed(x));
    const std::optional< double > up = parse_plain_number(trimmed(y));
    if (!across || !up || !std::isfinite(*across) || !std::isfinite(*up))
        return std::nullopt;
    return point { *across, *up };
}

void append_part(line_parts& parts, std::vector< corner > part)
{
    if (parts.empty() || !(parts.back().back().place == part.front().place)
        || std::islessgreater(parts.back().back().height, part.front().height))
        parts.push_back(std::move(part));
    else
        parts.back().insert(parts.back().end(), part.begin() + 1, part.end());
}

polyline places_of(const std::vector< corner >& part)
{
    polyline places(part.size());
    std::transform(part.begin(), part.end(), places.begin(),
        [](const corner& next) { return next.place; });
    return places;
}

wkt_geometry parse_wkt(std::string_view text)
{
    // "MULTILINESTRING ZM EMPTY", with room for spaces.
    constexpr std::size_t longest_keyword = 32;
    wkt_geometry found;
    if (const std::size_t end = text.find(';');
        lower_case(text.substr(0, 5)) == "srid="
        && end != std::string_view::npos)
    {
        found.srid = text.substr(5, end - 5);
        text.remove_prefix(end + 1);
    }
    const std::size_t opening = std::min(text.find('('), text.size());
    std::string keyword
        = folded(text.substr(0, std::min(opening, longest_keyword)));
    const auto drop = [&](std::string_view suffix)
    {
        const bool has_suffix = ends_with(keyword, suffix);
        keyword.resize(keyword.size() - (has_suffix ? suffix.size() : 0));
        return has_suffix;
    };
    const bool is_empty = drop("empty");
    const bool has_measure = drop("m");
    const bool has_height = drop("z") || !has_measure;
    text.remove_prefix(opening);
    if (is_empty != text.empty())
        return {};
    if (is_one_of(
            keyword, { "point", "multipoint", "polygon", "multipolygon" }))
    {
        found.kind = wkt_geometry::point_or_area;
        if (ends_with(keyword, "polygon"))
            found.parts = rings_in(text);
    }
    else if (is_one_of(keyword, { "linestring", "multilinestring" }))
    {
        const bool is_whole = is_empty
            || (keyword == "linestring"
                    ? take_part(text, has_height, found.parts) && text.empty()
                    : take_parts(text, has_height, found.parts));
        found.kind = is_whole ? wkt_geometry::line : wkt_geometry::malformed;
    }
    return found;
}

} // namespace diversion::formats

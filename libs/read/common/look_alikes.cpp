// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/look_alikes.hpp"
#include "text/columns.hpp"
#include "text/text.hpp"

#include <unicode/unorm2.h>
#include <unicode/ustring.h>

#include <algorithm>
#include <array>

namespace diversion::formats
{

namespace
{

std::string in_one_case_and_form(std::string_view name)
{
    if (std::all_of(name.begin(), name.end(),
            [](char letter) { return (letter & 0x80) == 0; }))
        return lower_case(name);
    // A name that does not fit keeps its own spelling.
    constexpr std::int32_t room = 1024;
    std::array< UChar, room > wide {};
    std::array< UChar, room > normal {};
    std::array< char, room > narrow {};
    std::int32_t size = 0;
    UErrorCode fault = U_ZERO_ERROR;
    const UNormalizer2* const form = unorm2_getNFKCCasefoldInstance(&fault);
    u_strFromUTF8(wide.data(), room, &size, name.data(),
        static_cast< std::int32_t >(name.size()), &fault);
    size = unorm2_normalize(
        form, wide.data(), size, normal.data(), room, &fault);
    u_strToUTF8(narrow.data(), room, &size, normal.data(), size, &fault);
    return std::string(fault > U_ZERO_ERROR
            ? name
            : std::string_view(
                narrow.data(), static_cast< std::size_t >(size)));
}

bool has_only_numbers(const name_table& names)
{
    for (std::uint32_t number = 0; number < names.size(); ++number)
        for (const char letter : names[number])
            if (letter < '0' || letter > '9')
                return false;
    return true;
}

} // namespace

/// Between two digits a space parts two numbers.
std::string common_spelling(std::string_view name)
{
    const auto is_digit
        = [](char letter) { return letter >= '0' && letter <= '9'; };
    const std::string normal = in_one_case_and_form(name);
    cell_list parts;
    split_words(normal, parts);
    std::string spelling;
    for (const std::string_view part : parts)
        spelling
            .append(!spelling.empty() && is_digit(spelling.back())
                        && is_digit(part.front())
                    ? " "
                    : "")
            .append(part);
    return spelling;
}

std::string describe_look_alikes(const network& net)
{
    if (net.vertex_names_are_codes || has_only_numbers(net.vertices))
        return {};
    // Only for the names that differ from their common spelling.
    name_table spellings;
    std::vector< vertex_number > first_with;
    std::string example;
    std::size_t count = 0;
    for (vertex_number vertex = 0; vertex < net.vertices.size(); ++vertex)
    {
        std::string spelling = common_spelling(net.vertices[vertex]);
        // pandas and spreadsheets write whole numbers so.
        if (const std::optional< double > number = ends_with(spelling, ".0")
                    || spelling.find("e+") != std::string::npos
                ? parse_plain_number(spelling)
                : std::nullopt;
            number && *number == std::floor(*number)
            && std::abs(*number) < 1e15)
            spelling = std::to_string(std::llround(*number));
        if (spelling == net.vertices[vertex])
            continue;
        const std::uint32_t number = spellings.intern(spelling);
        if (number == first_with.size())
            first_with.push_back(net.vertices.find(spelling).value_or(vertex));
        if (first_with[number] != vertex && count++ == 0)
            example
                = in_quotes(net.vertices[std::min(vertex, first_with[number])])
                + " and "
                + in_quotes(net.vertices[std::max(vertex, first_with[number])]);
    }
    if (count == 0)
        return {};
    return example
        + " look like one vertex, as they differ only in case, spaces, Unicode "
          "form or how a number is written"
        + (count > 1 ? ", like " + counted(count - 1, "more pair") : "")
        + "; spell them alike";
}

} // namespace diversion::formats

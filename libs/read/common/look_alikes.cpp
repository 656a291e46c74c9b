// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/look_alikes.hpp"
#include "text/text.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <unicode/unorm2.h>
#include <unicode/ustring.h>

#include <algorithm>

namespace diversion::formats
{

namespace
{

std::string common_spelling(std::string_view name)
{
    name = trimmed(name);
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

std::string note_on_look_alikes(const network& net)
{
    if (net.vertex_names_are_codes || has_only_numbers(net.vertices))
        return {};
    boost::disjoint_sets_with_storage<> parts(net.vertices.size());
    std::size_t part_count = net.vertices.size();
    for (const link& edge : net.edges)
        if (parts.find_set(edge.source) != parts.find_set(edge.target))
        {
            parts.union_set(edge.source, edge.target);
            --part_count;
        }
    name_table spellings;
    std::vector< vertex_number > first_with;
    std::string example;
    std::size_t count = 0;
    for (vertex_number vertex = 0;
         part_count > 1 && vertex < net.vertices.size(); ++vertex)
    {
        const std::uint32_t spelling
            = spellings.intern(common_spelling(net.vertices[vertex]));
        first_with.resize(spellings.size(), vertex);
        if (parts.find_set(first_with[spelling]) != parts.find_set(vertex)
            && count++ == 0)
            example = in_quotes(net.vertices[first_with[spelling]]) + " and "
                + in_quotes(net.vertices[vertex]);
    }
    if (count == 0)
        return {};
    return example
        + " differ only in case, spaces or Unicode form, but are two vertices "
          "that nothing connects"
        + (count > 1 ? ", like " + counted(count - 1, "more pair") : "")
        + "; if they are one place, spell them alike";
}

} // namespace diversion::formats

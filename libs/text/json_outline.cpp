// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "text/json_outline.hpp"

#include "text/text.hpp"

namespace diversion::formats
{

namespace
{

/// Calls `visit(token, depth)` for each string, and each letter outside them,
/// while it returns true. A bracket has the depth outside it.
template < typename Visit >
void scan(std::string_view text, Visit visit)
{
    std::ptrdiff_t depth = 0;
    for (std::size_t start = 0, end = 0; start < text.size(); start = ++end)
    {
        const char letter = text[start];
        if (letter == '"')
            for (++end; end < text.size() && text[end] != '"'; ++end)
                end += text[end] == '\\' ? 1 : 0;
        depth -= letter == '}' || letter == ']' ? 1 : 0;
        if (!visit(text.substr(start, end + 1 - start), depth))
            return;
        depth += letter == '{' || letter == '[' ? 1 : 0;
    }
}

} // namespace

std::vector< std::string > json_member_names(
    std::string_view text, std::string_view last)
{
    std::vector< std::string > names;
    std::string_view latest;
    scan(text,
        [&](std::string_view token, std::ptrdiff_t depth)
        {
            if (depth == 1 && token.size() > 1)
                latest = token.substr(1, token.size() - 2);
            if (depth == 1 && token == ":")
                names.emplace_back(latest);
            return !(depth == 0 && token == "}")
                && (names.empty() || names.back() != last);
        });
    return names;
}

void for_each_json_document(
    std::string_view text, const std::function< void(std::string_view) >& visit)
{
    // A document is copied only once something in it has to change.
    std::string mended;
    const char* copied = text.data();
    const auto replace
        = [&](std::string_view old_text, std::string_view new_text)
    {
        mended.append(copied, old_text.data()).append(new_text);
        copied = old_text.data() + old_text.size();
    };
    const auto finish_at = [&](const char* end)
    {
        const std::string_view rest(
            copied, static_cast< std::size_t >(end - copied));
        const std::string_view document
            = mended.empty() ? rest : mended.append(rest);
        if (!trimmed(document).empty())
            visit(document);
        mended.clear();
        copied = end;
    };
    scan(text,
        [&](std::string_view token, std::ptrdiff_t depth)
        {
            const auto word = [&](std::size_t length)
            {
                return text.substr(
                    static_cast< std::size_t >(token.data() - text.data()),
                    length);
            };
            if (token.data() < copied)
                return true;
            const char letter = token.front();
            if (letter == '\x1E' && depth == 0)
                replace(token, " ");
            else if (letter == 'N' && word(3) == "NaN")
                replace(word(3), "null");
            else if (letter == 'I' && word(8) == "Infinity")
                replace(word(8), "\"inf\"");
            else if (letter == '-' && word(9) == "-Infinity")
                replace(word(9), "\"-inf\"");
            else if (letter == '}' && depth == 0)
                finish_at(token.data() + 1);
            return true;
        });
    finish_at(text.data() + text.size());
}

} // namespace diversion::formats

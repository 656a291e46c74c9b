// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_SOURCE_TEXT_HPP
#define NETWORK_DIVERSION_TEXT_SOURCE_TEXT_HPP

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace diversion::formats
{

/// Bad input or usage, in words for the user.
struct input_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

constexpr std::size_t max_nesting = 200;

/// A file's content as UTF-8 with line feeds.
struct source_text
{
    std::string name;
    std::string text;
    std::string encoding = "UTF-8";

    /// For a file without lines: what its records are, such as "way". Their
    /// numbers stand for lines, and 0 for none.
    const char* record_noun = nullptr;

    [[noreturn]] void fail(std::size_t line, const std::string& cause) const;
    [[noreturn]] void fail(const std::string& cause) const;
    [[noreturn]] void fail_too_deep(std::size_t line) const;

    std::size_t line_at(std::size_t offset) const;
};

bool is_utf8(std::string_view text);

/// Decodes by a byte order mark, or else by `encoding`, an XML declaration, or
/// as UTF-8.
source_text decode(
    std::string name, std::string bytes, const std::string& encoding = {});

/// Refuses, by its first bytes, a file that is not text, and says what it is.
void refuse_binary(const source_text& named, std::string_view start,
    const std::string& encoding);

} // namespace diversion::formats

#endif

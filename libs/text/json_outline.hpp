// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_JSON_OUTLINE_HPP
#define NETWORK_DIVERSION_TEXT_JSON_OUTLINE_HPP

#include <functional>
#include <string>
#include <string_view>
#include <vector>

// What can be told about JSON text from its brackets and quotes alone.

namespace diversion::formats
{

/// The names of the first document's members, up to one that is `last`.
std::vector< std::string > json_member_names(
    std::string_view text, std::string_view last);

/// Visits each document of a sequence, with the space before it. Record
/// separators become spaces, and Python's NaN and Infinity become null and
/// "inf".
void for_each_json_document(std::string_view text,
    const std::function< void(std::string_view) >& visit);

} // namespace diversion::formats

#endif

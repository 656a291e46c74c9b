// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEXT_HTML_ENTITIES_HPP
#define NETWORK_DIVERSION_TEXT_HTML_ENTITIES_HPP

#include <string>
#include <string_view>

namespace diversion::formats
{

/// Replaces numeric entities, and the named ones of HTML 4 for letters and
/// punctuation. Others stay as they are.
std::string without_entities(std::string_view text);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_GRAPHS_DOT_SURVEY_HPP
#define NETWORK_DIVERSION_READ_GRAPHS_DOT_SURVEY_HPP

#include "text/source_text.hpp"

namespace diversion::formats
{

/// Checks DOT text for what would exhaust Graphviz's parser: deep nesting, and
/// statements that expand to far more edges than the file could list. Returns
/// the text with each name that starts with % guarded, since Graphviz takes
/// such a name for one of its own and forgets it.
std::string prepare_dot(const source_text& source);

/// A name or value from the prepared text, as the file has it.
std::string unguarded(std::string_view text);

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_PICTURES_HPP
#define NETWORK_DIVERSION_DRAW_PICTURES_HPP

#include "network/results.hpp"

#include <ostream>

namespace diversion::formats
{

/// Needs a position for every vertex. Without answers it draws the whole
/// network.
void write_svg(std::ostream& out, const network& net, const results& found);

/// One page that works offline, with the same needs. `command` is the words
/// that ask for a diversion on the same network, without the query.
void write_html(std::ostream& out, const network& net, const results& found,
    const std::vector< std::string >& command);

} // namespace diversion::formats

#endif

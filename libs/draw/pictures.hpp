// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_PICTURES_HPP
#define NETWORK_DIVERSION_DRAW_PICTURES_HPP

#include "network/results.hpp"
#include "network/scenery.hpp"

#include <ostream>

namespace diversion::formats
{

/// Needs a position for every vertex. Without answers it draws the whole
/// network.
void write_svg(std::ostream& out, const network& net, const results& found);

struct page_setting
{
    /// The words that ask for a diversion on the same network, without the
    /// query.
    std::vector< std::string > command;
    std::string
        tiles; // the pattern of their addresses; empty for OpenStreetMap's
    const scenery& around;
};

/// One page that works offline, with the same needs.
void write_html(std::ostream& out, const network& net, const results& found,
    const page_setting& setting);

} // namespace diversion::formats

#endif

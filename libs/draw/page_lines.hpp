// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_PAGE_LINES_HPP
#define NETWORK_DIVERSION_DRAW_PAGE_LINES_HPP

#include "network/scenery.hpp"

namespace diversion::formats
{

/// Writes the page's lines in few letters: whole steps from corner to corner.
class page_lines
{
public:
    explicit page_lines(const network& net);

    /// In a unit of the coordinates.
    double steps() const { return m_steps; }

    /// Leaves out the corners that lie within some steps of the last one.
    std::string line_json(const polyline& line, double least_steps,
        const point& start = { 0, 0 }) const;

    /// Without what is too small to see where a whole town is shown.
    std::string scenery_json(const scenery& around) const;

private:
    double m_steps;
    double m_size; // of the whole network
};

} // namespace diversion::formats

#endif

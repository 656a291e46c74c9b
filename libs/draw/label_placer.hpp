// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_LABEL_PLACER_HPP
#define NETWORK_DIVERSION_DRAW_LABEL_PLACER_HPP

#include "network/geometry.hpp"

namespace diversion::formats
{

/// Finds room for texts in a picture, clear of each other and of what matters.
class label_placer
{
public:
    explicit label_placer(const box& frame)
        : m_frame(frame)
    {
    }

    void keep_clear(const point& centre, double radius);
    void keep_clear(const polyline& line, double radius);

    /// The middle of the base of a text beside a place, where it hides least.
    point place(const point& anchor, std::string_view text, double size);

private:
    box m_frame;
    std::vector< box > m_taken;
};

} // namespace diversion::formats

#endif

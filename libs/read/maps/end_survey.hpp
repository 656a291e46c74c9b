// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_END_SURVEY_HPP
#define NETWORK_DIVERSION_READ_MAPS_END_SURVEY_HPP

#include "network/wkt.hpp"
#include "read/common/edge_collector.hpp"

namespace diversion::formats
{

/// Tells whether two columns name nodes. Those of a street layer often name the
/// cross streets instead, each of which lies at many places.
class end_survey
{
public:
    /// False once it has seen enough.
    bool add(
        std::string_view from, std::string_view to, const line_parts& parts);

    /// If most lines lie far from the first line with the same name, takes the
    /// ends out of the layout, with a note.
    void judge(column_layout& layout, edge_collector& collector) const;

private:
    name_table m_names;
    std::vector< std::pair< point, point > > m_first_lines; // by name
    std::size_t m_lines = 0;
    std::size_t m_near = 0;
    std::size_t m_far = 0;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_END_SURVEY_HPP
#define NETWORK_DIVERSION_READ_MAPS_END_SURVEY_HPP

#include "network/wkt.hpp"
#include "read/common/edge_collector.hpp"

namespace diversion::formats
{

/// Tells whether two columns name nodes. Those of a street layer often hold the
/// cross streets instead, or kilometre posts. Then one name lies at many
/// places, and lines that meet have no name in common.
class end_survey
{
public:
    /// False once it has seen enough.
    bool add(
        std::string_view from, std::string_view to, const line_parts& parts);

    /// If the lines' positions contradict the columns, takes the ends out of
    /// the layout, with a note.
    void judge(column_layout& layout, edge_collector& collector);

private:
    using name_pair = std::array< std::uint32_t, 2 >;

    struct visit
    {
        point place;
        name_pair names; // of the line; `no_number` if it only passes
    };

    std::uint32_t compare_with_first(
        std::string_view name, const std::pair< point, point >& ends);
    std::size_t count_clashes();
    bool holds_measures() const;

    name_table m_names;
    std::vector< std::pair< point, point > > m_first_lines; // by name
    std::vector< visit > m_visits;
    std::vector< double > m_rates; // of a line's numbers to its length
    bool m_has_words = false;
    bool m_has_fractions = false;
    std::size_t m_lines = 0;
    std::size_t m_near = 0;
    std::size_t m_far = 0;
};

} // namespace diversion::formats

#endif

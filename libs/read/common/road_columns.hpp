// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_ROAD_COLUMNS_HPP
#define NETWORK_DIVERSION_READ_COMMON_ROAD_COLUMNS_HPP

#include "read/common/road_tags.hpp"
#include "text/columns.hpp"

#include <map>

namespace diversion::formats
{

/// OpenStreetMap's tags as the columns of a table or a layer.
class road_columns
{
public:
    road_columns() = default;
    explicit road_columns(const column_names& names);

    /// Whether no column says who may drive, but for a direction.
    bool empty() const { return m_columns.empty(); }

    /// From the record's source to its target, and back. `usual` is the
    /// direction that it has without road rules.
    road_grades grades(const cell_list& cells, direction usual) const;
    bool was_open_in_1_1(const cell_list& cells) const;

    /// Notes what kind of road a record is.
    void survey(const cell_list& cells);

    /// Whether some surveyed record says anything of cars.
    bool has_tags() const { return m_has_tags; }

    /// On the surveyed footways and their like; empty if there is none.
    std::string footway_note() const;

private:
    /// Calls `visit(tag)` for each of the ways that a record has merged.
    template < typename Visit >
    void for_each_way(const cell_list& cells, Visit visit) const;

    std::map< std::string, std::size_t, std::less<> > m_columns; // by key
    column_number m_oneway;
    column_number m_reversed; // OSMnx's: the record runs against its way
    std::string m_highway_name;
    bool m_has_tags = false;
    std::map< std::string, std::size_t > m_footways;
};

/// The direction that a record has under road rules.
direction direction_by(road_grades grades, direction usual);

} // namespace diversion::formats

#endif

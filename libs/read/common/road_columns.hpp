// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_ROAD_COLUMNS_HPP
#define NETWORK_DIVERSION_READ_COMMON_ROAD_COLUMNS_HPP

#include "read/common/road_tags.hpp"
#include "text/columns.hpp"

#include <array>
#include <map>

namespace diversion::formats
{

/// OpenStreetMap's tags as the columns of a table or a layer.
class road_columns
{
public:
    road_columns() = default;
    road_columns(const column_names& names, rulebook rules);

    /// Whether no column says who may drive, but for a direction.
    bool empty() const { return m_columns.empty(); }

    /// A road whose direction changes is a minor one.
    bool may_have_tags() const { return !empty() || m_oneway; }

    /// From the record's source to its target, and back. `usual` is the
    /// direction that it has without road rules.
    road_grades grades(const cell_list& cells, direction usual);

    /// Notes what kind of road a record is.
    void survey(const cell_list& cells);

    /// Whether the surveyed records have OpenStreetMap's tags for cars.
    bool has_tags() const;

    /// Says so if those stand among too many other classes to go by; else
    /// empty.
    std::string describe_foreign_classes() const;

private:
    bool has_foreign_classes() const;
    road_grades grades_by_tags(const cell_list& cells, direction usual) const;

    /// Calls `visit(tag)` for each of the ways that a record has merged.
    template < typename Visit >
    void for_each_way(const cell_list& cells, Visit visit) const;

    std::map< std::string, std::size_t, std::less<> > m_columns; // by key
    rulebook m_rules;
    column_number m_oneway;
    column_number m_reversed; // OSMnx's: the record runs against its way
    bool m_is_from_osm = false; // where other lines are no roads
    std::string m_highway_name;
    column_number m_highway;

    // Many records share few sets of tags.
    std::string m_tags;
    name_table m_known_tags;
    std::vector< road_grades > m_known_grades;

    // Counts of the surveyed records.
    std::size_t m_surveyed = 0;
    std::array< std::size_t, 3 > m_of_grade = {};
    std::size_t m_for_cars = 0;
    std::size_t m_lesser = 0; // of a known class, but no through road
    std::size_t m_foreign = 0;
    std::string m_foreign_class;
};

/// The direction that a record has under road rules.
direction direction_by(road_grades grades, direction usual);

} // namespace diversion::formats

#endif

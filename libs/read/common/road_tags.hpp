// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_ROAD_TAGS_HPP
#define NETWORK_DIVERSION_READ_COMMON_ROAD_TAGS_HPP

#include "network/road_rules.hpp"
#include "text/columns.hpp"

#include <functional>
#include <map>

// What OpenStreetMap's tags say of cars. Doubt makes a road minor.

namespace diversion::formats
{

/// A tag's value by its key; empty if there is none.
using tag_lookup = std::function< std::string_view(const char*) >;

/// A road that is read without road rules.
bool is_main_highway(std::string_view highway);

road_grade grade_of_road(const tag_lookup& tag);

/// For a node that has the tag `barrier`.
road_grade grade_of_barrier(const tag_lookup& tag);

/// The same tags as the columns of a table or a layer.
class road_columns
{
public:
    road_columns() = default;
    explicit road_columns(const column_names& names);

    bool empty() const { return m_columns.empty(); }
    road_grade grade(const cell_list& cells) const;

    /// Notes what kind of road a record is.
    void survey(const cell_list& cells);

    /// Whether some surveyed record says anything of cars.
    bool has_tags() const { return m_has_tags; }

    /// On the surveyed footways and their like; empty if there is none.
    std::string footway_note() const;

private:
    std::map< std::string_view, std::size_t > m_columns; // by key
    std::string m_highway_name;
    bool m_has_tags = false;
    std::map< std::string, std::size_t > m_footways;
};

} // namespace diversion::formats

#endif

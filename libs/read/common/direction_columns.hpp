// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_DIRECTION_COLUMNS_HPP
#define NETWORK_DIVERSION_READ_COMMON_DIRECTION_COLUMNS_HPP

#include "read/read_options.hpp"
#include "text/columns.hpp"

#include <optional>
#include <set>

namespace diversion::formats
{

/// Reads which way a record runs from the columns that can say so.
class direction_columns
{
public:
    direction_columns() = default;

    /// Among the tags of ways, `direction` has other meanings.
    direction_columns(const column_names& names, column_number weight,
        const read_options& options, bool is_from_ways);

    /// `stated` is what the format itself says of the record. Nothing for a
    /// record that runs neither way.
    std::optional< direction > read(const cell_list& cells, direction stated);

    /// The column of the weight from target to source, if it has its own.
    const column_number& backward_weight() const { return m_backward_weight; }

    /// Whether the column holds directions, and so no weights.
    static bool is_named(const std::string& name);

    /// Says which values have no known meaning; empty if all have.
    std::string describe_unknown_values() const;

    /// Whether F or T were read as truth values, though others beside them show
    /// that they are directions.
    bool has_misread_letters() const
    {
        return m_one_way && m_has_letters && m_has_codes
            && !m_letters_are_directions;
    }

    /// Whether a column says of records that they are whole roads.
    bool has_whole_roads() const { return m_has_whole_roads; }

private:
    std::optional< direction > by_word(std::string_view cell);
    direction by_heading(std::string_view cell);
    direction by_oneway(std::string_view cell);
    direction by_tag(std::string_view cell);
    direction by_tags(const cell_list& cells);
    direction as_arc(const cell_list& cells);
    std::optional< direction > by_costs(const cell_list& cells) const;

    bool m_all_are_arcs = false;
    column_number m_one_way;
    column_number m_heading; // stands in for `oneway`, if its values allow
    column_number m_directed;
    column_number m_junction;
    column_number m_highway;
    column_number m_cost;
    column_number m_reverse_cost;
    column_number m_backward_weight;
    name_table m_known_tags; // of which there are few
    std::vector< direction > m_known_directions;
    std::string m_column_name; // that has the unknown values
    std::set< std::string > m_unknown;
    std::set< std::string > m_bearings;
    bool m_letters_are_directions = false;
    bool m_has_letters = false;
    bool m_has_codes = false; // B, FT or TF
    bool m_has_from_to = false;
    bool m_has_n = false;
    bool m_has_directions = false; // in the heading
    bool m_has_whole_roads = false;
};

} // namespace diversion::formats

#endif

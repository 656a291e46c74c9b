// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_DIRECTION_COLUMNS_HPP
#define NETWORK_DIVERSION_READ_COMMON_DIRECTION_COLUMNS_HPP

#include "network/opposite_arcs.hpp"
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

    /// `all_are_arcs` is --directed. Among the tags of ways, `direction` has
    /// other meanings.
    direction_columns(const column_names& names, column_number weight,
        bool all_are_arcs, bool is_from_ways);

    /// `stated` is what the format itself says of the record. Nothing for a
    /// record that runs neither way.
    std::optional< direction > read(const cell_list& cells, direction stated);

    /// The column of the weight from target to source, if it has its own.
    const column_number& backward_weight() const { return m_backward_weight; }

    /// Whether the column holds directions, and so no weights.
    static bool is_named(const std::string& name);

    /// Values that were read as two-way for want of a meaning.
    std::vector< std::string > unknown_values(bool has_road_rules) const;

    /// Whether F or T stood without a B, and so may have been a truth value.
    bool has_doubtful_letters() const { return m_has_letters && !m_has_b; }

private:
    direction by_word(std::string_view cell);
    direction by_tags(const cell_list& cells);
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
    std::set< std::string > m_unknown;
    bool m_has_words = false;
    bool m_has_letters = false;
    bool m_has_b = false;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_EDGE_MARKS_HPP
#define NETWORK_DIVERSION_READ_COMMON_EDGE_MARKS_HPP

#include "network/network.hpp"
#include "read/common/named_values.hpp"

namespace diversion::formats
{

/// The edges that the entries of --protect or --avoid name. Each entry is a
/// column, a condition on one, `transit`, or edge ids.
class edge_marks
{
public:
    edge_marks() = default;
    edge_marks(std::string option, const std::vector< std::string >& entries,
        const column_names& names, bool is_from_osm, bool is_exact,
        named_values& values);

    bool reads_cells() const { return !m_rules.empty(); }

    /// For each record in turn, if it reads cells.
    void add_record(
        const cell_list& cells, const source_text& source, std::size_t line);

    /// By edge, once the ids are settled; empty without entries. A column that
    /// marks nothing gets a note.
    std::vector< bool > of_edges(const network& net, const source_text& source,
        std::vector< std::string >& notes) const;

private:
    struct cell_rule
    {
        std::string entry;
        column_number flag_column; // or else the condition decides
        bool is_osm_tag;
        record_filter condition = {};
        bool has_matched = false;
    };

    bool is_flagged(const cell_rule& rule, std::string_view value,
        const source_text& source, std::size_t line) const;
    std::vector< edge_number > edges_named(const std::string& entry,
        const network& net, const edge_directory& directory,
        const source_text& source) const;

    std::string m_option;
    std::vector< cell_rule > m_rules;
    std::vector< std::string > m_ids; // the other entries
    std::vector< bool > m_of_record;
};

} // namespace diversion::formats

#endif

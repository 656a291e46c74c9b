// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_EDGE_COLLECTOR_HPP
#define NETWORK_DIVERSION_READ_EDGE_COLLECTOR_HPP

#include "read/direction_columns.hpp"
#include "read/read_options.hpp"
#include "text/number_column.hpp"

#include <string_view>
#include <vector>

namespace diversion::formats
{

/// What a reader knows of its edges' columns before the first edge.
struct column_layout
{
    column_names names;
    std::size_t line = 1;
    column_number source;
    column_number target;
    column_number weight; // if no option and no name says otherwise
    column_number id;
    bool points_may_group = false;
};

/// The part of reading that all formats share: choosing the weight, checking
/// cells, joining opposite arcs and settling ids.
class edge_collector
{
public:
    edge_collector(const source_text& source, const read_options& options,
        std::string format);

    const source_text& source() const { return m_source; }
    const read_options& options() const { return m_options; }
    network& net() { return m_loaded.net; }
    file_description& file() { return m_loaded.file; }
    column_number weight_column() const { return m_layout.weight; }

    /// Refuses counts from a header that are past the limits, or far past what
    /// the file could hold.
    void check_declared_size(
        std::uint64_t vertices, std::uint64_t edges, std::size_t line) const;

    void set_columns(column_layout layout);
    vertex_number vertex(std::string_view name, std::size_t line);
    void place(vertex_number vertex, point position);
    void label(vertex_number vertex, std::string_view text);

    /// `cells` has one entry for each column.
    void add_edge(vertex_number from, vertex_number to, const cell_list& cells,
        direction stated, std::size_t line);
    void shape_last_edge(polyline shape);

    /// For a format that does not say whether it is directed.
    void suggest_directed_if_likely();

    loaded_network finish();

private:
    void choose_weight();
    double read_weight(number_column& numbers, const cell_list& cells,
        std::size_t column, std::size_t line);
    bool read_protection(const cell_list& cells, std::size_t line) const;
    void settle_weights();
    void settle_directions();
    void settle_ids();
    void protect_listed_edges();

    const source_text& m_source;
    const read_options& m_options;
    loaded_network m_loaded;
    column_layout m_layout;
    column_number m_label_column;
    direction_columns m_direction_columns;
    std::vector< std::size_t > m_protect_columns;
    std::vector< std::string > m_protected_ids;
    number_column m_weights;
    number_column m_backward_column;
    std::vector< double > m_backward_weights;
    std::vector< direction > m_directions;
};

} // namespace diversion::formats

#endif

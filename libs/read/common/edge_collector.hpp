// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_COMMON_EDGE_COLLECTOR_HPP
#define NETWORK_DIVERSION_READ_COMMON_EDGE_COLLECTOR_HPP

#include "read/common/direction_columns.hpp"
#include "read/common/edge_ids.hpp"
#include "read/common/edge_marks.hpp"
#include "read/common/edge_weights.hpp"
#include "read/common/record_directions.hpp"
#include "read/common/road_columns.hpp"
#include "read/common/service_columns.hpp"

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
    column_number label;
    column_number kind;
    const char* weight_advice = nullptr; // in place of a list of the columns
    std::vector< std::string_view > weight_names
        = { "weight", "cost", "capacity" };
    bool points_may_group = false;
    bool empty_weight_is_one = false; // in a column named weight
    bool is_from_ways = false; // whose reader knows what their tags mean
    bool has_road_grades = false; // which the reader gives
    bool has_own_names = false; // that a program has checked
};

/// The part of reading that all formats share: choosing the weight, checking
/// and filtering records, and settling directions, shapes and ids.
class edge_collector
{
public:
    edge_collector(const source_text& source, const read_options& options,
        std::string format);

    const source_text& source() const { return m_source; }
    const read_options& options() const { return m_options; }
    network& net() { return m_loaded.net; }
    file_description& file() { return m_loaded.file; }
    void note(std::string text) { file().notes.push_back(std::move(text)); }

    /// Refuses a file that likely means something else than it says, unless
    /// --as-written is given. The line is 0 for the whole file.
    void doubt(std::size_t line, const std::string& cause) const;

    /// Refuses counts from a header that are past the limits, or far past what
    /// the file could hold.
    void check_declared_size(
        std::uint64_t vertices, std::uint64_t edges, std::size_t line) const;

    void set_columns(column_layout layout);

    vertex_number vertex(std::string_view name, std::size_t line);
    void place(vertex_number vertex, point position);
    void label(vertex_number vertex, std::string_view text);
    void add_barrier(vertex_number vertex, road_grade grade);

    // `cells` has one entry for each column, and `stated` is what the format
    // itself says of a record's direction.

    /// Whether --where keeps a record, and the road rules do if they are
    /// obeyed.
    bool wants(const cell_list& cells);

    /// The reader will add them to the finished network's rules.
    void expect_turn_bans() { m_directions.has_turn_bans = true; }

    /// Whether --where tests a column, and whether any option reads it.
    bool tests(std::size_t column) const { return m_filter.tests(column); }
    bool reads(std::size_t column) const
    {
        return column == m_layout.weight || tests(column)
            || m_protected.reads_cells() || m_avoided.reads_cells();
    }

    /// False if the record is left out. Else its edges follow, while the cells
    /// last. `grades` stand in place of what the cells say.
    bool begin_record(const cell_list& cells, direction stated,
        std::size_t line, std::optional< road_grades > grades = std::nullopt);

    /// `piece` counts from 1 if the record is split. An empty shape is a
    /// straight line.
    void add_edge(vertex_number from, vertex_number to, polyline shape = {},
        std::uint32_t piece = 0);

    /// A record that is left out keeps its position, and so others keep their
    /// ids.
    void skip_record() { ++file().records; }

    /// For a format that does not say whether it is directed. A dual, which has
    /// many parallel edges, is never refused.
    void find_roads_listed_twice(bool may_be_a_dual = false);

    loaded_network finish();

private:
    void choose_weight();
    double read_weight(edge_weights& weights, std::size_t column);
    void add_length(std::string_view cell);
    bool is_listed_backwards(vertex_number from, vertex_number to) const;

    void note_records_left_out();
    void settle_directions();
    void settle_road_tags();

    const source_text& m_source;
    const read_options& m_options;
    loaded_network m_loaded;
    column_layout m_layout;
    column_number m_highway_column;
    column_number m_length_column;
    column_number m_from_column;
    column_number m_to_column;
    record_filter m_filter;
    named_values m_named_values;
    edge_marks m_protected;
    edge_marks m_avoided;
    direction_columns m_direction_columns;
    road_columns m_road_columns;
    service_columns m_service_columns;
    std::optional< edge_weights > m_weights;
    std::optional< edge_weights > m_backward_column;

    const cell_list* m_cells = nullptr;
    direction m_direction = direction::unstated;
    road_grades m_grades;
    std::size_t m_line = 0;

    std::size_t m_filtered_out = 0;
    std::size_t m_partly_filtered_out = 0;
    std::size_t m_shut = 0;
    std::size_t m_without_direction = 0;
    record_directions m_directions;
    std::vector< record_origin > m_origins;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "read/common/value_lists.hpp"

namespace diversion::formats
{

edge_collector::edge_collector(
    const source_text& source, const read_options& options, std::string format)
    : m_source(source)
    , m_options(options)

{
    file().name = source.name;
    file().format = std::move(format);
    file().encoding = source.encoding;
}

void edge_collector::doubt(std::size_t line, const std::string& cause) const
{
    const std::string text = cause + ", or add --as-written";
    if (!m_options.as_written && !m_options.is_for_old_ids)
        line == 0 ? m_source.fail(text) : m_source.fail(line, text);
}

void edge_collector::check_declared_size(
    std::uint64_t vertices, std::uint64_t edges, std::size_t line) const
{
    constexpr std::uint64_t max_isolated_vertices = 10'000'000;
    if (vertices > max_network_size || edges > max_network_size)
        m_source.fail(line,
            "the header claims "
                + (vertices > max_network_size
                        ? counted(vertices, "vertex", "vertices")
                        : counted(edges, "edge"))
                + "; the limit is " + std::to_string(max_network_size));
    if (vertices > max_isolated_vertices + m_source.text.size() / 2)
        m_source.fail(line,
            "the header claims " + counted(vertices, "vertex", "vertices")
                + ", far more than the file can name; the limit for vertices "
                  "without an edge is "
                + std::to_string(max_isolated_vertices));
}

vertex_number edge_collector::vertex(std::string_view name, std::size_t line)
{
    if (name.empty())
        m_source.fail(
            line, "a vertex's name is missing; each edge needs both its ends");
    if (net().vertices.size() == max_network_size)
        m_source.fail(line,
            "the network passes the limit of "
                + counted(max_network_size, "vertex", "vertices"));
    return net().vertices.intern(name);
}

void edge_collector::place(vertex_number vertex, point position)
{
    net().positions.resize(net().vertices.size());
    net().positions[vertex] = position;
}

void edge_collector::label(vertex_number vertex, std::string_view text)
{
    net().vertex_labels.resize(net().vertices.size());
    net().vertex_labels[vertex] = text;
}

void edge_collector::add_barrier(vertex_number vertex, road_grade grade)
{
    if (grade == road_grade::through || !net().rules)
        return;
    net().rules->of_vertex.resize(net().vertices.size(), road_grade::through);
    net().rules->of_vertex[vertex] = grade;
}

bool edge_collector::wants(const cell_list& cells)
{
    if (!m_filter.matches(cells))
        return false;
    if (!net().rules || m_road_columns.empty())
        return true;

    const direction usual = m_direction_columns.read(cells, direction::unstated)
                                .value_or(direction::both);
    return m_road_columns.grades(cells, usual).best() != road_grade::shut;
}

bool edge_collector::begin_record(const cell_list& cells, direction stated,
    std::size_t line, std::optional< road_grades > grades)
{
    m_named_values.see(cells);
    if (!m_filter.matches(cells))
    {
        ++m_filtered_out;
        m_partly_filtered_out
            += m_filter.matches(cells, record_filter::share::some_value) ? 1
                                                                         : 0;
        skip_record();
        return false;
    }
    const std::optional< direction > kind
        = m_direction_columns.read(cells, stated);
    m_direction = kind.value_or(direction::unstated);
    m_road_columns.survey(cells);
    if (net().rules)
        m_grades = grades ? *grades : m_road_columns.grades(cells, m_direction);
    const bool is_shut = m_grades.best() == road_grade::shut;
    if (is_shut || m_service_columns.is_off(cells, m_source, line))
    {
        m_shut += is_shut ? 1 : 0;
        skip_record();
        return false;
    }
    ++file().records;
    m_without_direction += kind ? 0 : 1;
    m_cells = &cells;
    m_line = line;
    return kind.has_value();
}

/// In an undirected graph of OSMnx the ends are in any order, and a street runs
/// from its attribute `from` to its attribute `to`. GML has those as labels.
bool edge_collector::is_listed_backwards(
    vertex_number from, vertex_number to) const
{
    if (!m_from_column || is_arc(m_direction))
        return false;
    const network& built = m_loaded.net;
    const auto names = [&](std::size_t column, vertex_number vertex)
    {
        const std::string_view cell = (*m_cells)[column];
        return !cell.empty()
            && (cell == built.vertices[vertex]
                || (vertex < built.vertex_labels.size()
                    && cell == built.vertex_labels[vertex]));
    };
    const auto lead = [&](vertex_number first, vertex_number last)
    { return names(*m_from_column, first) && names(*m_to_column, last); };
    return lead(to, from) && !lead(from, to);
}

double edge_collector::read_weight(edge_weights& weights, std::size_t column)
{
    return weights.read(m_options.is_for_old_ids ? "1" : (*m_cells)[column],
        m_layout.names[column], m_line);
}

void edge_collector::add_edge(
    vertex_number from, vertex_number to, polyline shape, std::uint32_t piece)
{
    network& built = net();
    const edge_number edge = built.edge_count();
    if (edge == max_network_size)
        m_source.fail(m_line,
            "the network passes the limit of "
                + counted(max_network_size, "edge"));
    double weight = m_options.default_weight.value_or(1);
    if (const column_number& backward = m_direction_columns.backward_weight())
    {
        // A direction that the record lacks has no weight to read.
        weight = read_weight(*m_weights,
            m_direction == direction::backwards ? *backward : *m_layout.weight);
        m_directions.backward_weights.push_back(read_weight(*m_backward_column,
            m_direction == direction::forwards ? *m_layout.weight : *backward));
    }
    else if (m_layout.weight)
        weight = read_weight(*m_weights, *m_layout.weight);
    // A link that is first built aside is read back before its parts are
    // stored,
    // which stalls the processor.
    link& added = built.edges.emplace_back();
    added.source = from;
    added.target = to;
    added.weight = weight;

    if (m_layout.id)
        built.id_of_record.push_back(
            built.record_ids.intern((*m_cells)[*m_layout.id]));
    if (m_layout.label)
        built.record_labels.push_back((*m_cells)[*m_layout.label]);
    if (m_highway_column)
    {
        const std::string_view highway = (*m_cells)[*m_highway_column];
        built.record_is_main_road.push_back(has_value(highway, is_arterial));
        if (built.record_is_main_road.back())
            for (const std::string_view road_class : values_in(highway))
                if (is_arterial(road_class))
                    built.main_road_classes.emplace(road_class);
        built.is_from_osm = built.is_from_osm
            || is_one_of(
                highway, { "residential", "unclassified", "tertiary" });
    }
    if (m_layout.kind)
        built.record_kinds.push_back((*m_cells)[*m_layout.kind]);
    if (m_length_column)
        add_length((*m_cells)[*m_length_column]);
    if (is_listed_backwards(from, to))
    {
        m_direction = reversed(m_direction);
        m_grades = m_grades.reversed();
    }
    if (built.rules)
        built.rules->of_record.push_back(m_grades);
    if (m_protected.reads_cells())
        m_protected.add_record(*m_cells, m_source, m_line);
    if (m_avoided.reads_cells())
        m_avoided.add_record(*m_cells, m_source, m_line);

    // These lists stay empty as long as they would say nothing.
    if (m_direction != direction::unstated)
    {
        m_directions.stated.resize(edge, direction::unstated);
        m_directions.stated.push_back(m_direction);
    }
    if (!shape.empty())
    {
        built.record_shapes.resize(edge);
        built.record_shapes.push_back(std::move(shape));
    }
    if (const auto position = static_cast< std::uint32_t >(file().records - 1);
        position != edge || piece != 0 || !m_origins.empty())
    {
        while (m_origins.size() < edge)
            m_origins.push_back(
                { static_cast< std::uint32_t >(m_origins.size()), 0 });
        m_origins.push_back({ position, piece });
    }
}

/// A pump or a valve has none. One cell that is no length voids the column.
void edge_collector::add_length(std::string_view cell)
{
    const std::optional< double > length
        = cell.empty() && net().carries == trade::water
        ? 0
        : parse_plain_number(cell);
    if (length >= 0 && std::isfinite(*length))
        return net().record_lengths.push_back(*length);
    net().record_lengths.clear();
    m_length_column.reset();
}

} // namespace diversion::formats

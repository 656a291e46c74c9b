// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "network/placement.hpp"
#include "read/common/look_alikes.hpp"
#include "read/common/value_lists.hpp"
#include "read/maps/reference_system.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

constexpr std::uint64_t max_isolated_vertices = 10'000'000;

} // namespace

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

void edge_collector::choose_weight()
{
    const column_names& names = m_layout.names;
    const std::string& asked
        = m_options.weight.empty() && m_options.columns.size() > 2
        ? m_options.columns[2]
        : m_options.weight;
    if (!asked.empty())
        m_layout.weight = require_column(names, asked, m_source, m_layout.line);
    else
        for (const std::string_view name : m_layout.weight_names)
            if (const column_number named = find_column(names, { name }))
            {
                m_layout.weight = named;
                break;
            }
    // A sum of capacities along a path means nothing.
    if (const column_number length = find_length_column(names);
        m_options.arcs == arc_use::for_paths && asked.empty() && length
        && m_layout.weight && folded(names[*m_layout.weight]) == "capacity")
        m_layout.weight = length;
    if (m_layout.weight
        && (m_layout.weight == m_layout.source
            || m_layout.weight == m_layout.target))
        m_source.fail(m_layout.line,
            "column " + in_quotes(names[*m_layout.weight])
                + " holds vertices, so it cannot be the weight");

    column_names unused;
    for (std::size_t column = 0; column < names.size(); ++column)
        if (column != m_layout.source && column != m_layout.target
            && column != m_layout.id && !names[column].empty())
            unused.push_back(names[column]);
    if (m_layout.weight)
        net().weight_column = names[*m_layout.weight];
    if (!m_layout.weight && !unused.empty())
        note("every edge costs "
            + rounded_number(m_options.default_weight.value_or(1))
            + "; --weight takes "
            + (m_layout.weight_advice != nullptr
                    ? m_layout.weight_advice
                    : "one of the columns " + quoted_list(unused)));
    else if (m_layout.weight && asked.empty()
        && folded(net().weight_column) != "weight")
        note("the weight is column " + in_quotes(net().weight_column)
            + "; --weight takes another");
}

void edge_collector::set_columns(column_layout layout)
{
    m_layout = std::move(layout);
    const column_names& names = m_layout.names;
    if (m_options.columns.size() > 3)
        m_layout.id = require_column(
            names, m_options.columns[3], m_source, m_layout.line);
    else if (!m_layout.id)
        m_layout.id = find_column(names,
            { "edgeid", "eid", "linkid", "id", "link", "edge", "fid", "gid" });
    choose_weight();
    if (m_options.ids_are_rows
        && (m_layout.is_from_ways || m_layout.has_road_grades))
        m_source.fail("--row-ids does not suit this format, whose rules name "
                      "edges by their ids");
    if (m_options.ids_are_rows)
        m_layout.id.reset();
    const std::optional< double > fallback
        = m_layout.empty_weight_is_one && net().weight_column == "weight"
        ? std::optional(1.0)
        : std::nullopt;
    m_weights.emplace(m_source, m_options, m_layout.points_may_group, fallback);
    m_backward_column.emplace(*m_weights);
    if (!m_layout.label)
        m_layout.label
            = find_column(names, { "name", "road", "street", "label" });
    m_highway_column = find_column(names, { "highway", "fclass" });
    if (m_highway_column)
        net().road_class_column = names[*m_highway_column];
    if (!m_layout.is_from_ways
        && (m_options.wants_lengths || net().carries == trade::water
            || net().lengths_refine_drawing))
        m_length_column = find_length_column(names);
    net().is_from_osm = find_column(names, { "osmid", "@id" }).has_value();
    m_direction_columns = direction_columns(
        names, m_layout.weight, m_options, m_layout.is_from_ways);
    if (!m_layout.is_from_ways)
        m_road_columns = road_columns(names, m_options.rules);
    if (m_options.obeys == obedience::road_rules
        && (m_layout.has_road_grades || m_road_columns.may_have_tags()))
        net().rules.emplace();
    const bool has_osm_tags = net().is_from_osm || m_highway_column;
    m_protected = edge_marks("--protect", m_options.protect, names,
        has_osm_tags, m_options.as_written, m_named_values);
    m_avoided = edge_marks("--avoid", m_options.avoid, names, has_osm_tags,
        m_options.as_written, m_named_values);
    if (m_layout.source
        && is_one_of(
            folded(names[*m_layout.source]), { "bus0", "frombus", "fbus" }))
        net().carries = trade::power;
    for (const condition& wanted : m_options.where)
    {
        const std::size_t column
            = require_column(names, wanted.column, m_source, m_layout.line);
        m_filter.add(column, wanted);
        m_named_values.add("--where", column, wanted);
    }
    if (!m_layout.is_from_ways)
    {
        if (!m_options.is_for_old_ids)
            m_service_columns = service_columns(names, m_filter);
        m_to_column = find_column(names, { "to" });
        if (m_to_column && m_to_column != m_layout.target
            && m_to_column != m_layout.source)
            m_from_column = find_column(names, { "from" });
    }

    for (const column_number column :
        { m_layout.source, m_layout.target, m_layout.weight })
        require_unique(names, column, m_source, m_layout.line);
    const auto name_of = [&](column_number column)
    { return column ? names[*column] : std::string(); };
    file().columns = names;
    file().source_column = name_of(m_layout.source);
    file().target_column = name_of(m_layout.target);
    file().id_column = name_of(m_layout.id);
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

void edge_collector::find_roads_listed_twice(bool may_be_a_dual)
{
    if (m_options.obeys == obedience::nothing
        || m_direction_columns.has_whole_roads())
        return;
    if (!m_directions.find_roads_listed_twice(net(),
            find_column(m_layout.names, { "key", "reversed" }).has_value())
        && !may_be_a_dual)
        m_source.fail(
            "many rows have an opposite row, but not all; add --directed if "
            "each row runs from its source to its target, or "
            "--ignore-directions if each is a two-way edge of its own");
}

void edge_collector::note_records_left_out()
{
    m_named_values.refuse_unseen(m_source,
        net().stated == obedience::road_rules || m_layout.is_from_ways
            ? m_highway_column
            : std::nullopt,
        file().notes);
    if (m_shut != 0)
        note("left out " + counted(m_shut, "record")
            + " that no car may use, such as footways and private roads; "
              "--ignore-road-rules keeps them");
    if (m_filtered_out != 0 && net().edges.empty())
        m_source.fail("no record matches --where");
    if (m_filtered_out != 0)
        note("--where leaves out " + std::to_string(m_filtered_out) + " of "
            + counted(file().records, "record")
            + (m_partly_filtered_out == 0
                    ? ""
                    : ", among them " + counted(m_partly_filtered_out, "street")
                        + " merged from several ways, of which only some "
                          "match"));
    m_service_columns.add_notes(file().notes);
    if (m_without_direction != 0)
        note("left out " + counted(m_without_direction, "record")
            + " whose cost and reverse_cost are both negative");
}

void edge_collector::settle_directions()
{
    network& built = net();
    // Among the ways of a map, the rules put an unknown direction in doubt.
    if (const std::string fault = m_direction_columns.describe_unknown_values();
        !fault.empty() && m_options.directions_bind()
        && !(m_layout.is_from_ways && built.rules))
        m_source.fail(fault
            + "; or leave those out with --where, or add --ignore-directions");

    // Among road tags, it goes without saying that a road is two-way.
    const bool has_directions = !m_directions.stated.empty() || built.rules;
    if (!has_directions && m_options.arcs == arc_use::always)
        m_source.fail(
            "--one-way and --road-rules need directions, and the file gives "
            "none; add --directed if each row runs from its source to its "
            "target, or add a column oneway (yes, no or -1) or reverse_cost");
    if (!has_directions)
        return;
    built.stated = std::max(built.stated, obedience::directions);
    if (m_options.directions_bind())
        built.obeyed
            = built.rules ? obedience::road_rules : obedience::directions;
    m_directions.settle(m_loaded, m_options);
    const char* rule
        = m_options.merge == merge_rule::max ? "larger" : "smaller";
    if (file().directed && !m_options.directions_bind())
        note("direction is ignored: " + counted(file().joined_pairs, "pair")
            + " of opposite arcs became one edge each, of the "
            + (m_options.merge == merge_rule::sum ? "summed" : rule)
            + " weight");
}

/// Only all the records together show whether they are roads for cars.
void edge_collector::settle_road_tags()
{
    if ((m_layout.has_road_grades || m_road_columns.has_tags())
        && (m_shut == 0 || !net().edges.empty()))
        net().stated = obedience::road_rules;
    if (!net().rules || m_options.is_for_old_ids)
        return;
    if (const std::string fault = m_road_columns.describe_foreign_classes();
        !fault.empty())
        m_source.fail(fault);
    if (net().stated == obedience::road_rules)
        return;
    net().rules.reset();

    read_options ordinary = m_options;
    ordinary.obeys = obedience::directions;
    if (m_shut != 0)
        throw read_again(ordinary);
}

loaded_network edge_collector::finish()
{
    network& built = net();
    if (m_direction_columns.has_misread_letters())
    {
        read_options lettered = m_options;
        lettered.has_direction_letters = true;
        throw read_again(lettered);
    }
    settle_road_tags();
    note_records_left_out();
    if (built.vertices.size() == 0)
        m_source.fail(m_layout.line, "the file holds no edges");
    if (!built.positions.empty())
        built.positions.resize(built.vertices.size());
    look_up_crs(built);
    if (built.carries == trade::unknown
        && (built.is_from_osm || m_highway_column || built.rules))
        built.carries = trade::roads;
    settle_shapes(built);
    built.weights_from_probabilities = m_options.weight_is_probability;
    if (m_layout.weight)
    {
        m_weights->settle(built.edges.size(),
            [&](std::size_t edge) -> double&
            { return built.edges[edge].weight; });
        m_backward_column->settle(m_directions.backward_weights.size(),
            [&](std::size_t edge) -> double&
            { return m_directions.backward_weights[edge]; });
    }
    if (const std::string fault = m_layout.has_own_names || m_options.as_written
            ? ""
            : describe_look_alikes(built);
        !fault.empty())
        doubt(0, fault);
    settle_directions();
    if (!settle_ids(built, m_origins))
    {
        note("the file's edge ids repeat or are missing, so an edge's id is "
             "its position from 0");
        file().id_column.clear();
    }
    built.is_protected = m_protected.of_edges(built, m_source, file().notes);
    built.is_avoided = m_avoided.of_edges(built, m_source, file().notes);
    return std::move(m_loaded);
}

} // namespace diversion::formats

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"
#include "network/placement.hpp"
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
    if (options.road_rules || options.wants_ruled_pieces)
        m_rules.emplace();
    if (source.encoding_is_guess)
        note("the file is not UTF-8 and is read as " + source.encoding
            + "; --encoding names another");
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
        m_length_column
            = find_column(names, { "length", "lengthm", "len", "distance" });
    net().is_from_osm = find_column(names, { "osmid", "@id" }).has_value();
    m_direction_columns = direction_columns(
        names, m_layout.weight, m_options.directed, m_layout.is_from_ways);
    if (!m_layout.is_from_ways)
        m_road_columns = road_columns(names);
    const bool has_osm_tags = net().is_from_osm || m_highway_column;
    m_protected
        = edge_marks("--protect", m_options.protect, names, has_osm_tags);
    m_avoided = edge_marks("--avoid", m_options.avoid, names, has_osm_tags);
    if (m_layout.source
        && is_one_of(
            folded(names[*m_layout.source]), { "bus0", "frombus", "fbus" }))
        net().carries = trade::power;
    for (const condition& wanted : m_options.where)
        m_filter.add(
            require_column(names, wanted.column, m_source, m_layout.line),
            wanted);
    if (!m_layout.is_from_ways)
    {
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
    if (grade == road_grade::through)
        return;
    file().has_road_tags = true;
    if (!m_rules)
        return;
    m_rules->of_vertex.resize(net().vertices.size(), road_grade::through);
    m_rules->of_vertex[vertex] = grade;
}

void edge_collector::add_other_edge(
    const cell_list& cells, std::uint32_t piece, other_edge edge)
{
    edge.id = m_layout.id ? cells[*m_layout.id] : "";
    m_loaded.other_edges.push_back(std::move(edge));
    m_other_origins.push_back(
        { static_cast< std::uint32_t >(file().records), piece });
}

void edge_collector::leave_out(const cell_list& cells)
{
    if (m_options.wants_other_edges && !file().joins_lines)
        add_other_edge(cells, 0,
            { "", std::string(m_layout.source ? cells[*m_layout.source] : ""),
                std::string(m_layout.target ? cells[*m_layout.target] : "") });
    skip_record();
}

bool edge_collector::wants(const cell_list& cells, road_set roads)
{
    if (!m_filter.matches(cells))
        return false;
    if (roads == road_set::plain || m_road_columns.empty())
        return true;
    if (roads == road_set::ruled_in_1_1)
        return m_road_columns.was_open_in_1_1(cells);
    const direction usual = m_direction_columns.read(cells, direction::unstated)
                                .value_or(direction::both);
    return m_road_columns.grades(cells, usual).best() != road_grade::shut;
}

bool edge_collector::begin_record(const cell_list& cells, direction stated,
    std::size_t line, std::optional< road_grades > grades)
{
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
    if (m_rules)
        m_grades = grades ? *grades : m_road_columns.grades(cells, m_direction);
    const bool is_shut = m_options.road_rules && !m_layout.keeps_shut_roads
        && m_grades.best() == road_grade::shut;
    if (is_shut || m_service_columns.is_off(cells))
    {
        m_shut += is_shut ? 1 : 0;
        leave_out(cells);
        return false;
    }
    ++file().records;
    m_road_columns.survey(cells);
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
    return weights.read((*m_cells)[column], m_layout.names[column], m_line);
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
        m_backward_weights.push_back(read_weight(*m_backward_column,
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
    if (m_rules)
        m_rules->of_record.push_back(m_grades);
    if (m_protected.reads_cells())
        m_protected.add_record(*m_cells, m_source, m_line);
    if (m_avoided.reads_cells())
        m_avoided.add_record(*m_cells, m_source, m_line);

    // These lists stay empty as long as they would say nothing.
    if (m_direction != direction::unstated)
    {
        m_directions.resize(edge, direction::unstated);
        m_directions.push_back(m_direction);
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

void edge_collector::suggest_directed_if_likely()
{
    if (std::none_of(m_directions.begin(), m_directions.end(), is_arc)
        && looks_directed(net()))
        note("most rows have an opposite row, and each is an edge of its own; "
             "if the file lists two-way roads twice, add --directed");
}

void edge_collector::note_records_left_out()
{
    if (m_shut != 0 && net().edges.empty())
        m_source.fail("no record is a road that is open to cars, by its "
                      "highway and access "
                      "columns; use OpenStreetMap's values there, or --one-way "
                      "in place of --road-rules");
    if (m_shut != 0)
        note("--road-rules leaves out " + counted(m_shut, "record")
            + " that admit no cars, such as footways and private roads");
    if (m_filtered_out != 0 && net().edges.empty())
        m_source.fail("no record matches --where; values are compared exactly, "
                      "in their own case");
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

std::vector< direction > edge_collector::directions_of(
    const network& built) const
{
    std::vector< direction > directions = m_directions;
    directions.resize(built.edges.size(), direction::unstated);
    for (std::size_t record = 0; built.rules && record < directions.size();
         ++record)
        directions[record]
            = direction_by(built.rules->of_record[record], directions[record]);
    return directions;
}

void edge_collector::settle_directions()
{
    if (const auto unknown
        = m_direction_columns.unknown_values(net().rules.has_value());
        !unknown.empty())
        note("these values give no direction, so their edges are two-way: "
            + quoted_list(unknown)
            + "; yes, true or 1 is forwards, and -1 or reverse is backwards");
    if (m_direction_columns.has_doubtful_letters())
        note("F is read as one-way forwards and T as one-way backwards, as in "
             "Geofabrik's "
             "layers; if they mean false and true, write no and yes");
    // Among road tags, it goes without saying that a road is two-way.
    const bool has_directions
        = !m_directions.empty() || (net().rules && file().has_road_tags);
    if (!has_directions && m_options.one_way)
        m_source.fail((net().rules ? "--road-rules" : "--one-way")
            + std::string(
                " needs directions, and the file gives none; add "
                "--directed if each row runs from its source to its target, "
                "or add a column oneway (yes, no or -1) or reverse_cost"));
    if (!has_directions)
        return;
    m_directions = directions_of(net());
    file().directed
        = std::any_of(m_directions.begin(), m_directions.end(), is_arc);
    if (m_options.one_way)
    {
        file().joined_pairs
            = split_into_arcs(net(), m_directions, m_backward_weights);
        return;
    }
    file().joined_pairs
        = join_opposite_arcs(net(), m_directions, m_options.merge);
    const char* rule
        = m_options.merge == merge_rule::max ? "larger" : "smaller";
    if (file().directed)
        note("direction is ignored: " + counted(file().joined_pairs, "pair")
            + " of opposite arcs became one edge each, of the "
            + (m_options.merge == merge_rule::sum ? "summed" : rule)
            + " weight");
}

void edge_collector::settle_road_tags()
{
    file().has_road_tags
        = file().has_road_tags || m_road_columns.has_tags() || m_shut != 0;
    if (std::string text = m_road_columns.footway_note(); !text.empty())
        note(std::move(text));
    if (net().rules && !file().has_road_tags)
        note("the file has no tags such as highway or access, so --road-rules "
             "obeys only its directions");
}

/// The same records, as arcs.
void edge_collector::make_ruled_pieces()
{
    network& ruled = m_loaded.by_rules.emplace(ruled_pieces { net() }).net;
    ruled.rules = std::move(m_rules);
    split_into_arcs(ruled, directions_of(ruled), {});
    settle_ids(ruled, m_origins);
}

void edge_collector::settle_other_edges(bool has_own_ids)
{
    for (std::size_t number = 0; number < m_other_origins.size(); ++number)
    {
        const auto [position, piece] = m_other_origins[number];
        std::string& id = m_loaded.other_edges[number].id;
        id = has_own_ids ? id : std::to_string(position);
        if (piece != 0)
            id += (net().piece_separator.empty() ? "_" : net().piece_separator)
                + std::to_string(piece);
    }
}

loaded_network edge_collector::finish()
{
    network& built = net();
    if (m_options.road_rules)
        built.rules = std::exchange(m_rules, std::nullopt);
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
        m_backward_column->settle(m_backward_weights.size(),
            [&](std::size_t edge) -> double&
            { return m_backward_weights[edge]; });
    }
    settle_road_tags();
    if (m_rules && file().has_road_tags && !m_layout.is_from_ways)
        make_ruled_pieces();
    settle_directions();
    const bool has_own_ids = settle_ids(built, m_origins);
    settle_other_edges(has_own_ids && m_layout.id);
    if (!has_own_ids)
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

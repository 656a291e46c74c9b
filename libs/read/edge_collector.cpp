// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/edge_collector.hpp"

#include <boost/graph/likeliest_diversion.hpp>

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
    , m_weights(options.decimal_mark, false)
    , m_backward_column(m_weights)
{
    file().name = source.name;
    file().format = std::move(format);
    file().encoding = source.encoding;
    if (source.encoding_is_guess)
        file().notes.push_back("the file is not UTF-8 and is read as "
            + source.encoding + "; --encoding names another");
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
    else if (const column_number named
        = find_column(names, { "weight", "cost", "capacity" }))
        m_layout.weight = named;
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
        file().notes.push_back(
            "every edge costs 1; --weight takes one of the columns "
            + quoted_list(unused));
    else if (m_layout.weight && asked.empty()
        && folded(net().weight_column) != "weight")
        file().notes.push_back("the weight is column "
            + in_quotes(net().weight_column) + "; --weight takes another");
}

void edge_collector::set_columns(column_layout layout)
{
    m_layout = std::move(layout);
    const column_names& names = m_layout.names;
    if (m_options.columns.size() > 3)
        m_layout.id = require_column(
            names, m_options.columns[3], m_source, m_layout.line);
    else if (!m_layout.id)
        m_layout.id = find_column(
            names, { "edgeid", "eid", "linkid", "id", "link", "edge", "fid" });
    choose_weight();
    m_weights = m_backward_column
        = number_column(m_options.decimal_mark, m_layout.points_may_group);
    m_label_column = find_column(names, { "name", "road", "street", "label" });
    m_direction_columns
        = direction_columns(names, m_layout.weight, m_options.directed);
    for (const std::string& entry : m_options.protect)
    {
        if (const column_number column = parse_count(entry)
                ? std::nullopt
                : find_named_column(names, entry))
            m_protect_columns.push_back(*column);
        else
            m_protected_ids.push_back(entry);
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

double edge_collector::read_weight(number_column& numbers,
    const cell_list& cells, std::size_t column, std::size_t line)
{
    const std::string_view cell = cells[column];
    const std::optional< double > value = numbers.read(cell, line);
    const bool is_probability = m_options.weight_is_probability;
    if (value && *value >= 0 && (!is_probability || *value <= 1))
        return *value + 0.0;

    const std::string noun = is_probability ? "probability" : "weight";
    const char* fault = is_probability ? " is outside [0, 1]" : " is negative";
    if (!value)
        fault = cell.empty() ? " is missing" : " is not a number";
    m_source.fail(line,
        (cell.empty() ? "the " + noun : noun + ' ' + in_quotes(cell))
            + " in column " + in_quotes(m_layout.names[column]) + fault
            + "; fix the cell or pick another column with --" + noun);
}

bool edge_collector::read_protection(
    const cell_list& cells, std::size_t line) const
{
    bool is_protected = false;
    for (const std::size_t column : m_protect_columns)
    {
        const std::optional< bool > flag = parse_flag(cells[column]);
        if (!flag)
            m_source.fail(line,
                in_quotes(cells[column]) + " in column "
                    + in_quotes(m_layout.names[column])
                    + " does not say whether the edge is protected; write yes "
                      "or no, true or false, 1 or 0");
        is_protected = is_protected || *flag;
    }
    return is_protected;
}

void edge_collector::add_edge(vertex_number from, vertex_number to,
    const cell_list& cells, direction stated, std::size_t line)
{
    network& built = net();
    if (built.edges.size() == max_network_size)
        m_source.fail(line,
            "the network passes the limit of "
                + counted(max_network_size, "edge"));
    const std::optional< direction > kind
        = m_direction_columns.read(cells, stated);
    if (!kind)
        m_source.fail(line, "cost and reverse_cost are both negative");
    built.edges.push_back({ from, to, 1 });
    if (const column_number backward = m_direction_columns.backward_weight())
    {
        // A direction that the record lacks has no weight to read.
        built.edges.back().weight = read_weight(m_weights, cells,
            kind == direction::backwards ? *backward : *m_layout.weight, line);
        m_backward_weights.push_back(read_weight(m_backward_column, cells,
            kind == direction::forwards ? *m_layout.weight : *backward, line));
    }
    else if (m_layout.weight)
        built.edges.back().weight
            = read_weight(m_weights, cells, *m_layout.weight, line);
    if (m_layout.id)
        built.id_of_record.push_back(
            built.record_ids.intern(cells[*m_layout.id]));
    if (m_label_column)
        built.record_labels.push_back(cells[*m_label_column]);
    if (!m_protect_columns.empty())
        built.is_protected.push_back(read_protection(cells, line));
    if (kind != direction::unstated)
    {
        m_directions.resize(built.edges.size(), direction::unstated);
        m_directions.back() = *kind;
    }
}

void edge_collector::shape_last_edge(polyline shape)
{
    net().record_shapes.resize(net().edges.size());
    net().record_shapes.back() = std::move(shape);
}

void edge_collector::suggest_directed_if_likely()
{
    if (std::none_of(m_directions.begin(), m_directions.end(), is_arc)
        && looks_directed(net()))
        file().notes.emplace_back(
            "most rows have an opposite row, and each is an edge of its own; "
            "if the file lists two-way roads twice, add --directed");
}

void edge_collector::settle_weights()
{
    for (const auto& [row, value] : m_weights.finish(m_source))
        net().edges[row].weight = value;
    for (const auto& [row, value] : m_backward_column.finish(m_source))
        m_backward_weights[row] = value;
    net().weights_from_probabilities = m_options.weight_is_probability;
    if (!m_options.weight_is_probability)
        return;
    for (link& edge : net().edges)
        edge.weight = boost::failure_weight(edge.weight);
    for (double& weight : m_backward_weights)
        weight = boost::failure_weight(weight);
}

void edge_collector::settle_directions()
{
    if (const auto unknown = m_direction_columns.unknown_values();
        !unknown.empty())
        file().notes.push_back(
            "these values give no direction, so their edges are two-way: "
            + quoted_list(unknown)
            + "; yes, true or 1 is forwards, and -1 or reverse is backwards");
    if (m_directions.empty() && m_options.one_way)
        m_source.fail(
            "--one-way needs directions, and the file gives none; add "
            "--directed if each row runs from its source to its target, "
            "or add a column oneway (yes, no or -1) or reverse_cost");
    if (m_directions.empty())
        return;
    m_directions.resize(net().edges.size(), direction::unstated);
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
        file().notes.push_back(
            "direction is ignored: " + counted(file().joined_pairs, "pair")
            + " of opposite arcs became one edge each, of the "
            + (m_options.merge == merge_rule::sum ? "summed" : rule)
            + " weight");
}

void edge_collector::settle_ids()
{
    network& built = net();
    std::vector< edge_number > owner(built.record_ids.size(), no_number);
    for (edge_number edge = 0;
         edge < built.edge_count() && !built.id_of_record.empty(); ++edge)
    {
        const std::uint32_t id = built.id_of_record[built.record_of(edge)];
        const edge_number earlier = std::exchange(owner[id], edge);
        // The two directions of a road may share an id.
        if (!built.record_ids[id].empty()
            && (earlier == no_number
                || (built.is_directed && built.opposite_arcs[edge] == earlier)))
            continue;
        file().notes.push_back("the file's edge ids repeat or are missing, so "
                               "an edge's id is its position from 0");
        file().id_column.clear();
        built.id_of_record.clear();
    }
}

void edge_collector::protect_listed_edges()
{
    const edge_directory directory(net());
    net().is_protected.resize(net().edges.size());
    for (const std::string& entry : m_protected_ids)
        for (const std::string& id :
            directory.find(entry) ? std::vector { entry } : split(entry, ','))
        {
            const std::optional< edge_number > edge = directory.find(id);
            if (!edge)
                m_source.fail("--protect names " + in_quotes(id)
                    + ", which is neither a column nor an edge id");
            net().is_protected[*edge] = true;
            net().is_protected[directory.namesake(*edge).value_or(*edge)]
                = true;
        }
}

loaded_network edge_collector::finish()
{
    if (net().vertices.size() == 0)
        m_source.fail(m_layout.line, "the file holds no edges");
    if (!net().positions.empty())
        net().positions.resize(net().vertices.size());
    file().records = net().edges.size();
    settle_weights();
    settle_directions();
    settle_ids();
    if (!m_protected_ids.empty())
        protect_listed_edges();
    return std::move(m_loaded);
}

} // namespace diversion::formats

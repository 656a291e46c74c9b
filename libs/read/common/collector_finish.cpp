// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/placement.hpp"
#include "read/common/edge_collector.hpp"
#include "read/common/look_alikes.hpp"
#include "read/maps/reference_system.hpp"

namespace diversion::formats
{

// What only all the records together can show.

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

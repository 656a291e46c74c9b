// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/common/edge_collector.hpp"

namespace diversion::formats
{

// What each column means, before the first record.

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

} // namespace diversion::formats

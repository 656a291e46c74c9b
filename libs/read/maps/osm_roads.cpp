// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/osm_roads.hpp"

#include "read/maps/osm_source.hpp"

#include <algorithm>

namespace diversion::formats
{

osm_roads::osm_roads(
    const input_file& file, bool is_pbf, const read_options& options)
    : m_file(file)
    , m_is_pbf(is_pbf)
    , m_mode(options.travel.value_or(travel_mode::driving))
    , m_reads_rules(m_mode == travel_mode::driving
          && options.obeys == obedience::road_rules)
    , m_rules(options.rules)
{
    for (const char* name : { "id", "osmid", "length", "label", "name",
             "highway", "oneway", "junction", "bridge", "tunnel" })
        m_columns.intern(name);
    read_osm_objects(m_file, m_is_pbf,
        osmium::osm_entity_bits::way | osmium::osm_entity_bits::relation,
        [&](const osmium::memory::Buffer& buffer)
        {
            for (const osmium::Way& way : buffer.select< osmium::Way >())
                add_road(way);
            for (const osmium::Relation& relation :
                buffer.select< osmium::Relation >())
                if (relation.visible())
                    add_relation(relation);
        });
    if (!m_roads.empty())
        locate_nodes();
}

const osm_roads::road* osm_roads::find(osmium::object_id_type way) const
{
    const auto found = m_road_of.find(way);
    return found == m_road_of.end() ? nullptr : &m_roads[found->second];
}

std::vector< turn_restriction > osm_roads::restrictions() const
{
    std::vector< turn_restriction > rules;
    rules.reserve(m_restrictions.size());
    for (const auto& [id, rule] : m_restrictions)
        rules.push_back(rule);
    return rules;
}

void osm_roads::add_relation(const osmium::Relation& relation)
{
    m_transit.add(relation);
    if (auto rule = m_reads_rules ? restriction_of(relation) : std::nullopt)
        m_restrictions.emplace(relation.id(), std::move(*rule));
}

void osm_roads::add_road(const osmium::Way& way)
{
    if (const auto known = m_road_of.find(way.id()); known != m_road_of.end()
        && (!way.visible()
            || are_two_versions(way.version(), m_roads[known->second].version)))
        refuse_osm_history(m_file);
    if (!way.visible())
        return;
    const tag_lookup tags = tags_of(way);
    road added = { way.id(), way.version(), stated_direction(tags, m_mode),
        m_reads_rules ? m_rules.of_road(tags) : road_grades(),
        m_node_ids.size(), 0, m_tags.size(), 0 };
    if ((m_reads_rules ? added.grades.best() == road_grade::shut
                       : !is_passable(tags, m_mode))
        || !m_road_of.emplace(way.id(), m_roads.size()).second)
        return;
    for (const osmium::NodeRef& node : way.nodes())
    {
        if (m_node_ids.size() == added.first_node
            || m_node_ids.back() != node.ref())
            m_node_ids.push_back(node.ref());
        if (node.location().valid())
            m_nodes.push_back({ node.ref(), node.location() });
    }
    for (const osmium::Tag& tag : way.tags())
        if (const std::uint32_t column = m_columns.intern(tag.key());
            column >= own_column_count)
            m_tags.emplace_back(column, m_values.intern(tag.value()));
    m_tags.emplace_back(label_column, m_values.intern(street_name(tags)));
    added.last_node = m_node_ids.size();
    added.last_tag = m_tags.size();
    m_roads.push_back(added);
}

/// The first node that is not below the id. Ids mostly come close to the
/// last one.
std::vector< osm_roads::road_node >::iterator osm_roads::seek(
    osmium::object_id_type id)
{
    const auto is_below = [id](const road_node& node) { return node.id < id; };
    const auto fits = [&](std::size_t place)
    {
        return place < m_nodes.size() && !is_below(m_nodes[place])
            && (place == 0 || is_below(m_nodes[place - 1]));
    };
    if (!fits(m_hint) && !fits(++m_hint))
        m_hint = static_cast< std::size_t >(
            std::partition_point(m_nodes.begin(), m_nodes.end(), is_below)
            - m_nodes.begin());
    return m_nodes.begin() + static_cast< std::ptrdiff_t >(m_hint);
}

void osm_roads::describe(road_node& known, const osmium::Node& node) const
{
    if (!node.location().valid())
        m_file.fail("node " + std::to_string(node.id())
            + " has no valid longitude and latitude");
    known.location = node.location();
    if (m_reads_rules && !tag_of(node, "barrier").empty())
        known.grade = m_rules.of_barrier(tags_of(node));
}

void osm_roads::locate_nodes()
{
    // Nodes whose ways gave their places come first, and so are the ones
    // that stay.
    for (const osmium::object_id_type id : m_node_ids)
        m_nodes.push_back({ id });
    std::stable_sort(m_nodes.begin(), m_nodes.end(),
        [](const road_node& a, const road_node& b) { return a.id < b.id; });
    m_nodes.erase(std::unique(m_nodes.begin(), m_nodes.end(),
                      [](const road_node& a, const road_node& b)
                      { return a.id == b.id; }),
        m_nodes.end());
    read_osm_objects(m_file, m_is_pbf, osmium::osm_entity_bits::node,
        [&](const osmium::memory::Buffer& buffer)
        {
            for (const osmium::Node& node : buffer.select< osmium::Node >())
                if (const auto found = seek(node.id()); found != m_nodes.end()
                    && found->id == node.id() && node.visible())
                    describe(*found, node);
        });
    m_way_nodes.reserve(m_node_ids.size());
    for (const osmium::object_id_type id : std::exchange(m_node_ids, {}))
        m_way_nodes.push_back(seek(id) - m_nodes.begin());
    if (std::none_of(m_nodes.begin(), m_nodes.end(),
            [](const road_node& node) { return node.location.valid(); }))
        m_file.fail("the file holds ways, but none of their nodes; export "
                    "it with the nodes");
}

} // namespace diversion::formats

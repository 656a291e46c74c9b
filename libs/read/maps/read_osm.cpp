// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "network/ruler.hpp"
#include "read/common/edge_collector.hpp"
#include "read/common/road_tags.hpp"
#include "read/maps/osm_rules.hpp"
#include "read/maps/osm_source.hpp"
#include "read/maps/transit_routes.hpp"
#include "read/maps/turn_restrictions.hpp"
#include "read/readers.hpp"
#include "text/text.hpp"

#include <osmium/osm/node.hpp>
#include <osmium/osm/way.hpp>

#include <map>
#include <unordered_map>

namespace diversion::formats
{

// The ways are read first and then only their nodes, so that memory follows the
// roads.

namespace
{

/// The columns that every edge has. The tags follow.
enum own_column : std::uint32_t
{
    id_column,
    way_column,
    length_column,
    label_column,
    own_column_count
};

struct road
{
    osmium::object_id_type id;
    osmium::object_version_type version;
    direction stated;
    road_grade grade;
    std::size_t first_node;
    std::size_t last_node;
    std::size_t first_tag;
    std::size_t last_tag;
};

struct road_node
{
    osmium::object_id_type id;
    osmium::Location location = osmium::Location();
    unsigned char uses = 0; // 2 for a vertex
    road_grade grade = road_grade::through;
};

tag_lookup tags_of(const osmium::OSMObject& object)
{
    return [&tags = object.tags()](const char* key)
    { return tags.get_value_by_key(key, ""); };
}

class osm_reader
{
public:
    osm_reader(const input_file& file, bool is_pbf, const read_options& options)
        : m_file(file)
        , m_is_pbf(is_pbf)
        , m_mode(options.travel.value_or(travel_mode::driving))
        , m_rules(options.road_rules)
        , m_source { file.name(), {}, "UTF-8", false, "way" }
        , m_collector(m_source, options, is_pbf ? "pbf" : "osm")
    {
        for (const char* name : { "id", "osmid", "length", "label", "name",
                 "highway", "oneway", "junction", "bridge", "tunnel" })
            m_columns.intern(name);
    }

    loaded_network read()
    {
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
        if (m_roads.empty())
            m_file.fail("the file holds no road for that means of travel; "
                        "--travel takes driving, walking or cycling");
        m_transit.hand_over(m_collector.net(),
            [&](osmium::object_id_type way) { return nodes_of(way); });
        locate_nodes();
        set_columns();
        for_each_road([&](const road& way) { count_uses(way); });
        for_each_road([&](const road& way) { add_edges(way); });
        if (m_broken != 0)
            m_collector.note(counted(m_broken, "way")
                + " with nodes that the file lacks, as at the rim of an "
                  "extract, stop short there");
        m_collector.file().has_road_tags = m_mode == travel_mode::driving;
        loaded_network loaded = m_collector.finish();
        if (m_rules != rule_use::none)
            apply_restrictions(loaded);
        return loaded;
    }

private:
    void add_relation(const osmium::Relation& relation)
    {
        m_transit.add(relation);
        if (m_rules == rule_use::none)
            return;
        if (auto rule = restriction_of(relation))
            m_restrictions.emplace(relation.id(), std::move(*rule));
    }

    std::vector< osmium::object_id_type > nodes_of(
        osmium::object_id_type way) const
    {
        const auto found = m_road_of.find(way);
        if (found == m_road_of.end())
            return {};
        return { m_node_ids.data() + m_roads[found->second].first_node,
            m_node_ids.data() + m_roads[found->second].last_node };
    }

    void apply_restrictions(loaded_network& loaded)
    {
        std::vector< turn_restriction > rules;
        for (auto& [id, rule] : m_restrictions)
            rules.push_back(std::move(rule));
        if (const std::size_t broken = add_restrictions(loaded.net, rules);
            broken != 0)
            loaded.file.notes.push_back("ignored "
                + counted(broken, "turn restriction")
                + " whose members are missing, closed to cars, or do not meet");
    }

    void add_road(const osmium::Way& way)
    {
        if (const auto known = m_road_of.find(way.id());
            known != m_road_of.end()
            && (!way.visible()
                || are_two_versions(
                    way.version(), m_roads[known->second].version)))
            refuse_osm_history(m_file);
        if (!way.visible())
            return;
        const road_grade grade = m_rules == rule_use::none
            ? road_grade::shut
            : grade_of_road(tags_of(way));
        if ((grade == road_grade::shut
                && (m_rules == rule_use::obey
                    || !is_passable(way.tags(), m_mode)))
            || !m_road_of.emplace(way.id(), m_roads.size()).second)
            return;
        road added
            = { way.id(), way.version(), stated_direction(way.tags(), m_mode),
                  grade, m_node_ids.size(), 0, m_tags.size(), 0 };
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
        m_tags.emplace_back(
            label_column, m_values.intern(street_name(way.tags())));
        added.last_node = m_node_ids.size();
        added.last_tag = m_tags.size();
        m_roads.push_back(added);
    }

    /// The first node that is not below the id. Ids mostly come close to the
    /// last one.
    std::vector< road_node >::iterator seek(osmium::object_id_type id)
    {
        const auto is_below
            = [id](const road_node& node) { return node.id < id; };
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

    void describe(road_node& known, const osmium::Node& node) const
    {
        if (!node.location().valid())
            m_file.fail("node " + std::to_string(node.id())
                + " has no valid longitude and latitude");
        known.location = node.location();
        if (m_rules != rule_use::none && node.tags().has_key("barrier"))
            known.grade = grade_of_barrier(tags_of(node));
    }

    void locate_nodes()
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
                    if (const auto found = seek(node.id());
                        found != m_nodes.end() && found->id == node.id()
                        && node.visible())
                        describe(*found, node);
            });
        m_way_nodes.reserve(m_node_ids.size());
        for (const osmium::object_id_type id : std::exchange(m_node_ids, {}))
            m_way_nodes.push_back(&*seek(id));
        if (std::none_of(m_nodes.begin(), m_nodes.end(),
                [](const road_node& node) { return node.location.valid(); }))
            m_file.fail("the file holds ways, but none of their nodes; export "
                        "it with the nodes");
    }

    void set_columns()
    {
        column_layout layout;
        for (std::uint32_t column = 0; column < m_columns.size(); ++column)
            layout.names.emplace_back(m_columns[column]);
        layout.line = 0;
        layout.is_from_ways = true;
        layout.id = id_column;
        layout.label = label_column;
        layout.weight_names.clear();
        layout.weight_advice = "length, in metres, or a tag such as lanes";
        m_cells.resize(layout.names.size());
        m_collector.set_columns(std::move(layout));
        m_collector.net().crs = wgs84;
        m_collector.net().piece_separator = "_";
        m_collector.net().vertex_names_are_codes = true;
    }

    template < typename Visit >
    void for_each_road(Visit visit)
    {
        for (const road& way : m_roads)
        {
            const std::string id = std::to_string(way.id);
            m_cells[id_column] = m_cells[way_column] = id;
            m_cells[length_column] = {};
            for (std::size_t tag = way.first_tag; tag < way.last_tag; ++tag)
                m_cells[m_tags[tag].first] = m_values[m_tags[tag].second];
            visit(way);
            for (std::size_t tag = way.first_tag; tag < way.last_tag; ++tag)
                m_cells[m_tags[tag].first] = {};
        }
    }

    bool has_step_to(const road& way, std::size_t place) const
    {
        return place > way.first_node && place < way.last_node
            && m_way_nodes[place - 1]->location.valid()
            && m_way_nodes[place]->location.valid();
    }

    /// A way that --where leaves out makes no junctions. Conditions on a
    /// piece's own columns have to wait for the pieces.
    bool is_left_out() const
    {
        return !m_collector.tests(id_column)
            && !m_collector.tests(length_column) && !m_collector.wants(m_cells);
    }

    void count_uses(const road& way)
    {
        if (is_left_out())
            return;
        bool is_broken = false;
        for (std::size_t place = way.first_node; place < way.last_node; ++place)
        {
            road_node& node = *m_way_nodes[place];
            is_broken = is_broken || !node.location.valid();
            if (has_step_to(way, place) != has_step_to(way, place + 1)
                || node.grade != road_grade::through)
                node.uses = 2;
            else if (has_step_to(way, place) && node.uses < 2)
                ++node.uses;
        }
        m_broken += is_broken ? 1 : 0;
    }

    void add_edges(const road& way)
    {
        const auto line = static_cast< std::size_t >(way.id);
        if (is_left_out())
            return static_cast< void >(
                m_collector.begin_record(m_cells, way.stated, line));
        std::vector< std::pair< std::size_t, std::size_t > > pieces;
        for (std::size_t place = way.first_node + 1; place < way.last_node;
             ++place)
            if (has_step_to(way, place) && m_way_nodes[place - 1]->uses == 2)
                pieces.emplace_back(place - 1, place);
            else if (has_step_to(way, place))
                pieces.back().second = place;

        for (std::size_t piece = 0; piece < pieces.size(); ++piece)
        {
            polyline shape;
            shape.reserve(pieces[piece].second - pieces[piece].first + 1);
            for (std::size_t place = pieces[piece].first;
                 place <= pieces[piece].second; ++place)
                shape.push_back({ m_way_nodes[place]->location.lon(),
                    m_way_nodes[place]->location.lat() });
            const std::string id = std::string(m_cells[way_column])
                + (pieces.size() == 1 ? "" : '_' + std::to_string(piece + 1));
            // Geodesics take as long as all the rest.
            const std::string length = m_collector.reads(length_column)
                ? exact_number(ruler(true).length(shape))
                : "";
            m_cells[id_column] = id;
            m_cells[length_column] = length;
            if (!m_collector.begin_record(m_cells, way.stated, line, way.grade))
                continue;
            const vertex_number from
                = vertex_at(pieces[piece].first, shape.front());
            const vertex_number to
                = vertex_at(pieces[piece].second, shape.back());
            m_collector.add_edge(from, to, std::move(shape));
        }
    }

    vertex_number vertex_at(std::size_t place, const point& position)
    {
        const vertex_number vertex
            = m_collector.vertex(std::to_string(m_way_nodes[place]->id), 0);
        m_collector.place(vertex, position);
        m_collector.add_barrier(vertex, m_way_nodes[place]->grade);
        return vertex;
    }

    const input_file& m_file;
    bool m_is_pbf;
    travel_mode m_mode;
    rule_use m_rules;
    source_text m_source;
    edge_collector m_collector;
    name_table m_columns;
    name_table m_values;
    transit_routes m_transit;
    std::unordered_map< osmium::object_id_type, std::size_t >
        m_road_of; // Overpass can list a way twice
    std::vector< road > m_roads;
    std::map< osmium::object_id_type, turn_restriction > m_restrictions;
    std::vector< std::pair< std::uint32_t, std::uint32_t > >
        m_tags; // column and value
    std::vector< osmium::object_id_type > m_node_ids; // of the roads in turn
    std::vector< road_node* > m_way_nodes; // the same, once they are found
    std::vector< road_node > m_nodes; // by id
    std::size_t m_hint = 0;
    std::size_t m_broken = 0;
    cell_list m_cells;
};

} // namespace

loaded_network read_osm_pbf(input_file& file, const read_options& options)
{
    return osm_reader(file, true, options).read();
}

loaded_network read_osm_xml(input_file& file, const read_options& options)
{
    return osm_reader(file, false, options).read();
}

} // namespace diversion::formats

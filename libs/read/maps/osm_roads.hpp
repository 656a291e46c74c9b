// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_READ_MAPS_OSM_ROADS_HPP
#define NETWORK_DIVERSION_READ_MAPS_OSM_ROADS_HPP

#include "read/common/road_tags.hpp"
#include "read/maps/transit_routes.hpp"
#include "read/maps/turn_restrictions.hpp"
#include "read/read_options.hpp"
#include "text/input_file.hpp"

#include <osmium/osm/node.hpp>
#include <osmium/osm/way.hpp>

#include <map>
#include <unordered_map>
#include <vector>

namespace diversion::formats
{

/// The ways of an OpenStreetMap file that may become edges, and their nodes.
/// The ways are read first and then only their nodes, so that memory follows
/// the roads.
class osm_roads
{
public:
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

        road_grades grades;

        std::size_t first_node;
        std::size_t last_node;
        std::size_t first_tag;
        std::size_t last_tag;
    };

    struct road_node
    {
        osmium::object_id_type id;
        osmium::Location location = osmium::Location();
        road_grade grade = road_grade::through;
    };

    osm_roads(const input_file& file, bool is_pbf, const read_options& options);

    const std::vector< road >& roads() const { return m_roads; }
    const road* find(osmium::object_id_type way) const;
    const std::vector< road_node >& nodes() const { return m_nodes; }

    /// The number in `nodes` of a road's node.
    std::size_t node_at(std::size_t place) const { return m_way_nodes[place]; }

    const name_table& columns() const { return m_columns; }
    const transit_routes& transit() const { return m_transit; }
    std::vector< turn_restriction > restrictions() const;

    /// Calls `visit(column, value)`.
    template < typename Visit >
    void for_each_tag(const road& way, Visit visit) const
    {
        for (std::size_t tag = way.first_tag; tag < way.last_tag; ++tag)
            visit(m_tags[tag].first, m_values[m_tags[tag].second]);
    }

private:
    void add_road(const osmium::Way& way);
    void add_relation(const osmium::Relation& relation);
    std::vector< road_node >::iterator seek(osmium::object_id_type id);
    void describe(road_node& known, const osmium::Node& node) const;
    void locate_nodes();

    const input_file& m_file;
    bool m_is_pbf;
    travel_mode m_mode;
    bool m_reads_rules;
    rulebook m_rules;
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
    std::vector< std::size_t > m_way_nodes; // the same, once they are found
    std::vector< road_node > m_nodes; // by id
    std::size_t m_hint = 0;
};

} // namespace diversion::formats

#endif

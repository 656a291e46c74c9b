// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "network/ruler.hpp"
#include "read/common/edge_collector.hpp"
#include "read/maps/osm_roads.hpp"
#include "read/readers.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace diversion::formats
{

namespace
{

using road = osm_roads::road;

/// A part of a way, by the places of its nodes among those of all ways.
struct line_span
{
    std::size_t first = 0;
    std::size_t last = 0;
};

class osm_network
{
public:
    osm_network(const osm_roads& map, const source_text& source,
        const read_options& options, const char* format)
        : m_map(map)
        , m_collector(source, options, format)
        , m_cells(map.columns().size())
    {
        set_columns();
        if (map.roads().empty())
            source.fail("the file holds no road for that means of travel; "
                        "--travel takes driving, walking or cycling");
    }

    loaded_network build()
    {
        m_map.transit().hand_over(m_collector.net(),
            [&](osmium::object_id_type way) { return nodes_of(way); });
        const std::size_t broken = add_pieces();
        if (broken != 0)
            m_collector.note(counted(broken, "way")
                + " with nodes that the file lacks, as at the rim of an "
                  "extract, stop short there");

        const std::vector< turn_restriction > restrictions
            = m_map.restrictions();
        if (std::any_of(restrictions.begin(), restrictions.end(),
                [&](const turn_restriction& rule)
                { return has_any(rule.from) && has_any(rule.to); }))
            m_collector.expect_turn_bans();

        loaded_network loaded = m_collector.finish();

        if (const std::size_t ignored
            = loaded.net.rules && loaded.net.is_directed
                ? add_restrictions(loaded.net, restrictions)
                : 0;
            ignored != 0)
            loaded.file.notes.push_back("ignored "
                + counted(ignored, "turn restriction")
                + " whose members are missing, closed to cars, or do not meet");
        return loaded;
    }

private:
    bool has_any(const turn_restriction::id_list& ways) const
    {
        return std::any_of(ways.begin(), ways.end(),
            [&](osmium::object_id_type way)
            { return m_map.find(way) != nullptr; });
    }

    const osm_roads::road_node& node_at(std::size_t place) const
    {
        return m_map.nodes()[m_map.node_at(place)];
    }

    std::vector< osmium::object_id_type > nodes_of(
        osmium::object_id_type id) const
    {
        std::vector< osmium::object_id_type > nodes;
        if (const road* const way = m_map.find(id))
            for (std::size_t place = way->first_node; place < way->last_node;
                 ++place)
                nodes.push_back(node_at(place).id);
        return nodes;
    }

    void set_columns()
    {
        column_layout layout;
        for (std::uint32_t column = 0; column < m_map.columns().size();
             ++column)
            layout.names.emplace_back(m_map.columns()[column]);
        layout.line = 0;
        layout.is_from_ways = true;
        layout.has_road_grades
            = m_collector.options().travel.value_or(travel_mode::driving)
            == travel_mode::driving;
        layout.id = osm_roads::id_column;
        layout.label = osm_roads::label_column;
        layout.weight_names.clear();
        layout.weight_advice = "length, in metres, or a tag such as lanes";
        m_collector.set_columns(std::move(layout));
        m_collector.net().crs = wgs84;
        m_collector.net().piece_separator = "_";
        m_collector.net().vertex_names_are_codes = true;
    }

    template < typename Visit >
    void for_each_road(Visit visit)
    {
        for (const road& way : m_map.roads())
        {

            const std::string id = std::to_string(way.id);
            m_cells[osm_roads::id_column] = m_cells[osm_roads::way_column] = id;
            m_cells[osm_roads::length_column] = {};
            m_map.for_each_tag(way,
                [&](std::uint32_t column, std::string_view value)
                { m_cells[column] = value; });
            visit(way);
            m_map.for_each_tag(way,
                [&](std::uint32_t column, std::string_view)
                { m_cells[column] = {}; });
        }
    }

    bool has_step_to(const road& way, std::size_t place) const
    {
        return place > way.first_node && place < way.last_node
            && node_at(place - 1).location.valid()
            && node_at(place).location.valid();
    }

    /// A way that --where leaves out makes no junctions. Conditions on a
    /// piece's own columns have to wait for the pieces.
    bool is_left_out()
    {
        return !m_collector.tests(osm_roads::id_column)
            && !m_collector.tests(osm_roads::length_column)
            && !m_collector.wants(m_cells);
    }

    /// A node with two uses is a vertex. Returns whether the file lacks some
    /// node.
    bool count_uses(const road& way, std::vector< unsigned char >& uses) const
    {
        bool is_broken = false;
        for (std::size_t place = way.first_node; place < way.last_node; ++place)
        {
            unsigned char& count = uses[m_map.node_at(place)];
            is_broken = is_broken || !node_at(place).location.valid();
            if (has_step_to(way, place) != has_step_to(way, place + 1)
                || node_at(place).grade != road_grade::through)
                count = 2;
            else if (has_step_to(way, place) && count < 2)
                ++count;
        }
        return is_broken;
    }

    /// A way that is left out has one empty piece. Returns how many ways lack
    /// some
    /// node.
    std::size_t add_pieces()
    {
        std::vector< unsigned char > uses(m_map.nodes().size());
        std::size_t broken = 0;
        for_each_road([&](const road& way)
            { broken += !is_left_out() && count_uses(way, uses) ? 1 : 0; });
        for_each_road(
            [&](const road& way)
            {
                std::vector< line_span > pieces(is_left_out() ? 1 : 0);
                for (std::size_t place
                     = is_left_out() ? way.last_node : way.first_node + 1;
                     place < way.last_node; ++place)
                    if (has_step_to(way, place)
                        && uses[m_map.node_at(place - 1)] == 2)
                        pieces.push_back({ place - 1, place });
                    else if (has_step_to(way, place))
                        pieces.back().last = place;
                for (std::size_t piece = 0; piece < pieces.size(); ++piece)
                    add_edge(way,
                        std::to_string(way.id)
                            + (pieces.size() == 1
                                    ? ""
                                    : '_' + std::to_string(piece + 1)),
                        pieces[piece]);
            });
        return broken;
    }

    void add_edge(const road& way, const std::string& id, line_span span)
    {
        polyline shape;
        shape.reserve(span.last - span.first + 1);
        for (std::size_t place = span.first;
             span.first != span.last && place <= span.last; ++place)
            shape.push_back({ node_at(place).location.lon(),
                node_at(place).location.lat() });

        // Geodesics take as long as all the rest.
        const std::string length = m_collector.reads(osm_roads::length_column)
            ? exact_number(ruler(true).length(shape))
            : "";
        m_cells[osm_roads::id_column] = id;
        m_cells[osm_roads::length_column] = length;
        if (!m_collector.begin_record(m_cells, way.stated,
                static_cast< std::size_t >(way.id), way.grades))
            return;
        const vertex_number from = vertex_at(span.first, shape.front());
        const vertex_number to = vertex_at(span.last, shape.back());
        m_collector.add_edge(from, to, std::move(shape));
    }

    vertex_number vertex_at(std::size_t place, const point& position)
    {
        const vertex_number vertex
            = m_collector.vertex(std::to_string(node_at(place).id), 0);
        m_collector.place(vertex, position);
        m_collector.add_barrier(vertex, node_at(place).grade);
        return vertex;
    }

    const osm_roads& m_map;

    edge_collector m_collector;
    cell_list m_cells;
};

loaded_network read_osm(
    const input_file& file, const char* format, const read_options& options)
{
    const osm_roads map(file, std::string_view(format) == "pbf", options);
    const source_text source = { file.name(), {}, "UTF-8", "way" };
    return osm_network(map, source, options, format).build();
}

} // namespace

loaded_network read_osm_pbf(input_file& file, const read_options& options)
{
    return read_osm(file, "pbf", options);
}

loaded_network read_osm_xml(input_file& file, const read_options& options)
{
    return read_osm(file, "osm", options);
}

} // namespace diversion::formats

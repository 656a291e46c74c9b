// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/osm_scenery.hpp"
#include "network/geometry.hpp"
#include "read/maps/osm_source.hpp"
#include "read/recognise.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <osmium/osm/node.hpp>
#include <osmium/osm/relation.hpp>
#include <osmium/osm/way.hpp>
#include <unordered_map>

namespace diversion::formats
{

namespace
{
bool is_water(const osmium::OSMObject& object)
{
    return tag_of(object, "natural") == "water"
        || is_one_of(tag_of(object, "waterway"), { "riverbank", "dock" })
        || tag_of(object, "landuse") == "reservoir";
}

class scenery_reader
{
public:
    explicit scenery_reader(input_file& file)
        : m_file(file)
        , m_is_pbf(is_osm_pbf(file))
    {
    }

    scenery read()
    {
        each< osmium::Relation >(osmium::osm_entity_bits::relation);
        each< osmium::Way >(osmium::osm_entity_bits::way);
        each< osmium::Node >(osmium::osm_entity_bits::node);
        for (const water& next : m_waters)
            add_water(next);
        for (const auto& [id, name] : m_rivers)
            for (polyline& line : parts_of(m_ways[id]))
                m_found.rivers.push_back({ name, std::move(line) });
        for (const osm_id id : m_railways)
            for (polyline& line : parts_of(m_ways[id]))
                m_found.railways.push_back(std::move(line));
        return std::move(m_found);
    }

private:
    using osm_id = osmium::object_id_type;
    using id_list = std::vector< osm_id >;

    struct water
    {
        std::string name;
        id_list ways;
    };

    template < typename Object >
    void each(osmium::osm_entity_bits::type kind)
    {
        read_osm_objects(m_file, m_is_pbf, kind,
            [&](const osmium::memory::Buffer& buffer)
            {
                for (const Object& object : buffer.select< Object >())
                    if (object.visible())
                        add(object);
            });
    }

    void add(const osmium::Relation& relation)
    {
        if (!is_water(relation))
            return;
        m_waters.push_back({ std::string(tag_of(relation, "name")), {} });
        for (const osmium::RelationMember& member : relation.members())
            if (member.type() == osmium::item_type::way)
            {
                m_ways.emplace(member.ref(), id_list());
                m_waters.back().ways.push_back(member.ref());
            }
    }

    void add(const osmium::Way& way)
    {
        const bool is_hidden = !is_one_of(tag_of(way, "tunnel"), { "", "no" });
        if (is_water(way))
            m_waters.push_back(
                { std::string(tag_of(way, "name")), { way.id() } });
        else if (tag_of(way, "natural") == "coastline"
            || (!is_hidden
                && is_one_of(
                    tag_of(way, "waterway"), { "river", "canal", "stream" })))
            m_rivers.emplace_back(way.id(), tag_of(way, "name"));
        else if (!is_hidden && tag_of(way, "service").empty()
            && is_one_of(tag_of(way, "railway"),
                { "rail", "light_rail", "narrow_gauge", "subway" }))
            m_railways.push_back(way.id());
        else if (m_ways.count(way.id()) == 0)
            return;
        id_list& nodes = m_ways[way.id()] = {};
        for (const osmium::NodeRef& node : way.nodes())
        {
            nodes.push_back(node.ref());
            if (osmium::Location& known = m_places[node.ref()];
                node.location().valid())
                known = node.location();
        }
    }

    void add(const osmium::Node& node)
    {
        if (!node.location().valid())
            return;
        if (const auto found = m_places.find(node.id());
            found != m_places.end())
            found->second = node.location();
        if (tag_of(node, "place").empty() || tag_of(node, "name").empty())
            return;
        constexpr std::array kinds = { "city", "town", "suburb", "village",
            "quarter", "neighbourhood", "hamlet" };
        if (const auto* kind
            = std::find(kinds.begin(), kinds.end(), tag_of(node, "place"));
            kind != kinds.end())
            m_found.places.push_back({ std::string(tag_of(node, "name")),
                { node.location().lon(), node.location().lat() },
                static_cast< int >(kind - kinds.begin()) });
    }

    /// Broken where the file lacks a node.
    std::vector< polyline > parts_of(const id_list& nodes) const
    {
        std::vector< polyline > parts(1);
        for (const osm_id id : nodes)
            if (const osmium::Location place = m_places.at(id); place.valid())
                parts.back().push_back({ place.lon(), place.lat() });
            else
                parts.emplace_back();
        parts.erase(std::remove_if(parts.begin(), parts.end(),
                        [](const polyline& part) { return part.size() < 2; }),
            parts.end());
        return parts;
    }

    /// Joins ways end to end.
    std::vector< id_list > chains_of(const id_list& ways) const
    {
        std::multimap< osm_id, osm_id > by_end;
        for (const osm_id way : ways)
            if (const id_list& nodes = m_ways.at(way); !nodes.empty())
                by_end.insert(
                    { { nodes.front(), way }, { nodes.back(), way } });
        std::vector< id_list > chains;
        while (!by_end.empty())
        {
            id_list& chain = chains.emplace_back(1, by_end.begin()->first);
            for (auto next = by_end.begin(); next != by_end.end();
                 next = by_end.find(chain.back()))
            {
                const osm_id way = next->second;
                id_list nodes = m_ways.at(way);
                if (nodes.front() != chain.back())
                    std::reverse(nodes.begin(), nodes.end());
                chain.insert(chain.end(), nodes.begin() + 1, nodes.end());
                by_end.erase(next);
                by_end.erase(
                    std::find_if(by_end.lower_bound(nodes.back()), by_end.end(),
                        [&](const auto& end) { return end.second == way; }));
            }
        }
        return chains;
    }

    /// An extract may hold only a part of a shore. libosmium's assembler
    /// would drop that, and here it is drawn as a line.
    void add_water(const water& given)
    {
        std::vector< polyline > shores;
        for (const id_list& chain : chains_of(given.ways))
            for (polyline& part : parts_of(chain))
                shores.push_back(std::move(part));
        if (shores.empty())
            return;
        if (!std::all_of(shores.begin(), shores.end(),
                [](const polyline& shore)
                { return shore.front() == shore.back(); }))
        {
            for (polyline& shore : shores)
                m_found.rivers.push_back({ given.name, std::move(shore) });
            return;
        }
        if (!given.name.empty())
            m_found.places.push_back({ given.name, point_inside(shores.front()),
                scenery::rank_of_water });
        m_found.waters.push_back({ std::move(shores) });
    }

    const input_file& m_file;
    bool m_is_pbf;
    std::vector< water > m_waters;
    std::vector< std::pair< osm_id, std::string > > m_rivers;
    id_list m_railways;
    std::unordered_map< osm_id, id_list > m_ways;
    std::unordered_map< osm_id, osmium::Location > m_places;
    scenery m_found;
};
} // namespace

scenery read_osm_scenery(input_file& file)
{
    return scenery_reader(file).read();
}

} // namespace diversion::formats

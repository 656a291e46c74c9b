// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "read/maps/osm_xml.hpp"
#include "read/common/xml_reader.hpp"
#include "text/text.hpp"

#include <osmium/builder/osm_object_builder.hpp>
#include <osmium/osm/types_from_string.hpp>

namespace diversion::formats
{

namespace
{

namespace builder = osmium::builder;

class osm_xml_reader : xml_reader
{
public:
    osm_xml_reader(const input_file& file, osmium::osm_entity_bits::type kinds,
        std::function< void(const osmium::memory::Buffer&) > take)
        : xml_reader(file.name())
        , m_file(file)
        , m_kinds(kinds)
        , m_take(std::move(take))
    {
    }

    void read()
    {
        parse(m_file);
        m_take(m_buffer);
    }

private:
    static constexpr std::size_t batch_size = std::size_t(1) << 16;
    static constexpr std::size_t longest_remark = 300;

    struct osm_object
    {
        osmium::item_type type
            = osmium::item_type::undefined; // unless it is wanted
        osmium::object_id_type id = 0;
        osmium::object_version_type version = 0;
        bool is_visible = true;
        osmium::Location location = osmium::Location();
    };

    struct relation_member
    {
        osmium::item_type type;
        osmium::object_id_type id;
        std::string role;
    };

    static osmium::item_type type_named(std::string_view name)
    {
        return is_one_of(name, { "node", "way", "relation" })
            ? osmium::char_to_item_type(name.front())
            : osmium::item_type::undefined;
    }

    // Expat ends each value with a zero byte.

    static osmium::Location location_of(const xml_attributes& attributes)
    {
        osmium::Location location;
        if (const auto longitude = attributes.find("lon"))
            location.set_lon(longitude->data());
        if (const auto latitude = attributes.find("lat"))
            location.set_lat(latitude->data());
        return location;
    }

    osmium::object_id_type id_of(
        const xml_attributes& attributes, const char* name) const
    {
        return osmium::string_to_object_id(required(attributes, name).data());
    }

    void open(std::string_view name, const xml_attributes& attributes) override
    {
        if ((depth() == 1 && name == "osmChange")
            || (depth() == 2 && name == "action"))
            refuse_osm_history(m_file);
        if (depth() == 1
            && (name != "osm"
                || attributes.find("version").value_or("0.6") != "0.6"))
            fail("this is not OpenStreetMap XML of version 0.6");
        if (depth() == 2)
            open_object(type_named(name), attributes);
        if (depth() != 3 || m_object.type == osmium::item_type::undefined)
            return;
        if (name == "tag")
            m_tags.emplace_back(attributes["k"], attributes["v"]);
        else if (name == "nd")
            m_nodes.emplace_back(
                id_of(attributes, "ref"), location_of(attributes));
        else if (name == "member")
            m_members.push_back({ type_named(attributes["type"]),
                id_of(attributes, "ref"), std::string(attributes["role"]) });
    }

    void open_object(osmium::item_type type, const xml_attributes& attributes)
    {
        m_object = {};
        m_remark.clear();
        m_tags.clear();
        m_nodes.clear();
        m_members.clear();
        if (type == osmium::item_type::undefined
            || (m_kinds & osmium::osm_entity_bits::from_item_type(type)) == 0)
            return;
        m_object = { type, id_of(attributes, "id"),
            osmium::string_to_object_version(
                attributes.find("version").value_or("0").data()),
            attributes["visible"] != "false"
                && attributes["action"] != "delete",
            location_of(attributes) };
    }

    void add_text(std::string_view piece) override
    {
        if (depth() == 2 && m_remark.size() < longest_remark
            && (!m_remark.empty() || !trimmed(piece).empty()))
            m_remark += piece.substr(0, longest_remark);
    }

    void close(std::string_view name) override
    {
        if (depth() != 2)
            return;
        if (name == "error"
            || (name == "remark"
                && m_remark.find("error") != std::string::npos))
            fail("the server stopped early, so roads may be missing; ask "
                 "again, perhaps for a smaller area. It says: "
                + printable(trimmed(m_remark)));
        if (m_object.type == osmium::item_type::node)
            build< builder::NodeBuilder >([&](auto& node)
                { node.object().set_location(m_object.location); });
        else if (m_object.type == osmium::item_type::way)
            build< builder::WayBuilder >(
                [&](auto& way)
                {
                    builder::WayNodeListBuilder list(way);
                    for (const osmium::NodeRef& node : m_nodes)
                        list.add_node_ref(node);
                });
        else if (m_object.type == osmium::item_type::relation)
            build< builder::RelationBuilder >(
                [&](auto& relation)
                {
                    builder::RelationMemberListBuilder list(relation);
                    for (const relation_member& member : m_members)
                        list.add_member(member.type, member.id, member.role);
                });
        if (m_buffer.commit() >= batch_size)
        {
            m_take(m_buffer);
            m_buffer.clear();
        }
    }

    template < typename Builder, typename AddParts >
    void build(AddParts add_parts)
    {
        Builder object(m_buffer);
        object.set_id(m_object.id)
            .set_version(m_object.version)
            .set_visible(m_object.is_visible);
        add_parts(object);
        builder::TagListBuilder tags(object);
        for (const auto& [key, value] : m_tags)
            tags.add_tag(key, value);
    }

    const input_file& m_file;
    osmium::osm_entity_bits::type m_kinds;
    std::function< void(const osmium::memory::Buffer&) > m_take;
    osmium::memory::Buffer m_buffer { 2 * batch_size };
    osm_object m_object;
    std::vector< std::pair< std::string, std::string > > m_tags;
    std::vector< osmium::NodeRef > m_nodes;
    std::vector< relation_member > m_members;
    std::string m_remark;
};

} // namespace

void read_osm_xml_objects(const input_file& file,
    osmium::osm_entity_bits::type kinds,
    const std::function< void(const osmium::memory::Buffer&) >& take)
{
    osm_xml_reader(file, kinds, take).read();
}

} // namespace diversion::formats

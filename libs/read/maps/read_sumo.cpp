// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "network/crs.hpp"
#include "read/common/xml_reader.hpp"
#include "read/maps/traffic_model.hpp"
#include "read/readers.hpp"

#include <set>

namespace diversion::formats
{

namespace
{

bool lets_cars_pass(const xml_attributes& attributes)
{
    const bool is_allowing = !trimmed(attributes["allow"]).empty();
    cell_list classes;
    split_words(attributes[is_allowing ? "allow" : "disallow"], classes);
    return is_allowing
        == std::any_of(classes.begin(), classes.end(),
            [](std::string_view name)
            { return name == "passenger" || name == "all"; });
}

/// The edges within junctions, and the junctions between those, are not part of
/// the network.
class sumo_reader : xml_reader
{
public:
    sumo_reader(const source_text& source, const read_options& options)
        : xml_reader(source.name)
        , m_source(source)
        , m_model(source, options, "sumo")
    {
    }

    loaded_network read()
    {
        parse(m_source);
        if (m_model.wants_turns() && !m_connections.empty())
            ban_unconnected_turns();
        loaded_network loaded = m_model.finish(m_offset);
        if (loaded.net.rules && m_connections.empty())
            loaded.file.notes.emplace_back(
                "the file has no connections, so every turn is allowed");
        return loaded;
    }

private:
    struct sumo_edge
    {
        std::string id;
        std::string from;
        std::string to;
        std::vector< bool > car_lanes = {};
    };

    struct lane_connection
    {
        std::array< std::string, 2 > edges;
        std::array< std::uint64_t, 2 > lanes;
        bool admits_cars;
        std::string
            direction; // t for turning round, or T where traffic keeps left
    };

    void open(std::string_view name, const xml_attributes& attributes) override
    {
        if (depth() == 1 && name != "net")
            fail("the root element is " + in_quotes(name)
                + ", so this XML is not a SUMO network");
        if (depth() == 3 && name == "lane" && m_is_in_edge)
            add_lane(attributes);
        if (depth() != 2)
            return;
        m_is_in_edge = name == "edge"
            && attributes.find("function").value_or("normal") == "normal";
        if (m_is_in_edge)
            add_edge(attributes);
        else if (name == "junction" && attributes["type"] != "internal")
            m_model.add_junction(required(attributes, "id"), attributes["x"],
                attributes["y"], line());
        else if (name == "connection" && m_model.wants_turns())
            m_connections.push_back(
                { { std::string(required(attributes, "from")),
                      std::string(required(attributes, "to")) },
                    { parse_count(attributes["fromLane"]).value_or(0),
                        parse_count(attributes["toLane"]).value_or(0) },
                    lets_cars_pass(attributes),
                    std::string(attributes["dir"]) });
        else if (name == "location"
            && !is_one_of(attributes["projParameter"], { "", "!", "-", "." }))
        {
            m_model.net().crs = crs_name(attributes["projParameter"]);
            m_offset = place_of(attributes.find("netOffset").value_or("0,0"));
        }
    }

    void close(std::string_view) override
    {
        if (depth() == 2 && m_is_in_edge)
            m_model.set(
                "lanes", std::to_string(m_edges.back().car_lanes.size()));
    }

    point place_of(std::string_view text) const
    {
        const std::vector< std::string > numbers = split(text, ',');
        const std::optional< point > place = numbers.size() < 2
            ? std::nullopt
            : parse_point(numbers[0], numbers[1]);
        if (!place)
            fail("the position " + in_quotes(text)
                + " is not two finite numbers");
        return *place;
    }

    void copy_columns(const xml_attributes& attributes, words names)
    {
        for (const std::string_view name : names)
            if (const auto value = attributes.find(name))
                m_model.set(name, *value);
    }

    void add_edge(const xml_attributes& attributes)
    {
        const sumo_edge& edge = m_edges.emplace_back(
            sumo_edge { std::string(required(attributes, "id")),
                std::string(required(attributes, "from")),
                std::string(required(attributes, "to")) });
        m_model.add_arc(edge.id, edge.from, edge.to, line());
        copy_columns(attributes, { "name", "type", "priority" });
        cell_list bends;
        split_words(attributes["shape"], bends);
        for (const std::string_view bend : bends)
            m_model.add_bend(place_of(bend));
    }

    /// The last lane is the leftmost, and so no pavement.
    void add_lane(const xml_attributes& attributes)
    {
        copy_columns(attributes, { "length", "speed" });
        m_edges.back().car_lanes.push_back(lets_cars_pass(attributes));
        if (m_edges.back().car_lanes.back())
            m_model.admit_cars();
    }

    /// The edge's number, if cars may use that end of the connection.
    std::optional< std::uint32_t > car_edge(
        const lane_connection& link, std::size_t end) const
    {
        const std::optional< std::uint32_t > edge
            = m_model.find_arc(link.edges[end]);
        return edge && link.admits_cars
                && link.lanes[end] < m_edges[*edge].car_lanes.size()
                && m_edges[*edge].car_lanes[link.lanes[end]]
            ? edge
            : std::nullopt;
    }

    void ban_unconnected_turns()
    {
        std::set< std::pair< std::uint32_t, std::uint32_t > > allowed;
        for (const lane_connection& link : m_connections)
            if (const auto from = car_edge(link, 0), to = car_edge(link, 1);
                from && to && allowed.emplace(*from, *to).second
                && !link.direction.empty()
                && m_edges[*from].from == m_edges[*to].to)
                m_model.add_return(link.edges[0], link.edges[1],
                    is_one_of(link.direction, { "t", "T" }));
        std::map< std::string_view, std::vector< std::uint32_t > > leaving;
        for (std::uint32_t edge = 0; edge < m_edges.size(); ++edge)
            leaving[m_edges[edge].from].push_back(edge);
        // Their count grows with the square of a junction's arms.
        constexpr std::size_t least_turns = 250'000;
        std::size_t turns = 0;
        for (std::uint32_t edge = 0; edge < m_edges.size(); ++edge)
            for (const std::uint32_t next : leaving[m_edges[edge].to])
            {
                if (++turns > least_turns + m_source.text.size() / 10)
                    m_source.fail(
                        "the junctions have more turns than the limit of "
                        "250,000, plus one for ten bytes of the file");
                if (allowed.count({ edge, next }) == 0)
                    m_model.ban({ m_edges[edge].id, m_edges[next].id });
            }
    }

    const source_text& m_source;
    traffic_model m_model;
    std::vector< sumo_edge > m_edges;
    std::vector< lane_connection > m_connections;
    point m_offset = { 0, 0 };
    bool m_is_in_edge = false;
};

} // namespace

loaded_network read_sumo(const source_text& source, const read_options& options)
{
    return sumo_reader(source, options).read();
}

} // namespace diversion::formats

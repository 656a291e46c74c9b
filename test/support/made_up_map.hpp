// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_TEST_SUPPORT_MADE_UP_MAP_HPP
#define NETWORK_DIVERSION_TEST_SUPPORT_MADE_UP_MAP_HPP

#include "support/command.hpp"

#include <cstdlib>
#include <map>
#include <string>

namespace testing
{

/// Writes OpenStreetMap XML. A node's id is its place: 23 lies two thousandths
/// of a degree east and three north of the origin.
class made_up_map
{
public:
    using tags = std::map< std::string, std::string >;

    /// A residential street, unless the tags say otherwise.
    made_up_map& way(int id, const std::vector< int >& nodes, tags own = {})
    {
        if (own.count("waterway") + own.count("railway") + own.count("natural")
            == 0)
            own.emplace("highway", "residential");
        m_ways += "<way id='" + std::to_string(id) + "'>";
        for (const int node : nodes)
        {
            m_nodes[node];
            m_ways += "<nd ref='" + std::to_string(node) + "'/>";
        }
        m_ways += xml_of(own) + "</way>\n";
        return *this;
    }

    made_up_map& node(int id, const tags& own)
    {
        m_nodes[id] = own;
        return *this;
    }

    /// A member is its type, its id and its role.
    made_up_map& relation(const std::vector< words >& members, const tags& own)
    {
        m_relations
            += "<relation id='" + std::to_string(m_relations.size() + 1) + "'>";
        for (const words& member : members)
            m_relations += "<member type='" + member[0] + "' ref='" + member[1]
                + "' role='" + member[2] + "'/>";
        m_relations += xml_of(own) + "</relation>\n";
        return *this;
    }

    std::string write(const scratch_folder& folder) const
    {
        std::string text = "<osm version='0.6'>\n";
        for (const auto& [id, own] : m_nodes)
        {
            const std::div_t place = std::div(id, 10);
            text += "<node id='" + std::to_string(id) + "' lon='"
                + std::to_string(10 + place.quot / 1e3) + "' lat='"
                + std::to_string(50 + place.rem / 1e3) + "'>" + xml_of(own)
                + "</node>\n";
        }
        return folder.write(
            "map.osm", text + m_ways + m_relations + "</osm>\n");
    }

private:
    static std::string xml_of(const tags& own)
    {
        std::ostringstream text;
        for (const auto& [key, value] : own)
            text << "<tag k='" << key << "' v='" << value << "'/>";
        return text.str();
    }

    std::map< int, tags > m_nodes;
    std::string m_ways;
    std::string m_relations;
};

/// High Street leads from 11 over Old Bridge, way 2, to 41. Back Lane, way 4,
/// goes round the bridge.
inline made_up_map bridge_town()
{
    return made_up_map()
        .way(1, { 11, 21 }, { { "name", "High Street" } })
        .way(2, { 21, 31 }, { { "name", "Old Bridge" } })
        .way(3, { 31, 41 }, { { "name", "Quay" } })
        .way(4, { 21, 22, 32, 31 }, { { "name", "Back Lane" } });
}

inline words over_the_bridge(const std::string& file)
{
    return { "divert", file, "-s", "11", "-t", "41", "--edge-id", "2" };
}

/// The ids of an answer's edges.
inline words ids_of(const json& answer)
{
    words ids;
    for (const json& edge : answer["edges"])
        ids.push_back(edge["id"]);
    return ids;
}

} // namespace testing

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#ifndef NETWORK_DIVERSION_DRAW_PAGE_ROADS_HPP
#define NETWORK_DIVERSION_DRAW_PAGE_ROADS_HPP

#include "draw/page_lines.hpp"
#include "write/json_object.hpp"
#include "write/landmarks.hpp"

namespace diversion::formats
{

/// The roads of a page, and the numbers by which its script knows their arcs.
class page_roads
{
public:
    page_roads(const network& net, const page_lines& lines)
        : m_net(net)
        , m_lines(lines)
        , m_road_of(net.edges.size())
    {
        for (const edge_number edge : net.all_edges())
            if (is_second_half(edge))
                m_road_of[edge] = m_road_of[net.opposite_arcs[edge]];
            else
            {
                m_road_of[edge] = m_roads.size();
                m_roads.push_back(edge);
            }
    }

    const std::vector< edge_number >& edges() const { return m_roads; }

    /// Twice the road, plus one against its line.
    std::string arc_json(edge_number edge) const
    {
        return std::to_string(
            2 * m_road_of[edge] + (m_roads[m_road_of[edge]] != edge ? 1 : 0));
    }

    std::string arcs_json(const std::vector< edge_number >& edges) const
    {
        return json_array(
            edges, [&](edge_number edge) { return arc_json(edge); });
    }

    std::string json() const
    {
        // Half a metre on the earth.
        constexpr double least_steps = 5;
        const auto flags_json = [&](edge_number edge)
        {
            const bool is_main = !m_net.record_is_main_road.empty()
                && m_net.record_is_main_road[m_net.record_of(edge)];
            const int way = m_net.allows(edge, false) ? 1 : 2;
            return std::to_string((m_net.is_one_way(edge) ? way : 0)
                + (is_main ? 4 : 0)
                + (m_net.grade(edge) == road_grade::minor ? 8 : 0));
        };

        point last = { 0, 0 };
        name_table names;
        json_object roads;
        roads
            .raw("lines",
                json_array(m_roads,
                    [&](edge_number edge)
                    {
                        const polyline line = m_net.shape(edge);
                        return m_lines.line_json(line, least_steps,
                            std::exchange(last, line.back()));
                    }))
            .raw("flags", json_array(m_roads, flags_json))
            .raw("nameOf",
                json_array(m_roads,
                    [&](edge_number edge) {
                        return std::to_string(
                            names.intern(m_net.edge_label(edge)));
                    }));
        std::vector< std::string > listed(names.size());
        for (std::uint32_t name = 0; name < names.size(); ++name)
            listed[name] = street_name_of(names[name]);
        return roads.raw("names", json_array(listed, json_string)).str();
    }

private:
    /// Two opposite arcs along one line are one road on the map.
    bool is_second_half(edge_number edge) const
    {
        if (m_net.stands_for_its_road(edge))
            return false;
        const polyline own = m_net.shape(edge);
        const polyline other = m_net.shape(m_net.opposite_arcs[edge]);
        return std::equal(own.begin(), own.end(), other.rbegin(), other.rend());
    }

    const network& m_net;
    const page_lines& m_lines;
    std::vector< edge_number > m_roads;
    std::vector< std::size_t > m_road_of;
};

} // namespace diversion::formats

#endif

// Copyright 2026 The network-diversion authors.
// SPDX-License-Identifier: BSL-1.0

#include "draw/map_view.hpp"

#include "network/ruler.hpp"
#include "write/palette.hpp"
#include "write/wording.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <unordered_set>

namespace diversion::formats
{

namespace
{

double aspect_of(const network& net, const box& subject)
{
    const point scale = subject.is_empty()
        ? point { 1, 1 }
        : ruler(net).scale_at(subject.centre());
    return scale.x / scale.y;
}

} // namespace

box extent_of_edges(const network& net, const std::vector< edge_number >& edges)
{
    box extent;
    for (const edge_number edge : edges)
        for (const point& corner : net.shape(edge))
            extent.include(corner);
    return extent;
}

map_view::map_view(
    svg_canvas& canvas, const network& net, const box& area, const box& subject)
    : m_canvas(canvas)
    , m_net(net)
    , m_area(area)
    , m_centre(subject.centre())
    , m_aspect(aspect_of(net, subject))
    , m_scale(0.84
          * std::min(area.width() / (subject.width() * m_aspect),
              area.height() / subject.height()))
{
    if (!std::isfinite(m_scale))
        m_scale = 1;
}

point map_view::project(const point& place) const
{
    const point middle = m_area.centre();
    return { middle.x + (place.x - m_centre.x) * m_aspect * m_scale,
        middle.y - (place.y - m_centre.y) * m_scale };
}

polyline map_view::project_edge(edge_number edge) const
{
    polyline shape = m_net.shape(edge);
    for (point& corner : shape)
        corner = project(corner);
    return shape;
}

point map_view::middle_of(edge_number edge) const
{
    const polyline shape = project_edge(edge);
    return box { shape[(shape.size() - 1) / 2], shape[shape.size() / 2] }
        .centre();
}

void map_view::begin() { m_canvas.begin_clip(m_area); }

void map_view::end()
{
    m_canvas.end_clip();
    if (!credit_of(m_net).empty() && !is_small())
        m_canvas.text({ m_area.high.x - 6, m_area.high.y - 6 },
            credit_of(m_net), 10, "end");
    m_canvas.outline(m_area, { "#888888", 1 });
}

// Edges that fall on the same few pixels are drawn once, which bounds the
// file's size however large the network is.
std::vector< polyline > map_view::visible_strokes(
    const std::vector< edge_number >& edges) const
{
    const double cell = edges.size() > 50'000 ? 4 : 1.5;
    std::unordered_set< std::size_t > drawn;
    std::vector< polyline > strokes;
    for (const edge_number edge : edges)
    {
        polyline shape = project_edge(edge);
        box extent;
        std::size_t cells = 0;
        for (const point& corner : shape)
        {
            extent.include(corner);
            boost::hash_combine(cells,
                std::pair(
                    std::floor(corner.x / cell), std::floor(corner.y / cell)));
        }
        if (extent.overlaps(m_area) && drawn.insert(cells).second)
            strokes.push_back(std::move(shape));
    }
    return strokes;
}

void map_view::draw_edges(
    const std::vector< edge_number >& edges, const pen& style)
{
    m_canvas.lines(visible_strokes(edges), style);
}

// Short of the end and past the middle, where a vertex or a cross may stand.
void map_view::draw_arrows(const std::vector< edge_number >& edges, double size,
    std::string_view color)
{
    if (m_net.is_directed)
        m_canvas.arrows(visible_strokes(edges), 0.8,
            is_small() ? 0.65 * size : size, color);
}

void map_view::draw_roads()
{
    std::vector< edge_number > roads = m_net.open_edges();
    const double width = m_net.edges.size() < 300 && !is_small() ? 2.0 : 0.9;
    const auto first_minor = std::stable_partition(roads.begin(), roads.end(),
        [&](edge_number edge)
        { return m_net.grade(edge) == road_grade::through; });
    draw_edges({ roads.begin(), first_minor }, { road_color, width });
    if (first_minor != roads.end())
        draw_edges({ first_minor, roads.end() }, { road_color, 0.45 * width });
    roads.erase(std::remove_if(roads.begin(), roads.end(),
                    [&](edge_number edge) { return !m_net.is_one_way(edge); }),
        roads.end());
    draw_arrows(roads, m_net.edges.size() < 300 ? 7 : 4, one_way_color);
}

void map_view::draw_answer(const answer& found)
{
    const double size = is_small() ? 0.65 : 1;
    draw_edges(found.route, { route_color, 3.5 * size });
    draw_arrows(found.route, 7, route_color);
    draw_edges(found.cut, { cut_color, 3 * size, "6 3" });
    draw_arrows(found.cut, 6, cut_color);
    if (found.asked.edge)
    {
        draw_edges({ *found.asked.edge }, { "black", 10 * size });
        draw_edges({ *found.asked.edge }, { kept_color, 7 * size });
        draw_arrows({ *found.asked.edge }, 9, "black");
    }
    for (const auto* vertices :
        { &found.cut_off.unreachable, &found.cut_off.trapped })
        for (const vertex_number vertex : *vertices)
            m_canvas.disc(project(m_net.positions[vertex]), 4 * size,
                cut_off_color, "white");
    draw_terminals(found.asked);
    // Last, as edges at a terminal are often the ones to cut.
    for (const edge_number edge : found.cut)
        m_canvas.cross(middle_of(edge),
            (found.cut.size() > 60 ? 2.5 : 5) * size, cut_color);
    if (found.asked.edge)
    {
        const point middle = middle_of(*found.asked.edge);
        m_canvas.text({ middle.x + 8, middle.y + 22 * size }, "b", 16 * size,
            "start", true);
    }
}

void map_view::draw_terminal(vertex_number vertex, std::string_view letter)
{
    if (vertex == no_number || !m_net.positions[vertex].is_known())
        return;
    const point place = project(m_net.positions[vertex]);
    m_canvas.disc(
        place, is_small() ? 4 : 7, letter == "s" ? "black" : "white", "black");
    const std::string caption = std::string(letter)
        + (is_small() ? "" : ": " + m_net.display_name(vertex));
    m_canvas.text({ place.x, place.y - (is_small() ? 7 : 13) }, caption,
        is_small() ? 11 : 14, "middle", true);
}

void map_view::draw_terminals(const query& asked)
{
    for (vertex_number vertex = 0;
         names_all_vertices() && vertex < m_net.vertices.size(); ++vertex)
    {
        if (vertex == asked.source || vertex == asked.target
            || vertex == asked.via || !m_net.positions[vertex].is_known())
            continue;
        const point place = project(m_net.positions[vertex]);
        m_canvas.disc(place, 3.5, "#666666", "white");
        m_canvas.text({ place.x, place.y - 10 }, m_net.display_name(vertex), 12,
            "middle");
    }
    draw_terminal(asked.source, "s");
    draw_terminal(asked.target, "t");
    draw_terminal(asked.via.value_or(no_number), "via");
}

void map_view::draw_frame_of(const map_view& other)
{
    const point middle = project(other.m_centre);
    const double half_width
        = std::max(10.0, other.m_area.width() / 2 * m_scale / other.m_scale);
    const double half_height
        = half_width * other.m_area.height() / other.m_area.width();
    m_canvas.outline({ { middle.x - half_width, middle.y - half_height },
                         { middle.x + half_width, middle.y + half_height } },
        { "#444444", 1, "4 3" });
}

} // namespace diversion::formats
